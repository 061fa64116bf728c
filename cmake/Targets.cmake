# Defines arcquad's targets, alike in the build tree and in an installed package, from the arcquad_*
# folders and names that the caller has set. The arguments go to add_library.
function(arcquad_import_targets)
    add_library(arcquad::arcquad SHARED IMPORTED ${ARGN})
    set_target_properties(arcquad::arcquad PROPERTIES
        IMPORTED_LOCATION "${arcquad_runtime_dir}/${arcquad_shared_name}")
    if(WIN32)
        set_target_properties(arcquad::arcquad PROPERTIES
            IMPORTED_IMPLIB "${arcquad_library_dir}/${arcquad_import_name}")
    else()
        set_target_properties(arcquad::arcquad PROPERTIES IMPORTED_SONAME "${arcquad_soname}")
    endif()

    add_library(arcquad::static STATIC IMPORTED ${ARGN})
    set_target_properties(arcquad::static PROPERTIES
        IMPORTED_LOCATION "${arcquad_library_dir}/${arcquad_static_name}"
        INTERFACE_LINK_LIBRARIES "${arcquad_native_libraries}")

    set_target_properties(arcquad::arcquad arcquad::static PROPERTIES
        INTERFACE_INCLUDE_DIRECTORIES "${arcquad_include_dir}"
        # A project in C alone has no C++ compiler to ask this of.
        INTERFACE_COMPILE_FEATURES "$<$<BOOL:$<CXX_COMPILER_ID>>:cxx_std_17>")

    add_library(arcquad::library INTERFACE IMPORTED ${ARGN})
    if(arcquad_prefers_shared)
        target_link_libraries(arcquad::library INTERFACE arcquad::arcquad)
    else()
        target_link_libraries(arcquad::library INTERFACE arcquad::static)
    endif()
endfunction()
