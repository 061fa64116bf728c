find_package(doctest REQUIRED)

add_executable(example_tests csv_test.cpp drop_in_test.cpp svg_test.cpp)
target_link_libraries(example_tests PRIVATE arcquad_doctest_main drop_in_layout)
target_compile_options(example_tests PRIVATE $<$<NOT:$<BOOL:${MSVC}>>:-O0>) # compiles far sooner
arcquad_warnings(example_tests)
add_test(NAME example_parts COMMAND example_tests)

# drop_in fails by itself when an error of arcquad's exceeds the bound.
add_test(NAME drop_in_motorway COMMAND drop_in --svg motorway.svg)
add_test(NAME drop_in_kerb COMMAND drop_in "${CMAKE_CURRENT_SOURCE_DIR}/kerb.csv" --svg kerb.svg)

function(drop_in_says name pattern)
    add_test(NAME drop_in_${name} COMMAND drop_in ${ARGN})
    set_tests_properties(drop_in_${name} PROPERTIES PASS_REGULAR_EXPRESSION "${pattern}")
endfunction()

set(damaged "${CMAKE_CURRENT_SOURCE_DIR}/damaged.csv")
drop_in_says(beats_center_and_radius "bound: [1-9][0-9]* with centre and radius, 0 with arcquad")
drop_in_says(help "^Usage: drop_in" --help)
drop_in_says(names_the_bad_line "damaged.csv: line 3: .*\"one\"" "${damaged}")
drop_in_says(keeps_its_input "would overwrite the input" "${damaged}" --svg "${damaged}")
drop_in_says(refuses_unknown_flags "unexpected argument --png" --png)
drop_in_says(wants_an_svg_name "--svg needs a file name" --svg)
