// The calls for numbers that a file has rounded.
#include "support/geometry.hpp"

#include <doctest/doctest.h>

using arcquad::Arc;
using arcquad::Status;
using arcquad::Turning;

TEST_CASE("trimming cuts at the nearest point") {
    Arc arc = upper_half();
    arc.trim_start({6, 8});
    arc.trim_end({-8, 6});
    CHECK(is_near(arc.start(), {3, 4}));
    CHECK(is_near(arc.end(), {-4, 3}));
    CHECK(is_near(arc.radius(), 5));
}

TEST_CASE("a DXF arc runs anticlockwise across 0 degrees") {
    const Arc arc = Arc::create_with_degrees({1, 2}, 5, 350, 10);
    CHECK(is_near(arc.sweep(), pi / 9));
    CHECK(is_near(arc.midpoint(), {6, 2}));
}

TEST_CASE("a radius may be short by the tolerance") {
    const auto within = [](double tolerance, Status& status) {
        return Arc::create_with_radius_within({0, 0}, {10, 10}, 7.071, Turning::Clockwise, false,
                                              tolerance, status);
    };
    Status status;
    CHECK(is_near(within(0.001, status).sweep(), -pi));
    CHECK(status.ok());
    static_cast<void>(within(1e-6, status));
    CHECK(status.code() == AQ_RADIUS_TOO_SMALL);
}

TEST_CASE("a move around a centre is one arc, two, or none if it is refused") {
    const auto quarter = Arc::create_around({5, 0}, {0, -5}, {0, 0}, Turning::Clockwise, 0.005);
    REQUIRE(quarter.size() == 1);
    CHECK(is_near(quarter[0].sweep(), -pi / 2));

    const auto turn =
        Arc::create_around({10, 0}, {10.001, 0}, {0, 0}, Turning::CounterClockwise, 0.005);
    REQUIRE(turn.size() == 2);
    CHECK(is_same(turn[0].start(), {10, 0}));
    CHECK(is_same(turn[1].end(), {10.001, 0}));
    CHECK(std::abs(turn[0].length() + turn[1].length() - 20 * pi) < 0.01);

    Status status;
    CHECK(Arc::create_around({5, 0}, {0, 6}, {0, 0}, Turning::Clockwise, 0.005, status).empty());
    CHECK(status.code() == AQ_UNEQUAL_RADII);
}
