# Compiles each case of misuse.cpp, and expects exactly the one error or warning that it names.
#
# Inputs: ROOT (the source tree) and COMPILER (GCC or Clang).
cmake_minimum_required(VERSION 3.20)

set(source "${CMAKE_CURRENT_LIST_DIR}/misuse.cpp")
set(ENV{LC_ALL} C)
file(STRINGS "${source}" cases REGEX "CASE == ")
if(NOT cases)
    message(FATAL_ERROR "${source} has no cases")
endif()
foreach(case IN LISTS cases)
    string(REGEX MATCH "CASE == ([0-9]+) // (error|warning): (.+)" parts "${case}")
    set(expected "${CMAKE_MATCH_2}: .*${CMAKE_MATCH_3}")
    execute_process(COMMAND "${COMPILER}" -std=c++17 -fsyntax-only -I "${ROOT}/include"
        -DCASE=${CMAKE_MATCH_1} "${source}" ERROR_VARIABLE output)
    string(REPLACE ";" "," output "${output}")
    string(REGEX MATCHALL ":[0-9]+: (error|warning): [^\n]*" reports "${output}")
    list(LENGTH reports count)
    if(NOT count EQUAL 1 OR NOT reports MATCHES "${expected}")
        message(SEND_ERROR "${case}\ngave instead:\n${output}")
    endif()
endforeach()
