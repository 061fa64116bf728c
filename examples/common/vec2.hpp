// The examples' own point type: plain x and y, as an application would have.
#pragma once

#include <algorithm>
#include <cmath>

namespace example {

inline constexpr double pi = 3.141592653589793;

struct Vec2 {
    double x;
    double y;
};

inline Vec2 operator+(Vec2 a, Vec2 b) {
    return {a.x + b.x, a.y + b.y};
}
inline Vec2 operator-(Vec2 a, Vec2 b) {
    return {a.x - b.x, a.y - b.y};
}
inline Vec2 operator*(double factor, Vec2 v) {
    return {factor * v.x, factor * v.y};
}
inline bool operator==(Vec2 a, Vec2 b) {
    return a.x == b.x && a.y == b.y;
}

inline double dot(Vec2 a, Vec2 b) {
    return a.x * b.x + a.y * b.y;
}
inline double cross(Vec2 a, Vec2 b) {
    return a.x * b.y - a.y * b.x;
}
inline double norm(Vec2 v) {
    return std::sqrt(dot(v, v));
}
inline Vec2 unit(Vec2 v) {
    return (1 / norm(v)) * v;
}
inline Vec2 left_of(Vec2 v) {
    return {-v.y, v.x};
}
inline Vec2 direction(double angle) {
    return {std::cos(angle), std::sin(angle)};
}

/// The angle that turns `from` into `to`, in [-pi, pi], positive to the left.
inline double angle_between(Vec2 from, Vec2 to) {
    return std::atan2(cross(from, to), dot(from, to));
}

/// The least box around the points it has been given.
struct Bounds {
    Vec2 low{HUGE_VAL, HUGE_VAL};
    Vec2 high{-HUGE_VAL, -HUGE_VAL};

    void include(Vec2 p) {
        low = {std::min(low.x, p.x), std::min(low.y, p.y)};
        high = {std::max(high.x, p.x), std::max(high.y, p.y)};
    }
    [[nodiscard]] Vec2 size() const { return high - low; }
    [[nodiscard]] Vec2 middle() const { return 0.5 * (low + high); }
};

/// Converts from any other type with x and y.
template <class Point>
Vec2 to_vec2(const Point& p) {
    return {p.x, p.y};
}

} // namespace example
