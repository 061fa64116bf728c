#include "spline_file.hpp"

#include "sheet.hpp"
#include "svg.hpp"

#include <algorithm>
#include <array>
#include <cctype>
#include <charconv>
#include <cmath>
#include <cstddef>
#include <filesystem>
#include <stdexcept>
#include <utility>

namespace example {
namespace {

/// The shortest digits that read back as the same number, whatever the locale.
std::string exact(double value) {
    std::array<char, 32> digits{};
    const double shown = value == 0 ? 0 : value; // never "-0"
    return {digits.data(), std::to_chars(digits.data(), digits.data() + digits.size(), shown).ptr};
}

std::string to_csv(const arcquad::Spline& spline) {
    std::string text = "start_x,start_y,end_x,end_y,mid_x,mid_y,curvature,length\n";
    for (const arcquad::Arc& arc : spline) {
        for (const arcquad::Point p : {arc.start(), arc.end(), arc.midpoint()}) {
            text += exact(p.x) + ',' + exact(p.y) + ',';
        }
        text += exact(arc.get_curvature()) + ',' + exact(arc.length()) + '\n';
    }
    return text;
}

/// Pixels are a mirror image, so each arc turns the other way. A full circle has no bulge, hence
/// the halves.
std::string path_in_pixels(const arcquad::Spline& spline, const Drawing::ToPixel& to_pixel) {
    std::vector<Vec2> vertices;
    std::vector<double> bulges;
    const auto add = [&](arcquad::Point vertex, double bulge) {
        vertices.push_back(to_pixel(vertex));
        bulges.push_back(-bulge);
    };
    for (const arcquad::Arc& arc : spline) {
        if (std::abs(arc.sweep()) <= pi) {
            add(arc.start(), arc.bulge());
        } else {
            add(arc.start(), std::tan(arc.sweep() / 8));
            add(arc.midpoint(), std::tan(arc.sweep() / 8));
        }
    }
    add(spline[spline.size() - 1].end(), 0);
    return arcquad::Spline::from_bulges(vertices, bulges, false).to_svg_path();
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

std::string to_picture(const arcquad::Spline& spline, const std::vector<Vec2>& points) {
    std::vector<Vec2> ends{spline[0].start()};
    for (const arcquad::Arc& arc : spline) {
        ends.push_back(to_vec2(arc.end()));
    }
    Drawing drawing(std::to_string(points.size()) + " points, fitted with " +
                    std::to_string(spline.size()) + (spline.size() == 1 ? " arc" : " arcs"));
    add_some_dots(drawing, points, {"#b4bcc6", 7, "input points"});
    const arcquad::Box box = spline.bounding_box();
    drawing.add_path(
        box.min, box.max,
        [&](const Drawing::ToPixel& to_pixel) { return path_in_pixels(spline, to_pixel); },
        {"#0b4f9c", 2, "the arc spline"});
    add_some_dots(drawing, ends, {"#e2661a", 9, "ends of the arcs"});
    return drawing.to_svg();
}

} // namespace

SplineFile::SplineFile(std::string path)
    : path_(std::move(path)), ending_(std::filesystem::path(path_).extension().string()) {
    std::transform(ending_.begin(), ending_.end(), ending_.begin(),
                   [](unsigned char c) { return static_cast<char>(std::tolower(c)); });
    if (ending_ != ".csv" && ending_ != ".wkt" && ending_ != ".svg") {
        throw std::runtime_error("the name " + path_ + " must end in .csv, .wkt or .svg");
    }
}

void SplineFile::write(const arcquad::Spline& spline, const std::vector<Vec2>& points) const {
    if (ending_ == ".csv") {
        write_file(path_, to_csv(spline));
    } else if (ending_ == ".wkt") {
        write_file(path_, spline.to_wkt() + '\n');
    } else {
        write_file(path_, to_picture(spline, points));
    }
}

} // namespace example
