// Says how good a fit is.
#pragma once

#include "csv.hpp"

#include <arcquad.hpp>

#include <string>

namespace example {

/// Lines on the number of arcs, its lower bound, and the distances from the points and edges.
/// `tolerance` is the largest that a point has.
std::string report(const arcquad::Spline& spline, const Table& input, double tolerance,
                   const arcquad::FitOptions& options);

} // namespace example
