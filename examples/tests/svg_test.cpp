#include "svg.hpp"

#include <doctest/doctest.h>

using doctest::Contains;
using doctest::String;
using example::Drawing;

TEST_SUITE_BEGIN("svg");

TEST_CASE("map coordinates are scaled to the plot, with y upwards") {
    Drawing drawing("a < b & c");
    drawing.add_lines({{{5e6, 5e6}, {5e6 + 2, 5e6 + 1}}}, {"red", 1, ""});
    const String svg = drawing.to_svg().c_str();
    CHECK(svg == Contains("points='0.00,500.00 1000.00,0.00 '"));
    CHECK(svg == Contains("a &lt; b &amp; c"));
}

TEST_CASE("a single point is drawn in the middle") {
    Drawing drawing("");
    drawing.add_dots({{7, 7}}, {"red", 1, ""});
    CHECK(String(drawing.to_svg().c_str()) == Contains("points='500.00,0.00 500.00,0.00 '"));
}

TEST_CASE("a failed write names the file") {
    CHECK_THROWS_WITH(Drawing("").save("no/such.svg"), Contains("cannot write no/such.svg"));
}

TEST_SUITE_END();
