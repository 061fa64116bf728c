find_package(doctest REQUIRED)

add_executable(example_tests
    csv_test.cpp drop_in_test.cpp flags_test.cpp notch_test.cpp outline_test.cpp svg_test.cpp)
target_link_libraries(example_tests PRIVATE
    arcquad_doctest_main drop_in_layout example_spline_file notch_template)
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

says(notch writes_arcs "Outline in [1-9][0-9]? arcs: cut.csv"
    --branch 32 --main 48 --angle 60 --svg cut.svg --arcs cut.csv)
says(notch keeps_its_files_apart "cannot both go" --branch 30 --main 50 --arcs ./notch.svg)

set(corner "${CMAKE_CURRENT_SOURCE_DIR}/corner.csv")
says(arcfit road "Worst deviation: (0\\.0[0-9]*|0\\.1) " --out road.svg)
says(arcfit help "^Usage: arcfit" --help)
says(arcfit keeps_a_corner "Arcs: 2, of length 40\n" "${corner}" --corner-angle 45 --out corner.svg)
says(arcfit names_the_line_at_fault "corner.csv: line 6: .*negative"
    "${corner}" --tolerance-column damaged)
says(arcfit takes_the_column_in_any_case "line 6: .*negative" "${corner}" --tolerance-column Damaged)
says(arcfit names_the_bad_line "damaged.csv: line 3: .*\"one\"" "${damaged}")
says(arcfit wants_the_column "one column \"width\"" "${corner}" --tolerance-column width)
says(arcfit keeps_its_input "would overwrite the input" "${corner}" --out "${corner}")
says(arcfit wants_a_known_ending "must end in .csv, .wkt, .svg, .dxf or .ngc" --out road.png)
says(arcfit wants_a_tolerance "tolerance above zero" --tolerance 0)
says(arcfit refuses_ends_on_a_loop "no ends" --closed --end-heading 90)
says(arcfit refuses_crossed_radii "exceeds --max-radius" --min-radius 9 --max-radius 8)
says(arcfit short_help "^Usage: arcfit" -h)
says(arcfit names_its_columns "Columns: x from \"x\", y from \"y\". ignored: \"damaged\""
    "${corner}" --out columns.svg)

set(degrees "${CMAKE_CURRENT_SOURCE_DIR}/degrees.csv")
says(arcfit refuses_degrees "^arcfit: .*degrees.*project" "${degrees}")
says(arcfit warns_of_degrees "Warning: .*degrees.*Arcs: 3,"
    "${degrees}" --tolerance=1e-6 --corner-angle 45 --out degrees.svg)

set(bracket "${CMAKE_CURRENT_SOURCE_DIR}/../arcfit/bracket.csv")
says(arcfit finds_the_drawn_pieces "Arcs: 11,"
    "${bracket}" --closed --corner-angle 45 --tolerance 0.05 --out bracket.svg)
says(arcfit warns_of_coarse_gcode "raise --decimals" --decimals 1 --out coarse.ngc)
says(arcfit wants_a_known_unit "--unit is mm or inch" --unit cm --out road.ngc)
says(arcfit wants_whole_decimals "--decimals needs a whole" --decimals 2.5 --out road.ngc)
says(arcfit wants_a_feed "--feed needs a rate" --feed 0 --out road.ngc)
says(arcfit scales_nothing "--unit applies only to G-code" --unit inch --out road.dxf)
says(arcfit keeps_name_and_format_alike "contradicts" --format dxf --out road.csv)

# The output is checked before the damaged input is read.
says(arcfit wants_the_folder "cannot write no/such.csv" "${damaged}" --out no/such.csv)
add_test(NAME arcfit_files COMMAND "${CMAKE_COMMAND}" "-Darcfit=$<TARGET_FILE:arcfit>"
    "-Dcorner=${corner}" "-Ddamaged=${damaged}"
    -P "${CMAKE_CURRENT_SOURCE_DIR}/arcfit_files.cmake")

# Passes lie 1, 2, 3 and 4 inside a square of 9, and are 4 (7 + 5 + 3 + 1) long.
set(square "${CMAKE_CURRENT_SOURCE_DIR}/square.wkt")
says(pocket clears_a_square "Passes: 4, in 4 loops of 16 arcs and length 64\n"
    "${square}" --tool 2 --step 1 --svg square.svg --gcode square.ngc)
says(pocket clears_its_own_part "Passes: [1-9]" --svg part.svg)
says(pocket fits_points "Passes: [1-9]" "${bracket}" --tool 3 --tolerance 0.05 --svg fitted.svg)
says(pocket help "^Usage: pocket" --help)
says(pocket wants_room "tool is too wide" "${square}" --tool 9)
says(pocket leaves_no_stubs "--step must be" --tool 2 --step 1.5)
says(pocket names_the_bad_line "damaged.csv: line 3: .*\"one\"" "${damaged}")
says(pocket keeps_its_input "would overwrite the input" "${square}" --gcode "${square}")

says(gallery draws_viviani "viviani.svg: 1 quartic, 1 singular point" .)
