// The examples' own point type in space.
#pragma once

#include <cmath>

namespace example {

struct Vec3 {
    double x;
    double y;
    double z;
};

inline Vec3 operator+(Vec3 a, Vec3 b) {
    return {a.x + b.x, a.y + b.y, a.z + b.z};
}
inline Vec3 operator-(Vec3 a, Vec3 b) {
    return {a.x - b.x, a.y - b.y, a.z - b.z};
}
inline Vec3 operator*(double factor, Vec3 v) {
    return {factor * v.x, factor * v.y, factor * v.z};
}

inline double dot(Vec3 a, Vec3 b) {
    return a.x * b.x + a.y * b.y + a.z * b.z;
}
inline Vec3 cross(Vec3 a, Vec3 b) {
    return {a.y * b.z - a.z * b.y, a.z * b.x - a.x * b.z, a.x * b.y - a.y * b.x};
}
inline double norm(Vec3 v) {
    return std::sqrt(dot(v, v));
}
inline Vec3 unit(Vec3 v) {
    return (1 / norm(v)) * v;
}

/// `v` turned about a unit axis, by the right-hand rule.
inline Vec3 turned(Vec3 v, Vec3 axis, double angle) {
    const Vec3 along = dot(v, axis) * axis;
    return along + std::cos(angle) * (v - along) + std::sin(angle) * cross(axis, v);
}

/// Converts from any other type with x, y and z.
template <class Point>
Vec3 to_vec3(const Point& p) {
    return {p.x, p.y, p.z};
}

} // namespace example
