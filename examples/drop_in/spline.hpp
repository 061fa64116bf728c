// The application: arc spline code written against the method names of a centre-and-radius class.
// Nothing here knows of arcquad. Swapping the template argument is the whole port.
#pragma once

#include "layout.hpp"
#include "vec2.hpp"

#include <cstddef>
#include <optional>
#include <vector>

namespace example {

template <class Arc>
Arc make_arc(const Piece& piece) {
    return piece.tangent_is_at_end
               ? Arc::create_with_tangent_at_end(piece.start, piece.end, piece.tangent)
               : Arc::create_with_tangent_at_start(piece.start, piece.end, piece.tangent);
}

template <class Arc>
class Spline {
public:
    explicit Spline(const std::vector<Piece>& pieces) {
        for (const Piece& piece : pieces) {
            arcs_.push_back(make_arc<Arc>(piece));
        }
    }

    [[nodiscard]] Vec2 project(std::size_t index, Vec2 p) const {
        return arcs_[index].project_point(p);
    }

    /// Where `other` first crosses an arc.
    [[nodiscard]] std::optional<Vec2> crossing(std::size_t index, const Arc& other) const {
        const auto hits = intersect(arcs_[index], other);
        if (hits.begin() == hits.end()) {
            return std::nullopt;
        }
        return to_vec2(hits.begin()->point);
    }

    /// Cuts off the part of an arc before `p`, which lies on it.
    void trim(std::size_t index, Vec2 p) { arcs_[index].set_start(p); }

    [[nodiscard]] double length(std::size_t index) const { return arcs_[index].length(); }

    [[nodiscard]] double length() const {
        double sum = 0;
        for (const Arc& arc : arcs_) {
            sum += arc.length();
        }
        return sum;
    }

    [[nodiscard]] std::vector<Vec2> sample(std::size_t index, std::size_t count) const {
        std::vector<Vec2> points;
        for (const auto& p : arcs_[index].sample(count)) {
            points.push_back(to_vec2(p));
        }
        return points;
    }

private:
    std::vector<Arc> arcs_;
};

} // namespace example
