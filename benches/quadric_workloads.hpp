// The pairs of surfaces that bench_quadrics times, and what it asks of each intersector.
#pragma once

#include "harness.hpp"
#include "vec3.hpp"

#include <array>
#include <cmath>
#include <cstddef>
#include <string>
#include <vector>

namespace bench {

using example::Vec3;

enum class Shape { Sphere, Cylinder, Cone };

struct Surface {
    Shape shape;
    Vec3 point; // the centre, a point of the axis, or the apex
    Vec3 axis;
    double size; // the radius, or a cone's slope
};

struct Pair {
    std::string name;
    Surface first; // a cylinder or a cone, as IntAna_IntQuadQuad demands
    Surface second;
};

/// The points that a whole job takes of a section, shared out among its curves.
constexpr int job_points = 200;

/// One intersector set up for one pair.
struct Entry {
    Pass intersect;                        // the whole job; empty if it failed on this pair
    std::vector<std::vector<Vec3>> pieces; // points along each curve it returned
};

struct Intersector {
    std::string name;
    Entry (*enter)(const Pair&);
};

/// The share of one of several `curves` in the job's points, at equal steps of its parameter.
template <class PointAt>
std::vector<Vec3> sample(double first, double last, PointAt point_at, int curves) {
    const int steps = job_points / curves - 1;
    std::vector<Vec3> points;
    points.reserve(job_points);
    for (int i = 0; i <= steps; ++i) {
        points.push_back(point_at(i == steps ? last : first + (last - first) * i / steps));
    }
    return points;
}

/// The entry of a job that intersects and returns the points of each curve.
template <class Job>
Entry entry_of(Job job) {
    return {[job](std::size_t) { job(); }, job()};
}

/// In long double, so that it can judge the last digit of a double.
inline double distance(const Surface& surface, Vec3 p) {
    using Real = long double;
    const auto widen = [](Vec3 v) { return std::array<Real, 3>{v.x, v.y, v.z}; };
    const auto [px, py, pz] = widen(p);
    const auto [ax, ay, az] = widen(surface.axis);
    const Real x = px - surface.point.x;
    const Real y = py - surface.point.y;
    const Real z = pz - surface.point.z;
    const Real axis_length = std::hypot(ax, ay, az);
    const Real height = std::abs(x * ax + y * ay + z * az) / axis_length;
    const Real radius = std::hypot(y * az - z * ay, z * ax - x * az, x * ay - y * ax) / axis_length;
    const Real size = surface.size;
    const Real gap = surface.shape == Shape::Sphere ? std::hypot(x, y, z) - size
                     : surface.shape == Shape::Cylinder
                         ? radius - size
                         : (radius - size * height) / std::hypot(Real{1}, size);
    return static_cast<double>(std::abs(gap));
}

/// Every curve is closed, so that no intersector needs a clip box and all do the same job. The
/// pairs are turned, so that none profits from zeros, and then moved to `origin`.
inline std::vector<Pair> quadric_pairs(Vec3 origin) {
    const Vec3 zero{0, 0, 0};
    const Vec3 up{0, 0, 1};
    const Vec3 tilted{0, std::sqrt(0.75), 0.5};
    const Surface pipe{Shape::Cylinder, zero, up, 2};
    const Surface cone{Shape::Cone, zero, up, 0.5};
    std::vector<Pair> pairs{
        {"sphere-cylinder", {Shape::Cylinder, zero, up, 5}, {Shape::Sphere, {1, 0, 0}, up, 7}},
        {"Viviani", {Shape::Cylinder, {1, 0, 0}, up, 1}, {Shape::Sphere, zero, up, 2}},
        {"skew cylinders", pipe, {Shape::Cylinder, {0.5, 0, 0}, tilted, 1}},
        {"equal cylinders", pipe, {Shape::Cylinder, zero, tilted, 2}},
        {"cone-cone", cone, {Shape::Cone, {0.3, -5, 2}, tilted, 0.2}},
        {"cone-cylinder", cone, {Shape::Cylinder, {0.3, 0, 4}, tilted, 1}},
    };
    const auto turn = [](Vec3 v) { return turned(v, unit(Vec3{1, 2, 3}), 0.7); };
    for (Pair& pair : pairs) {
        for (Surface* surface : {&pair.first, &pair.second}) {
            surface->point = origin + turn(surface->point);
            surface->axis = turn(surface->axis);
        }
    }
    return pairs;
}

} // namespace bench
