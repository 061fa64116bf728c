// What docs/migrating.md says of each function of the thesis, called as the thesis calls it.
#include "support/geometry.hpp"

#include <doctest/doctest.h>

using arcquad::Arc;

namespace {

struct MyPoint {
    double x, y;
};

} // namespace

TEST_CASE("three points in line give a segment only if the third lies between the ends") {
    const Arc segment = Arc::create_with_third_point({0, 0}, {4, 0}, {1, 0});
    CHECK(segment.get_curvature() == 0);
    CHECK_THROWS_AS(static_cast<void>(segment.center()), arcquad::Error);
    CHECK_THROWS_AS(static_cast<void>(segment.radius()), arcquad::Error);
    CHECK_THROWS_AS(static_cast<void>(Arc::create_with_third_point({0, 0}, {4, 0}, {5, 0})),
                    arcquad::Error);
}

TEST_CASE("the constructors take start and end first") {
    const MyPoint start{5, 0};
    const MyPoint end{0, 5};
    CHECK(is_near(Arc::create_with_third_point(start, end, MyPoint{3, 4}).sweep(), pi / 2));
    CHECK(is_near(Arc::create_with_tangent_at_start(start, end, MyPoint{0, 1}).sweep(), pi / 2));
    CHECK(is_near(Arc::create_with_tangent_at_end(start, end, MyPoint{-1, 0}).sweep(), pi / 2));
    CHECK(is_near(Arc::create_full_circle(start, end, MyPoint{3, 4}).sweep(), 2 * pi));
}

TEST_CASE("an arc has one piece up to 170 degrees, two up to 340, and three beyond") {
    const auto pieces = [](double degrees) {
        return Arc::create_with_angles({0, 0}, 5, 0, degrees * pi / 180).to_conics().size();
    };
    CHECK(pieces(169.9) == 1);
    CHECK(pieces(170.1) == 2);
    CHECK(pieces(339.9) == 2);
    CHECK(pieces(340.1) == 3);
}

TEST_CASE("trimming at a hit keeps the circle, and may leave nothing") {
    Arc arc = upper_half();
    const double curvature = arc.get_curvature();
    for (const MyPoint point : intersect(arc, Arc::create_segment({0, 0}, {6, 8}))) {
        arc.set_start(point);
    }
    CHECK(is_near(arc.start(), {3, 4}));
    CHECK(is_near(arc.get_curvature(), curvature));
    arc.revert();
    CHECK(is_near(arc.get_curvature(), -0.2));
    arc.set_end(arc.start());
    CHECK(arc.length() == 0);
}

TEST_CASE("extremal points come nearest first") {
    const auto points =
        Arc::create_full_circle({5, 0}, {-5, 0}, {0, 5}).get_extremal_points(MyPoint{-6, -8});
    REQUIRE(points.size() == 2);
    CHECK(is_near(points[0], {-3, -4}));
    CHECK(is_near(points[1], {3, 4}));
}
