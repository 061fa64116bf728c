cmake_minimum_required(VERSION 3.20)

include(cmake/Version.cmake)
project(arcquad VERSION ${arcquad_crate_version} DESCRIPTION "${arcquad_crate_description}"
    LANGUAGES C CXX)

string(COMPARE EQUAL "${CMAKE_SOURCE_DIR}" "${PROJECT_SOURCE_DIR}" arcquad_is_top_level)
option(ARCQUAD_BUILD_TESTS "Build arcquad's C and C++ tests" ${arcquad_is_top_level})
option(ARCQUAD_BUILD_EXAMPLES "Build arcquad's examples" ${arcquad_is_top_level})
option(ARCQUAD_BUILD_BENCHMARKS "Build arcquad's benchmarks" OFF)
option(ARCQUAD_INSTALL "Install arcquad's libraries, headers and package files" ON)

if(arcquad_is_top_level AND NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
    set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
endif()

include(cmake/Library.cmake)
include(cmake/Warnings.cmake)
if(ARCQUAD_INSTALL)
    include(cmake/Install.cmake)
    if(arcquad_is_top_level)
        include(cmake/Pack.cmake)
    endif()
endif()

# These reach only the programs below, not a project that includes this one.
set(CMAKE_C_STANDARD 99)
set(CMAKE_C_EXTENSIONS OFF)
set(CMAKE_CXX_STANDARD 17)
set(CMAKE_CXX_EXTENSIONS OFF)

if(ARCQUAD_BUILD_TESTS)
    enable_testing()
    add_subdirectory(cpp_tests)
    add_subdirectory(cpp_tests/consumers)
endif()
if(ARCQUAD_BUILD_EXAMPLES)
    add_subdirectory(examples)
endif()
if(ARCQUAD_BUILD_BENCHMARKS)
    add_subdirectory(benches)
endif()
