# Builds the crate with cargo and presents it as the targets of Targets.cmake.

include("${CMAKE_CURRENT_LIST_DIR}/Rust.cmake")
set(ARCQUAD_CARGO_TARGET_DIR "${PROJECT_BINARY_DIR}/cargo" CACHE PATH
    "Where cargo keeps what it compiles for arcquad")

set(arcquad_include_dir "${PROJECT_SOURCE_DIR}/include")
set(arcquad_library_dir "${PROJECT_BINARY_DIR}/lib")
set(arcquad_runtime_dir "${arcquad_library_dir}")

# The arcquad_cargo_* names are those that cargo gives; the others are ours. rustc records no name
# in a shared library. Without one, every program that links it would record its absolute path.
set(arcquad_cargo_static libarcquad.a)
set(arcquad_static_name libarcquad.a)
set(arcquad_import_name "")
set(arcquad_soname "")
set(arcquad_rustc_flags --cfg=arcquad_one_object ${arcquad_linker_flags})
if(WIN32)
    set(arcquad_cargo_shared arcquad.dll)
    set(arcquad_shared_name arcquad.dll)
    if(MSVC)
        set(arcquad_cargo_import arcquad.dll.lib)
        set(arcquad_import_name arcquad.lib)
        set(arcquad_cargo_static arcquad.lib)
        set(arcquad_static_name arcquad_static.lib)
    else()
        set(arcquad_cargo_import libarcquad.dll.a)
        set(arcquad_import_name libarcquad.dll.a)
    endif()
elseif(APPLE)
    set(arcquad_cargo_shared libarcquad.dylib)
    set(arcquad_shared_name libarcquad.${PROJECT_VERSION_MAJOR}.dylib)
    set(arcquad_soname @rpath/${arcquad_shared_name})
    list(APPEND arcquad_rustc_flags "-Clink-arg=-Wl,-install_name,${arcquad_soname}")
else()
    set(arcquad_cargo_shared libarcquad.so)
    set(arcquad_shared_name libarcquad.so.${PROJECT_VERSION_MAJOR})
    set(arcquad_soname ${arcquad_shared_name})
    list(APPEND arcquad_rustc_flags "-Clink-arg=-Wl,-soname,${arcquad_soname}")
endif()
set(arcquad_shared "${arcquad_library_dir}/${arcquad_shared_name}")
set(arcquad_static "${arcquad_library_dir}/${arcquad_static_name}")
set(arcquad_unsealed "${PROJECT_BINARY_DIR}/unsealed/${arcquad_cargo_static}")

# Adds a file of cargo's to those that are copied into the build tree.
set(arcquad_products "")
set(arcquad_copies "")
macro(arcquad_take cargo_name copy)
    list(APPEND arcquad_products ${cargo_name})
    list(APPEND arcquad_copies "${copy}")
endmacro()
arcquad_take(${arcquad_cargo_shared} "${arcquad_shared}")
if(WIN32)
    arcquad_take(${arcquad_cargo_import} "${arcquad_library_dir}/${arcquad_import_name}")
    arcquad_take(${arcquad_cargo_static} "${arcquad_static}")
else()
    arcquad_take(${arcquad_cargo_static} "${arcquad_unsealed}")
endif()

# Cargo runs only when a source or a setting has changed. So installing a finished build needs no
# Rust, which another user, such as root, may not have.
file(GLOB_RECURSE arcquad_sources CONFIGURE_DEPENDS RELATIVE "${PROJECT_SOURCE_DIR}"
    "${PROJECT_SOURCE_DIR}/src/*.rs" "${PROJECT_SOURCE_DIR}/benches/*.rs")
list(APPEND arcquad_sources build.rs Cargo.lock)
list(TRANSFORM arcquad_sources PREPEND "${PROJECT_SOURCE_DIR}/" OUTPUT_VARIABLE arcquad_inputs)
set(arcquad_script "${PROJECT_BINARY_DIR}/run-cargo.cmake")
set(arcquad_stamp "${PROJECT_BINARY_DIR}/cargo.stamp")
configure_file("${CMAKE_CURRENT_LIST_DIR}/run-cargo.cmake.in" "${arcquad_script}" @ONLY)
add_custom_command(OUTPUT "${arcquad_stamp}"
    COMMAND "${CMAKE_COMMAND}" -P "${arcquad_script}"
    DEPENDS ${arcquad_inputs} "${arcquad_manifest}" "${arcquad_script}"
    BYPRODUCTS ${arcquad_copies}
    WORKING_DIRECTORY "${PROJECT_SOURCE_DIR}"
    COMMENT "Building arcquad with cargo"
    USES_TERMINAL VERBATIM)
add_custom_target(arcquad_cargo ALL DEPENDS "${arcquad_stamp}")

include("${CMAKE_CURRENT_LIST_DIR}/NativeLibraries.cmake")
include("${CMAKE_CURRENT_LIST_DIR}/Targets.cmake")
include("${CMAKE_CURRENT_LIST_DIR}/InstallRuntime.cmake")
set(arcquad_prefers_shared "${BUILD_SHARED_LIBS}")
arcquad_import_targets(GLOBAL)
add_dependencies(arcquad::arcquad arcquad_cargo)
add_dependencies(arcquad::static arcquad_cargo)

if(NOT WIN32)
    if(APPLE)
        set(arcquad_linker "${CMAKE_C_COMPILER}")
    else()
        # GNU ld, whichever linker the rest of the build uses: not all others have the options.
        # The compiler knows the one for its target.
        execute_process(COMMAND ${arcquad_c_compiler} -print-prog-name=ld.bfd
            OUTPUT_VARIABLE arcquad_ld OUTPUT_STRIP_TRAILING_WHITESPACE ERROR_QUIET)
        cmake_path(GET arcquad_ld PARENT_PATH arcquad_ld_folder)
        cmake_path(GET arcquad_ld FILENAME arcquad_ld)
        find_program(ARCQUAD_LD NAMES ${arcquad_ld} ld.bfd ld HINTS "${arcquad_ld_folder}"
            NO_CMAKE_FIND_ROOT_PATH DOC "The GNU ld that seals libarcquad.a")
        if(NOT ARCQUAD_LD)
            message(FATAL_ERROR "arcquad's static library is made with GNU ld, which was not "
                "found. Install binutils for ${arcquad_rust_target}, or set ARCQUAD_LD.")
        endif()
        mark_as_advanced(ARCQUAD_LD)
        set(arcquad_linker "${ARCQUAD_LD}")
    endif()
    set(arcquad_seal "${CMAKE_CURRENT_LIST_DIR}/Seal.cmake")
    add_custom_command(OUTPUT "${arcquad_static}"
        COMMAND "${CMAKE_COMMAND}" "-Dshared=${arcquad_shared}" "-Dunsealed=${arcquad_unsealed}"
            "-Dsealed=${arcquad_static}" "-Dlinker=${arcquad_linker}" "-Dnm=${CMAKE_NM}"
            "-Dobjcopy=${CMAKE_OBJCOPY}" "-Dar=${CMAKE_AR}" -P "${arcquad_seal}"
        DEPENDS "${arcquad_unsealed}" "${arcquad_seal}"
        COMMENT "Sealing ${arcquad_static_name}"
        VERBATIM)
    add_custom_target(arcquad_seal ALL DEPENDS "${arcquad_static}")
    add_dependencies(arcquad_seal arcquad_cargo)
    add_dependencies(arcquad::static arcquad_seal)
endif()
