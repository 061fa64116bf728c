// The error of a projection, against the textbook formulas in 113-bit arithmetic.
//
// At a radius of 1e16 these lose 1e-18, a ten-thousandth of eps L for the arcs measured.
#pragma once

#include "arc_workloads.hpp"

#include <algorithm>
#include <cmath>
#include <limits>

namespace bench {

using Quad = __float128;

/// Each of Heron's steps doubles the 53 bits of the first guess. The vector must not be zero.
inline Quad quad_norm(Quad x, Quad y) {
    const Quad square = x * x + y * y;
    Quad root = std::sqrt(static_cast<double>(square));
    for (int step = 0; step < 2; ++step) {
        root = (root + square / root) / 2;
    }
    return root;
}

/// How far `foot` is from the projection of `query` on the circle through three points, in units of
/// eps L (docs/accuracy.md).
inline double projection_error(const ThreePoints& arc, Vec2 query, Vec2 foot) {
    // All coordinates are measured from the start.
    const auto x = [&](Vec2 p) { return Quad{p.x} - arc.start.x; };
    const auto y = [&](Vec2 p) { return Quad{p.y} - arc.start.y; };
    const auto square = [&](Vec2 p) { return x(p) * x(p) + y(p) * y(p); };
    const Vec2 a = arc.between;
    const Vec2 b = arc.end;
    const Quad divisor = 2 * (x(a) * y(b) - y(a) * x(b));
    const Quad center_x = (square(a) * y(b) - square(b) * y(a)) / divisor;
    const Quad center_y = (square(b) * x(a) - square(a) * x(b)) / divisor;

    const Quad ray_x = x(query) - center_x;
    const Quad ray_y = y(query) - center_y;
    const Quad scale = quad_norm(center_x, center_y) / quad_norm(ray_x, ray_y);
    const Vec2 miss{static_cast<double>(center_x + scale * ray_x - x(foot)),
                    static_cast<double>(center_y + scale * ray_y - y(foot))};
    const Vec2 exact = foot + miss;
    const double size = std::max({std::abs(exact.x), std::abs(exact.y), norm(b - arc.start)});
    return norm(miss) / (std::numeric_limits<double>::epsilon() * size);
}

} // namespace bench
