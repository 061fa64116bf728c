#include "csv.hpp"

#include <doctest/doctest.h>

#include <cstddef>
#include <locale>
#include <stdexcept>
#include <string>
#include <vector>

using example::parse_table;
using example::Vec2;

namespace {

void check_reads_the_two_points(const std::string& text) {
    CAPTURE(text);
    CHECK(parse_table(text).points == std::vector<Vec2>{{1.5, -2}, {3000, 4.25}});
}

void check_refuses(const std::string& text, const char* complaint) {
    CAPTURE(text);
    CHECK_THROWS_WITH_AS(parse_table(text), doctest::Contains(complaint), std::runtime_error);
}

void check_reads_silently(const std::string& text) {
    check_reads_the_two_points(text);
    CAPTURE(text);
    CHECK(parse_table(text).warnings.empty());
}

void check_warns(const std::string& text, std::size_t points, const char* warning) {
    CAPTURE(text);
    const example::Table table = parse_table(text);
    CHECK(table.points.size() == points);
    REQUIRE(table.warnings.size() == 1);
    CHECK(doctest::String(table.warnings[0].c_str()) == doctest::Contains(warning));
}

} // namespace

TEST_SUITE_BEGIN("csv");

TEST_CASE("any line ending is read, and empty rows are skipped") {
    check_reads_the_two_points("1.5,-2\n3000,4.25");
    check_reads_the_two_points("1.5,-2\r\n3000,4.25\r\n");
    check_reads_the_two_points("1.5,-2\r3000,4.25\r");
    check_reads_the_two_points("\n1.5,-2\n \n,,\n# a remark\n3000,4.25\n\n");
}

TEST_CASE("a byte-order mark does not cost the first point") {
    const std::string text = "1.5,-2\n3000,4.25\n";
    std::string little = "\xFF\xFE";
    std::string big = "\xFE\xFF";
    for (const char c : text) {
        little += {c, '\0'};
        big += {'\0', c};
    }
    check_reads_the_two_points("\xEF\xBB\xBF" + text);
    check_reads_the_two_points(little);
    check_reads_the_two_points(big);
    check_refuses(little + "1", "half a character");
    check_refuses(little.substr(2), "line 1: this is not plain text");
}

TEST_CASE("separators, quotes and decimal commas are recognised") {
    check_reads_the_two_points("x;y\n1,5;-2\n3000;4,25\n");
    check_reads_the_two_points("sep=;\n1.5;-2;\n3000;4.25;\n");
    check_reads_the_two_points("1,5\t-2\n3000\t4,25\n");
    check_reads_the_two_points("  1.5   -2\n+3e3 4.25 \n");
    check_reads_the_two_points("1.5 | -2\n3000 | 4.25\n");
    check_reads_the_two_points("\"x\",\"y\"\n\"1,5\", \"-2\"\n\"3000\",\"4,25\"\n");
}

TEST_CASE("a header picks the columns") {
    check_reads_the_two_points("Y,X\n-2,1.5\n4.25,3000\n");
    check_reads_the_two_points(
        "id,Northing (m),Easting (m),note\n7,-2,1.5,\"a, b\"\n8,4.25,3000,\n");
    check_reads_the_two_points("Survey of 2024\n\nx_m,y_m\n1.5,-2\n3000,4.25\n");
    check_reads_the_two_points("Rechtswert;Hochwert\n1,5;-2\n3000;4,25\n");
    check_reads_the_two_points("# y x\n-2 1.5\n4.25 3000\n");
    check_reads_the_two_points("#y,x\n-2,1.5\n4.25,3000\n");
    check_reads_the_two_points("# y is north and x east\n1.5 -2\n3000 4.25\n");
    check_refuses("x,y,x\n1,2,3\n", "line 1: more than one column");
}

TEST_CASE("axes are found by name, in either order") {
    for (const char* header :
         {"y_mm,x_mm", "N,E", "n (m),e (m)", "lat,lng", "Lat,Long", "POINT_Y,POINT_X", "posY,posX",
          "YCOORD,XCOORD", "Y [ft],X [ft]", "y,x_mm", "Hochwert,Rechtswert", "utm_n,utm_e", "y1,x1",
          "# y_mm,x_mm", "#y,x\n#remark"}) {
        check_reads_silently(header + std::string("\n-2,1.5\n4.25,3000\n"));
    }
    check_reads_silently("x,y,x_error,y_error,e,n\n1.5,-2,0,0,0,0\n3000,4.25,0,0,0,0\n");
    check_reads_silently("Road from north to east\ny,x\n-2,1.5\n4.25,3000\n");
    check_refuses("start_x,start_y,end_x,end_y\n1,2,3,4\n", "line 1: more than one column");
    check_refuses("a,b,c\n1,2,3\n", "line 1: no columns are named x and y");
}

TEST_CASE("the columns that are read and ignored are named") {
    const auto columns = [](const char* text) { return parse_table(text).columns; };
    CHECK(columns("FID,POINT_X,POINT_Y\n0,1,2\n") ==
          R"(x from "POINT_X", y from "POINT_Y"; ignored: "FID")");
    CHECK(columns("x_mm,y_mm,z_mm\n0,1,2\n") == R"(x from "x_mm", y from "y_mm"; ignored: "z_mm")");
    CHECK(columns("1.5,2,3\n") == "x from column 1, y from column 2; ignored: column 3");
    CHECK(columns("u,v\n1,2\n") == R"(x from "u", y from "v")");
}

TEST_CASE("three unnamed columns are x,y,z unless the first may be an id") {
    check_reads_silently("1.5,-2,7\n3000,4.25,8\n");
    CHECK(parse_table("0,0,0\n10,0,0\n10,10,0\n").points.back() == Vec2{10, 10});
    for (const char* text : {"1,5,6\n2,7,8\n", "10,1.5,-2\n20,3000,4.25\n", "1,5,6\n1,7,8\n"}) {
        check_refuses(text, "line 1: the three columns may be id,x,y or x,y,z");
    }
    check_refuses("1.5,2,3\n4,5\n", "line 2: expected 3 fields");
}

TEST_CASE("columns can be chosen by name or number") {
    const std::vector<Vec2> point{{6, 5}};
    CHECK(parse_table("1,5,6\n", {"3", "2", ""}).points == point);
    CHECK(parse_table("x,y,z\n1,5,6\n", {"Z", "y", ""}).points == point);
    CHECK(parse_table("Run 7\n\nid,a,b\nP,5,6\n", {"b", "a", ""}).points == point);
    CHECK_THROWS_WITH(parse_table("1,2\n", {"1", "3", ""}), doctest::Contains("one column \"3\""));
    CHECK_THROWS_WITH(parse_table("1,2\n", {"1", "1", ""}), doctest::Contains("cannot both"));
}

TEST_CASE("degrees are known by their names and their range") {
    CHECK(parse_table("lat,lon\n48.1,11.5\n").in_degrees);
    CHECK(parse_table("x (deg),y (deg)\n11.5,48.1\n").in_degrees);
    CHECK_FALSE(parse_table("lat,lon\n5318000,412000\n").in_degrees);
    CHECK_FALSE(parse_table("x,y\n11.5,48.1\n").in_degrees);
}

TEST_CASE("titles and comments may hold numbers") {
    check_reads_silently("#comment 2024\n1.5,-2\n#7,8\n3000,4.25\n");
    check_reads_silently("#comment 2024\n1.5 -2\n##\n3000 4.25\n");
    check_reads_silently("NACA 2412\nx,y\n1.5,-2\n3000,4.25\n");
    check_warns("NACA 2412\n1.5 -2\n3000 4.25\n", 2, "line 1: skipped \"NACA 2412\"");
    check_warns("2024 road survey\n1.5,-2\n3000,4.25\n", 2, "line 1: skipped");
    check_warns("Run 3 of 12\nu,v\n1.5,-2\n3000,4.25\n", 2, "line 1: skipped");
    check_warns("one 2\n3 4\n", 1, "line 1: skipped \"one 2\"");
}

TEST_CASE("a title is no header, and units and fences are skipped") {
    check_reads_silently("Survey\n1.5,-2\n3000,4.25\n");
    check_reads_silently("Road survey\n1.5, -2\n3000, 4.25\n");
    check_reads_silently("```csv\n1.5,-2\n3000,4.25\n```\n");
    check_reads_silently("y,x\n[mm],[mm]\n-2,1.5\n4.25,3000\n");
    check_refuses("x,y\nm,mm\n1,2\n", "line 2: expected a finite number");
    check_refuses("about 1,2\n3,4\n", "line 1: \"about 1,2\" is a damaged row or a title");
}

TEST_CASE("a row that may not be a point is named") {
    check_refuses("id,x,y\n1,0,0\n2,20,4\nAverage,10,2\n", "line 4: \"Average\" marks a row");
    check_refuses("id,x,y\nMean:,10,2\n1,0,0\n2,20,4\n", "line 2: \"Mean:\" marks a row");
    check_refuses("NA,NA\n1,2\n3,4\n", "line 1: expected a finite number");
    check_warns("id,x,y\n1,0,0\n2,20,4\nMoyenne,10,2\n", 3, "line 4: this row is labelled unlike");
    check_warns("x,y,note\n0,0,\n20,4,\n10,2,mean\n", 3, "line 4: this row is labelled unlike");
    check_warns("0,1\n1.5,-2.0\n3000.0,4.25\n", 3, "line 1: 0,1 is taken as a point");
    check_warns("id,x,y\n#1,0,0\n# 2,5,5\n#3,20,4\n", 2, "line 2: a row that begins with #");
}

TEST_CASE("several lines in one file get a warning") {
    check_warns("0,0\n1,0\n\n5,5\n6,5\n", 4, "line 4: a blank line");
    check_warns("0,0\n1,0\n\n# second\n5,5\n6,5\n", 4, "line 5: a blank line");
    check_warns("id,x,y\n1,0,0\n1,1,0\n2,5,5\n2,6,5\n", 4, "line 4: \"id\" changes");
    check_warns("x,y,trackName\n0,0,a\n1,0,a\n5,5,b\n6,5,b\n", 4, "line 4: \"trackName\" changes");
    check_reads_silently("x,y\n\n1.5,-2\n\n3000,4.25\n\n");
    check_reads_silently("id,x,y\n1,1.5,-2\n2,3000,4.25\n");
}

TEST_CASE("other formats are named") {
    check_refuses(R"({ "type": "LineString", "coordinates": [[0, 0], [1, 1]] })", "is GeoJSON");
    check_refuses("[[0, 0], [1, 1]]", "is JSON");
    check_refuses("<?xml version='1.0'?>\n<gpx><trkpt lat='1' lon='2'/></gpx>", "is GPX");
    check_refuses("<kml></kml>", "is KML");
    check_refuses("<svg width='1'/>", "is SVG");
    check_refuses("  0\nSECTION\n  2\nHEADER\n", "is DXF");
    check_refuses("G21\nG0 X0 Y0\n", "is G-code");
    check_refuses("PK\x03\x04", "is a workbook");
    check_refuses("WKT,id\n\"LINESTRING (0 0,1 1)\",1\n", "is a table of WKT");
}

TEST_CASE("a damaged row is refused with its line") {
    check_refuses("x,y\r\n\r\n1,2\r\n3,four\r\n",
                  "line 4: expected a finite number such as -1234.5, found \"four\"");
    for (const char* row : {"3", "3,", ",4", "3,4,5", "3,4m", "nan,4", "3,inf", "1e999,4", "+-3,4",
                            "3,\"4", "x,y", "3;4", "#N/A,4"}) {
        check_refuses(std::string("1,2\n") + row, "line 2:");
    }
}

TEST_CASE("a row of totals does not pass for a point") {
    check_refuses("id,x,y\n1,2,3\n2,4,5\nTotal,6,8\n", "line 4: \"Total\" marks a row of totals");
    check_reads_the_two_points("id,x,y\nsummit,1.5,-2\ntotal station,3000,4.25\n");
}

TEST_CASE("a typeset minus sign is a minus") {
    const std::string minus = "\xE2\x88\x92";
    check_reads_the_two_points("1.5," + minus + "2\n3000,4.25\n");
    const std::string wide{'\xFE', '\xFF', 0x22, 0x12, 0, '1', 0, ',', 0, '2'};
    CHECK(parse_table(wide).points == std::vector<Vec2>{{-1, 2}});
}

TEST_CASE("a damaged first row does not pass for a header") {
    for (const char* row : {"1,two", "#DIV/0!,2", "1m,2m", "nan,nan", "'1','2'", "1", "P1 1 2",
                            "NA,NA", "null,null", "#N/A,#N/A", ",0,1"}) {
        check_refuses(row + std::string("\n3 4\n"), "line 1:");
    }
}

TEST_CASE("ambiguous numbers are refused") {
    check_refuses("1,5,2,5\n", "line 1: expected 2 fields, found 4");
    check_refuses("1.234,5;2\n", "line 1: expected a finite number");
    check_refuses("1,5;2\n1.234;2\n", "line 2: \"1.234\" mixes decimal points and commas");
    check_refuses("1\t2\n1,234\t2\n",
                  "line 2: the comma in a number may mark decimals or thousands");
}

TEST_CASE("a file without points is refused") {
    check_refuses("", "no points");
    check_refuses("x,y\n", "no points");
    CHECK_THROWS_WITH(example::read_points("no/such.csv"),
                      doctest::Contains("cannot read no/such.csv"));
    CHECK_THROWS_WITH(example::read_points("."), doctest::Contains("cannot read ."));
}

TEST_CASE("the global locale plays no part") {
    struct DecimalComma : std::numpunct<char> {
        [[nodiscard]] char do_decimal_point() const override { return ','; }
    };
    const std::locale previous = std::locale::global({std::locale::classic(), new DecimalComma});
    check_reads_the_two_points("1.5,-2\n3000,4.25\n");
    std::locale::global(previous);
}

TEST_SUITE_END();
