// Writes the G-code that cuts the passes of a pocket.
#pragma once

#include "spline_file.hpp"

#include <arcquad.hpp>

#include <string>
#include <vector>

namespace example {

/// Cuts from the last pass to the first, `depth` below Z0, and lifts the tool between loops.
std::string pocket_program(const std::vector<arcquad::Region>& passes, double depth,
                           const GcodeSettings& settings);

} // namespace example
