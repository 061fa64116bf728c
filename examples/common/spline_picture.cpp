#include "spline_picture.hpp"

#include <cmath>
#include <cstddef>
#include <string>
#include <utility>

namespace example {
namespace {

/// Pixels are a mirror image, so each arc turns the other way. A full circle has no bulge, hence
/// the halves.
std::string path_in_pixels(const arcquad::Arc& arc, const Drawing::ToPixel& to_pixel) {
    std::vector<Vec2> vertices{to_pixel(arc.start()), to_pixel(arc.end())};
    double bulge = std::tan(arc.sweep() / 4);
    if (std::abs(arc.sweep()) > pi) {
        vertices.insert(vertices.begin() + 1, to_pixel(arc.midpoint()));
        bulge = std::tan(arc.sweep() / 8);
    }
    const std::vector<double> bulges(vertices.size(), -bulge);
    return arcquad::Spline::from_bulges(vertices, bulges, false).to_svg_path();
}

void add_arcs(Drawing& drawing, const std::vector<arcquad::Arc>& arcs, arcquad::Box box,
              Style style) {
    const auto data = [arcs](const Drawing::ToPixel& to_pixel) {
        std::string path;
        for (const arcquad::Arc& arc : arcs) {
            path += path_in_pixels(arc, to_pixel);
        }
        return path;
    };
    if (!arcs.empty()) {
        style.label += " (" + std::to_string(arcs.size()) + ")";
        drawing.add_path(box.min, box.max, data, std::move(style));
    }
}

/// More dots than this only hide each other and swell the file.
constexpr std::size_t most_dots = 5000;

void add_some_dots(Drawing& drawing, const std::vector<Vec2>& points, Style style) {
    const std::size_t step = (points.size() + most_dots - 1) / most_dots;
    std::vector<Vec2> shown;
    for (std::size_t i = 0; i < points.size(); i += step) {
        shown.push_back(points[i]);
    }
    if (step > 1) {
        style.label += " (one in " + std::to_string(step) + " is shown)";
    }
    drawing.add_dots(shown, std::move(style));
}

} // namespace

Drawing draw_fit(const arcquad::Spline& spline, const std::vector<Vec2>& points) {
    std::vector<Vec2> ends{spline[0].start()};
    std::vector<arcquad::Arc> straight;
    std::vector<arcquad::Arc> curved;
    for (const arcquad::Arc& arc : spline) {
        ends.push_back(to_vec2(arc.end()));
        (arc.get_curvature() == 0 ? straight : curved).push_back(arc);
    }
    Drawing drawing(std::to_string(points.size()) + " points, fitted with " +
                    std::to_string(spline.size()) + (spline.size() == 1 ? " piece" : " pieces"));
    add_some_dots(drawing, points, {"#c3cad2", 8, "input points"});
    add_arcs(drawing, straight, spline.bounding_box(), {"#0b4f9c", 2, "straight segments"});
    add_arcs(drawing, curved, spline.bounding_box(), {"#e2661a", 3, "arcs"});
    add_some_dots(drawing, ends, {"#222", 7, "joints"});
    return drawing;
}

} // namespace example
