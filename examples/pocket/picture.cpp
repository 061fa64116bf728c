#include "picture.hpp"

#include "sheet.hpp"

#include <algorithm>

namespace example {

std::string draw_pocket(const arcquad::Region& pocket, const arcquad::Region& left,
                        const std::vector<arcquad::Region>& passes) {
    constexpr double pixels = 760;
    constexpr double margin = 12;
    constexpr double flatness_in_pixels = 0.1;
    const arcquad::Box box = pocket.bounding_box();
    const Vec2 size{box.max.x - box.min.x, box.max.y - box.min.y};
    const double scale = pixels / std::max(size.x, size.y);
    Sheet sheet(scale * size + Vec2{2 * margin, 2 * margin}, "px", 1);
    const auto draw = [&](const arcquad::Region& region, const std::string& style) {
        std::vector<Polyline> polylines;
        for (const arcquad::Spline& loop : region.loops()) {
            polylines.push_back(loop.flatten<Vec2>(flatness_in_pixels / scale));
            for (Vec2& p : polylines.back()) {
                p = {margin + scale * (p.x - box.min.x), margin + scale * (box.max.y - p.y)};
            }
        }
        sheet.add_path(polylines, style);
    };
    draw(pocket, "fill='#eef3f8' stroke='#222' stroke-width='1.5'");
    draw(left, "fill='#d1342f'");
    for (const arcquad::Region& pass : passes) {
        draw(pass, "stroke='#1f66b3'");
    }
    return sheet.to_svg();
}

} // namespace example
