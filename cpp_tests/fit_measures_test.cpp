// The lower bound on a fit's arcs and its distance from the polyline, through C and C++.
#include <arcquad.hpp>
#include <doctest/doctest.h>

#include <cstddef>
#include <vector>

using arcquad::Point;
using arcquad::Spline;

TEST_CASE("a zigzag of four points needs two arcs") {
    const std::vector<Point> zigzag{{0, 0}, {10, 2}, {20, 0}, {30, 2}};
    CHECK(Spline::least_arc_count(zigzag, 0.1) == 2);
    CHECK(Spline::least_arc_count(zigzag, 2, true) == 1);

    const aq_point ends[] = {{0, 0}, {1, 0}};
    std::size_t count = 7;
    CHECK(aq_spline_least_arc_count(ends, 2, 0.1, 4, &count) == AQ_UNKNOWN_FLAGS);
    CHECK(aq_spline_least_arc_count(nullptr, 2, 0.1, 0, &count) == AQ_NULL_POINTER);
    CHECK(count == 7);
}

TEST_CASE("the distances between a triangle's long side and its other two") {
    const auto side = Spline::from_bulges({{0, 0}, {4, 3}}, {0, 0}, false);
    const std::vector<Point> corner{{0, 0}, {4, 0}, {4, 3}};
    CHECK(side.distance_to_polyline(corner).from_spline == doctest::Approx(12.0 / 7));
    CHECK(side.distance_to_polyline(corner).from_polyline == doctest::Approx(2.4));
    CHECK(side.distance_to_polyline(corner, true).from_spline == doctest::Approx(0));

    const aq_point ends[] = {{0, 0}, {1, 0}};
    double kept = 7;
    CHECK(aq_spline_distance_to_polyline(side.c_spline(), ends, 2, false, &kept, nullptr) ==
          AQ_NULL_POINTER);
    CHECK(kept == 7);
}
