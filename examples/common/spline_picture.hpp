// Draws splines, with straight segments told from arcs.
#pragma once

#include "svg.hpp"
#include "vec2.hpp"

#include <arcquad.hpp>

#include <vector>

namespace example {

/// The spline and its joints, over the points that it was fitted to.
Drawing draw_fit(const arcquad::Spline& spline, const std::vector<Vec2>& points);

} // namespace example
