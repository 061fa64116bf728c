# A script: fails if the archive `library` takes from the C runtime a function whose rounding
# differs between runtimes, or offers its own fma in place of the runtime's.
cmake_minimum_required(VERSION 3.20)

execute_process(COMMAND "${nm}" --extern-only --format=posix --print-file-name "${library}"
    OUTPUT_VARIABLE symbols ERROR_QUIET COMMAND_ERROR_IS_FATAL ANY)
# An archive that is not sealed also has members of Rust's runtime that nothing refers to.
string(REGEX MATCHALL "\\[arcquad[^]\n]*\\]: [^ ]+ ." symbols "${symbols}")
if(NOT symbols MATCHES ": aq_version T")
    message(FATAL_ERROR "${nm} does not list the symbols of ${library}")
endif()

set(inexact "a?(sin|cos|tan)h?|sincos|atan2|pow|hypot|cbrt|exp(2|10|m1)?|log(2|10|1p)?")
list(FILTER symbols INCLUDE REGEX ": (__imp_)?_?(fma[fl]? .|(${inexact})[fl]? [Uw])$")
if(symbols)
    message(FATAL_ERROR "Results depend on the C runtime; call the libm crate for: ${symbols}")
endif()
