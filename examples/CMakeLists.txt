add_library(example_common STATIC common/csv.cpp common/svg.cpp)
target_include_directories(example_common PUBLIC common)
arcquad_warnings(example_common)

add_library(drop_in_layout STATIC drop_in/layout.cpp)
target_include_directories(drop_in_layout PUBLIC drop_in)
target_link_libraries(drop_in_layout PUBLIC example_common)
arcquad_warnings(drop_in_layout)

add_executable(drop_in drop_in/main.cpp)
target_link_libraries(drop_in PRIVATE arcquad::arcquad drop_in_layout)
arcquad_warnings(drop_in)

if(ARCQUAD_BUILD_TESTS)
    add_subdirectory(tests)
endif()
