// The errors of projections and crossings, against the textbook formulas in 113-bit arithmetic.
//
// At a radius of 1e16 these lose 1e-18, a ten-thousandth of eps L for the arcs measured.
#pragma once

#include "arc_workloads.hpp"

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <limits>

namespace bench {

using Quad = __float128;

/// Each of Heron's steps doubles the 53 bits of the first guess. The square must be positive.
inline Quad quad_sqrt(Quad square) {
    Quad root = std::sqrt(static_cast<double>(square));
    for (int step = 0; step < 2; ++step) {
        root = (root + square / root) / 2;
    }
    return root;
}

struct QuadVec {
    Quad x;
    Quad y;

    static QuadVec between(Vec2 from, Vec2 to) {
        return {Quad{to.x} - from.x, Quad{to.y} - from.y};
    }
    QuadVec operator+(QuadVec v) const { return {x + v.x, y + v.y}; }
    QuadVec operator-(QuadVec v) const { return {x - v.x, y - v.y}; }
    QuadVec operator*(Quad factor) const { return {x * factor, y * factor}; }
    [[nodiscard]] QuadVec left() const { return {-y, x}; }
    [[nodiscard]] Quad square() const { return x * x + y * y; }
    [[nodiscard]] Vec2 rounded() const { return {static_cast<double>(x), static_cast<double>(y)}; }
};

/// The circle through three points, with its centre measured from `origin`.
struct QuadCircle {
    QuadCircle(const ThreePoints& arc, Vec2 origin) {
        const QuadVec a = QuadVec::between(arc.start, arc.between);
        const QuadVec b = QuadVec::between(arc.start, arc.end);
        const QuadVec spoke =
            (b * a.square() - a * b.square()).left() * (1 / (2 * (a.y * b.x - a.x * b.y)));
        center = QuadVec::between(origin, arc.start) + spoke;
        squared_radius = spoke.square();
    }

    QuadVec center{};
    Quad squared_radius = 0;
};

inline double chord(const ThreePoints& arc) {
    return norm(arc.end - arc.start);
}

/// The length of `miss`, from `answer` to the exact point, in units of eps L (docs/accuracy.md).
inline double in_eps_l(Vec2 answer, Vec2 miss, double longest_chord) {
    const Vec2 exact = answer + miss;
    const double size = std::max({std::abs(exact.x), std::abs(exact.y), longest_chord});
    const double error = norm(miss) / (std::numeric_limits<double>::epsilon() * size);
    // A maximum would pass over a NaN.
    return std::isnan(error) ? std::numeric_limits<double>::infinity() : error;
}

/// How far `foot` is from the projection of `query` on the arc's circle.
inline double projection_error(const ThreePoints& arc, Vec2 query, Vec2 foot) {
    const QuadCircle circle(arc, foot);
    const QuadVec ray = QuadVec::between(foot, query) - circle.center;
    const QuadVec miss = circle.center + ray * quad_sqrt(circle.squared_radius / ray.square());
    return in_eps_l(foot, miss.rounded(), chord(arc));
}

/// How far `hit` is from the nearest point common to the circles of arc `i` and other arc `k`.
inline double hit_error(const Workload& work, std::size_t i, std::size_t k, Vec2 hit) {
    const double size = std::max(chord(work.arcs[i]), chord(work.others[k]));
    if (!work.contacts.empty()) {
        return in_eps_l(hit, work.contacts[i] - hit, size);
    }
    const QuadCircle a(work.arcs[i], hit);
    const QuadCircle b(work.others[k], hit);
    const QuadVec join = b.center - a.center;
    const Quad along = (1 + (a.squared_radius - b.squared_radius) / join.square()) / 2;
    const QuadVec middle = a.center + join * along;
    const QuadVec across =
        join.left() * quad_sqrt(a.squared_radius / join.square() - along * along);
    return std::min(in_eps_l(hit, (middle + across).rounded(), size),
                    in_eps_l(hit, (middle - across).rounded(), size));
}

} // namespace bench
