# Finds Rust, and sets arcquad_rust_target to the target that suits the C compiler and
# arcquad_linker_flags to what rustc needs to link for it.

include("${CMAKE_CURRENT_LIST_DIR}/Triple.cmake")

# rustup's comes first, since a distribution's own is often too old.
set(arcquad_cargo_home "$ENV{CARGO_HOME}")
if(NOT arcquad_cargo_home)
    set(arcquad_cargo_home "$ENV{HOME}/.cargo")
endif()
find_program(ARCQUAD_CARGO cargo HINTS "${arcquad_cargo_home}/bin"
    NO_CMAKE_FIND_ROOT_PATH DOC "The cargo that builds arcquad")
if(NOT ARCQUAD_CARGO)
    message(FATAL_ERROR "arcquad is built with cargo, which was not found. "
        "Install Rust from https://rustup.rs, or set ARCQUAD_CARGO to cargo's path.")
endif()
cmake_path(GET ARCQUAD_CARGO PARENT_PATH arcquad_cargo_folder)
find_program(ARCQUAD_RUSTC NAMES $ENV{RUSTC} rustc HINTS "${arcquad_cargo_folder}" REQUIRED
    NO_CMAKE_FIND_ROOT_PATH DOC "The rustc beside ARCQUAD_CARGO")
mark_as_advanced(ARCQUAD_RUSTC)
set(ARCQUAD_RUST_TARGET "" CACHE STRING
    "Rust's name for the target; if empty, CARGO_BUILD_TARGET or else the C compiler's")

# The build may configure again from a shell without the variable.
if(DEFINED ENV{RUSTFLAGS})
    set(arcquad_rustflags "$ENV{RUSTFLAGS}" CACHE INTERNAL "RUSTFLAGS when it was last set")
endif()

function(arcquad_ask_rustc answer)
    separate_arguments(flags NATIVE_COMMAND "${arcquad_rustflags}")
    execute_process(COMMAND "${ARCQUAD_RUSTC}" ${flags} ${ARGN}
        WORKING_DIRECTORY "${PROJECT_SOURCE_DIR}" RESULT_VARIABLE failed
        OUTPUT_VARIABLE output OUTPUT_STRIP_TRAILING_WHITESPACE ERROR_VARIABLE complaint)
    if(failed)
        message(FATAL_ERROR "arcquad could not run ${ARCQUAD_RUSTC} (${failed}):\n${complaint}")
    endif()
    set(${answer} "${output}" PARENT_SCOPE)
endfunction()

function(arcquad_choose_target)
    arcquad_compiler_triple(triple ${arcquad_c_compiler})
    arcquad_platform(platform "${triple}")
    arcquad_platform(host_platform "${arcquad_rust_host}")
    set(origin "the C compiler")
    if(ARCQUAD_RUST_TARGET)
        set(target "${ARCQUAD_RUST_TARGET}")
        set(origin ARCQUAD_RUST_TARGET)
    elseif(NOT "$ENV{CARGO_BUILD_TARGET}" STREQUAL "")
        set(target "$ENV{CARGO_BUILD_TARGET}")
        set(origin CARGO_BUILD_TARGET)
    elseif(platform AND NOT platform STREQUAL host_platform)
        set(target ${platform})
    elseif(platform OR NOT CMAKE_CROSSCOMPILING)
        set(target ${arcquad_rust_host})
    else()
        message(FATAL_ERROR "arcquad does not know Rust's name for the target '${triple}'. "
            "Set ARCQUAD_RUST_TARGET to the line of `rustc --print target-list` that suits it.")
    endif()
    if(target STREQUAL "host-tuple")
        set(target ${arcquad_rust_host})
    endif()

    arcquad_ask_rustc(known --print target-list)
    if(NOT "\n${known}\n" MATCHES "\n${target}\n")
        message(FATAL_ERROR "Rust has no target '${target}', which ${origin} asks for. "
            "Set ARCQUAD_RUST_TARGET to a line of `rustc --print target-list`.")
    endif()

    set(faults "")
    arcquad_platform(target_platform "${target}")
    if(platform AND target_platform AND NOT platform STREQUAL target_platform)
        string(APPEND faults "${origin} is ${target}, but the C compiler builds for ${triple}. "
            "Unset it, or choose a compiler for that target with a toolchain file.\n")
    endif()
    arcquad_ask_rustc(folder --target ${target} --print target-libdir)
    if(NOT IS_DIRECTORY "${folder}")
        string(APPEND faults "Rust's standard library for ${target} is not installed. Run:\n"
            "  rustup target add ${target}\n")
    endif()
    if(faults)
        message(FATAL_ERROR "arcquad cannot be built. ${faults}")
    endif()
    set(arcquad_rust_target ${target} PARENT_SCOPE)
endfunction()

# What tells the C compiler its target, besides its name.
set(arcquad_target_flags "")
if(CMAKE_C_COMPILER_TARGET AND CMAKE_C_COMPILE_OPTIONS_TARGET)
    list(APPEND arcquad_target_flags "${CMAKE_C_COMPILE_OPTIONS_TARGET}${CMAKE_C_COMPILER_TARGET}")
endif()
if(CMAKE_SYSROOT)
    list(APPEND arcquad_target_flags "--sysroot=${CMAKE_SYSROOT}")
endif()
separate_arguments(arcquad_compiler_arguments NATIVE_COMMAND "${CMAKE_C_COMPILER_ARG1}")
list(PREPEND arcquad_target_flags ${arcquad_compiler_arguments})
set(arcquad_c_compiler "${CMAKE_C_COMPILER}" ${arcquad_target_flags})

arcquad_ask_rustc(arcquad_rustc_version --version)
arcquad_ask_rustc(arcquad_rust_host --print host-tuple)
arcquad_choose_target()

# rustc's default linker is the host's. It finds MSVC's for any target by itself.
set(arcquad_linker_flags "")
string(MAKE_C_IDENTIFIER "CARGO_TARGET_${arcquad_rust_target}_LINKER" arcquad_linker_variable)
string(TOUPPER ${arcquad_linker_variable} arcquad_linker_variable)
if((CMAKE_CROSSCOMPILING OR NOT arcquad_rust_target STREQUAL arcquad_rust_host)
        AND NOT arcquad_rust_target MATCHES "-msvc$" AND NOT DEFINED ENV{${arcquad_linker_variable}})
    list(TRANSFORM arcquad_target_flags PREPEND -Clink-arg= OUTPUT_VARIABLE arcquad_linker_flags)
    list(PREPEND arcquad_linker_flags "-Clinker=${CMAKE_C_COMPILER}")
endif()
