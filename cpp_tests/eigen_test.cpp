// Eigen's vectors and expressions are points.
#include "support/geometry.hpp"

#include <Eigen/Core>
#include <doctest/doctest.h>

#include <type_traits>
#include <vector>

using arcquad::Arc;
using Eigen::Vector2d;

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

TEST_CASE("batches work on arrays of vectors") {
    std::vector<Vector2d> points{{6, 8}, {-8, 6}};
    const std::vector<Vector2d> feet = upper_half().project_points(points);
    CHECK(is_near(feet.at(1), {-4, 3}));
    upper_half().project_points(points.data(), points.size(), points.data());
    CHECK(points == feet);
    CHECK(is_near(upper_half().sample<Vector2d>(3).at(1), {0, 5}));
}
