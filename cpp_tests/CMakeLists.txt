# Each *_test.cpp (doctest) and *_test.c (plain C99) here is one program, run as it is and, where
# there is valgrind, under that too.

find_package(doctest QUIET)
find_package(Eigen3 QUIET NO_MODULE)
if(NOT doctest_FOUND OR NOT Eigen3_FOUND)
    message(FATAL_ERROR "arcquad's tests need doctest and Eigen (on Debian, doctest-dev and "
        "libeigen3-dev). Install them, or configure with -DARCQUAD_BUILD_TESTS=OFF.")
endif()
find_package(Threads REQUIRED)
find_program(ARCQUAD_VALGRIND valgrind)
if(NOT ARCQUAD_VALGRIND)
    message(STATUS "arcquad: valgrind was not found, so the memory checks are left out")
endif()

# Optimising doctest's macros would take far longer than running the tests.
if(NOT MSVC)
    add_compile_options(-O0)
endif()

add_library(arcquad_doctest_main OBJECT support/doctest_main.cpp)
target_link_libraries(arcquad_doctest_main PUBLIC doctest::doctest)
target_compile_definitions(arcquad_doctest_main PUBLIC DOCTEST_CONFIG_SUPER_FAST_ASSERTS)

file(GLOB suites CONFIGURE_DEPENDS *_test.cpp *_test.c)
if(NOT CMAKE_SYSTEM_NAME STREQUAL "Linux")
    # These replace glibc's malloc, call fork, and count on what -ffast-math links in.
    list(FILTER suites EXCLUDE REGEX "/(allocation|no_exceptions|fast_math)_test.cpp$")
endif()

foreach(source IN LISTS suites)
    cmake_path(GET source STEM suite)
    set(target arcquad_${suite})
    add_executable(${target} "${source}")
    arcquad_warnings(${target})
    target_link_libraries(${target} PRIVATE arcquad::arcquad)
    if(source MATCHES "\\.cpp$")
        target_link_libraries(${target} PRIVATE arcquad_doctest_main)
    endif()

    add_test(NAME ${suite} COMMAND ${target})
    # Valgrind does not flush subnormal numbers to zero, as fast_math_test needs, and is too slow
    # for the threads of result_bits_test, which run under the sanitizers instead.
    if(ARCQUAD_VALGRIND AND NOT suite MATCHES "^(fast_math|result_bits)_test$")
        # nouserintercepts leaves allocation_test's counting malloc in place.
        add_test(NAME ${suite}_valgrind COMMAND "${ARCQUAD_VALGRIND}" --quiet --error-exitcode=1
            --leak-check=full --soname-synonyms=somalloc=nouserintercepts $<TARGET_FILE:${target}>)
        # Valgrind 3.19 cannot decode one encoding of vmovq between registers, which the AVX2 path
        # holds, and ends the program with SIGILL. All paths are built from the same source.
        set_tests_properties(${suite}_valgrind PROPERTIES ENVIRONMENT ARCQUAD_MAX_CPU=baseline)
    endif()
endforeach()

target_compile_features(arcquad_ranges_test PRIVATE cxx_std_20)
target_link_libraries(arcquad_eigen_test PRIVATE Eigen3::Eigen)
target_link_libraries(arcquad_result_bits_test PRIVATE Threads::Threads)
target_compile_definitions(arcquad_c99_test PRIVATE CRATE_VERSION="${PROJECT_VERSION}")

foreach(path IN ITEMS baseline avx2)
    add_test(NAME result_bits_test_${path} COMMAND arcquad_result_bits_test)
    set_tests_properties(result_bits_test_${path} PROPERTIES ENVIRONMENT ARCQUAD_MAX_CPU=${path})
endforeach()

if(CMAKE_SYSTEM_NAME STREQUAL "Linux")
    target_sources(arcquad_no_exceptions_test PRIVATE support/with_exceptions.cpp)
    set_source_files_properties(no_exceptions_test.cpp PROPERTIES COMPILE_OPTIONS -fno-exceptions)

    # Reading the variable must not allocate either.
    add_test(NAME allocation_test_baseline COMMAND arcquad_allocation_test)
    set_tests_properties(allocation_test_baseline PROPERTIES ENVIRONMENT ARCQUAD_MAX_CPU=baseline)

    add_test(NAME soname COMMAND "${CMAKE_OBJDUMP}" -p $<TARGET_FILE:arcquad_c99_test>)
    set_tests_properties(soname PROPERTIES
        PASS_REGULAR_EXPRESSION "NEEDED +libarcquad\\.so\\.${PROJECT_VERSION_MAJOR}\n")

    add_test(NAME misuse COMMAND "${CMAKE_COMMAND}" "-DROOT=${PROJECT_SOURCE_DIR}"
        "-DCOMPILER=${CMAKE_CXX_COMPILER}" -P "${CMAKE_CURRENT_SOURCE_DIR}/misuse.cmake")

    # Debian's ezdxf belongs to the system's Python, which need not be the first in the path.
    find_program(ARCQUAD_PYTHON python3 HINTS /usr/bin)
    if(ARCQUAD_PYTHON)
        add_test(NAME readers_test COMMAND "${ARCQUAD_PYTHON}"
            "${CMAKE_CURRENT_SOURCE_DIR}/readers_test.py" $<TARGET_FILE:arcquad::arcquad>)
        set_tests_properties(readers_test PROPERTIES SKIP_RETURN_CODE 77)
    else()
        message(STATUS "arcquad: Python was not found, so ezdxf and rs274 do not read the output")
    endif()

    include(promises.cmake)
endif()
