find_package(doctest REQUIRED)

add_executable(example_tests csv_test.cpp drop_in_test.cpp notch_test.cpp svg_test.cpp)
target_link_libraries(example_tests PRIVATE arcquad_doctest_main drop_in_layout notch_template)
target_compile_options(example_tests PRIVATE $<$<NOT:$<BOOL:${MSVC}>>:-O0>) # compiles far sooner
arcquad_warnings(example_tests)
add_test(NAME example_parts COMMAND example_tests)

# drop_in fails by itself when an error of arcquad's exceeds the bound.
add_test(NAME drop_in_motorway COMMAND drop_in --svg motorway.svg)
add_test(NAME drop_in_kerb COMMAND drop_in "${CMAKE_CURRENT_SOURCE_DIR}/kerb.csv" --svg kerb.svg)

function(says program name pattern)
    add_test(NAME ${program}_${name} COMMAND ${program} ${ARGN})
    set_tests_properties(${program}_${name} PROPERTIES PASS_REGULAR_EXPRESSION "${pattern}")
endfunction()

set(damaged "${CMAKE_CURRENT_SOURCE_DIR}/damaged.csv")
says(drop_in beats_center_and_radius
    "bound: [1-9][0-9]* with centre and radius, 0 with arcquad")
says(drop_in help "^Usage: drop_in" --help)
says(drop_in names_the_bad_line "damaged.csv: line 3: .*\"one\"" "${damaged}")
says(drop_in keeps_its_input "would overwrite the input" "${damaged}" --svg "${damaged}")
says(drop_in refuses_unknown_flags "unexpected argument --png" --png)
says(drop_in wants_an_svg_name "--svg needs a file name" --svg)

# A square notch is R - sqrt(R^2 - r^2) deep: 25 - 20 here.
says(notch square_joint "Depth of the notch: 5.00 mm" --branch 30 --main 50)
says(notch help "^Usage: notch" --help)
says(notch wants_both_diameters "--main is required" --branch 30)
says(notch wants_a_value "--angle needs a value" --branch 30 --main 50 --angle)
says(notch wants_numbers "--branch needs a plain number.*30in" --branch 30in --main 50)
says(notch refuses_repeats "--main is given twice" --main 30 --main 50)
says(notch refuses_unknown_flags "unexpected argument --wall" --wall 2)
says(notch names_the_largest_offset "at most 10.00 mm" --branch 30 --main 50 --offset -11)
says(notch names_an_unwritable_file "cannot write no/such.svg"
    --branch 30 --main 50 --svg no/such.svg)

says(gallery draws_viviani "viviani.svg: 1 quartic, 1 singular point" .)
