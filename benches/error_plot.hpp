// Draws error against radius on logarithmic axes.
#pragma once

#include "vec2.hpp"

#include <string>
#include <vector>

namespace bench {

struct Series {
    std::string label;
    std::string color;
    std::vector<example::Vec2> points; // x is a radius from 1 to 1e16, y an error in eps L
};

/// The SVG text of the plot, with a dashed line at the error `bound`.
std::string error_plot(const std::vector<Series>& all_series, double bound);

} // namespace bench
