# Installs the libraries, the headers, the CMake package and the pkg-config file.

include(GNUInstallDirs)
include(CMakePackageConfigHelpers)

set(arcquad_staging "${PROJECT_BINARY_DIR}/package")

install(DIRECTORY "${arcquad_include_dir}/" DESTINATION "${CMAKE_INSTALL_INCLUDEDIR}")
install(FILES LICENSE-APACHE LICENSE-MIT DESTINATION "${CMAKE_INSTALL_DATAROOTDIR}/doc/arcquad")
install(FILES "${arcquad_static}" DESTINATION "${CMAKE_INSTALL_LIBDIR}")
if(WIN32)
    install(PROGRAMS "${arcquad_shared}" DESTINATION "${CMAKE_INSTALL_BINDIR}")
    install(FILES "${arcquad_library_dir}/${arcquad_import_name}"
        DESTINATION "${CMAKE_INSTALL_LIBDIR}")
    file(RELATIVE_PATH arcquad_library_to_runtime
        "${CMAKE_INSTALL_FULL_LIBDIR}" "${CMAKE_INSTALL_FULL_BINDIR}")
else()
    # The name without a version is the one that -larcquad looks for.
    file(MAKE_DIRECTORY "${arcquad_staging}")
    file(CREATE_LINK ${arcquad_shared_name} "${arcquad_staging}/${arcquad_cargo_shared}" SYMBOLIC)
    # As install(TARGETS) has it: Debian wants no execute bit, and RPM's tools look for one.
    if(CMAKE_INSTALL_SO_NO_EXE)
        set(arcquad_shared_kind FILES)
    else()
        set(arcquad_shared_kind PROGRAMS)
    endif()
    install(${arcquad_shared_kind} "${arcquad_shared}" "${arcquad_staging}/${arcquad_cargo_shared}"
        DESTINATION "${CMAKE_INSTALL_LIBDIR}")
    set(arcquad_library_to_runtime .)
endif()

# Both descriptions lie under the library folder, however deep that is, and find the rest from it.
file(RELATIVE_PATH arcquad_library_to_include
    "${CMAKE_INSTALL_FULL_LIBDIR}" "${CMAKE_INSTALL_FULL_INCLUDEDIR}")

configure_file(cmake/arcquad-config.cmake.in "${arcquad_staging}/arcquad-config.cmake" @ONLY)
write_basic_package_version_file("${arcquad_staging}/arcquad-config-version.cmake"
    COMPATIBILITY SameMajorVersion)
install(FILES cmake/Targets.cmake cmake/InstallRuntime.cmake
    "${arcquad_staging}/arcquad-config.cmake" "${arcquad_staging}/arcquad-config-version.cmake"
    DESTINATION "${CMAKE_INSTALL_LIBDIR}/cmake/arcquad")

list(JOIN arcquad_native_libraries " " arcquad_native_flags)
configure_file(cmake/arcquad.pc.in "${arcquad_staging}/arcquad.pc" @ONLY)
install(FILES "${arcquad_staging}/arcquad.pc" DESTINATION "${CMAKE_INSTALL_LIBDIR}/pkgconfig")
