// No call on a plain value allocates. This program replaces glibc's allocator entry points, which
// Rust and C++ both end in, by ones that count.
#include "support/surfaces.hpp"

#include <doctest/doctest.h>

#include <array>
#include <cerrno>
#include <cstdlib>
#include <cstring>

namespace {

volatile std::size_t allocations = 0;

void* counted(void* memory) {
    allocations = allocations + 1;
    return memory;
}

} // namespace

extern "C" {

void* __libc_malloc(std::size_t size);
void* __libc_calloc(std::size_t count, std::size_t size);
void* __libc_realloc(void* memory, std::size_t size);
void* __libc_memalign(std::size_t alignment, std::size_t size);

void* malloc(std::size_t size) noexcept {
    return counted(__libc_malloc(size));
}

void* calloc(std::size_t count, std::size_t size) noexcept {
    return counted(__libc_calloc(count, size));
}

void* realloc(void* memory, std::size_t size) noexcept {
    return counted(__libc_realloc(memory, size));
}

int posix_memalign(void** out, std::size_t alignment, std::size_t size) noexcept {
    *out = counted(__libc_memalign(alignment, size));
    return *out == nullptr ? ENOMEM : 0;
}

} // extern "C"

namespace {

using arcquad::Arc;
using arcquad::Conic;
using arcquad::Point;
using arcquad::Quadric;
using arcquad::Status;

template <class... Results>
void discard(const Results&...) {}

void call_everything(Arc arc, const Arc& other, Status& status) {
    const Point p{6, 8};
    discard(arc.start(status), arc.end(status), arc.midpoint(status), arc.sweep(status),
            arc.length(status), arc.get_curvature(status), arc.point_at(0.3, status),
            arc.derivative_at(0.3, status), arc.second_derivative_at(0.3, status),
            arc.project_point(p, status), arc.project_point_parameter(p, status),
            arc.project_point_on_infinite_segment(p, status), arc.tangent_vector(p, status),
            arc.unit_tangent(p, status), arc.signed_distance(p, status),
            arc.get_extremal_points(p, status), intersect(arc, other, 0, status),
            intersect_circles(arc, other, 0, status), intersect_with_circle(arc, other, 0, status));

    std::array<Point, 1001> points;
    std::array<double, 1001> numbers{};
    arc.points_at(numbers.data(), numbers.size(), points.data(), status);
    other.sample(points.size(), points.data(), status);
    arc.signed_distances(points.data(), points.size(), numbers.data(), status);
    arc.project_points(points.data(), points.size(), points.data(), status);

    arc.revert(status);
    arc.set_start(arc.point_at(0.25, status), status);
    arc.set_end(p, status);
}

void call_toolbox(Arc arc, const Arc& other, Status& status) {
    const Point p{6, 8};
    const auto left = arcquad::Turning::CounterClockwise;
    discard(Arc::create_with_bulge(p, {0, 0}, 2, status),
            Arc::create_with_radius(p, {0, 0}, 6, left, true, status),
            Arc::create_with_least_radius(p, {0, 0}, 1, left, true, status),
            Arc::create_with_center(p, {0, 0}, {3, 4}, left, 0, status),
            Arc::create_with_angles(p, 1, 2, 3, status),
            Arc::create_with_heading(p, 1, 2, 3, status),
            Arc::create_circle_with_diameter(p, {0, 0}, left, status),
            Arc::biarc(p, {1, 0}, {0, 0}, {0, 1}, status));
    discard(arc.start_heading(status), arc.end_heading(status), arc.point_at_length(1, status),
            arc.parameter_at_length(1, status), arc.length_at(0.3, status), arc.split(0.3, status),
            arc.sub_arc(0.3, 0.6, status), arc.neighbor(1, status), arc.offset(0.1, status),
            arc.bounding_box(status), arc.distance_to_arc(other, status),
            arc.closest_points(other, status), arc.to_nurbs(status),
            Arc::from_conics(arc.to_conics(status), 1e-9, status));

    Status some_refused; // Segments and circles lack a form, and many pairs have no fillet.
    std::array<aq_point, 64> points{};
    std::size_t count = 0;
    discard(arc.bulge(some_refused), arc.radius_form(some_refused), arc.start_angle(some_refused),
            arc.fillet(other, 0.5, some_refused),
            aq_arc_flatten(&arc.c_arc(), 0.1, points.data(), points.size(), &count));

    arc.extend(1, 1, status);
    arc.translate(p, status);
    arc.rotate(p, 1, status);
    arc.scale(p, 3, status);
    arc.mirror(p, p, status);
    arc.transform({0, -1, 1, 1, 0, 2}, status);
}

void call_everything(const Conic& conic, const Conic& other, Status& status) {
    const Point p{6, 8};
    discard(conic.control_points(status), conic.weight(status), conic.conic_type(status),
            conic.point_at(0.3, status), conic.derivative_at(0.3, status),
            conic.second_derivative_at(0.3, status), conic.curvature_at(0.3, status),
            conic.split(0.3, status), conic.length(status), conic.bounding_box(status),
            conic.project_point(p, status), conic.project_point_parameter(p, status),
            intersect(conic, other, 0, status));
}

void call_everything(Quadric surface, Status& status, Status& axial) {
    const arcquad::Point3 p{6, 8, 1};
    discard(surface.surface_type(status), surface.value(p, status), surface.normal(p, status),
            surface.intersect_line(p, {3, 4, 1}, status), surface.surface_coordinates(p, axial));
    surface.translate(p, status);
    surface.rotate(p, {1, 2, 3}, 1, status);
    surface.transform({0, -1, 0, 1, 1, 0, 0, 2, 0, 0, 1, 3}, status);
    surface.set_axial_limits(0, 1, axial);
}

} // namespace

// This comes first, so that it includes the library's first call.
TEST_CASE("no arc call allocates, whether it succeeds or is refused") {
    Status good;
    Status refused;
    const std::size_t before = allocations;
    const std::array arcs{
        upper_half(),
        Arc::create_with_third_point({0, 100}, {100, 0}, {50.00009, 50.00009}),
        Arc::create_with_tangent_at_start({0, 5}, {100, 5.000001}, {1, 0}),
        Arc::create_with_tangent_at_end({0, 0}, {1, 0}, {-1, 0.1}),
        Arc::create_full_circle({5, 0}, {-5, 0}, {0, 5}),
        Arc::create_segment({-5, 5}, {5, 5}),
    };
    for (const Arc& arc : arcs) {
        for (const Arc& other : arcs) {
            call_everything(arc, other, good);
            call_toolbox(arc, other, good);
        }
    }
    discard(arcs[0].center(), arcs[0].radius(), aq_cpu_path());
    call_everything(Arc(), Arc(), refused);
    call_toolbox(Arc(), Arc(), refused);
    discard(refused.message());
    const std::size_t made = allocations - before;

    CHECK(made == 0);
    CHECK(good.code() == AQ_OK);
    CHECK(refused.code() == AQ_NOT_CREATED);
}

TEST_CASE("no conic call allocates, whether it succeeds or is refused") {
    Status good;
    Status refused;
    const std::size_t before = allocations;
    const std::array conics{
        Conic::create({-3, 7}, {0, -11}, {3, 7}, 1),
        Conic::create({7, -3}, {-11, 0}, {7, 3}, 2),
        Conic::create({1, 0}, {1, 1}, {0, 1}, -0.5),
        Conic::create({-5, -5}, {1, 1}, {5, 5}, 1),
    };
    for (const Conic& conic : conics) {
        for (const Conic& other : conics) {
            call_everything(conic, other, good);
        }
    }
    call_everything(Conic(), Conic(), refused);
    const std::size_t made = allocations - before;

    CHECK(made == 0);
    CHECK(good.code() == AQ_OK);
    CHECK(refused.code() == AQ_NOT_CREATED);
}

TEST_CASE("no call on one surface allocates, whether it succeeds or is refused") {
    Status good;
    Status refused;
    const std::size_t before = allocations;
    for (const Quadric& surface : {pipe_z(), Quadric::cone({0, 0, 0}, {1, 1, 1}, 2)}) {
        call_everything(surface, good, good);
    }
    for (const Quadric& surface :
         {ball(), level(1), Quadric::ellipsoid({1, 1, 1}, {1, 2, 3}),
          Quadric::from_coefficients({1, 2, 3, 4, 5, 6, 7, 8, 9, 10}),
          Quadric::from_coefficients_at({1, 1, -1, 0, 0, 0, 0, 0, 0, 0}, {1, 2, 3}),
          Quadric::from_matrix({1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0, 0, 0, -1})}) {
        call_everything(surface, good, refused);
    }
    call_everything(Quadric(), refused, refused);
    const std::size_t made = allocations - before;

    CHECK(made == 0);
    CHECK(good.code() == AQ_OK);
    CHECK(refused.code() == AQ_NO_AXIS);
}

TEST_CASE("the count sees an allocation inside a shared library") {
    char* (*volatile duplicate)(const char*) = strdup; // Volatile, or the call is inlined.
    const std::size_t before = allocations;
    std::free(duplicate("arc"));
    const std::size_t made = allocations - before;
    CHECK(made == 1);
}
