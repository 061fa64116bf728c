// Surfaces through the C++ interface, against closed forms.
#include "support/surfaces.hpp"

#include <doctest/doctest.h>

#include <array>
#include <type_traits>
#include <utility>
#include <vector>

using arcquad::Point3;
using arcquad::Quadric;
using arcquad::SurfaceType;

static_assert(std::is_trivially_copyable_v<Quadric>);

TEST_CASE("each type of surface has its name") {
    CHECK(ball().surface_type() == SurfaceType::Sphere);
    CHECK(pipe_z().surface_type() == SurfaceType::Cylinder);
    CHECK(Quadric::cone({0, 0, 0}, {0, 0, 1}, 1).surface_type() == SurfaceType::Cone);
    const std::vector<std::pair<std::array<double, 10>, SurfaceType>> normal_forms{
        {{1, 1, 1, 0, 0, 0, 0, 0, 0, 1}, SurfaceType::Empty},
        {{1, 1, 1, 0, 0, 0, 0, 0, 0, 0}, SurfaceType::Point},
        {{1, 1, 0, 0, 0, 0, 0, 0, 0, 0}, SurfaceType::Line},
        {{0, 0, 0, 0, 0, 0, 1, 0, 0, 0}, SurfaceType::Plane},
        {{1, 0, 0, 0, 0, 0, 0, 0, 0, -1}, SurfaceType::ParallelPlanes},
        {{0, 0, 0, 1, 0, 0, 0, 0, 0, 0}, SurfaceType::CrossingPlanes},
        {{1, 2, 3, 0, 0, 0, 0, 0, 0, -1}, SurfaceType::Ellipsoid},
        {{1, 2, 0, 0, 0, 0, 0, 0, 0, -1}, SurfaceType::EllipticCylinder},
        {{1, 0, 0, 0, 0, 0, 0, 1, 0, 0}, SurfaceType::ParabolicCylinder},
        {{1, -1, 0, 0, 0, 0, 0, 0, 0, -1}, SurfaceType::HyperbolicCylinder},
        {{1, 2, -1, 0, 0, 0, 0, 0, 0, 0}, SurfaceType::EllipticCone},
        {{1, 2, 0, 0, 0, 0, 0, 0, -1, 0}, SurfaceType::EllipticParaboloid},
        {{1, -1, 0, 0, 0, 0, 0, 0, -1, 0}, SurfaceType::HyperbolicParaboloid},
        {{1, 1, -1, 0, 0, 0, 0, 0, 0, -1}, SurfaceType::OneSheetHyperboloid},
        {{1, 1, -1, 0, 0, 0, 0, 0, 0, 1}, SurfaceType::TwoSheetHyperboloid},
    };
    for (const auto& [coefficients, type] : normal_forms) {
        CHECK(Quadric::from_coefficients(coefficients).surface_type() == type);
    }
}

TEST_CASE("the value of a named surface is a signed distance") {
    CHECK(is_near3(level(1).value({7, 7, -2}), -3));
    CHECK(is_near3(ball().value({6, 0, 8}), 5));
    CHECK(is_near3(pipe_z().value({3, 4, 9}), 2));
    CHECK(is_near3(Quadric::cone({0, 0, 0}, {0, 0, 1}, 0.75).value({7, 0, 1}), 5));
    CHECK(is_near3(ball().normal({6, 0, 8}), {0.6, 0, 0.8}));
    CHECK(is_near3(Quadric::ellipsoid({1, 1, 1}, {1, 2, 4}).value({1, 1, 5}), 0));
}

TEST_CASE("a cone from a radius and a half angle has that radius at its point") {
    const auto cone = Quadric::cone_with_angle({0, 0, 5}, {0, 0, 2}, 3, std::atan(0.75));
    CHECK(is_near3(cone.value({3, 0, 5}), 0));
    CHECK(is_near3(cone.value({0, 6, 9}), 0));
    CHECK(is_near3(cone.value({7, 0, 2}), 5));
}

TEST_CASE("coefficients and matrix entries are read in their stated order") {
    // At (2, 3, 5) the monomials are 4, 9, 25, 6, 10, 15, 2, 3, 5, 1.
    constexpr double expected = 4 + 18 + 75 + 24 + 50 + 90 + 14 + 24 + 45 + 10;
    constexpr std::array<double, 10> k{1, 2, 3, 4, 5, 6, 7, 8, 9, 10};
    CHECK(is_near(Quadric::from_coefficients(k).value({2, 3, 5}), expected));
    CHECK(is_near(Quadric::from_coefficients_at(k, {1, 2, 3}).value({3, 5, 8}), expected));
    const auto upper_triangle =
        Quadric::from_matrix({1, 4, 5, 7, 0, 2, 6, 8, 0, 0, 3, 9, 0, 0, 0, 10}, {1, 2, 3});
    CHECK(is_near(upper_triangle.value({3, 5, 8}), expected));
}

TEST_CASE("motions carry a surface along") {
    Quadric sphere = ball();
    sphere.translate({1, 0, 0});
    CHECK(is_near3(sphere.value({1, 0, 0}), -5));
    sphere.rotate({-1, 0, 0}, {0, 0, 3}, pi / 2);
    CHECK(is_near3(sphere.value({-1, 2, 0}), -5));
    sphere.transform({0, -1, 0, 1, 1, 0, 0, 2, 0, 0, 1, 3});
    CHECK(is_near3(sphere.value({-1, 1, 3}), -5));
}

TEST_CASE("a line crosses, touches, misses or lies in a surface") {
    const auto crossing = ball().intersect_line({0, 3, 0}, {2, 0, 0});
    REQUIRE(crossing.size() == 2);
    CHECK(is_near3(crossing[0].t, -2));
    CHECK(is_near3(crossing[1].point, {4, 3, 0}));
    CHECK(!crossing.is_tangential());
    CHECK(!crossing.is_contained());

    const auto touching = ball().intersect_line({1, 5, 0}, {1, 0, 0});
    REQUIRE(touching.size() == 1);
    CHECK(touching.is_tangential());
    CHECK(is_near3(touching[0].point, {0, 5, 0}));

    CHECK(ball().intersect_line({0, 6, 0}, {1, 0, 0}).empty());
    CHECK(pipe_z().intersect_line({3, 0, 0}, {0, 0, 1}).is_contained());
}

TEST_CASE("axial limits leave a cone one nappe") {
    Quadric cone = Quadric::cone({0, 0, 0}, {0, 0, 1}, 0.75);
    cone.set_axial_limits(0, Quadric::no_limit);
    const auto hits = cone.intersect_line({3, 0, 0}, {0, 0, 1});
    REQUIRE(hits.size() == 1);
    CHECK(is_near3(hits[0].point, {3, 0, 4}));
}

TEST_CASE("surface coordinates are an angle from +x and a height") {
    CHECK(is_near(pipe_z().surface_coordinates({0, -3, 7}), {1.5 * pi, 7}));
}

TEST_CASE("the caller's own point types go in and come out") {
    struct Shuffled {
        float z, x, y;
    };
    struct Voxel {
        int x, y, z;
    };
    class WithGetters {
    public:
        WithGetters(double x, double y, double z) : point_(x, y, z) {}
        [[nodiscard]] double x() const { return point_.x; }
        [[nodiscard]] double y() const { return point_.y; }
        [[nodiscard]] double z() const { return point_.z; }

    private:
        Point3 point_;
    };
    const Quadric sphere = Quadric::sphere(Voxel{1, 2, 3}, 5);
    const Shuffled up = sphere.normal(Shuffled{9, 1, 2});
    CHECK(is_near3(up, {0, 0, 1}));
    const WithGetters slanted = sphere.normal(WithGetters(1, 5, 7));
    CHECK(is_near3(slanted, {0, 0.6, 0.8}));
    const auto unrounded = sphere.normal(Voxel{1, 5, 7});
    static_assert(std::is_same_v<decltype(unrounded), const Point3>);
    const WithGetters converted = unrounded;
    CHECK(is_near3(converted, {0, 0.6, 0.8}));
}
