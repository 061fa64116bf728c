# Compiles and runs every cpp and c block of README.md and docs/*.md.
#
# A block with `int main` is a program. Any other is the body of a void function, given arcquad.hpp,
# <cstdio> and <vector>, or in C arcquad.h and <stdio.h>; those of one language share a program.
# The cmake blocks are built by consumers/run.
#
# Inputs: ROOT (the source tree), SCRATCH, LIBRARY (the shared one), COMPILER_c and COMPILER_cpp.
cmake_minimum_required(VERSION 3.20)

set(standard_c c99)
set(standard_cpp c++17)
set(includes_c "#include <arcquad.h>\n#include <stdio.h>\n")
set(includes_cpp "#include <arcquad.hpp>\n#include <cmath>\n#include <cstdio>\n#include <vector>\n")
cmake_path(GET LIBRARY PARENT_PATH library_dir)

function(compile_and_run name language source)
    set(program "${SCRATCH}/${name}")
    file(WRITE "${program}.${language}" "${source}")
    execute_process(COMMAND "${COMPILER_${language}}" -std=${standard_${language}}
        -Wall -Wextra -Wpedantic -Wno-unused -Werror -I "${ROOT}/include" "${program}.${language}"
        "${LIBRARY}" -lm "-Wl,-rpath,${library_dir}" -o "${program}" COMMAND_ERROR_IS_FATAL ANY)
    execute_process(COMMAND "${program}" WORKING_DIRECTORY "${SCRATCH}" COMMAND_ERROR_IS_FATAL ANY)
endfunction()

# A block marked c++ or rust, or not at all, would escape every test.
function(check_languages page)
    file(STRINGS "${page}" fences REGEX "^ *(```|~~~)" ENCODING UTF-8)
    list(JOIN fences " " fences)
    if(NOT fences MATCHES "^(```(c|cpp|cmake|sh|text) ``` ?)*$")
        message(FATAL_ERROR "${page} has a block that is not marked c, cpp, cmake, sh or text")
    endif()
endfunction()

file(GLOB pages "${ROOT}/README.md" "${ROOT}/docs/*.md")
set(count 0)
foreach(page IN LISTS pages)
    file(READ "${page}" rest)
    check_languages("${page}")
    set(line 1)
    while(rest MATCHES "```(cpp|c) *\n")
        set(language ${CMAKE_MATCH_1})
        string(FIND "${rest}" "${CMAKE_MATCH_0}" fence)
        string(LENGTH "${CMAKE_MATCH_0}" fence_length)
        math(EXPR start "${fence} + ${fence_length}")
        string(SUBSTRING "${rest}" 0 ${start} before)
        string(SUBSTRING "${rest}" ${start} -1 rest)
        string(FIND "${rest}" "```" end)
        string(SUBSTRING "${rest}" 0 ${end} block)

        # The compiler then reports a fault at its place in the page.
        string(REGEX REPLACE "[^\n]+" "" line_ends "${before}")
        string(LENGTH "${line_ends}" lines)
        math(EXPR line "${line} + ${lines}")
        string(PREPEND block "#line ${line} \"${page}\"\n")

        math(EXPR count "${count} + 1")
        if(block MATCHES "int main")
            message(STATUS "${page}:${line}")
            compile_and_run(program_${count} ${language} "${block}")
        else()
            string(APPEND functions_${language} "static void block_${count}(void) {\n${block}}\n")
            string(APPEND calls_${language}
                "puts(\"-- ${page}:${line}\");\nfflush(stdout);\nblock_${count}();\n")
        endif()
    endwhile()
endforeach()

if(count EQUAL 0)
    message(FATAL_ERROR "No code was found in the pages of ${ROOT}")
endif()
foreach(language IN ITEMS c cpp)
    if(DEFINED calls_${language})
        compile_and_run(bodies_${language} ${language}
            "${includes_${language}}${functions_${language}}int main(void) {\n${calls_${language}}}\n")
    endif()
endforeach()
message(STATUS "${count} blocks ran")
