// The classical arc that arcquad replaces: a centre, a radius and two ends.
//
// It is the opponent in the drop-in example and in the benchmark, so it is written to do well at
// both. Creating, projecting and intersecting use no trigonometry, and it turns into a straight
// segment at the radius where that is the smaller error.
#pragma once

#include "vec2.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <limits>
#include <stdexcept>
#include <utility>
#include <vector>

namespace example {

/// Up to two crossings, in order along the first arc.
class Crossings {
public:
    struct Hit {
        Vec2 point;
    };

    void add(Vec2 point) { hits_[count_++].point = point; }
    void swap_order() { std::swap(hits_[0], hits_[1]); }
    [[nodiscard]] std::size_t size() const { return count_; }
    [[nodiscard]] const Hit* begin() const { return hits_.data(); }
    [[nodiscard]] const Hit* end() const { return hits_.data() + count_; }

private:
    std::array<Hit, 2> hits_{};
    std::size_t count_ = 0;
};

class CenterRadiusArc {
public:
    CenterRadiusArc() = default;

    static CenterRadiusArc create_with_third_point(Vec2 start, Vec2 end, Vec2 between) {
        const Vec2 first = between - start;
        const Vec2 second = end - between;
        return {start, end, cross(first, second), dot(first, second)};
    }

    static CenterRadiusArc create_with_tangent_at_start(Vec2 start, Vec2 end, Vec2 tangent) {
        return {start, end, cross(tangent, end - start), dot(tangent, end - start)};
    }

    static CenterRadiusArc create_with_tangent_at_end(Vec2 start, Vec2 end, Vec2 tangent) {
        return {start, end, cross(end - start, tangent), dot(end - start, tangent)};
    }

    /// The nearest point of the bounded arc.
    [[nodiscard]] Vec2 project_point(Vec2 p) const {
        if (is_straight()) {
            return start_ + std::clamp(chord_fraction(p), 0.0, 1.0) * chord();
        }
        const Vec2 ray = p - center_;
        if (spans(ray)) {
            return center_ + (radius_ / norm(ray)) * ray;
        }
        return dot(p - start_, p - start_) <= dot(p - end_, p - end_) ? start_ : end_;
    }

    [[nodiscard]] double length() const {
        return is_straight() ? norm(chord()) : radius_ * std::abs(sweep());
    }

    /// `count` points, at least two, equal lengths apart.
    [[nodiscard]] std::vector<Vec2> sample(std::size_t count) const {
        std::vector<Vec2> points{start_};
        const double whole = is_straight() ? 0 : sweep();
        const Vec2 ray = start_ - center_;
        for (std::size_t i = 1; i + 1 < count; ++i) {
            const double fraction = static_cast<double>(i) / static_cast<double>(count - 1);
            const Vec2 turn = direction(fraction * whole);
            points.push_back(is_straight() ? start_ + fraction * chord()
                                           : center_ + (turn.x * ray + turn.y * left_of(ray)));
        }
        points.push_back(end_);
        return points;
    }

    /// Trims the arc to begin at `p`, which must lie on it.
    void set_start(Vec2 p) {
        start_ = p;
        is_major_ = is_major_ && turn_ * cross(start_ - center_, end_ - center_) < 0;
    }

    /// Where two bounded arcs cross. Overlaps are not looked for.
    friend Crossings intersect(const CenterRadiusArc& a, const CenterRadiusArc& b) {
        Crossings found;
        const auto keep_if_on_both = [&](Vec2 p) {
            if (a.contains(p) && b.contains(p)) {
                found.add(p);
            }
        };
        if (a.is_straight() && b.is_straight()) {
            const double sine = cross(a.chord(), b.chord());
            if (sine != 0) {
                keep_if_on_both(a.start_ +
                                (cross(b.start_ - a.start_, b.chord()) / sine) * a.chord());
            }
            return found;
        }
        const Secant secant = a.is_straight()   ? line_with_circle(a, b)
                              : b.is_straight() ? line_with_circle(b, a)
                                                : circle_with_circle(a, b);
        if (secant.reach_squared >= 0) {
            const Vec2 half = std::sqrt(secant.reach_squared) * secant.along;
            keep_if_on_both(secant.middle - half);
            if (secant.reach_squared > 0) {
                keep_if_on_both(secant.middle + half);
            }
        }
        // On a segment the secant runs along the chord, so its points are in order already.
        const Crossings::Hit* hits = found.begin();
        if (found.size() == 2 &&
            a.turn_ * cross(hits[0].point - a.start_, hits[1].point - a.start_) < 0) {
            found.swap_order();
        }
        return found;
    }

private:
    /// The two points middle ± sqrt(reach_squared) along; none unless reach_squared >= 0.
    struct Secant {
        Vec2 middle;
        Vec2 along;
        double reach_squared;
    };

    /// `sine` and `cosine` are proportional to those of half the signed sweep.
    CenterRadiusArc(Vec2 start, Vec2 end, double sine, double cosine)
        : start_(start), end_(end), is_major_(cosine < 0) {
        // Below this half sweep the sagitta, r θ²/2, is less than the centre's error, r eps.
        constexpr double flat_angle_squared = 2 * std::numeric_limits<double>::epsilon();
        if (cosine > 0 && sine * sine <= flat_angle_squared * cosine * cosine) {
            return;
        }
        const Vec2 to_center = 0.5 * (chord() + (cosine / sine) * left_of(chord()));
        center_ = start + to_center;
        radius_ = norm(to_center);
        turn_ = std::copysign(1.0, sine);
        if (!(radius_ > 0 && std::isfinite(radius_))) {
            throw std::invalid_argument("these points define no arc");
        }
    }

    [[nodiscard]] bool is_straight() const { return turn_ == 0; }
    [[nodiscard]] Vec2 chord() const { return end_ - start_; }
    [[nodiscard]] double chord_fraction(Vec2 p) const {
        return dot(p - start_, chord()) / dot(chord(), chord());
    }

    [[nodiscard]] double sweep() const {
        const double sine = std::min(1.0, norm(chord()) / (2 * radius_));
        return 2 * turn_ * std::atan2(sine, (is_major_ ? -1 : 1) * std::sqrt(1 - sine * sine));
    }

    /// Whether a ray from the centre meets the arc. The zero ray does not.
    [[nodiscard]] bool spans(Vec2 ray) const {
        if (turn_ * cross(start_ - center_, ray) > 0) {
            return is_major_ || turn_ * cross(ray, end_ - center_) > 0;
        }
        return is_major_ && turn_ * cross(ray, end_ - center_) > 0;
    }

    /// Whether a point of the whole circle or line belongs to the arc.
    [[nodiscard]] bool contains(Vec2 p) const {
        if (is_straight()) {
            return dot(p - start_, p - end_) <= 0;
        }
        return turn_ * cross(p - start_, chord()) >= 0;
    }

    static Secant line_with_circle(const CenterRadiusArc& line, const CenterRadiusArc& circle) {
        const Vec2 along = line.chord();
        const Vec2 middle = line.start_ + line.chord_fraction(circle.center_) * along;
        const double height = norm(middle - circle.center_);
        return {middle, along,
                (circle.radius_ - height) * (circle.radius_ + height) / dot(along, along)};
    }

    static Secant circle_with_circle(const CenterRadiusArc& a, const CenterRadiusArc& b) {
        // Measuring from the smaller circle's centre cancels fewer digits.
        const CenterRadiusArc& small = a.radius_ <= b.radius_ ? a : b;
        const CenterRadiusArc& large = a.radius_ <= b.radius_ ? b : a;
        const Vec2 axis = large.center_ - small.center_;
        const double scale = 1 / dot(axis, axis);
        const double fraction =
            0.5 + 0.5 * (small.radius_ - large.radius_) * (small.radius_ + large.radius_) * scale;
        return {small.center_ + fraction * axis, left_of(axis),
                small.radius_ * small.radius_ * scale - fraction * fraction};
    }

    Vec2 start_{};
    Vec2 end_{};
    Vec2 center_{};
    double radius_ = 0;
    double turn_ = 0;       // 1 to the left, -1 to the right, 0 straight
    bool is_major_ = false; // sweeps more than half a circle
};

} // namespace example
