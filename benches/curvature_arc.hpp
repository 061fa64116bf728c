// Projection by signed curvature, from chapter 3 of the thesis: no centre and no radius are formed.
#pragma once

#include "vec2.hpp"

namespace baseline {

class CurvatureArc {
public:
    using Vec2 = example::Vec2;

    /// The three points must differ.
    CurvatureArc(Vec2 start, Vec2 end, Vec2 between) : start_(start), end_(end) {
        const Vec2 first = between - start;
        const Vec2 second = end - between;
        const Vec2 half_turn = unit(Vec2{dot(first, second), cross(first, second)});
        const Vec2 along = unit(end - start);
        start_tangent_ = half_turn.x * along - half_turn.y * left_of(along);
        end_tangent_ = half_turn.x * along + half_turn.y * left_of(along);
        curvature_ = 2 * half_turn.y / norm(end - start);
        is_major_ = half_turn.x < 0;
    }

    /// The nearest point of the bounded arc. With d = p - start, n the left normal at the start and
    /// γ = 1 / |κ d - n|, the foot on the circle is start + γ d + γ² / (1 + γ) (κ |d|² - 2 n·d) n.
    [[nodiscard]] Vec2 project_point(Vec2 p) const {
        const Vec2 d = p - start_;
        const bool is_after_start = dot(d, start_tangent_) > 0;
        const bool is_before_end = dot(p - end_, end_tangent_) < 0;
        if (is_major_ ? is_after_start || is_before_end : is_after_start && is_before_end) {
            const Vec2 n = left_of(start_tangent_);
            const double gamma = 1 / norm(curvature_ * d - n);
            const double lift =
                gamma * gamma / (1 + gamma) * (curvature_ * dot(d, d) - 2 * dot(n, d));
            return start_ + (gamma * d + lift * n);
        }
        return dot(d, d) <= dot(p - end_, p - end_) ? start_ : end_;
    }

private:
    Vec2 start_{};
    Vec2 end_{};
    Vec2 start_tangent_{};
    Vec2 end_tangent_{};
    double curvature_ = 0;  // positive to the left
    bool is_major_ = false; // sweeps more than half a circle
};

} // namespace baseline
