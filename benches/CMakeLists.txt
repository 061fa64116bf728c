# Benchmarks are optimised whatever the build type: an unoptimised baseline would flatter arcquad.
add_compile_options(-O2)
include_directories("${CMAKE_CURRENT_SOURCE_DIR}/../examples/common")

add_library(bench_baseline SHARED baseline.cpp)
target_compile_features(bench_baseline PUBLIC cxx_std_17)
target_compile_options(bench_baseline PRIVATE -ffp-contract=fast -fno-math-errno)
if(CMAKE_SYSTEM_PROCESSOR MATCHES "x86_64|AMD64")
    target_compile_options(bench_baseline PRIVATE -mfma)
endif()
if(CMAKE_CXX_COMPILER_ID STREQUAL "GNU")
    # GCC 12 packs x and y through the stack, and the store stalls slow the baseline several times over.
    target_compile_options(bench_baseline PRIVATE -fno-tree-vectorize)
endif()
arcquad_warnings(bench_baseline)

add_executable(bench_arcs bench_arcs.cpp)
target_link_libraries(bench_arcs PRIVATE arcquad::arcquad bench_baseline)
arcquad_warnings(bench_arcs)
