/// Figures with whole-numbered answers, all on the circle of radius 5 about the origin.
#pragma once

#include <arcquad.hpp>

#include <cmath>
#include <limits>

inline constexpr double pi = 3.141592653589793;
inline constexpr double eps = std::numeric_limits<double>::epsilon();
inline constexpr double not_a_number = std::numeric_limits<double>::quiet_NaN();

/// The contract's 4 eps L, for chords up to the diameter.
inline constexpr double accuracy = 4 * eps * 10;

/// From (5, 0) anticlockwise to (-5, 0).
inline arcquad::Arc upper_half() {
    return arcquad::Arc::create_with_third_point({5, 0}, {-5, 0}, {3, 4});
}

/// From (5, 0) anticlockwise to (0, 5).
inline arcquad::Arc first_quarter() {
    return arcquad::Arc::create_with_third_point({5, 0}, {0, 5}, {3, 4});
}

inline bool is_near(arcquad::Point actual, arcquad::Point expected) {
    return std::hypot(actual.x - expected.x, actual.y - expected.y) <= accuracy;
}

/// Within the contract's 4 eps, relative.
inline bool is_near(double actual, double expected) {
    return std::abs(actual - expected) <= 4 * eps * std::abs(expected);
}

inline bool is_same(arcquad::Point actual, arcquad::Point expected) {
    return actual.x == expected.x && actual.y == expected.y;
}
