// Eigen's vectors and expressions are points.
#include "support/surfaces.hpp"

#include <Eigen/Geometry>
#include <doctest/doctest.h>

#include <type_traits>
#include <vector>

using arcquad::Arc;
using arcquad::Quadric;
using Eigen::Vector2d;
using Eigen::Vector3d;

TEST_CASE("vectors go in and come out") {
    const Vector2d start(5, 0);
    const Arc arc = Arc::create_with_tangent_at_start(start, -start, Vector2d::UnitY());
    CHECK((arc.project_point(Vector2d(6, 8)) - Vector2d(3, 4)).norm() <= accuracy);
    CHECK(arc.project_point(Eigen::Vector2f(6, 8)) == Eigen::Vector2f(3, 4));

    Vector2d point = arc.start();
    CHECK(point == start);
    point = arc.end();
    CHECK(point == -start);
}

TEST_CASE("an expression is answered with the vector that it evaluates to") {
    const auto check = [](const auto& six_eight) {
        const auto foot = upper_half().project_point(six_eight);
        static_assert(std::is_same_v<decltype(foot), const Vector2d>);
        CHECK(is_near(foot, {3, 4}));
    };
    const Vector2d v(3, 4);
    const Eigen::Vector3d in_space(6, 8, 1);
    const Eigen::Matrix2d doubling = 2 * Eigen::Matrix2d::Identity();
    check(v + v);
    check(doubling * v);
    check(in_space.head<2>());
    check(Eigen::Map<const Vector2d>(in_space.data()));
}

// These are as large as two doubles. Read in place, their pointers would pass for coordinates.
static_assert(!arcquad::detail::is_packed<Eigen::VectorXd>());
static_assert(!arcquad::detail::is_packed<Eigen::RowVectorXd>());
static_assert(arcquad::detail::is_packed<Vector2d>());

TEST_CASE("batches work on arrays of vectors") {
    std::vector<Vector2d> points{{6, 8}, {-8, 6}};
    const std::vector<Vector2d> feet = upper_half().project_points(points);
    CHECK(is_near(feet.at(1), {-4, 3}));
    upper_half().project_points(points.data(), points.size(), points.data());
    CHECK(points == feet);
    CHECK(is_near(upper_half().sample<Vector2d>(3).at(1), {0, 5}));
}

TEST_CASE("vectors of space go in and come out") {
    const Vector3d up = Vector3d::UnitZ();
    const auto circle = intersect(ball(), Quadric::plane(4 * up, up),
                                  {Vector3d::Constant(-9), Vector3d::Constant(9)})[0];
    const auto foot = circle.project_point(up + Vector3d(7, 0, 0));
    static_assert(std::is_same_v<decltype(foot), const Vector3d>);
    CHECK(is_near3(foot, {3, 0, 4}));
    Vector3d point = circle.conic().center;
    CHECK(is_near3(point, 4 * up));
    point = circle.point_at(0.3);
    CHECK(is_near3(point.norm(), 5));
    CHECK(is_near3(circle.polyline<Vector3d>(0.1).at(1).norm(), 5));
    CHECK(is_near3(circle.unroll<Vector2d>(pipe_z(), 0.1).at(1).y(), 4));
}

TEST_CASE("matrices define and move a surface") {
    const Eigen::Matrix4d matrix = Eigen::Vector4d(1, 1, 1, -25).asDiagonal();
    Quadric sphere = Quadric::from_matrix(matrix, {1, 0, 0});
    const Eigen::Isometry3d pose =
        Eigen::Translation3d(0, 0, 2) * Eigen::AngleAxisd(pi / 2, Vector3d::UnitZ());
    sphere.transform(pose.affine());
    CHECK(is_near3(sphere.value({0, 1, 2}), -25));
}
