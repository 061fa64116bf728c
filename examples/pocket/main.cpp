// Clears a pocket with islands by repeated offsets.

#include "flags.hpp"
#include "formats.hpp"
#include "outline.hpp"
#include "picture.hpp"
#include "program.hpp"
#include "sheet.hpp"
#include "text.hpp"

#include <arcquad.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <cstdio>
#include <optional>
#include <stdexcept>
#include <string>
#include <vector>

namespace {

using namespace example;
using arcquad::Region;

constexpr const char* usage =
    R"(Usage: pocket [FILE] [--tool DIAMETER] [--step DISTANCE] [--svg out.svg] [--gcode out.ngc]

Clears a pocket by repeated offsets. FILE is a WKT polygon, whose holes are islands, or a CSV of
points round one outline. Without FILE it clears a made-up part.

  --tool DIAMETER   of the cutter (default: 6)
  --step DISTANCE   between passes, at most the cutter's radius (default: 0.4 of the diameter)
  --tolerance T     how far the fitted outline may be from a CSV's points (default: 0.01).
                    For WKT, gaps below a sixteenth of it are closed (default: none)
  --columns X,Y     the columns of a CSV, by name or number
  --svg out.svg     where to draw the passes, with what is out of reach in red (default: pocket.svg)
  --gcode out.ngc   also write a program. It cuts from the inside out, and starts no spindle
  --depth D         of the cut below Z0, in one plunge (default: 1)
  --unit mm|inch, --decimals N, --feed RATE   of the program, as in arcfit
  --help            show this text

Exit status: 0 on success, 2 on failure.
)";

constexpr const char* made_up_part =
    "CURVEPOLYGON (COMPOUNDCURVE ((0 0, 110 0), CIRCULARSTRING (110 0, 145 35, 110 70),"
    " (110 70, 75 70, 75 55), CIRCULARSTRING (75 55, 65 45, 55 55), (55 55, 55 70, 0 70, 0 0)),"
    " CIRCULARSTRING (98 35, 122 35, 98 35), (18 20, 36 20, 36 46, 18 46, 18 20))";

/// More would not be a program for a machine, but a slip of the decimal point.
constexpr double most_passes = 10000;

double positive(const Flags& flags, const std::string& flag, double otherwise) {
    const double value = flags.number(flag).value_or(otherwise);
    if (value <= 0) {
        throw std::runtime_error(flag + " must be above zero");
    }
    return value;
}

Region read_pocket(const std::string& path, const Flags& flags) {
    Region pocket;
    const double tolerance = positive(flags, "--tolerance", 0.01);
    read_with(path, [&](std::string_view bytes) {
        const std::string text = decode(bytes);
        if (is_wkt(text)) {
            arcquad::Status status;
            pocket = Region::from_wkt(text, flags.has("--tolerance") ? tolerance : 0, status);
            check_wkt(text, status);
            return Table{};
        }
        Table table = parse_table(text, columns_from(flags));
        arcquad::FitOptions options;
        options.closed = true;
        options.channel = true;
        options.corner_angle = 0.7; // radians: 40 degrees
        pocket = Region::from_loops({arcquad::Spline::fit(table.points, tolerance, options)});
        return table;
    });
    return pocket;
}

/// The loops of each are the paths of the tool's centre. Each is an offset of the pocket itself, so
/// that errors do not add up.
std::vector<Region> passes_of(const Region& pocket, double radius, double step) {
    if (pocket.empty()) {
        throw std::runtime_error("the outline encloses nothing");
    }
    const arcquad::Box box = pocket.bounding_box();
    if (std::min(box.max.x - box.min.x, box.max.y - box.min.y) > 2 * most_passes * step) {
        throw std::runtime_error("that could take over 10000 passes; raise --step or --tool");
    }
    std::vector<Region> passes;
    for (Region pass = pocket.offset(-radius); !pass.empty();) {
        passes.push_back(pass);
        pass = pocket.offset(-radius - static_cast<double>(passes.size()) * step);
    }
    if (passes.empty()) {
        throw std::runtime_error("the tool is too wide for this pocket");
    }
    return passes;
}

void report(const Region& pocket, const Region& left, const std::vector<Region>& passes) {
    std::size_t loops = 0;
    std::size_t arcs = 0;
    double length = 0;
    for (const Region& pass : passes) {
        for (const arcquad::Spline& loop : pass.loops()) {
            ++loops;
            arcs += loop.size();
            length += loop.length();
        }
    }
    std::printf("Area: %.6g, of which %.3g is out of the tool's reach\n", pocket.area(),
                left.area());
    std::printf("Passes: %zu, in %zu loops of %zu arcs and length %.6g\n", passes.size(), loops,
                arcs, length);
}

void run(const Flags& flags) {
    const double radius = positive(flags, "--tool", 6) / 2;
    const double step = positive(flags, "--step", 0.8 * radius);
    if (step > radius) {
        throw std::runtime_error("--step must be at most the tool's radius, or stubs may remain");
    }
    const double depth = positive(flags, "--depth", 1);
    const GcodeSettings settings = gcode_from(flags);
    if (depth * std::pow(10.0, settings.decimals) < 1) {
        throw std::runtime_error("--depth is lost in rounding; raise --decimals");
    }
    const std::string picture_path = flags.text("--svg").value_or("pocket.svg");
    const std::optional<std::string> program_path = flags.text("--gcode");
    if (program_path && is_same_file(*program_path, picture_path)) {
        throw std::runtime_error("the program and the picture cannot both go to " + picture_path);
    }
    const std::optional<std::string>& input = flags.file();
    for (const std::string& path : {picture_path, program_path.value_or(picture_path)}) {
        if (input && is_same_file(*input, path)) {
            throw std::runtime_error(path + " would overwrite the input");
        }
        check_writable(path);
    }

    const Region pocket = input ? read_pocket(*input, flags) : Region::from_wkt(made_up_part);
    const std::vector<Region> passes = passes_of(pocket, radius, step);
    const Region left = pocket - passes.front().offset(radius);
    const std::string picture = draw_pocket(pocket, left, passes);
    if (program_path) {
        write_file(*program_path, pocket_program(passes, depth, settings));
    }
    write_file(picture_path, picture);
    report(pocket, left, passes);
    std::printf("Picture: %s\n", picture_path.c_str());
    if (program_path) {
        std::printf("Program: %s\n", program_path->c_str());
    }
}

} // namespace

int main(int argc, char** argv) {
    const Syntax syntax{{"--tool", "--step", "--tolerance", "--columns", "--svg", "--gcode",
                         "--depth", "--unit", "--decimals", "--feed"},
                        {},
                        true};
    return run_program("pocket", usage, syntax, {argv + 1, argv + argc}, run);
}
