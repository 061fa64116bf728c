#include "error_plot.hpp"

#include "sheet.hpp"

#include <cmath>

namespace bench {
namespace {

using example::Sheet;
using example::Vec2;

// Powers of ten at the ends of the axes.
constexpr int last_radius = 16;
constexpr int first_error = -1;
constexpr int last_error = 8;

// In pixels.
constexpr Vec2 sheet_size{860, 540};
constexpr Vec2 origin{70, 480};
constexpr double decade = 47;
constexpr double text_size = 15;

Vec2 pixel(double log_radius, double log_error) {
    return origin + decade * Vec2{log_radius, first_error - log_error};
}

std::string stroke(const std::string& color, const std::string& width) {
    return "fill='none' stroke='" + color + "' stroke-width='" + width + "'";
}

std::string power_of_ten(int exponent) {
    return exponent == 0 ? "1" : "1e" + std::to_string(exponent);
}

void draw_axes(Sheet& sheet) {
    const std::string grid = stroke("#e0e0e0", "1");
    for (int power = 0; power <= last_radius; power += 2) {
        const Vec2 foot = pixel(power, first_error);
        sheet.add_path({{foot, pixel(power, last_error)}}, grid);
        sheet.add_text(foot + Vec2{0, 22}, text_size, power_of_ten(power), "text-anchor='middle'");
    }
    for (int power = first_error; power <= last_error; ++power) {
        const Vec2 foot = pixel(0, power);
        sheet.add_path({{foot, pixel(last_radius, power)}}, grid);
        sheet.add_text(foot + Vec2{-10, 5}, text_size, power_of_ten(power), "text-anchor='end'");
    }
    sheet.add_text(pixel(last_radius / 2.0, first_error) + Vec2{0, 46}, text_size, "radius",
                   "text-anchor='middle'");
    sheet.add_text(pixel(0, last_error) + Vec2{0, -22}, text_size,
                   "Worst error of a projection, in eps L", "font-weight='bold'");
}

} // namespace

std::string error_plot(const std::vector<Series>& all_series, double bound) {
    Sheet sheet(sheet_size, "px", 1);
    draw_axes(sheet);

    Vec2 key = pixel(0.3, last_error - 0.5);
    const auto draw = [&](const example::Polyline& line, const std::string& style,
                          const std::string& label) {
        sheet.add_path({line, {key, key + Vec2{28, 0}}}, style);
        sheet.add_text(key + Vec2{38, 5}, text_size, label);
        key.y += decade / 2;
    };
    for (const Series& series : all_series) {
        example::Polyline line;
        line.reserve(series.points.size());
        for (const Vec2 point : series.points) {
            line.push_back(pixel(std::log10(point.x), std::log10(point.y)));
        }
        draw(line, stroke(series.color, "2.2"), series.label);
    }
    draw({pixel(0, std::log10(bound)), pixel(last_radius, std::log10(bound))},
         stroke("#222", "1") + " stroke-dasharray='5 5'", "arcquad's bound");
    return sheet.to_svg();
}

} // namespace bench
