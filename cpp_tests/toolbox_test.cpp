// The forms of an arc and the tools on it, against closed forms; and what they refuse.
#include "support/geometry.hpp"
#include "support/refusal.hpp"

#include <doctest/doctest.h>

#include <array>
#include <cmath>
#include <cstdint>

using arcquad::Arc;
using arcquad::Point;
using arcquad::Turning;

namespace {

constexpr Turning left = Turning::CounterClockwise;
constexpr Turning right = Turning::Clockwise;
const double diagonal = 5 / std::sqrt(2.0);

bool runs(const Arc& arc, Point start, Point midpoint, Point end) {
    return is_near(arc.start(), start) && is_near(arc.midpoint(), midpoint) &&
           is_near(arc.end(), end);
}

/// From (4, 3) over the top to (-4, 3).
Arc cap() {
    return Arc::create_with_third_point({4, 3}, {-4, 3}, {0, 5});
}

bool is_cap(const Arc& arc) {
    return runs(arc, {4, 3}, {0, 5}, {-4, 3});
}

template <class Edit>
Arc edited_cap(Edit edit) {
    Arc arc = cap();
    edit(arc);
    return arc;
}

} // namespace

TEST_CASE("every form states the same arc") {
    const double angle = std::atan2(3, 4);
    const double sweep = 2 * std::atan2(4, 3);
    CHECK(is_cap(Arc::create_with_bulge({4, 3}, {-4, 3}, 0.5)));
    CHECK(is_cap(Arc::create_with_radius({4, 3}, {-4, 3}, 5, left, false)));
    CHECK(is_cap(Arc::create_with_center({4, 3}, {-4, 3}, {0, 0}, left)));
    CHECK(is_cap(Arc::create_with_center({4, 3}, {-4, 3}, {1e-9, 0}, left, 1e-8)));
    CHECK(is_cap(Arc::create_with_angles({0, 0}, 5, angle, sweep)));
    CHECK(is_cap(Arc::create_with_heading({4, 3}, angle + pi / 2, 0.2, 5 * sweep)));
    CHECK(is_near(cap().bulge(), 0.5));
    CHECK(is_near(cap().start_angle(), angle));
    CHECK(is_near(cap().start_heading(), std::atan2(4, -3)));
    CHECK(is_near(cap().end_heading(), std::atan2(-4, -3)));
}

TEST_CASE("the flags choose among four arcs, and come back") {
    const auto check = [](Turning turning, bool large, double top) {
        const Arc arc = Arc::create_with_radius({4, 3}, {-4, 3}, 5, turning, large);
        const arcquad::RadiusForm form = arc.radius_form();
        return is_near(arc.midpoint(), {0, top}) && is_near(form.radius, 5) &&
               form.turning == turning && form.large == large;
    };
    CHECK(check(left, false, 5));
    CHECK(check(left, true, 11));
    CHECK(check(right, false, 1));
    CHECK(check(right, true, -5));
    CHECK(runs(Arc::create_with_least_radius({5, 0}, {-5, 0}, 1, right, false), {5, 0}, {0, -5},
               {-5, 0}));
    const Arc circle = Arc::create_circle_with_diameter({5, 0}, {-5, 0}, right);
    CHECK(runs(circle, {5, 0}, {-5, 0}, {5, 0}));
    CHECK(is_near(circle.sweep(), -2 * pi));
}

TEST_CASE("lengths, parts and neighbours lie on the circle") {
    const Arc quarter = first_quarter();
    CHECK(is_near(quarter.point_at_length(5 * std::atan2(3, 4)), {4, 3}));
    CHECK(is_near(quarter.parameter_at_length(1.25 * pi), 0.5));
    CHECK(is_near(quarter.length_at(0.5), 1.25 * pi));
    const auto [first, second] = upper_half().split(0.5);
    CHECK(runs(first, {5, 0}, {diagonal, diagonal}, {0, 5}));
    CHECK(runs(second, {0, 5}, {-diagonal, diagonal}, {-5, 0}));
    CHECK(runs(upper_half().sub_arc(0.5, 1), {0, 5}, {-diagonal, diagonal}, {-5, 0}));
    CHECK(runs(quarter.neighbor(2.5 * pi), {0, 5}, {-diagonal, diagonal}, {-5, 0}));
    CHECK(runs(quarter.neighbor(-2.5 * pi), {0, -5}, {diagonal, -diagonal}, {5, 0}));
    Arc longer = quarter;
    longer.extend(2.5 * pi, 0);
    CHECK(runs(longer, {0, -5}, {5, 0}, {0, 5}));
    CHECK(runs(cap().offset(2.5), {2, 1.5}, {0, 2.5}, {-2, 1.5}));
}

TEST_CASE("similarities move the arc") {
    CHECK(runs(edited_cap([](Arc& a) { a.translate({1, 2}); }), {5, 5}, {1, 7}, {-3, 5}));
    CHECK(runs(edited_cap([](Arc& a) { a.rotate({0, 3}, pi / 2); }), {0, 7}, {-2, 3}, {0, -1}));
    CHECK(runs(edited_cap([](Arc& a) { a.scale({0, 3}, 0.5); }), {2, 3}, {0, 4}, {-2, 3}));
    CHECK(runs(edited_cap([](Arc& a) { a.mirror({0, 1}, {2, 0}); }), {4, -1}, {0, -3}, {-4, -1}));
    const Arc mapped = edited_cap([](Arc& a) { a.transform({0, -1, 1, 1, 0, 2}); });
    CHECK(runs(mapped, {-2, 6}, {-4, 2}, {-2, -2}));
}

TEST_CASE("box, distance, biarc and fillet") {
    CHECK(is_near(cap().bounding_box().min, {-4, 3}));
    CHECK(is_near(cap().bounding_box().max, {4, 5}));

    const Arc roof = Arc::create_segment({-3, 7}, {5, 7});
    CHECK(is_near(cap().distance_to_arc(roof), 2));
    CHECK(is_near(cap().closest_points(roof)[0], {0, 5}));
    CHECK(is_near(cap().closest_points(roof)[1], {0, 7}));

    const auto [rise, fall] = Arc::biarc({-4, 0}, {0, 1}, {4, 0}, {0, 3});
    CHECK(runs(rise, {-4, 0}, {-2, 2}, {0, 0}));
    CHECK(runs(fall, {0, 0}, {2, -2}, {4, 0}));

    const auto [in, corner, out] =
        Arc::create_segment({5, -2}, {5, 5}).fillet(Arc::create_segment({5, 5}, {-2, 5}), 5);
    CHECK(runs(in, {5, -2}, {5, -1}, {5, 0}));
    CHECK(runs(corner, {5, 0}, {diagonal, diagonal}, {0, 5}));
    CHECK(runs(out, {0, 5}, {-1, 5}, {-2, 5}));
}

TEST_CASE("flattening takes the fewest chords, and tells their number") {
    // Three chords of a half circle of radius 5 sag by 0.67, and four by 0.38.
    const auto points = upper_half().flatten(0.5);
    REQUIRE(points.size() == 5);
    CHECK(is_near(points[1], {diagonal, diagonal}));

    const aq_arc arc = upper_half().c_arc();
    Output small;
    std::size_t count = 0;
    CHECK(aq_arc_flatten(&arc, 0.5, small, 4, &count) == AQ_BUFFER_TOO_SMALL);
    CHECK(count == 5);
    CHECK(small.untouched());
    std::array<aq_point, 6> room{};
    CHECK(aq_arc_flatten(&arc, 0.5, room.data(), room.size(), &count) == AQ_OK);
    CHECK(is_near(room[2], {0, 5}));
    CHECK(is_same(room[4], {-5, 0}));
    CHECK(is_same(room[5], {0, 0}));
}

TEST_CASE("an array of results may start at the input") {
    std::array<aq_arc, 2> arcs{upper_half().c_arc()};
    CHECK(aq_arc_split(arcs.data(), 0.5, arcs.data()) == AQ_OK);
    CHECK(runs(Arc(arcs[1]), {0, 5}, {-diagonal, diagonal}, {-5, 0}));
}

TEST_CASE("a form that states no arc is refused, and nothing is written") {
    const aq_point a{5, 0};
    const aq_point b{-5, 0};
    const aq_point off{1, 0};
    const std::uint32_t large = AQ_ARC_LARGE;
    CHECK(refuses(AQ_NOT_FINITE, aq_arc_create_with_bulge, a, b, not_a_number));
    CHECK(refuses(AQ_START_EQUALS_END, aq_arc_create_with_bulge, a, a, 1.0));
    CHECK(refuses(AQ_RADIUS_TOO_SMALL, aq_arc_create_with_radius, a, b, 4.9, 0U));
    CHECK(refuses(AQ_UNKNOWN_FLAGS, aq_arc_create_with_radius, a, b, 6.0, 4U));
    CHECK(refuses(AQ_UNKNOWN_FLAGS, aq_arc_create_with_least_radius, a, b, 6.0, 7U));
    CHECK(refuses(AQ_UNKNOWN_FLAGS, aq_arc_create_with_center, a, b, off, large, 9.0));
    CHECK(refuses(AQ_UNKNOWN_FLAGS, aq_arc_create_circle_with_diameter, a, b, large));
    CHECK(refuses(AQ_UNEQUAL_RADII, aq_arc_create_with_center, a, b, off, 0U, 0.1));
    CHECK(refuses(AQ_NOT_POSITIVE, aq_arc_create_with_angles, a, -1.0, 0.0, 1.0));
    CHECK(refuses(AQ_NOT_FINITE, aq_arc_create_with_heading, a, infinity, 1.0, 1.0));
    CHECK(refuses(AQ_ZERO_DIRECTION, aq_arc_biarc, a, aq_point{0, 0}, b, off));
}

TEST_CASE("a tool that has no answer is refused, and nothing is written") {
    const aq_arc arc = upper_half().c_arc();
    const aq_arc line = Arc::create_segment({20, 0}, {30, 0}).c_arc();
    const aq_arc circle = Arc::create_circle_with_diameter({5, 0}, {-5, 0}, left).c_arc();
    const aq_arc zeroed{};
    const aq_point origin{0, 0};
    const std::array<double, 6> shear{1, 1, 0, 0, 1, 0};
    double radius = -1;
    CHECK(refuses(AQ_FULL_CIRCLE, aq_arc_bulge, &circle));
    CHECK(refuses(AQ_STRAIGHT, aq_arc_start_angle, &line));
    CHECK(refuses(AQ_STRAIGHT, aq_arc_radius_form, &line, &radius));
    CHECK(refuses(AQ_NULL_POINTER, aq_arc_radius_form, &arc, nullptr));
    CHECK(aq_arc_radius_form(&arc, &radius, nullptr) == AQ_NULL_POINTER);
    CHECK(radius == -1);
    CHECK(refuses(AQ_PARAMETER_OUT_OF_RANGE, aq_arc_point_at_length, &arc, 16.0));
    CHECK(refuses(AQ_PARAMETER_OUT_OF_RANGE, aq_arc_split, &arc, 2.0));
    CHECK(aq_arc_split(&arc, 0.5, nullptr) == AQ_NULL_POINTER);
    CHECK(refuses(AQ_OFFSET_TOO_LARGE, aq_arc_offset, &arc, 6.0));
    CHECK(refuses(AQ_NO_FILLET, aq_arc_fillet, &arc, &line, 1.0));
    CHECK(refuses(AQ_NOT_CREATED, aq_arc_closest_points, &arc, &zeroed));
    CHECK(refuses(AQ_NULL_POINTER, aq_arc_distance_to_arc, &arc, nullptr));
    CHECK(refuses(AQ_ZERO_TOLERANCE, aq_arc_flatten, &arc, 0.0, nullptr, 0U));
    CHECK(refuses(AQ_NULL_POINTER, aq_arc_flatten, &arc, 1.0, nullptr, 9U));
    CHECK(refuses_edit(AQ_NOT_FINITE, aq_arc_extend, arc, 1.0, not_a_number));
    CHECK(refuses_edit(AQ_NOT_POSITIVE, aq_arc_scale, arc, origin, 0.0));
    CHECK(refuses_edit(AQ_TOO_LARGE, aq_arc_scale, arc, origin, 1e60));
    CHECK(refuses_edit(AQ_ZERO_DIRECTION, aq_arc_mirror, arc, origin, origin));
    CHECK(refuses_edit(AQ_NOT_A_SIMILARITY, aq_arc_transform, arc, shear.data()));
    CHECK(refuses_edit(AQ_NULL_POINTER, aq_arc_transform, arc, nullptr));
}
