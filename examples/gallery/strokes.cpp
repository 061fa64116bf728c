#include "strokes.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <tuple>

namespace example {

// Andrew's monotone chain.
std::vector<std::size_t> convex_hull(const Polyline& points) {
    std::vector<std::size_t> order(points.size());
    std::iota(order.begin(), order.end(), 0);
    std::stable_sort(order.begin(), order.end(), [&](std::size_t a, std::size_t b) {
        return std::tie(points[a].x, points[a].y) < std::tie(points[b].x, points[b].y);
    });
    std::vector<std::size_t> hull;
    for (int side = 0; side < 2; ++side) {
        const std::size_t settled = hull.size();
        for (const std::size_t next : order) {
            while (hull.size() >= settled + 2 &&
                   cross(points[hull.back()] - points[hull[hull.size() - 2]],
                         points[next] - points[hull.back()]) <= 0) {
                hull.pop_back();
            }
            hull.push_back(next);
        }
        std::reverse(order.begin(), order.end());
    }
    return hull;
}

Polyline thinned(const Polyline& points) {
    constexpr double unseen = 0.15;
    const auto chord_serves = [&](std::size_t first, std::size_t last) {
        const Vec2 chord = points[last] - points[first];
        for (std::size_t i = first + 1; i < last; ++i) {
            const Vec2 reach = points[i] - points[first];
            if (std::abs(cross(chord, reach)) > unseen * norm(chord) ||
                norm(reach) > norm(chord) + unseen) {
                return false;
            }
        }
        return true;
    };
    Polyline kept;
    for (std::size_t i = 0, anchor = 0; i < points.size(); ++i) {
        if (i == 0 || i + 1 == points.size() || !chord_serves(anchor, i + 1)) {
            kept.push_back(points[i]);
            anchor = i;
        }
    }
    return kept;
}

} // namespace example
