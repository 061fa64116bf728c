// An output of the C interface may be one of the call's inputs.
#include "support/geometry.hpp"

#include <doctest/doctest.h>

#include <vector>

namespace {

/// Enough for several full vectors and a remainder on every CPU path.
constexpr std::size_t count = 37;

std::vector<aq_point> queries() {
    return arcquad::Arc::create_segment({-9, -1}, {8, 9}).sample<aq_point>(count);
}

} // namespace

TEST_CASE("points are projected in place") {
    const auto arc = upper_half();
    const auto in = queries();
    auto points = in;
    REQUIRE(aq_arc_project_points(&arc.c_arc(), points.data(), count, points.data()) == AQ_OK);
    for (std::size_t i = 0; i < count; ++i) {
        CHECK(is_same(points[i], arc.project_point(in[i])));
    }
}

TEST_CASE("distances overwrite their queries") {
    const auto arc = upper_half();
    const auto in = queries();
    std::vector<double> memory;
    for (const aq_point point : in) {
        memory.insert(memory.end(), {point.x, point.y});
    }
    const auto* points = reinterpret_cast<const aq_point*>(memory.data());
    REQUIRE(aq_arc_signed_distances(&arc.c_arc(), points, count, memory.data()) == AQ_OK);
    for (std::size_t i = 0; i < count; ++i) {
        CHECK(memory[i] == arc.signed_distance(in[i]));
    }
}

TEST_CASE("points overwrite their parameters") {
    const auto arc = upper_half();
    const auto parameter = [](std::size_t i) { return static_cast<double>(i) / count; };
    std::vector<double> memory(2 * count);
    for (std::size_t i = 0; i < count; ++i) {
        memory[i] = parameter(i);
    }
    auto* points = reinterpret_cast<aq_point*>(memory.data());
    REQUIRE(aq_arc_points_at(&arc.c_arc(), memory.data(), count, points) == AQ_OK);
    for (std::size_t i = 0; i < count; ++i) {
        CHECK(is_same({memory[2 * i], memory[2 * i + 1]}, arc.point_at(parameter(i))));
    }
}

TEST_CASE("a result overwrites the arc that it is about") {
    union {
        aq_arc arc;
        aq_point points[3];
        aq_intersection intersection;
    } memory{};

    memory.arc = upper_half().c_arc();
    REQUIRE(aq_arc_sample(&memory.arc, 3, memory.points) == AQ_OK);
    CHECK(is_near(memory.points[1], {0, 5}));
    CHECK(is_same(memory.points[2], {-5, 0}));

    memory.arc = upper_half().c_arc();
    REQUIRE(aq_arc_intersect(&memory.arc, &memory.arc, 0, &memory.intersection) == AQ_OK);
    CHECK(memory.intersection.hit_count == 0);
    CHECK(memory.intersection.overlap_count == 1);
}
