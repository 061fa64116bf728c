// The C interface refuses bad input with a status that names the cause, and writes nothing.
#include "support/geometry.hpp"
#include "support/refusal.hpp"

#include <doctest/doctest.h>

#include <array>
#include <cstdint>
#include <cstring>
#include <set>
#include <string>
#include <utility>
#include <vector>

namespace {

constexpr std::array creators{aq_arc_create_with_third_point, aq_arc_create_with_tangent_at_start,
                              aq_arc_create_with_tangent_at_end, aq_arc_create_full_circle};
constexpr std::array point_properties{aq_arc_start, aq_arc_end, aq_arc_midpoint, aq_arc_center};
constexpr std::array number_properties{aq_arc_length, aq_arc_sweep, aq_arc_radius,
                                       aq_arc_get_curvature};
constexpr std::array evaluations{aq_arc_point_at, aq_arc_derivative_at,
                                 aq_arc_second_derivative_at};
constexpr std::array point_queries{aq_arc_project_point, aq_arc_project_point_on_infinite_segment,
                                   aq_arc_tangent_vector, aq_arc_unit_tangent};
constexpr std::array number_queries{aq_arc_project_point_parameter, aq_arc_signed_distance};
constexpr std::array intersections{aq_arc_intersect, aq_arc_intersect_circles,
                                   aq_arc_intersect_with_circle};
constexpr std::array edits{aq_arc_set_start, aq_arc_set_end};

constexpr std::array<std::pair<aq_point, aq_status>, 6> bad_points{{
    {{not_a_number, 1}, AQ_NOT_FINITE},
    {{1, not_a_number}, AQ_NOT_FINITE},
    {{infinity, 1}, AQ_NOT_FINITE},
    {{1, -infinity}, AQ_NOT_FINITE},
    {{1.1e60, 1}, AQ_TOO_LARGE},
    {{1, -1.1e60}, AQ_TOO_LARGE},
}};

/// Every call that takes a query point. In a batch it comes last, after many good ones.
void check_queries(aq_status expected, const aq_arc* arc, aq_point query) {
    for (const auto function : point_queries) {
        CHECK(refuses(expected, function, arc, query));
    }
    for (const auto function : number_queries) {
        CHECK(refuses(expected, function, arc, query));
    }
    Output points;
    CHECK(
        refuses(expected, aq_arc_get_extremal_points, arc, query, static_cast<aq_point*>(points)));
    CHECK(points.untouched());

    std::vector<aq_point> batch(batch_size, {6, 8});
    batch.back() = query;
    CHECK(refuses(expected, aq_arc_project_points, arc, batch.data(), batch_size));
    CHECK(refuses(expected, aq_arc_signed_distances, arc, batch.data(), batch_size));
}

/// Every call that takes a parameter.
void check_evaluations(aq_status expected, const aq_arc* arc, double u) {
    for (const auto function : evaluations) {
        CHECK(refuses(expected, function, arc, u));
    }
    std::vector<double> batch(batch_size, 0.5);
    batch.back() = u;
    CHECK(refuses(expected, aq_arc_points_at, arc, batch.data(), batch_size));
}

/// Every call that reads an arc.
void check_readers(aq_status expected, const aq_arc* bad) {
    const aq_arc good = upper_half().c_arc();
    for (const auto function : point_properties) {
        CHECK(refuses(expected, function, bad));
    }
    for (const auto function : number_properties) {
        CHECK(refuses(expected, function, bad));
    }
    for (const auto function : intersections) {
        CHECK(refuses(expected, function, bad, &good, 0.0));
        CHECK(refuses(expected, function, &good, bad, 0.0));
    }
    CHECK(refuses(expected, aq_arc_sample, bad, batch_size));
    check_queries(expected, bad, {6, 8});
    check_evaluations(expected, bad, 0.5);
}

struct WithArc {
    const aq_arc arc = upper_half().c_arc();
    const aq_point a{5, 0}, b{-5, 0}, c{3, 4};
};

} // namespace

TEST_CASE_FIXTURE(WithArc, "a null arc") {
    check_readers(AQ_NULL_POINTER, nullptr);
    CHECK(aq_arc_revert(nullptr) == AQ_NULL_POINTER);
    for (const auto edit : edits) {
        CHECK(edit(nullptr, c) == AQ_NULL_POINTER);
    }
}

TEST_CASE_FIXTURE(WithArc, "a zeroed arc that was never created") {
    const aq_arc zeroed{};
    check_readers(AQ_NOT_CREATED, &zeroed);
    CHECK(refuses_edit(AQ_NOT_CREATED, aq_arc_revert, zeroed));
    for (const auto edit : edits) {
        CHECK(refuses_edit(AQ_NOT_CREATED, edit, zeroed, c));
    }
}

TEST_CASE_FIXTURE(WithArc, "a null output") {
    const auto check = [](const auto& functions, auto... inputs) {
        for (const auto function : functions) {
            CHECK(function(inputs..., nullptr) == AQ_NULL_POINTER);
        }
    };
    check(creators, a, b, c);
    check(point_properties, &arc);
    check(number_properties, &arc);
    check(evaluations, &arc, 0.5);
    check(point_queries, &arc, c);
    check(number_queries, &arc, c);
    check(intersections, &arc, &arc, 0.0);
    CHECK(aq_arc_create_segment(a, b, nullptr) == AQ_NULL_POINTER);
    CHECK(aq_arc_sample(&arc, 2, nullptr) == AQ_NULL_POINTER);
    CHECK(aq_arc_project_points(&arc, &c, 1, nullptr) == AQ_NULL_POINTER);
    CHECK(aq_arc_signed_distances(&arc, &c, 1, nullptr) == AQ_NULL_POINTER);
    CHECK(aq_arc_points_at(&arc, &a.y, 1, nullptr) == AQ_NULL_POINTER);

    Output points;
    CHECK(aq_arc_get_extremal_points(&arc, c, points, nullptr) == AQ_NULL_POINTER);
    CHECK(points.untouched());
    CHECK(refuses(AQ_NULL_POINTER, aq_arc_get_extremal_points, &arc, c, nullptr));
}

TEST_CASE_FIXTURE(WithArc, "a null array, unless it is empty") {
    CHECK(refuses(AQ_NULL_POINTER, aq_arc_project_points, &arc, nullptr, batch_size));
    CHECK(refuses(AQ_NULL_POINTER, aq_arc_signed_distances, &arc, nullptr, batch_size));
    CHECK(refuses(AQ_NULL_POINTER, aq_arc_points_at, &arc, nullptr, batch_size));
    CHECK(aq_arc_project_points(&arc, nullptr, 0, nullptr) == AQ_OK);
    CHECK(aq_arc_signed_distances(&arc, nullptr, 0, nullptr) == AQ_OK);
    CHECK(aq_arc_points_at(&arc, nullptr, 0, nullptr) == AQ_OK);
}

TEST_CASE_FIXTURE(WithArc, "a coordinate that is not finite, or too large") {
    for (const auto& [bad, expected] : bad_points) {
        for (const auto create : creators) {
            CHECK(refuses(expected, create, bad, b, c));
            CHECK(refuses(expected, create, a, bad, c));
            CHECK(refuses(expected, create, a, b, bad));
        }
        CHECK(refuses(expected, aq_arc_create_segment, bad, b));
        CHECK(refuses(expected, aq_arc_create_segment, a, bad));
        check_queries(expected, &arc, bad);
        for (const auto edit : edits) {
            CHECK(refuses_edit(expected, edit, arc, bad));
        }
    }
}

TEST_CASE("a length that is too small") {
    const aq_point origin{0, 0};
    const aq_point end{1e-61, 0};
    CHECK(refuses(AQ_TOO_SMALL, aq_arc_create_segment, origin, end));
    for (const auto create : creators) {
        CHECK(refuses(AQ_TOO_SMALL, create, origin, end, aq_point{1, 1}));
    }
}

TEST_CASE("the ends of the stated range are accepted") {
    CHECK(is_near(arcquad::Arc::create_segment({0, 0}, {1e-60, 0}).length(), 1e-60));
    CHECK(is_near(arcquad::Arc::create_segment({-1e60, 0}, {1e60, 0}).length(), 2e60));
}

TEST_CASE_FIXTURE(WithArc, "a parameter outside [0, 1]") {
    check_evaluations(AQ_PARAMETER_OUT_OF_RANGE, &arc, -1e-5);
    check_evaluations(AQ_PARAMETER_OUT_OF_RANGE, &arc, 1 + 1e-5);
    check_evaluations(AQ_NOT_FINITE, &arc, not_a_number);
    check_evaluations(AQ_NOT_FINITE, &arc, infinity);
}

TEST_CASE_FIXTURE(WithArc, "a tolerance that is negative or not finite") {
    for (const auto function : intersections) {
        CHECK(refuses(AQ_NEGATIVE_TOLERANCE, function, &arc, &arc, -1e-300));
        CHECK(refuses(AQ_NOT_FINITE, function, &arc, &arc, not_a_number));
        CHECK(refuses(AQ_NOT_FINITE, function, &arc, &arc, infinity));
    }
}

TEST_CASE_FIXTURE(WithArc, "too few or too many points") {
    CHECK(refuses(AQ_TOO_FEW_POINTS, aq_arc_sample, &arc, std::size_t{0}));
    CHECK(refuses(AQ_TOO_FEW_POINTS, aq_arc_sample, &arc, std::size_t{1}));
    for (const std::size_t count : {too_many, SIZE_MAX}) {
        CHECK(refuses(AQ_TOO_MANY_POINTS, aq_arc_sample, &arc, count));
        CHECK(refuses(AQ_TOO_MANY_POINTS, aq_arc_project_points, &arc, &c, count));
        CHECK(refuses(AQ_TOO_MANY_POINTS, aq_arc_signed_distances, &arc, &c, count));
        CHECK(refuses(AQ_TOO_MANY_POINTS, aq_arc_points_at, &arc, &a.y, count));
    }
}

TEST_CASE_FIXTURE(WithArc, "three points that define no arc") {
    CHECK(refuses(AQ_START_EQUALS_END, aq_arc_create_with_third_point, a, a, c));
    CHECK(refuses(AQ_COINCIDENT_POINTS, aq_arc_create_full_circle, a, a, c));
    for (const auto create : {aq_arc_create_with_third_point, aq_arc_create_full_circle}) {
        CHECK(refuses(AQ_COINCIDENT_POINTS, create, a, b, a));
        CHECK(refuses(AQ_COINCIDENT_POINTS, create, a, b, b));
        CHECK(refuses(AQ_COLLINEAR_POINTS, create, a, b, aq_point{6, 0}));
        CHECK(refuses(AQ_COLLINEAR_POINTS, create, a, b, aq_point{-6, 0}));
    }
    CHECK(refuses(AQ_COLLINEAR_POINTS, aq_arc_create_full_circle, a, b, aq_point{0, 0}));
}

TEST_CASE_FIXTURE(WithArc, "a tangent that defines no arc") {
    for (const auto create :
         {aq_arc_create_with_tangent_at_start, aq_arc_create_with_tangent_at_end}) {
        CHECK(refuses(AQ_START_EQUALS_END, create, a, a, c));
        CHECK(refuses(AQ_ZERO_DIRECTION, create, a, b, aq_point{0, 0}));
        CHECK(refuses(AQ_COLLINEAR_POINTS, create, a, b, aq_point{1, 0}));
    }
}

TEST_CASE("the centre and radius of a segment, and a move that would fold it") {
    const aq_arc segment = arcquad::Arc::create_segment({0, 0}, {2, 0}).c_arc();
    CHECK(refuses(AQ_STRAIGHT, aq_arc_center, &segment));
    CHECK(refuses(AQ_STRAIGHT, aq_arc_radius, &segment));
    CHECK(refuses_edit(AQ_COLLINEAR_POINTS, aq_arc_set_start, segment, aq_point{3, 0}));
    CHECK(refuses_edit(AQ_COLLINEAR_POINTS, aq_arc_set_end, segment, aq_point{-1, 0}));
}

TEST_CASE("every status has a message of its own, and so has an unknown one") {
    std::set<std::string> messages;
    for (aq_status status = -1; status <= AQ_OUT_OF_MEMORY; ++status) {
        CHECK(messages.insert(aq_status_message(status)).second);
    }
    CHECK(messages.count("") == 0);
    CHECK(std::strstr(aq_status_message(AQ_START_EQUALS_END), "create_full_circle") != nullptr);
}
