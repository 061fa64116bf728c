// Lays out a tangent-continuous spline along a polyline. No arc type is involved, so that every
// type is later given the very same numbers.
#pragma once

#include "vec2.hpp"

#include <vector>

namespace example {

/// What defines one arc: its ends, and the tangent at one of them.
struct Piece {
    Vec2 start;
    Vec2 end;
    Vec2 tangent;
    bool tangent_is_at_end;
};

/// Two arcs from each point to the next. Repeated points count once and sharp corners are rounded
/// off; the spline passes through all other points. Throws std::runtime_error if there is no such
/// spline.
std::vector<Piece> lay_out_spline(const std::vector<Vec2>& polyline);

/// The largest coordinate or edge of a polyline, which sets the size of its rounding errors.
double magnitude(const std::vector<Vec2>& polyline);

/// 12 km of motorway in UTM coordinates, with bends that ease into nearly perfect straights.
std::vector<Vec2> make_motorway();

} // namespace example
