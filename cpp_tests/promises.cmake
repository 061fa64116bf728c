# The tests that call on GCC, Clang or binutils directly.

# Each header compiles alone, without a warning. It is included, as a caller would, by an empty file.
set(include_dir "${PROJECT_SOURCE_DIR}/include")
file(GLOB_RECURSE headers CONFIGURE_DEPENDS RELATIVE "${include_dir}" "${include_dir}/*")
foreach(header IN LISTS headers)
    set(unit "${CMAKE_CURRENT_BINARY_DIR}/headers/${header}.txt")
    file(CONFIGURE OUTPUT "${unit}" CONTENT "#include <${header}>\n")
    list(APPEND units_c++ "${unit}")
    if(header MATCHES "\\.h$")
        list(APPEND units_c "${unit}")
    endif()
endforeach()
foreach(compiler IN ITEMS gcc clang)
    find_program(ARCQUAD_${compiler} ${compiler})
    if(NOT ARCQUAD_${compiler})
        message(STATUS "arcquad: ${compiler} was not found, so the headers are not tried with it")
        continue()
    endif()
    foreach(standard IN ITEMS c99 c++17 c++20)
        string(REGEX REPLACE "[0-9]+" "" language ${standard})
        add_test(NAME headers_${compiler}_${standard} COMMAND "${ARCQUAD_${compiler}}"
            -x ${language} -std=${standard} -fsyntax-only -Werror -I "${include_dir}"
            $<TARGET_PROPERTY:arcquad_c99_test,COMPILE_OPTIONS> ${units_${language}}
            COMMAND_EXPAND_LISTS)
    endforeach()
endforeach()

add_test(NAME doc_snippets COMMAND "${CMAKE_COMMAND}" "-DROOT=${PROJECT_SOURCE_DIR}"
    "-DSCRATCH=${CMAKE_CURRENT_BINARY_DIR}/doc_snippets" "-DLIBRARY=$<TARGET_FILE:arcquad::arcquad>"
    "-DCOMPILER_c=${CMAKE_C_COMPILER}" "-DCOMPILER_cpp=${CMAKE_CXX_COMPILER}"
    -P "${CMAKE_CURRENT_SOURCE_DIR}/doc_snippets.cmake")

if(CMAKE_SIZEOF_VOID_P EQUAL 8)
    add_test(NAME abi COMMAND "${PROJECT_SOURCE_DIR}/abi/record" check $<TARGET_FILE:arcquad::arcquad>)
    set_tests_properties(abi PROPERTIES ENVIRONMENT "CC=${CMAKE_C_COMPILER};NM=${CMAKE_NM}")
endif()

target_compile_options(arcquad_fast_math_test PRIVATE -O2 -ffast-math)
target_link_options(arcquad_fast_math_test PRIVATE -ffast-math)

# The suites that handle buffers, handles and threads. The sanitizers see the C++ headers, and the
# library's allocations and copies; valgrind sees the rest of the library.
set(sanitizers -fsanitize=address,undefined -fno-sanitize-recover=all)
add_executable(arcquad_sanitized result_bits_test.cpp section_test.cpp spline_test.cpp)
target_compile_options(arcquad_sanitized PRIVATE ${sanitizers})
target_link_options(arcquad_sanitized PRIVATE ${sanitizers})
target_link_libraries(arcquad_sanitized PRIVATE arcquad::arcquad arcquad_doctest_main Threads::Threads)
add_test(NAME sanitizers COMMAND arcquad_sanitized)

add_test(NAME own_maths COMMAND "${CMAKE_COMMAND}" "-Dnm=${CMAKE_NM}"
    -Dlibrary=$<TARGET_FILE:arcquad::static> -P "${CMAKE_CURRENT_SOURCE_DIR}/own_maths.cmake")
