#include "svg.hpp"

#include "sheet.hpp"

#include <algorithm>
#include <iomanip>
#include <locale>
#include <sstream>
#include <utility>

namespace example {
namespace {

// In pixels.
constexpr double plot_size = 1000;
constexpr double margin = 30;
constexpr double text_line = 22;

/// Maps points to pixels. Viewers draw in single precision, so map coordinates must not reach them.
struct Viewport {
    Bounds box;

    [[nodiscard]] double extent() const { return std::max(box.size().x, box.size().y); }

    [[nodiscard]] double height() const {
        return extent() > 0 ? plot_size * box.size().y / extent() : 0;
    }

    /// Centred across the plot, and measured down from its top.
    [[nodiscard]] Vec2 pixel(Vec2 p) const {
        const double scale = extent() > 0 ? plot_size / extent() : 0;
        return {plot_size / 2 + scale * (p.x - box.middle().x), scale * (box.high.y - p.y)};
    }
};

void write_path(std::ostream& out, const std::vector<Vec2>& pixels, const Style& style) {
    out << "<polyline stroke='" << style.color << "' stroke-width='" << style.size << "' points='";
    for (const Vec2 p : pixels) {
        out << p.x << ',' << p.y << ' ';
    }
    out << "'/>\n";
}

void write_text(std::ostream& out, Vec2 at, const std::string& text) {
    out << "<text fill='#222' x='" << at.x << "' y='" << at.y << "'>" << escaped(text)
        << "</text>\n";
}

} // namespace

Drawing::Drawing(std::string title) : title_(std::move(title)) {}

void Drawing::add_lines(std::vector<std::vector<Vec2>> polylines, Style style) {
    layers_.push_back({std::move(polylines), std::move(style), text_line / 4, nullptr});
}

void Drawing::add_dots(const std::vector<Vec2>& points, Style style) {
    // A line of no length is drawn as its round caps.
    std::vector<std::vector<Vec2>> dots(points.size());
    std::transform(points.begin(), points.end(), dots.begin(), [](Vec2 p) {
        return std::vector<Vec2>{p, p};
    });
    layers_.push_back({std::move(dots), std::move(style), 0, nullptr});
}

void Drawing::add_path(Vec2 low, Vec2 high, PathData data, Style style) {
    layers_.push_back({{{low, high}}, std::move(style), text_line / 4, std::move(data)});
}

std::string Drawing::to_svg() const {
    Viewport view;
    for (const Layer& layer : layers_) {
        for (const std::vector<Vec2>& polyline : layer.polylines) {
            std::for_each(polyline.begin(), polyline.end(), [&](Vec2 p) { view.box.include(p); });
        }
    }

    std::ostringstream body;
    body.imbue(std::locale::classic());
    body << std::fixed << std::setprecision(2);
    write_text(body, {0, -margin}, title_);
    double bottom = view.height() + margin / 2;
    for (const Layer& layer : layers_) {
        const auto to_pixel = [&](Vec2 p) { return view.pixel(p); };
        if (layer.data) {
            body << "<path stroke='" << layer.style.color << "' stroke-width='" << layer.style.size
                 << "' d='" << layer.data(to_pixel) << "'/>\n";
        } else {
            for (std::vector<Vec2> polyline : layer.polylines) {
                std::transform(polyline.begin(), polyline.end(), polyline.begin(), to_pixel);
                write_path(body, polyline, layer.style);
            }
        }
        if (!layer.style.label.empty()) {
            bottom += text_line;
            const double middle = bottom - text_line / 4;
            write_path(body, {{-layer.key_reach, middle}, {layer.key_reach, middle}}, layer.style);
            write_text(body, {text_line, bottom}, layer.style.label);
        }
    }

    const auto whole = [](double pixels) { return std::to_string(static_cast<int>(pixels)); };
    return "<svg xmlns='http://www.w3.org/2000/svg' width='" + whole(plot_size + 2 * margin) +
           "' height='" + whole(bottom + 3 * margin) +
           "'>\n<rect width='100%' height='100%' fill='white'/>\n" + "<g transform='translate(" +
           whole(margin) + " " + whole(2 * margin) + ")' fill='none' " +
           "stroke-linecap='round' stroke-linejoin='round' font-family='sans-serif' "
           "font-size='15'>\n" +
           body.str() + "</g>\n</svg>\n";
}

void Drawing::save(const std::string& path) const {
    write_file(path, to_svg());
}

} // namespace example
