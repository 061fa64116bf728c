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

add_executable(bench_quadrics bench_quadrics.cpp open_cascade.cpp)
target_link_libraries(bench_quadrics PRIVATE arcquad::arcquad)
arcquad_warnings(bench_quadrics)

# Open CASCADE's own package file is passed over: it fails unless every module is installed.
option(ARCQUAD_BENCH_OPEN_CASCADE "Compare with Open CASCADE if it is installed" ON)
find_path(OCCT_INCLUDE_DIR GeomAPI_IntSS.hxx PATH_SUFFIXES opencascade)
set(occt_libraries)
foreach(toolkit TKGeomAlgo TKGeomBase TKG3d TKMath TKernel)
    find_library(OCCT_${toolkit} ${toolkit})
    list(APPEND occt_libraries "${OCCT_${toolkit}}")
endforeach()
if(ARCQUAD_BENCH_OPEN_CASCADE AND OCCT_INCLUDE_DIR AND NOT occt_libraries MATCHES "NOTFOUND")
    target_compile_definitions(bench_quadrics PRIVATE BENCH_HAS_OPEN_CASCADE)
    target_include_directories(bench_quadrics SYSTEM PRIVATE "${OCCT_INCLUDE_DIR}")
    target_link_libraries(bench_quadrics PRIVATE ${occt_libraries})
else()
    message(STATUS "bench_quadrics is built without Open CASCADE and times arcquad alone")
endif()
