# Sets arcquad_native_libraries to the system libraries that the static library needs. They are
# those of Rust's standard library, so an empty crate tells them before anything is built.

cmake_path(GET ARCQUAD_CARGO PARENT_PATH arcquad_cargo_folder)
find_program(ARCQUAD_RUSTC rustc HINTS "${arcquad_cargo_folder}" REQUIRED
    DOC "The rustc beside ARCQUAD_CARGO")
mark_as_advanced(ARCQUAD_RUSTC)

function(arcquad_find_native_libraries)
    set(folder "${PROJECT_BINARY_DIR}/native_libraries")
    file(WRITE "${folder}/empty.rs" "")
    execute_process(
        COMMAND "${ARCQUAD_RUSTC}" --crate-type staticlib --out-dir "${folder}"
            --print "native-static-libs=${folder}/list" "${folder}/empty.rs"
        WORKING_DIRECTORY "${PROJECT_SOURCE_DIR}"
        RESULT_VARIABLE failed ERROR_VARIABLE complaint)
    if(failed)
        message(FATAL_ERROR "arcquad could not run ${ARCQUAD_RUSTC} (${failed}):\n${complaint}")
    endif()
    file(READ "${folder}/list" line)
    file(REMOVE_RECURSE "${folder}")

    string(REGEX MATCHALL "(-framework )?[^ \r\n]+" libraries "${line}")
    # The C runtime and the unwinder are the compiler's to choose: naming them would break -static,
    # -static-libgcc and MSVC's debug runtime.
    list(FILTER libraries EXCLUDE REGEX "^(-l(c|gcc_s|System)|/defaultlib:.*|msvcrt\\.lib)$")
    set(arcquad_native_libraries "${libraries}" PARENT_SCOPE)
endfunction()
arcquad_find_native_libraries()
