# Translates between the names that C compilers and Rust give to targets.

# Sets `result` to the usual Rust target that links with a triple of either kind, or to nothing if
# that is not known here.
function(arcquad_platform result triple)
    string(TOLOWER "${triple}" triple)
    set(processors "^(x86_64h?|amd64|x64)-" x86_64 "^(i[3-6]86|x86)-" i686
        "^(aarch64|arm64)-" aarch64 "^(arm(v[4-8][a-z]*)?|thumbv7[a-z]*)-" armv7
        "^riscv64[a-z0-9]*-" riscv64gc "^powerpc64le-" powerpc64le "^s390x-" s390x
        "^loongarch64-" loongarch64)
    set(systems "-(mingw32|windows-gnu(llvm)?)$" pc-windows-gnu "-windows-msvc" pc-windows-msvc
        "-apple-(darwin|macos)" apple-darwin "-linux-android[0-9]*$" linux-android
        "-linux-musl$" unknown-linux-musl "-linux-gnueabihf$" unknown-linux-gnueabihf
        "-linux(-gnu)?$" unknown-linux-gnu "-freebsd" unknown-freebsd)
    set(parts "")
    foreach(table IN ITEMS processors systems)
        set(part "")
        while(${table} AND NOT part)
            list(POP_FRONT ${table} pattern name)
            if(triple MATCHES "${pattern}")
                set(part ${name})
            endif()
        endwhile()
        if(NOT part)
            set(${result} "" PARENT_SCOPE)
            return()
        endif()
        list(APPEND parts ${part})
    endforeach()
    list(JOIN parts - platform)
    set(${result} ${platform} PARENT_SCOPE)
endfunction()

# Sets `result` to the triple that the C compiler, run as the remaining arguments, builds for.
function(arcquad_compiler_triple result)
    if(MSVC OR CMAKE_C_SIMULATE_ID STREQUAL "MSVC")
        set(${result} "${CMAKE_C_COMPILER_ARCHITECTURE_ID}-pc-windows-msvc" PARENT_SCOPE)
        return()
    endif()
    execute_process(COMMAND ${ARGN} -dumpmachine
        OUTPUT_VARIABLE triple OUTPUT_STRIP_TRAILING_WHITESPACE ERROR_QUIET)
    if(APPLE AND CMAKE_OSX_ARCHITECTURES MATCHES ";")
        message(FATAL_ERROR "arcquad builds for one architecture at a time, but "
            "CMAKE_OSX_ARCHITECTURES is '${CMAKE_OSX_ARCHITECTURES}'. "
            "Build each in a folder of its own, and join the libraries with lipo.")
    elseif(APPLE AND NOT CMAKE_SYSTEM_NAME STREQUAL "Darwin")
        set(triple "${CMAKE_OSX_ARCHITECTURES}-apple-${CMAKE_SYSTEM_NAME}")
    elseif(APPLE AND CMAKE_OSX_ARCHITECTURES)
        set(triple "${CMAKE_OSX_ARCHITECTURES}-apple-darwin")
    elseif(CMAKE_SIZEOF_VOID_P EQUAL 4)
        # GCC's answer takes no account of -m32.
        string(REGEX REPLACE "^x86_64-" "i686-" triple "${triple}")
    endif()
    set(${result} "${triple}" PARENT_SCOPE)
endfunction()
