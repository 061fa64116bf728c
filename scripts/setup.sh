# Sourced by the other scripts and .ci/run: finds or installs tools, and configures CMake.
# shellcheck shell=bash

root=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
build_root=${ARCQUAD_BUILD_DIR:-$root/target/cmake}
[[ $build_root == /* ]] || build_root=$PWD/$build_root
jobs=$(getconf _NPROCESSORS_ONLN)
PATH=$PATH:${CARGO_HOME:-$HOME/.cargo}/bin

fail() {
    echo "arcquad: $*" >&2
    exit 1
}

has_command() { command -v "$1" >/dev/null; }

# Whether a header is in the compiler's search path, or where Homebrew and MacPorts put it.
has_header() {
    echo "#include <$1>" |
        "${CXX:-c++}" -I/opt/homebrew/include -I/opt/local/include -x c++ -M -MG - 2>/dev/null |
        grep "/$1" >/dev/null
}

# Whether what the Debian package of this name provides is there, however it was installed.
has_package() {
    case $1 in
    g++) has_command "${CXX:-c++}" ;;
    ninja-build) has_command ninja ;;
    g++-aarch64-linux-gnu) has_command aarch64-linux-gnu-g++ ;;
    g++-mingw-w64-x86-64-posix) has_command x86_64-w64-mingw32-g++-posix ;;
    qemu-user) has_command qemu-aarch64 ;;
    wine64) has_command wine ;;
    rustc-web | cargo-web | rust-web-src) dpkg-query -s "$1" 2>/dev/null | grep -q 'ok installed' ;;
    dpkg-dev) has_command dpkg-shlibdeps ;;
    python3-ezdxf) PATH=/usr/bin:$PATH python3 -c 'import ezdxf' 2>/dev/null ;;
    linuxcnc-uspace) has_command rs274 ;;
    doctest-dev) has_header doctest/doctest.h ;;
    libeigen3-dev) has_header eigen3/signature_of_eigen3_matrix_library ;;
    *) has_command "$1" ;;
    esac
}

# Installs those of the named Debian packages that are missing, or says what to install.
need_packages() {
    local package missing=() as_root=(env)
    for package in "$@"; do
        has_package "$package" || missing+=("$package")
    done
    [[ ${#missing[@]} -gt 0 ]] || return 0

    has_command apt-get ||
        fail "please install these (named as Debian names them) and run this again: ${missing[*]}"
    if [[ $(id -u) -ne 0 ]]; then
        has_command sudo || fail "please run this as root first: apt-get install ${missing[*]}"
        as_root=(sudo env)
    fi
    echo "arcquad: installing ${missing[*]}" >&2
    # One unreachable source fails the update, though the packages may well come from another.
    "${as_root[@]}" apt-get update -qq >&2 || true
    "${as_root[@]}" DEBIAN_FRONTEND=noninteractive \
        apt-get install -y -qq --no-install-recommends "${missing[@]}" >&2 ||
        fail "could not install ${missing[*]}"
}

# What every build needs. Rust is left to rustup, since the distributions' own is too old.
need_build_tools() {
    has_command cargo || fail "please install Rust from https://rustup.rs and run this again"
    need_packages g++ make cmake "$@"
}

# Configures the CMake build in the folder $1 with the options that follow.
configure() {
    cmake -S "$root" -B "$1" --log-level=WARNING -DCMAKE_BUILD_TYPE=Release "${@:2}" >&2
}
