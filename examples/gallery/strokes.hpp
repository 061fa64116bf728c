// Plane geometry for drawing, in pixels: outlines, and polylines with no needless points.
#pragma once

#include "sheet.hpp"

#include <cstddef>
#include <vector>

namespace example {

/// The indices of the convex hull's corners in order, with the first repeated at the end.
std::vector<std::size_t> convex_hull(const Polyline& points);

/// The polyline without the points that move it by less than the eye can see.
Polyline thinned(const Polyline& points);

/// The parts of a polyline on which `keep` holds, to the nearest pixel, as `to_pixel` shows them.
template <class Point, class ToPixel, class Keep>
std::vector<Polyline> parts_where(const std::vector<Point>& line, ToPixel to_pixel, Keep keep) {
    std::vector<Polyline> parts;
    Polyline part;
    const auto finish = [&] {
        if (part.size() > 2) { // a shorter one is a speck
            parts.push_back(thinned(part));
        }
        part.clear();
    };
    for (std::size_t i = 1; i < line.size(); ++i) {
        const int steps = 1 + static_cast<int>(norm(to_pixel(line[i]) - to_pixel(line[i - 1])));
        for (int k = i == 1 ? 0 : 1; k <= steps; ++k) {
            const Point p = line[i - 1] + (1.0 * k / steps) * (line[i] - line[i - 1]);
            if (keep(p)) {
                part.push_back(to_pixel(p));
            } else {
                finish();
            }
        }
    }
    finish();
    return parts;
}

} // namespace example
