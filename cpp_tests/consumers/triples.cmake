# A script: holds the choice of Rust's target against what compilers call theirs, also for those
# compilers that cannot be run here.
cmake_minimum_required(VERSION 3.20)
include("${CMAKE_CURRENT_LIST_DIR}/../../cmake/Triple.cmake")

# The compiler answers -dumpmachine with `machine`.
function(expect machine wanted)
    arcquad_compiler_triple(triple sh -c "echo ${machine}")
    arcquad_platform(found "${triple}")
    if(NOT "${found}" STREQUAL "${wanted}")
        message(SEND_ERROR "${triple} gives '${found}', not '${wanted}'")
    endif()
endfunction()

expect(x86_64-redhat-linux x86_64-unknown-linux-gnu)
expect(aarch64-linux-gnu aarch64-unknown-linux-gnu)
expect(arm-linux-gnueabihf armv7-unknown-linux-gnueabihf)
expect(x86_64-alpine-linux-musl x86_64-unknown-linux-musl)
expect(aarch64-none-linux-android24 aarch64-linux-android)
expect(x86_64-w64-mingw32 x86_64-pc-windows-gnu)
expect(x86_64-w64-windows-gnu x86_64-pc-windows-gnu)
expect(arm64-apple-darwin23.1.0 aarch64-apple-darwin)
expect(arm-none-eabi "")

set(CMAKE_SIZEOF_VOID_P 4)
expect(x86_64-linux-gnu i686-unknown-linux-gnu)

set(APPLE ON)
set(CMAKE_SYSTEM_NAME Darwin)
set(CMAKE_OSX_ARCHITECTURES x86_64)
expect(arm64-apple-darwin23.1.0 x86_64-apple-darwin)

set(MSVC ON)
set(CMAKE_C_COMPILER_ARCHITECTURE_ID x64)
expect("" x86_64-pc-windows-msvc)
