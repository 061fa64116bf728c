# What arcfit writes for two straight legs, and that a failed run leaves the file as it was.
function(expect file pattern status)
    execute_process(COMMAND "${arcfit}" "${corner}" --out ${file} ${ARGN} RESULT_VARIABLE result)
    file(READ ${file} text)
    if(NOT result EQUAL status OR NOT text MATCHES "${pattern}")
        message(FATAL_ERROR "exit status ${result}, and ${file} holds: ${text}")
    endif()
endfunction()

file(REMOVE legs.csv legs.wkt legs.SVG legs.dxf legs.ngc locked.csv)
set(rows "^start_x,[a-z_,]*\n0,0,20,0,10,0,0,20\n20,0,20,20,20,10,0,20\n$")
expect(legs.csv "${rows}" 0 --corner-angle 45)
expect(legs.csv "${rows}" 2 --tolerance -1)
expect(legs.wkt "\\(0 0, ?20 0.*20 20\\)" 0 --corner-angle 45)
expect(legs.SVG "^<svg.*<path [^>]* d='M.*</svg>\n$" 0 --channel)
expect(legs.SVG "straight segments \\(2\\).*arcs \\(1\\)" 0 --channel)
expect(legs.dxf "ENTITIES.*POLYLINE.*EOF" 0 --corner-angle 45)
expect(legs.ngc "G21.*F100.*G1 X20(\\.000)? " 0 --corner-angle 45)
expect(legs.ngc "G20.*F7\\.5.*G3 X20(\\.00)? " 0 --channel --unit inch --decimals 2 --feed 7.5)

# Runs arcfit on `input` as its standard input, and checks both streams.
function(expect_streams input out_pattern error_pattern)
    file(WRITE piped.txt "${input}")
    execute_process(COMMAND "${arcfit}" ${ARGN} INPUT_FILE piped.txt
        OUTPUT_VARIABLE out ERROR_VARIABLE error)
    if(NOT out MATCHES "${out_pattern}" OR NOT error MATCHES "${error_pattern}")
        message(FATAL_ERROR "${ARGN} printed: ${out}\nand on stderr: ${error}")
    endif()
endfunction()

file(READ legs.wkt wkt)
expect_streams("${wkt}" "${rows}" "Input: standard input.*Arcs: 2" - --out - --corner-angle 45)
expect_streams("0,0\n0.01,0\n" "^LINESTRING|^COMPOUND" "default tolerance" - --out - --format wkt)
expect_streams("0,0\n1,0\n\n5,0\n6,0\n" "Arcs: 1" "Warning: standard input: line 4" - --out legs.csv)

# Twelve points of a circle of radius 100, whose chords are 100 (1 - cos 15°) = 3.407 inside it.
string(JOIN "\n" clock 100,0 86.6025,50 50,86.6025 0,100 -50,86.6025 -86.6025,50
    -100,0 -86.6025,-50 -50,-86.6025 0,-100 50,-86.6025 86.6025,-50)
expect_streams("${clock}" "Lower bound on the arcs: 1\n.*Distance from the edges: 3\\.40" "^$"
    - --closed --tolerance 0.001 --out legs.csv)

file(WRITE locked.csv "kept")
file(CHMOD locked.csv PERMISSIONS OWNER_READ)
expect(locked.csv "^kept$" 2)
expect_streams("" "^$" "locked.csv, which is read-only" "${damaged}" --out locked.csv)
