add_library(example_common STATIC
    common/csv.cpp common/csv_doubts.cpp common/csv_fields.cpp common/csv_header.cpp
    common/csv_layout.cpp common/flags.cpp common/formats.cpp common/sheet.cpp common/svg.cpp
    common/text.cpp)
target_include_directories(example_common PUBLIC common)
arcquad_warnings(example_common)

add_library(example_spline_file STATIC
    common/outline.cpp common/spline_file.cpp common/spline_picture.cpp)
target_link_libraries(example_spline_file PUBLIC arcquad::arcquad example_common)
arcquad_warnings(example_spline_file)

add_executable(arcfit arcfit/main.cpp arcfit/report.cpp arcfit/road.cpp)
target_link_libraries(arcfit PRIVATE example_spline_file)
arcquad_warnings(arcfit)

add_library(drop_in_layout STATIC drop_in/layout.cpp)
target_include_directories(drop_in_layout PUBLIC drop_in)
target_link_libraries(drop_in_layout PUBLIC example_common)
arcquad_warnings(drop_in_layout)

add_executable(drop_in drop_in/main.cpp)
target_link_libraries(drop_in PRIVATE arcquad::arcquad drop_in_layout)
arcquad_warnings(drop_in)

add_library(notch_template STATIC notch/cut.cpp notch/wrap.cpp)
target_include_directories(notch_template PUBLIC notch)
target_link_libraries(notch_template PUBLIC example_common PRIVATE arcquad::arcquad)
arcquad_warnings(notch_template)

add_executable(notch notch/main.cpp)
target_link_libraries(notch PRIVATE notch_template example_spline_file)
arcquad_warnings(notch)

add_executable(pocket pocket/main.cpp pocket/picture.cpp pocket/program.cpp)
target_link_libraries(pocket PRIVATE example_spline_file)
arcquad_warnings(pocket)

add_executable(gallery gallery/main.cpp gallery/panels.cpp gallery/strokes.cpp)
target_link_libraries(gallery PRIVATE arcquad::arcquad example_common)
arcquad_warnings(gallery)

if(ARCQUAD_BUILD_TESTS)
    add_subdirectory(tests)
endif()
