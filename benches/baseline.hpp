// The classical methods in a shared library, so that all sides of a benchmark pay for the same
// call.
//
// The calls have the shape of arcquad's and return 0 on success. They do a little less: no argument
// is checked, and an intersection gives ordered points without parameters, touches or overlaps.
#pragma once

#include "center_radius_arc.hpp"
#include "curvature_arc.hpp"

#include <cstddef>

namespace baseline {

using Arc = example::CenterRadiusArc;
using example::Crossings;
using example::Vec2;

int create_with_third_point(Vec2 start, Vec2 end, Vec2 between, Arc* out);
int create_with_tangent_at_start(Vec2 start, Vec2 end, Vec2 tangent, Arc* out);
int project_point(const Arc* arc, Vec2 p, Vec2* out);
int project_points(const Arc* arc, const Vec2* in, std::size_t count, Vec2* out);
int intersect_arcs(const Arc* a, const Arc* b, Crossings* out);
int project_by_curvature(const CurvatureArc* arc, Vec2 p, Vec2* out);

} // namespace baseline
