// Calls on surfaces and sections refuse bad input with a status that names the cause, and write
// nothing.
#include "support/refusal.hpp"
#include "support/surfaces.hpp"

#include <doctest/doctest.h>

#include <array>
#include <utility>
#include <vector>

namespace {

constexpr aq_point3 origin{0, 0, 0};
constexpr aq_point3 up{0, 0, 1};
constexpr aq_box3 room{{-9, -9, -9}, {9, 9, 9}};
constexpr std::array<double, 16> ones{1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1};
constexpr std::array<double, 12> identity{1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0};
constexpr std::size_t first = 0;

constexpr std::array with_axis{aq_quadric_cylinder, aq_quadric_cone};
constexpr std::array flattenings{aq_section_surface_coordinates, aq_section_unroll};
constexpr std::array<std::pair<double, aq_status>, 3> bad_numbers{{
    {not_a_number, AQ_NOT_FINITE},
    {-infinity, AQ_NOT_FINITE},
    {1.1e60, AQ_TOO_LARGE},
}};

/// Whether `function(inputs..., out, capacity, count)` is refused and leaves both outputs alone.
template <class Function, class... Inputs>
bool refuses_list(aq_status expected, Function function, Inputs... inputs) {
    Output points;
    const auto call = [&](std::size_t* count) { return function(inputs..., points, 8, count); };
    return refuses(expected, call) && points.untouched();
}

struct WithSurfaces {
    const aq_quadric pipe = pipe_z().c_quadric();
    const aq_quadric sphere = ball().c_quadric();
    const arcquad::Section owner = intersect(pipe_z(), level(4));
    const aq_section* const circle = owner.c_section();

    void check_queries(aq_status expected, const aq_quadric* surface, aq_point3 p) const {
        CHECK(refuses(expected, aq_quadric_value, surface, p));
        CHECK(refuses(expected, aq_quadric_normal, surface, p));
        CHECK(refuses(expected, aq_quadric_surface_coordinates, surface, p));
        CHECK(refuses(expected, aq_quadric_intersect_line, surface, p, up));
        CHECK(refuses(expected, aq_quadric_intersect_line, surface, origin, p));
    }

    void check_pair(aq_status expected, const aq_quadric* other, const aq_box3* clip,
                    double tolerance) const {
        for (const auto& [a, b] : {std::pair{&sphere, other}, std::pair{other, &sphere}}) {
            CHECK(refuses(expected, aq_quadric_intersect, a, b, clip, tolerance));
            CHECK(refuses(expected, aq_quadric_meets, a, b, clip, tolerance));
        }
    }

    void check_lists(aq_status expected, const aq_section* section, std::size_t curve,
                     double deviation) const {
        CHECK(refuses_list(expected, aq_section_polyline, section, curve, deviation));
        for (const auto function : flattenings) {
            CHECK(refuses_list(expected, function, section, curve, &pipe, deviation));
        }
    }
};

void check_evaluations(aq_status expected, const aq_section* section, std::size_t curve, double u) {
    CHECK(refuses(expected, aq_section_point_at, section, curve, u));
    CHECK(refuses(expected, aq_section_tangent_at, section, curve, u));
    CHECK(refuses(expected, aq_section_curvature_at, section, curve, u));
}

} // namespace

TEST_CASE_FIXTURE(WithSurfaces, "a coordinate or size that is out of range") {
    for (const auto& [bad, status] : bad_numbers) {
        const aq_point3 p{1, 1, bad};
        CHECK(refuses(status, aq_quadric_sphere, p, 1.0));
        CHECK(refuses(status, aq_quadric_sphere, origin, bad));
        for (const auto create : {aq_quadric_plane, aq_quadric_ellipsoid}) {
            CHECK(refuses(status, create, p, aq_point3{1, 1, 1}));
            CHECK(refuses(status, create, origin, p));
        }
        for (const auto create : with_axis) {
            CHECK(refuses(status, create, p, up, 1.0));
            CHECK(refuses(status, create, origin, p, 1.0));
            CHECK(refuses(status, create, origin, up, bad));
        }
        CHECK(refuses(status, aq_quadric_from_coefficients_at, ones.data(), p));
        CHECK(refuses(status, aq_quadric_from_matrix, ones.data(), p));

        auto motion = identity;
        motion.back() = bad;
        CHECK(refuses_edit(status, aq_quadric_transform, pipe, motion.data()));
        CHECK(refuses_edit(status, aq_quadric_translate, pipe, p));
        CHECK(refuses_edit(status, aq_quadric_rotate, pipe, p, up, 1.0));
        CHECK(refuses_edit(status, aq_quadric_rotate, pipe, origin, up, bad));
        CHECK(refuses_edit(status, aq_quadric_set_axial_limits, pipe, 0.0, bad));

        const aq_box3 clip{origin, p};
        check_queries(status, &pipe, p);
        check_pair(status, &pipe, &clip, 0);
        check_pair(status, &pipe, nullptr, bad);
        check_lists(status, circle, first, bad);
        CHECK(refuses(status, aq_section_project_point, circle, first, p));
        CHECK(refuses(status, aq_section_project_point_parameter, circle, first, p));
    }
}

TEST_CASE("numbers that define no surface") {
    for (const auto& [size, status] :
         {std::pair{0.0, AQ_NOT_POSITIVE}, {-1.0, AQ_NOT_POSITIVE}, {1e-61, AQ_TOO_SMALL}}) {
        CHECK(refuses(status, aq_quadric_sphere, origin, size));
        CHECK(refuses(status, aq_quadric_cylinder, origin, up, size));
        CHECK(refuses(status, aq_quadric_ellipsoid, origin, aq_point3{1, size, 1}));
    }
    CHECK(refuses(AQ_NOT_POSITIVE, aq_quadric_cone, origin, up, 0.0));
    CHECK(refuses(AQ_ZERO_DIRECTION, aq_quadric_plane, up, origin));
    for (const auto create : with_axis) {
        CHECK(refuses(AQ_ZERO_DIRECTION, create, up, origin, 1.0));
    }
    for (const auto& [entry, status] :
         {std::pair{0.0, AQ_ZERO_COEFFICIENTS}, {not_a_number, AQ_NOT_FINITE}}) {
        const std::array<double, 16> entries{entry};
        CHECK(refuses(status, aq_quadric_from_coefficients, entries.data()));
        CHECK(refuses(status, aq_quadric_from_coefficients_at, entries.data(), up));
        CHECK(refuses(status, aq_quadric_from_matrix, entries.data(), up));
    }
}

TEST_CASE_FIXTURE(WithSurfaces, "edits and questions that do not fit the surface") {
    for (const double scale : {2.0, -1.0}) {
        auto motion = identity;
        motion[0] = scale;
        CHECK(refuses_edit(AQ_NOT_RIGID, aq_quadric_transform, pipe, motion.data()));
    }
    CHECK(refuses_edit(AQ_ZERO_DIRECTION, aq_quadric_rotate, pipe, up, origin, 1.0));
    CHECK(refuses_edit(AQ_INVERTED_LIMITS, aq_quadric_set_axial_limits, pipe, 1.0, 0.0));
    CHECK(refuses_edit(AQ_NO_AXIS, aq_quadric_set_axial_limits, sphere, 0.0, 1.0));
    CHECK(refuses(AQ_NO_AXIS, aq_quadric_surface_coordinates, &sphere, up));
    CHECK(refuses(AQ_NO_NORMAL, aq_quadric_normal, &sphere, origin));
    CHECK(refuses(AQ_ZERO_DIRECTION, aq_quadric_intersect_line, &sphere, up, origin));

    const aq_box3 inverted{up, origin};
    check_pair(AQ_INVERTED_BOX, &pipe, &inverted, 0);
    check_pair(AQ_NEGATIVE_TOLERANCE, &pipe, &room, -1);
}

TEST_CASE_FIXTURE(WithSurfaces, "a surface that is null or was never created") {
    const aq_quadric zeroed{};
    for (const auto& [surface, status] :
         {std::pair{&zeroed, AQ_NOT_CREATED}, {nullptr, AQ_NULL_POINTER}}) {
        CHECK(refuses(status, aq_quadric_type, surface));
        check_queries(status, surface, up);
        check_pair(status, surface, &room, 0);
        for (const auto function : flattenings) {
            CHECK(refuses_list(status, function, circle, first, surface, 0.1));
        }
    }
    CHECK(refuses_edit(AQ_NOT_CREATED, aq_quadric_translate, zeroed, up));
    CHECK(aq_quadric_translate(nullptr, up) == AQ_NULL_POINTER);
}

TEST_CASE_FIXTURE(WithSurfaces, "a null array or output") {
    CHECK(refuses(AQ_NULL_POINTER, aq_quadric_from_coefficients, nullptr));
    CHECK(refuses(AQ_NULL_POINTER, aq_quadric_from_coefficients_at, nullptr, up));
    CHECK(refuses(AQ_NULL_POINTER, aq_quadric_from_matrix, nullptr, up));
    CHECK(refuses_edit(AQ_NULL_POINTER, aq_quadric_transform, pipe, nullptr));
    CHECK(aq_quadric_sphere(origin, 1, nullptr) == AQ_NULL_POINTER);
    CHECK(aq_quadric_intersect(&pipe, &sphere, nullptr, 0, nullptr) == AQ_NULL_POINTER);
    CHECK(aq_section_sample(circle, first, 2, nullptr) == AQ_NULL_POINTER);
    CHECK(
        refuses(AQ_NULL_POINTER, aq_section_polyline, circle, first, 0.1, nullptr, std::size_t{8}));
    CHECK(aq_section_polyline(circle, first, 0.1, nullptr, 0, nullptr) == AQ_NULL_POINTER);
}

TEST_CASE_FIXTURE(WithSurfaces, "a section that is null, or an index beyond it") {
    constexpr std::size_t second = 1;
    for (const auto& [section, status] :
         {std::pair{circle, AQ_INDEX_OUT_OF_RANGE}, {nullptr, AQ_NULL_POINTER}}) {
        CHECK(refuses(status, aq_section_vertex, section, first));
        CHECK(refuses(status, aq_section_curve_info, section, second));
        CHECK(refuses(status, aq_section_conic, section, second));
        CHECK(refuses(status, aq_section_length, section, second));
        CHECK(refuses(status, aq_section_project_point, section, second, up));
        CHECK(refuses(status, aq_section_project_point_parameter, section, second, up));
        CHECK(refuses(status, aq_section_sample, section, second, std::size_t{2}));
        check_evaluations(status, section, second, 0.5);
        check_lists(status, section, second, 0.1);
    }
}

TEST_CASE_FIXTURE(WithSurfaces, "a parameter, count or deviation that is out of range") {
    check_evaluations(AQ_PARAMETER_OUT_OF_RANGE, circle, first, -0.1);
    check_evaluations(AQ_PARAMETER_OUT_OF_RANGE, circle, first, 1.1);
    check_evaluations(AQ_NOT_FINITE, circle, first, not_a_number);
    CHECK(refuses(AQ_TOO_FEW_POINTS, aq_section_sample, circle, first, std::size_t{1}));
    CHECK(refuses(AQ_TOO_MANY_POINTS, aq_section_sample, circle, first, too_many));
    check_lists(AQ_ZERO_TOLERANCE, circle, first, 0);
    check_lists(AQ_NEGATIVE_TOLERANCE, circle, first, -1);
    check_lists(AQ_TOO_MANY_POINTS, circle, first, 1e-30);
}

TEST_CASE_FIXTURE(WithSurfaces, "questions that do not fit the curve") {
    const auto lines = intersect(pipe_z(), arcquad::Quadric::plane(origin, {1, 0, 0}));
    CHECK(refuses(AQ_UNBOUNDED, aq_section_length, lines.c_section(), first));
    CHECK(refuses(AQ_UNBOUNDED, aq_section_sample, lines.c_section(), first, std::size_t{2}));
    check_evaluations(AQ_UNBOUNDED, lines.c_section(), first, 0);
    check_lists(AQ_UNBOUNDED, lines.c_section(), first, 0.1);

    const auto viviani = intersect(ball(), viviani_cylinder());
    CHECK(refuses(AQ_NOT_A_CONIC, aq_section_conic, viviani.c_section(), first));
    for (const auto function : flattenings) {
        CHECK(refuses_list(AQ_NO_AXIS, function, viviani.c_section(), first, &sphere, 0.1));
        CHECK(refuses_list(AQ_OFF_SURFACE, function, viviani.c_section(), first, &pipe, 0.1));
    }
}

TEST_CASE_FIXTURE(WithSurfaces, "a buffer that is one short gets the count and nothing else") {
    std::size_t needed = 0;
    REQUIRE(aq_section_polyline(circle, first, 0.1, nullptr, 0, &needed) == AQ_OK);
    std::size_t count = 0;
    Output points;
    CHECK(aq_section_polyline(circle, first, 0.1, points, needed - 1, &count) ==
          AQ_BUFFER_TOO_SMALL);
    CHECK(count == needed);
    CHECK(points.untouched());

    std::vector<aq_point3> exact(needed);
    CHECK(aq_section_polyline(circle, first, 0.1, exact.data(), needed, &count) == AQ_OK);
    CHECK(is_near3(exact.back().z, 4));
}
