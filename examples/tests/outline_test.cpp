#include "outline.hpp"

#include <doctest/doctest.h>

#include <vector>

using namespace example;
using doctest::Contains;

TEST_SUITE_BEGIN("outline");

TEST_CASE("the vertices of well-known text are kept") {
    const std::vector<Vec2> corner{{0, 0}, {4, 0}, {4, 3}};
    CHECK(parse_outline("\xEF\xBB\xBFLINESTRING (0 0, 4 0, 4 3)\r\n", {}, 0.01).points == corner);
    CHECK(parse_outline("linestring z(0 0 1,4 0 1,4 3 1)", {}, 0.01).points == corner);
    CHECK(parse_outline("Polygon one\n0,0\n4,0\n4,3\n", {}, 0.01).points == corner);
}

TEST_CASE("well-known text says whether it is closed or in degrees") {
    CHECK(parse_outline("POLYGON ((0 0, 4 0, 4 3, 0 0))", {}, 0.01).is_closed);
    CHECK_FALSE(parse_outline("LINESTRING (0 0, 4 0)", {}, 0.01).is_closed);
    CHECK(parse_outline("SRID=4326;LINESTRING (11 48, 12 48)", {}, 0.01).in_degrees);
}

TEST_CASE("arcs become chords within the flatness") {
    const auto points = parse_outline("CIRCULARSTRING (5 0, 0 5, -5 0)", {}, 0.01).points;
    REQUIRE(points.size() > 2);
    CHECK(norm(points[1]) == doctest::Approx(5));
    CHECK(norm(0.5 * (points[0] + points[1])) >= 4.99);
}

TEST_CASE("damaged well-known text is refused with its place") {
    CHECK_THROWS_WITH(parse_outline("LINESTRING (0 0,\n4 x)", {}, 1),
                      Contains("line 2: at \"x)\""));
    CHECK_THROWS_WITH(parse_outline("MULTILINESTRING ((0 0, 1 1), (2 2, 3 3))", {}, 1),
                      Contains("several lines"));
    CHECK_THROWS_WITH(parse_outline("LINESTRING (0 0, 1 1)", {"2", "1", ""}, 1),
                      Contains("no columns"));
}

TEST_SUITE_END();
