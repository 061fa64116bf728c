# Builds the crate with cargo and presents it as the target arcquad::arcquad.

find_program(ARCQUAD_CARGO cargo HINTS "$ENV{CARGO_HOME}/bin" "$ENV{HOME}/.cargo/bin"
    DOC "The cargo that builds arcquad")
if(NOT ARCQUAD_CARGO)
    message(FATAL_ERROR "arcquad is built with cargo, which was not found. "
        "Install Rust from https://rustup.rs, or set ARCQUAD_CARGO to cargo's path.")
endif()

set(arcquad_cargo_dir "${PROJECT_BINARY_DIR}/cargo")
set(arcquad_library_dir "${PROJECT_BINARY_DIR}/lib")

# rustc records no name in a shared library. Without one, every program that links it would record
# the library's absolute path.
if(WIN32)
    set(arcquad_cargo_name arcquad.dll)
    set(arcquad_file_name arcquad.dll)
    set(arcquad_rustc_flags "")
elseif(APPLE)
    set(arcquad_cargo_name libarcquad.dylib)
    set(arcquad_file_name libarcquad.${PROJECT_VERSION_MAJOR}.dylib)
    set(arcquad_soname @rpath/${arcquad_file_name})
    set(arcquad_rustc_flags "-Clink-arg=-Wl,-install_name,${arcquad_soname}")
else()
    set(arcquad_cargo_name libarcquad.so)
    set(arcquad_file_name libarcquad.so.${PROJECT_VERSION_MAJOR})
    set(arcquad_soname ${arcquad_file_name})
    set(arcquad_rustc_flags "-Clink-arg=-Wl,-soname,${arcquad_soname}")
endif()
set(arcquad_library "${arcquad_library_dir}/${arcquad_file_name}")

add_library(arcquad::arcquad SHARED IMPORTED GLOBAL)
set_target_properties(arcquad::arcquad PROPERTIES
    IMPORTED_LOCATION "${arcquad_library}"
    INTERFACE_INCLUDE_DIRECTORIES "${PROJECT_SOURCE_DIR}/include"
    # A project in C alone has no C++ compiler to ask this of.
    INTERFACE_COMPILE_FEATURES "$<$<BOOL:$<CXX_COMPILER_ID>>:cxx_std_17>")

set(arcquad_byproducts "${arcquad_library}")
if(MSVC)
    set(arcquad_import_library "${arcquad_cargo_dir}/release/arcquad.dll.lib")
elseif(WIN32)
    set(arcquad_import_library "${arcquad_cargo_dir}/release/libarcquad.dll.a")
endif()
if(WIN32)
    list(APPEND arcquad_byproducts "${arcquad_import_library}")
    set_target_properties(arcquad::arcquad PROPERTIES IMPORTED_IMPLIB "${arcquad_import_library}")
else()
    set_target_properties(arcquad::arcquad PROPERTIES IMPORTED_SONAME "${arcquad_soname}")
endif()

# Cargo runs on every build and judges freshness itself; the copy changes only when the library
# does, so nothing is relinked needlessly. The library is optimised in every CMake configuration.
file(MAKE_DIRECTORY "${arcquad_library_dir}")
add_custom_target(arcquad_cargo ALL
    COMMAND "${ARCQUAD_CARGO}" rustc --lib --crate-type cdylib --release --locked
        --no-default-features --target-dir "${arcquad_cargo_dir}" -- ${arcquad_rustc_flags}
    COMMAND "${CMAKE_COMMAND}" -E copy_if_different
        "${arcquad_cargo_dir}/release/${arcquad_cargo_name}" "${arcquad_library}"
    BYPRODUCTS ${arcquad_byproducts}
    WORKING_DIRECTORY "${PROJECT_SOURCE_DIR}"
    COMMENT "Building ${arcquad_file_name} with cargo"
    USES_TERMINAL VERBATIM)
add_dependencies(arcquad::arcquad arcquad_cargo)
