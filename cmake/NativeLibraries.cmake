# Sets arcquad_native_libraries to the system libraries that the static library needs. They are
# those of Rust's standard library, so an empty crate tells them before anything is built.

function(arcquad_find_native_libraries)
    set(folder "${PROJECT_BINARY_DIR}/native_libraries")
    file(WRITE "${folder}/empty.rs" "")
    arcquad_ask_rustc(ignored --target "${arcquad_rust_target}" --crate-type staticlib
        --out-dir "${folder}" --print "native-static-libs=${folder}/list" "${folder}/empty.rs")
    file(READ "${folder}/list" line)
    file(REMOVE_RECURSE "${folder}")

    string(REGEX MATCHALL "(-framework )?[^ \r\n]+" libraries "${line}")
    # The C runtime and the unwinder are the compiler's to choose: naming them would break -static,
    # -static-libgcc and MSVC's debug runtime.
    list(FILTER libraries EXCLUDE REGEX "^(-l(c|gcc_s|System)|/defaultlib:.*|msvcrt\\.lib)$")
    set(arcquad_native_libraries "${libraries}" PARENT_SCOPE)
endfunction()
arcquad_find_native_libraries()
