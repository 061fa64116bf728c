// Draws a pocket, what the tool leaves of it, and the passes.
#pragma once

#include <arcquad.hpp>

#include <string>
#include <vector>

namespace example {

/// An SVG file. `left` is what the tool cannot reach.
std::string draw_pocket(const arcquad::Region& pocket, const arcquad::Region& left,
                        const std::vector<arcquad::Region>& passes);

} // namespace example
