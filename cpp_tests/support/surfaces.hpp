/// Surfaces whose intersections have closed forms, all within 10 of the origin.
#pragma once

#include "geometry.hpp"

#include <cmath>

/// The contract's 64 eps L.
inline constexpr double accuracy3 = 64 * eps * 10;

/// Radius 5 about the origin.
inline arcquad::Quadric ball() {
    return arcquad::Quadric::sphere({0, 0, 0}, 5);
}

/// Radius 3 about the z axis.
inline arcquad::Quadric pipe_z() {
    return arcquad::Quadric::cylinder({0, 0, 0}, {0, 0, 2}, 3);
}

/// The plane z = `height`.
inline arcquad::Quadric level(double height) {
    return arcquad::Quadric::plane({0, 0, height}, {0, 0, 2});
}

/// Cuts Viviani's curve from ball(), with its node at (5, 0, 0).
inline arcquad::Quadric viviani_cylinder() {
    return arcquad::Quadric::cylinder({2.5, 0, 0}, {0, 0, 1}, 2.5);
}

inline double gap(arcquad::Point3 a, arcquad::Point3 b) {
    return std::hypot(a.x - b.x, a.y - b.y, a.z - b.z);
}

inline bool is_near3(arcquad::Point3 actual, arcquad::Point3 expected) {
    return gap(actual, expected) <= accuracy3;
}

inline bool is_near3(double actual, double expected) {
    return std::abs(actual - expected) <= accuracy3;
}
