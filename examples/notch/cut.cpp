#include "cut.hpp"

#include "sheet.hpp"

#include <arcquad.hpp>

#include <algorithm>
#include <cmath>
#include <limits>
#include <stdexcept>
#include <string>

namespace example {
namespace {

void require_within(double value, int low, int high, const std::string& name, const char* unit) {
    if (!(value >= low && value <= high)) {
        throw std::runtime_error(name + " must be between " + std::to_string(low) + " and " +
                                 std::to_string(high) + " " + unit);
    }
}

/// The ranges are those of a template that can be printed and wrapped.
void validate(const Joint& joint) {
    require_within(joint.branch_diameter, 1, 10'000, "the branch's diameter", "mm");
    require_within(joint.main_diameter, 1, 100'000, "the main tube's diameter", "mm");
    require_within(joint.angle, 1, 179, "the angle", "degrees");
    if (joint.branch_diameter > joint.main_diameter) {
        throw std::runtime_error("the branch is wider than the main tube, so it cannot sit on it; "
                                 "notch the narrower tube");
    }
    // Decimal sizes that make the tubes flush can miss that by their rounding to binary.
    const double rounding = 2 * std::numeric_limits<double>::epsilon() * joint.main_diameter;
    const double flush = (joint.main_diameter - joint.branch_diameter) / 2 + rounding;
    if (!(std::abs(joint.offset) <= flush)) {
        throw std::runtime_error("the branch overhangs the main tube; the offset can be at most " +
                                 fixed(std::floor(100 * flush) / 100, 2) + " mm either way");
    }
}

} // namespace

Cut find_cut(const Joint& joint) {
    using arcquad::Quadric;
    validate(joint);
    const double radius = joint.branch_diameter / 2;
    const double girth = 2 * pi * radius;
    const Vec2 lean = direction(joint.angle * pi / 180);
    const auto branch = Quadric::cylinder({0, 0, 0}, {0, 0, 1}, radius);
    const auto main_tube =
        Quadric::cylinder({0, joint.offset, 0}, {lean.y, 0, lean.x}, joint.main_diameter / 2);
    const arcquad::Section section = intersect(branch, main_tube);

    // An endless branch enters the main tube and leaves it again. The cut is the part on the near
    // side of the main tube's axis. Flush tubes have curves that change sides, at a vertex. The
    // chords that end there are new ones, so they get half of the deviation.
    Cut cut{};
    for (const auto& curve : section) {
        for (const auto& p : curve.unroll(branch, cut_deviation / 2)) {
            if (p.y * lean.y > radius * std::cos(p.x / radius) * lean.x) {
                cut.outline.push_back({p.x - girth * std::floor(p.x / girth), p.y});
            }
        }
    }
    for (const auto& vertex : section.vertices()) {
        const arcquad::Point corner = branch.surface_coordinates(vertex.point);
        cut.outline.push_back({radius * corner.x, corner.y});
    }

    double x = 0;
    for (const Vec2 side : {Vec2{1, 0}, Vec2{0, 1}, Vec2{-1, 0}, Vec2{0, -1}, Vec2{1, 0}}) {
        const auto hits =
            main_tube.intersect_line({radius * side.x, radius * side.y, 0}, {0, 0, 1});
        if (hits.empty()) {
            throw std::runtime_error("the branch overhangs the main tube; reduce the offset");
        }
        cut.marks.push_back({x, hits[hits.size() - 1].t});
        x += girth / 4;
    }
    cut.outline.insert(cut.outline.end(), cut.marks.begin(), cut.marks.end());

    // The cut crosses each line along the tube once, so x alone orders it.
    std::sort(cut.outline.begin(), cut.outline.end(), [](Vec2 a, Vec2 b) { return a.x < b.x; });
    const auto [lowest, highest] = std::minmax_element(cut.outline.begin(), cut.outline.end(),
                                                       [](Vec2 a, Vec2 b) { return a.y < b.y; });
    cut.lowest = lowest->y;
    cut.highest = highest->y;
    return cut;
}

} // namespace example
