#include "program.hpp"

#include "sheet.hpp"

#include <cmath>

namespace example {

std::string pocket_program(const std::vector<arcquad::Region>& passes, double depth,
                           const GcodeSettings& settings) {
    const bool is_metric = settings.unit == arcquad::Unit::Millimeters;
    const auto decimals = static_cast<int>(settings.decimals);
    // Rounded as to_gcode_moves rounds its start. Some controllers need the point.
    const auto number = [&](double value) {
        const double steps = std::pow(10.0, decimals);
        return fixed(std::round(value * steps) / steps + 0.0, decimals) +
               (decimals == 0 ? "." : "");
    };
    const std::string lift = "G0 Z" + std::string(is_metric ? "5.0" : "0.2") + '\n';
    std::string text =
        std::string("G17 ") + (is_metric ? "G21" : "G20") + " G40 G61 G90 G91.1 G94\n";
    text += "F" + fixed(settings.feed, 4) + '\n' + lift;
    for (auto pass = passes.rbegin(); pass != passes.rend(); ++pass) {
        for (const arcquad::Spline& loop : pass->loops()) {
            const arcquad::Point start = loop.front().start();
            text += "G0 X" + number(start.x) + " Y" + number(start.y) + '\n';
            text += "G1 Z" + number(-depth) + '\n';
            text += loop.to_gcode_moves(settings.decimals) + lift;
        }
    }
    return text + "M2\n";
}

} // namespace example
