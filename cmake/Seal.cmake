# A script: turns rustc's archive `unsealed` into `sealed`, which defines only what `shared` exports.
#
# rustc's archive also defines Rust's runtime and its own cbrt, fmod and the like. These would clash
# with a second Rust library and take the place of the host's libm. So the members are joined into
# one object, in which everything but the interface can be made local.
cmake_minimum_required(VERSION 3.20)

macro(run)
    execute_process(COMMAND ${ARGN} COMMAND_ERROR_IS_FATAL ANY)
endmacro()

cmake_path(REPLACE_FILENAME unsealed arcquad.o OUTPUT_VARIABLE object)
cmake_path(REPLACE_FILENAME unsealed interface.txt OUTPUT_VARIABLE interface_file)
cmake_path(REPLACE_FILENAME unsealed undefined.txt OUTPUT_VARIABLE undefined_file)

if(CMAKE_HOST_APPLE)
    run("${nm}" -gU "${shared}" OUTPUT_VARIABLE exports)
else()
    run("${nm}" --dynamic --defined-only "${shared}" OUTPUT_VARIABLE exports)
endif()
string(REGEX MATCHALL "_?aq_[a-z0-9_]+" interface "${exports}")
list(JOIN interface "\n" lines)
file(WRITE "${interface_file}" "${lines}\n")
list(TRANSFORM interface PREPEND "-u;" OUTPUT_VARIABLE roots)

if(CMAKE_HOST_APPLE)
    run("${linker}" -r -nostdlib ${roots} -exported_symbols_list "${interface_file}"
        "${unsealed}" -o "${object}")
else()
    # Left in their section groups, the unwinder's data could be dropped for another library's copy,
    # and catching a panic would crash.
    run("${linker}" -r --force-group-allocation --gc-sections ${roots} "${unsealed}" -o "${object}")
    # A linker that optimises would read the bitcode, in which every symbol is still global.
    run("${objcopy}" "--keep-global-symbols=${interface_file}"
        --remove-section=.llvmbc --remove-section=.llvmcmd "${object}")
    # Weak references from the code that was dropped stay behind as strong ones. Another Rust
    # library's weak references to what an older libc lacks would then fail to link.
    run("${nm}" --undefined-only --format=posix "${object}" OUTPUT_VARIABLE undefined)
    string(REGEX REPLACE " [^\n]*" "" undefined "${undefined}")
    file(WRITE "${undefined_file}" "${undefined}")
    # Given nothing else to strip, objcopy would pass over this list.
    run("${objcopy}" --strip-debug "--strip-unneeded-symbols=${undefined_file}" "${object}")
endif()

file(REMOVE "${sealed}")
run("${ar}" rcs "${sealed}" "${object}")
