# Each test builds and runs an outside project that takes arcquad in one way; `run` holds the cases.

if(NOT CMAKE_SYSTEM_NAME STREQUAL "Linux" OR NOT ARCQUAD_INSTALL)
    return()
endif()

# Adds the case as a test that runs after the cases in AFTER, if the programs in NEEDS are there.
function(arcquad_consumer case)
    cmake_parse_arguments(PARSE_ARGV 1 arg "" "" "AFTER;NEEDS")
    foreach(program IN LISTS arg_NEEDS)
        find_program(ARCQUAD_PROGRAM_${program} ${program})
        mark_as_advanced(ARCQUAD_PROGRAM_${program})
        if(NOT ARCQUAD_PROGRAM_${program})
            message(STATUS "arcquad: ${program} was not found, so consumer_${case} is left out")
            return()
        endif()
    endforeach()
    foreach(earlier IN LISTS arg_AFTER)
        if(NOT TEST consumer_${earlier})
            return()
        endif()
    endforeach()

    add_test(NAME consumer_${case} COMMAND "${CMAKE_CURRENT_SOURCE_DIR}/run" ${case})
    set(environment "CC=${CMAKE_C_COMPILER}" "CXX=${CMAKE_CXX_COMPILER}" "CMAKE=${CMAKE_COMMAND}"
        "CPACK=${CMAKE_CPACK_COMMAND}" "CARGO=${ARCQUAD_CARGO}" "RUSTC=${ARCQUAD_RUSTC}"
        "COMPILED=${ARCQUAD_CARGO_TARGET_DIR}" "VERSION=${PROJECT_VERSION}" "LD_BFD=${ARCQUAD_LD}")
    set_tests_properties(consumer_${case} PROPERTIES ENVIRONMENT "${environment}"
        FIXTURES_SETUP ${case} FIXTURES_REQUIRED "${arg_AFTER}")
endfunction()

arcquad_consumer(install NEEDS make)
arcquad_consumer(find_package AFTER install NEEDS ninja)
arcquad_consumer(pkg_config AFTER install NEEDS pkg-config)
arcquad_consumer(static_library AFTER install)
arcquad_consumer(sealed_panic AFTER install)
arcquad_consumer(tarball AFTER install)
arcquad_consumer(deb NEEDS make dpkg-deb dpkg-shlibdeps file)
arcquad_consumer(add_subdirectory NEEDS ninja)
arcquad_consumer(cargo_package)
arcquad_consumer(fetch_content AFTER cargo_package NEEDS git ninja)
arcquad_consumer(docs NEEDS git make pkg-config)
arcquad_consumer(components AFTER install)
arcquad_consumer(other_target NEEDS make)
arcquad_consumer(rustup_first)
arcquad_consumer(rebuild NEEDS make)
add_test(NAME consumer_triples
    COMMAND "${CMAKE_COMMAND}" -P "${CMAKE_CURRENT_SOURCE_DIR}/triples.cmake")
