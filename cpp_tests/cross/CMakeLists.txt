# The project that scripts/cross builds for each target: the C test and the pinned hash, with each
# library.
cmake_minimum_required(VERSION 3.20)
project(cross LANGUAGES C CXX)
enable_testing()

add_subdirectory(../.. arcquad)
get_directory_property(version DIRECTORY ../.. DEFINITION PROJECT_VERSION)
# Fused operations in the test would change the inputs that it draws.
add_compile_options(-ffp-contract=off)
if(WIN32)
    # The programs go beside the DLL, and need none of MinGW's.
    set(CMAKE_RUNTIME_OUTPUT_DIRECTORY "${arcquad_BINARY_DIR}/lib")
    add_link_options(-static)
endif()

add_library(c99 OBJECT ../c99_test.c)
target_compile_definitions(c99 PRIVATE CRATE_VERSION="${version}")
add_library(bits OBJECT bits.cpp)
foreach(test IN ITEMS c99 bits)
    target_link_libraries(${test} PRIVATE arcquad::arcquad)
    foreach(library IN ITEMS arcquad static)
        set(program ${test}_${library})
        add_executable(${program} $<TARGET_OBJECTS:${test}>)
        target_link_libraries(${program} PRIVATE arcquad::${library})
        add_test(NAME ${program} COMMAND ${program})
        if(test STREQUAL "bits" AND WIN32)
            foreach(path IN ITEMS baseline avx2)
                add_test(NAME ${program}_${path} COMMAND ${program})
                set_tests_properties(${program}_${path} PROPERTIES
                    ENVIRONMENT ARCQUAD_MAX_CPU=${path})
            endforeach()
        endif()
    endforeach()
endforeach()

add_test(NAME own_maths COMMAND "${CMAKE_COMMAND}" "-Dnm=${CMAKE_NM}"
    -Dlibrary=$<TARGET_FILE:arcquad::static> -P "${PROJECT_SOURCE_DIR}/../own_maths.cmake")
