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
        }
    }
    discard(arcs[0].center(), arcs[0].radius(), aq_cpu_path());
    call_everything(Arc(), Arc(), refused);
    discard(refused.message());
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
