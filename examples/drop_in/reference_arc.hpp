// The referee: closed forms in long double that share no code or formula with either arc type.
//
// An arc is its start, direction and curvature, and a place on it is an arc length. Everything is
// measured from the start, so neither the radius nor the size of the coordinates costs any digits.
#pragma once

#include "layout.hpp"
#include "vec2.hpp"

#include <cmath>
#include <complex>
#include <limits>

namespace example {

class ReferenceArc {
public:
    using Real = long double;

    explicit ReferenceArc(const Piece& piece) : start_(widen(piece.start)) {
        const Complex chord = widen(piece.end) - start_;
        const Real angle = std::arg(chord * std::conj(widen(piece.tangent)));
        const Real half_sweep = piece.tangent_is_at_end ? -angle : angle;
        direction_ = chord / std::abs(chord) * std::polar<Real>(1, -half_sweep);
        length_ = std::abs(chord) / sinc(half_sweep);
        curvature_ = 2 * half_sweep / length_;
    }

    [[nodiscard]] Real length() const { return length_; }

    /// How far `p` is from the point at arc length `s`.
    [[nodiscard]] Real distance(Vec2 p, Real s) const {
        return std::abs(widen(p) - start_ - offset_at(s));
    }

    /// The arc length at the foot of `p` on the whole circle.
    [[nodiscard]] Real project(Vec2 p) const {
        const Complex q = (widen(p) - start_) * std::conj(direction_);
        return curvature_ == 0
                   ? q.real()
                   : std::atan2(curvature_ * q.real(), 1 - curvature_ * q.imag()) / curvature_;
    }

    /// The arc length at which `other`, which must separate this arc's ends, crosses it. By
    /// bisection.
    [[nodiscard]] Real crossing(const ReferenceArc& other) const {
        const auto is_left = [&](Real s) {
            return other.has_on_left(start_ - other.start_ + offset_at(s));
        };
        const bool starts_left = is_left(0);
        Real low = 0;
        Real high = length_;
        for (int bit = 0; bit < std::numeric_limits<Real>::digits; ++bit) {
            const Real middle = (low + high) / 2;
            (is_left(middle) == starts_left ? low : high) = middle;
        }
        return low;
    }

private:
    using Complex = std::complex<Real>;

    static Complex widen(Vec2 p) { return {static_cast<Real>(p.x), static_cast<Real>(p.y)}; }
    static Real sinc(Real x) { return x == 0 ? 1 : std::sin(x) / x; }

    [[nodiscard]] Complex offset_at(Real s) const {
        const Real half_turn = curvature_ * s / 2;
        return direction_ * std::polar<Real>(1, half_turn) * (s * sinc(half_turn));
    }

    [[nodiscard]] bool has_on_left(Complex offset) const {
        const Complex q = offset * std::conj(direction_);
        return 2 * q.imag() > curvature_ * std::norm(q);
    }

    Complex start_;
    Complex direction_;
    Real length_;
    Real curvature_;
};

} // namespace example
