#include "csv.hpp"

#include <doctest/doctest.h>

#include <locale>
#include <stdexcept>
#include <string>
#include <vector>

using example::parse_points;
using example::Vec2;

namespace {

void check_reads_the_two_points(const std::string& text) {
    CAPTURE(text);
    CHECK(parse_points(text) == std::vector<Vec2>{{1.5, -2}, {3000, 4.25}});
}

void check_refuses(const std::string& text, const char* complaint) {
    CAPTURE(text);
    CHECK_THROWS_WITH_AS(parse_points(text), doctest::Contains(complaint), std::runtime_error);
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
    CHECK(parse_points(wide) == std::vector<Vec2>{{-1, 2}});
}

TEST_CASE("a damaged first row does not pass for a header") {
    for (const char* row :
         {"1,two", "#DIV/0!,2", "1m,2m", "nan,nan", "'1','2'", "1", "one 2", "P1 1 2"}) {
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
