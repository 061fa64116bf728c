// Each C++ method reaches the C function it is named for, with its arguments in the right order.
#include "support/geometry.hpp"

#include <doctest/doctest.h>

#include <cstdint>
#include <string>
#include <type_traits>
#include <vector>

using arcquad::Arc;
using arcquad::HitKind;
using arcquad::Point;

static_assert(std::is_trivially_copyable_v<Arc> && sizeof(Arc) == sizeof(aq_arc));

TEST_CASE("every constructor gives the quarter circle") {
    for (const Arc& arc : {first_quarter(), Arc(first_quarter().c_arc()),
                           Arc::create_with_tangent_at_start({5, 0}, {0, 5}, {0, 2}),
                           Arc::create_with_tangent_at_end({5, 0}, {0, 5}, {-2, 0})}) {
        CHECK(is_same(arc.start(), {5, 0}));
        CHECK(is_same(arc.end(), {0, 5}));
        CHECK(is_near(arc.midpoint(), {std::sqrt(12.5), std::sqrt(12.5)}));
        CHECK(is_near(arc.center(), {0, 0}));
        CHECK(is_near(arc.radius(), 5));
        CHECK(is_near(arc.get_curvature(), 0.2));
        CHECK(is_near(arc.sweep(), pi / 2));
        CHECK(is_near(arc.length(), 2.5 * pi));
    }
}

TEST_CASE("circles and segments are arcs") {
    const Arc circle = Arc::create_full_circle({5, 0}, {-5, 0}, {0, -5});
    CHECK(is_same(circle.end(), {5, 0}));
    CHECK(is_near(circle.sweep(), -2 * pi));

    const Arc segment = Arc::create_segment({1, 1}, {4, 5});
    CHECK(segment.get_curvature() == 0);
    CHECK(is_near(segment.length(), 5));
}

TEST_CASE("evaluation follows the rational Bezier form") {
    // With weight w and control point (5, 5), P'(0) = 2w (P1 - P0). The normal part of P''(0) is
    // curvature times speed squared: 50 / 5.
    const Arc arc = first_quarter();
    CHECK(is_near(arc.point_at(0.5), {std::sqrt(12.5), std::sqrt(12.5)}));
    CHECK(is_near(arc.derivative_at(0), {0, std::sqrt(50.0)}));
    CHECK(is_near(arc.second_derivative_at(0).x, -10));
}

TEST_CASE("queries give the closed-form answers") {
    const Arc arc = first_quarter();
    CHECK(is_near(arc.project_point({6, 8}), {3, 4}));
    CHECK(is_same(arc.project_point({6, -8}), {5, 0}));
    CHECK(is_near(arc.project_point_on_infinite_segment({6, -8}), {3, -4}));
    CHECK(is_near(arc.project_point_parameter({7, 7}), 0.5));
    CHECK(is_near(arc.tangent_vector({9, 0}), {0, std::sqrt(50.0)}));
    CHECK(is_near(arc.unit_tangent({6, 8}), {-0.8, 0.6}));
    CHECK(is_near(arc.signed_distance({6, 8}), -5));
}

TEST_CASE("extremal points come nearest first") {
    const auto both = Arc::create_full_circle({5, 0}, {-5, 0}, {0, 5}).get_extremal_points({6, 8});
    REQUIRE(both.size() == 2);
    CHECK(is_near(both[0], {3, 4}));
    CHECK(is_near(both[1], {-3, -4}));
    CHECK(first_quarter().get_extremal_points({6, -8}).empty());
}

TEST_CASE("batches fill a vector or the caller's array") {
    const Arc arc = upper_half();
    const std::vector<Point> thirds{{5, 0}, {0, 5}, {-5, 0}};
    const std::vector<Point> queries{{10, 0}, {0, 1}, {-7, 0}};
    const std::vector<double> distances{-5, 4, -2};
    const std::vector<double> u{0, 0.5, 1};

    std::vector<std::vector<Point>> results(3, std::vector<Point>(3));
    arc.sample(3, results[0].data());
    arc.points_at(u.data(), 3, results[1].data());
    arc.project_points(queries.data(), 3, results[2].data());
    results.insert(results.end(), {arc.sample(3), arc.points_at(u), arc.project_points(queries)});
    std::vector<double> filled(3);
    arc.signed_distances(queries.data(), 3, filled.data());

    for (std::size_t i = 0; i < 3; ++i) {
        for (const auto& points : results) {
            CHECK(is_near(points.at(i), thirds[i]));
        }
        CHECK(std::abs(filled[i] - distances[i]) <= accuracy);
    }
    CHECK(arc.signed_distances(queries) == filled);
    CHECK(arc.project_points(std::vector<Point>{}).empty());
}

TEST_CASE("editing a copy leaves the original") {
    const Arc original = upper_half();
    Arc arc = original;
    arc.set_start({3, 4});
    arc.set_end({-4, 3});
    arc.revert();
    CHECK(is_same(arc.start(), {-4, 3}));
    CHECK(is_same(arc.end(), {3, 4}));
    CHECK(is_near(arc.sweep(), -pi / 2));
    CHECK(is_same(original.start(), {5, 0}));
}

TEST_CASE("a loop over the hits trims the arc") {
    Arc arc = upper_half();
    const Arc line = Arc::create_segment({-5, 4}, {5, 4});
    std::vector<Point> points;
    for (const auto& hit : intersect(arc, line)) {
        CHECK(hit.kind == HitKind::Crossing);
        CHECK(is_near(line.point_at(hit.u_b), hit.point));
        CHECK(is_near(upper_half().point_at(hit.u_a), hit.point));
        arc.set_start(hit.point);
        points.push_back(hit.point);
    }
    REQUIRE(points.size() == 2);
    CHECK(is_near(points[0], {3, 4}));
    CHECK(is_near(points[1], {-3, 4}));
    CHECK(is_same(arc.start(), points[1]));
}

TEST_CASE("the three intersections differ in what they extend") {
    const Arc stub = Arc::create_segment({0, 4}, {1, 4});
    CHECK(intersect(first_quarter(), stub).empty());
    CHECK(intersect_with_circle(first_quarter(), stub).size() == 1);
    CHECK(intersect_with_circle(stub, first_quarter()).empty());
    CHECK(intersect_circles(first_quarter(), stub).size() == 2);
}

TEST_CASE("the tolerance turns a near miss into a touch") {
    const Arc above = Arc::create_segment({-5, 5.001}, {5, 5.001});
    CHECK(intersect(upper_half(), above).empty());
    const auto hits = intersect(upper_half(), above, 0.002);
    REQUIRE(hits.size() == 1);
    CHECK(hits[0].kind == HitKind::Touch);
}

TEST_CASE("overlaps outlive the intersection that they came from") {
    int count = 0;
    for (const auto& overlap : intersect(first_quarter(), upper_half()).overlaps()) {
        CHECK(overlap.u_a[0] == 0);
        CHECK(is_near(overlap.u_a[1], 1));
        CHECK(is_near(overlap.u_b[1], 0.5));
        ++count;
    }
    CHECK(count == 1);
}

TEST_CASE("a refusal is thrown with its status and message") {
    const auto check_thrown = [](aq_status expected, auto call) {
        try {
            call();
            FAIL("nothing was thrown");
        } catch (const arcquad::Error& error) {
            CHECK(error.status() == expected);
            CHECK(std::string(error.what()) == aq_status_message(expected));
        }
    };
    const Arc segment = Arc::create_segment({0, 0}, {1, 0});
    check_thrown(AQ_COLLINEAR_POINTS, [] {
        return Arc::create_with_third_point({0, 0}, {1, 0}, {2, 0});
    });
    check_thrown(AQ_NOT_CREATED, [] { return Arc().length(); });
    check_thrown(AQ_STRAIGHT, [&] { return segment.radius(); });
    check_thrown(AQ_NEGATIVE_TOLERANCE, [&] { return intersect(segment, segment, -1); });
    check_thrown(AQ_TOO_FEW_POINTS, [&] { return segment.sample(0); });
    check_thrown(AQ_TOO_MANY_POINTS, [&] { return segment.sample(SIZE_MAX); });
}

TEST_CASE("a call that is given a Status does not throw") {
    arcquad::Status status;
    CHECK(Arc().length(status) == 0);
    CHECK(status.code() == AQ_NOT_CREATED);
}
