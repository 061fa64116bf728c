// Puts every arc of a spline through its paces, and measures the errors against the reference.
#pragma once

#include "layout.hpp"
#include "reference_arc.hpp"
#include "spline.hpp"
#include "vec2.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <limits>
#include <optional>
#include <vector>

namespace example {

struct Operation {
    const char* name;
    double allowance; // arcquad's promise, in eps times the largest coordinate or chord
};

// A trimmed length carries the error of the crossing as well as its own.
inline constexpr std::array<Operation, 5> operations{
    {{"project", 4}, {"intersect", 4}, {"trim", 8}, {"length", 4}, {"sample", 4}}};

/// The largest error of each of `operations`, as a distance. A lost crossing counts as infinite.
using Errors = std::array<double, operations.size()>;

/// A gently curved arc that crosses a piece once, at about a right angle.
inline Piece side_road(const Piece& piece) {
    const Vec2 chord = piece.end - piece.start;
    const Vec2 across = left_of(chord);
    const Vec2 middle = piece.start + 0.4 * chord;
    return {middle - across, middle + across, across + 0.1 * chord, false};
}

/// The errors on the arc made from `piece`, which ends up trimmed.
template <class Arc>
Errors try_arc(Spline<Arc>& spline, std::size_t index, const Piece& piece) {
    using Real = ReferenceArc::Real;
    constexpr double lost = std::numeric_limits<double>::infinity();
    const auto record = [](double& worst, Real error) {
        worst = std::isnan(error) ? double{lost}
                                  : std::max(worst, static_cast<double>(std::abs(error)));
    };
    const ReferenceArc exact(piece);
    Errors errors{};
    auto& [on_project, on_intersect, on_trim, on_length, on_sample] = errors;

    const Vec2 chord = piece.end - piece.start;
    for (const Vec2 place : {Vec2{0.3, 0.2}, Vec2{0.5, -0.1}, Vec2{0.7, -0.2}}) {
        const Vec2 query = piece.start + place.x * chord + place.y * left_of(chord);
        record(on_project, exact.distance(spline.project(index, query), exact.project(query)));
    }

    record(on_length, static_cast<Real>(spline.length(index)) - exact.length());

    constexpr std::size_t steps = 6;
    const std::vector<Vec2> samples = spline.sample(index, steps + 1);
    for (std::size_t i = 0; i <= steps; ++i) {
        record(on_sample,
               exact.distance(samples[i], exact.length() * static_cast<Real>(i) / steps));
    }

    const Piece road = side_road(piece);
    const std::optional<Vec2> junction = spline.crossing(index, make_arc<Arc>(road));
    if (!junction) {
        on_intersect = on_trim = lost;
        return errors;
    }
    const Real station = exact.crossing(ReferenceArc(road));
    record(on_intersect, exact.distance(*junction, station));
    spline.trim(index, *junction);
    record(on_trim, static_cast<Real>(spline.length(index)) - (exact.length() - station));
    return errors;
}

/// The errors on each arc of the spline through `pieces`.
template <class Arc>
std::vector<Errors> run_trial(const std::vector<Piece>& pieces) {
    Spline<Arc> spline(pieces);
    std::vector<Errors> errors;
    for (std::size_t i = 0; i < pieces.size(); ++i) {
        errors.push_back(try_arc(spline, i, pieces[i]));
    }
    return errors;
}

} // namespace example
