#include "layout.hpp"

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <limits>
#include <stdexcept>
#include <string>

namespace example {
namespace {

constexpr double corner_turn = 0.6;  // radians; a sharper turn is a corner, not a sample of a bend
constexpr double corner_cut = 0.125; // of the shorter edge, taken from each side of a corner

struct Node {
    Vec2 point;
    Vec2 tangent;
};

std::vector<Vec2> without_repeats(const std::vector<Vec2>& polyline, double resolution) {
    std::vector<Vec2> points;
    for (const Vec2 p : polyline) {
        if (points.empty() || norm(p - points.back()) > resolution) {
            points.push_back(p);
        }
    }
    return points;
}

std::vector<Node> place_nodes(const std::vector<Vec2>& points, double resolution) {
    std::vector<Node> nodes{{points[0], points[1] - points[0]}};
    for (std::size_t i = 1; i + 1 < points.size(); ++i) {
        const Vec2 p = points[i];
        const Vec2 in = p - points[i - 1];
        const Vec2 out = points[i + 1] - p;
        if (std::abs(angle_between(in, out)) <= corner_turn) {
            // The longer edge has the greater say, so that a long straight does not bulge.
            nodes.push_back({p, in + out});
            continue;
        }
        const double cut = corner_cut * std::min(norm(in), norm(out));
        const Vec2 before = p - cut * unit(in);
        const Vec2 after = p + cut * unit(out);
        if (norm(after - before) <= corner_cut * resolution / 2) {
            throw std::runtime_error("the line doubles back on itself at (" + std::to_string(p.x) +
                                     ", " + std::to_string(p.y) +
                                     "), where it has no tangent; remove that point");
        }
        nodes.push_back({before, in});
        nodes.push_back({after, out});
    }
    nodes.push_back({points.back(), points.back() - points[points.size() - 2]});
    return nodes;
}

/// Where the two arcs between two nodes share a tangent, equally far from both nodes.
Vec2 biarc_joint(const Node& from, const Node& to) {
    const Vec2 chord = to.point - from.point;
    const double turn = angle_between(chord, from.tangent) - angle_between(chord, to.tangent);
    return from.point + 0.5 * (chord + std::tan(turn / 4) * left_of(chord));
}

} // namespace

double magnitude(const std::vector<Vec2>& polyline) {
    double largest = 0;
    for (std::size_t i = 0; i < polyline.size(); ++i) {
        const Vec2 p = polyline[i];
        const Vec2 edge = i > 0 ? p - polyline[i - 1] : Vec2{};
        largest = std::max({largest, std::abs(p.x), std::abs(p.y), std::hypot(edge.x, edge.y)});
    }
    return largest;
}

std::vector<Piece> lay_out_spline(const std::vector<Vec2>& polyline) {
    // The shortest arc is 1/32 of this, and needs some hundred ulps to have a direction.
    const double resolution = 0x1p14 * std::numeric_limits<double>::epsilon() * magnitude(polyline);
    const std::vector<Vec2> points = without_repeats(polyline, resolution);
    if (points.size() < 2) {
        throw std::runtime_error("a spline needs at least two different points");
    }
    const std::vector<Node> nodes = place_nodes(points, resolution);
    std::vector<Piece> pieces;
    for (std::size_t i = 0; i + 1 < nodes.size(); ++i) {
        const Node& from = nodes[i];
        const Node& to = nodes[i + 1];
        const Vec2 joint = biarc_joint(from, to);
        pieces.push_back({from.point, joint, from.tangent, false});
        pieces.push_back({joint, to.point, to.tangent, true});
    }
    return pieces;
}

std::vector<Vec2> make_motorway() {
    constexpr int steps = 120;
    constexpr double spacing = 100;
    std::vector<Vec2> points{{691'000, 5'335'000}};
    for (int i = 0; i < steps; ++i) {
        const double station = i * spacing;
        const auto bend = [&](double at, double turn) {
            return turn / 2 * std::tanh((station - at) / 300);
        };
        const double heading = 0.1 + bend(2'000, -0.9) + bend(6'500, 1.2) + bend(9'000, -0.7);
        points.push_back(points.back() + spacing * direction(heading));
    }
    return points;
}

} // namespace example
