// Fits a tangent-continuous arc spline to the points of a CSV or WKT file.

#include "flags.hpp"
#include "outline.hpp"
#include "report.hpp"
#include "road.hpp"
#include "spline_file.hpp"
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

constexpr const char* usage =
    R"(Usage: arcfit [FILE] [--tolerance DISTANCE] [--out FILE] [flags]

Fits a tangent-continuous spline of few arcs to a line of points, writes it, and says how good it
is. Distances are in the unit of the points, angles in degrees. The manual is docs/arcfit.md.

  FILE                     CSV with rows of x,y in order along the line, or WKT; - is standard
                           input (default: a made-up road)
  --columns X,Y            the columns to read, by name or by number from 1
  --tolerance DISTANCE     how far a point may lie from the spline (default: 0.1)
  --out FILE               where to write (default: arcfit.svg); - is standard output. The ending
                           picks the format: .csv a row for each arc, .wkt well-known text,
                           .svg a picture, .dxf for CAD, .ngc G-code
  --format FORMAT          csv, wkt, svg, dxf or ngc, where no ending says it (for -: csv)
  --closed                 the points form a loop
  --channel                keep the edges between the points within the tolerance too
  --tolerance-column NAME  take each point's tolerance from the column with this header
  --start-heading ANGLE    direction at the first point, anticlockwise from the x axis
  --end-heading ANGLE      direction at the last point
  --corner-angle ANGLE     keep a kink wherever the points turn by more than this
  --min-radius DISTANCE    use no arc of a smaller radius
  --max-radius DISTANCE    use straight segments in place of arcs of a larger radius
  --unit mm|inch           G-code: the unit that the points are in (default: mm)
  --decimals COUNT         G-code: decimal places (default: 3 in mm, 4 in inches)
  --feed RATE              G-code: units a minute (default: 100 in mm, 4 in inches)
  -h, --help               show this text

Example: arcfit track.csv --tolerance 0.05 --closed --out track.wkt

Exit status: 0 on success, 2 on failure, which leaves the output file as it was.
)";

constexpr double default_tolerance = 0.1;

/// From this many points on, a fit takes long enough to show its progress.
constexpr std::size_t long_input = 50'000;

std::optional<double> radians(const Flags& flags, const std::string& flag) {
    const std::optional<double> degrees = flags.number(flag);
    return degrees ? std::optional(*degrees * pi / 180) : std::nullopt;
}

std::optional<arcquad::Point> tangent(const Flags& flags, const std::string& flag) {
    const std::optional<double> heading = radians(flags, flag);
    return heading ? std::optional(arcquad::Point(direction(*heading))) : std::nullopt;
}

arcquad::FitOptions options_from(const Flags& flags) {
    arcquad::FitOptions options;
    options.closed = flags.has("--closed");
    options.channel = flags.has("--channel");
    options.start_tangent = tangent(flags, "--start-heading");
    options.end_tangent = tangent(flags, "--end-heading");
    options.corner_angle = radians(flags, "--corner-angle");
    options.min_radius = flags.number("--min-radius");
    options.max_radius = flags.number("--max-radius");
    if (options.closed && (options.start_tangent || options.end_tangent)) {
        throw std::runtime_error("a --closed fit has no ends to give a heading");
    }
    if (options.max_radius && options.min_radius > options.max_radius) {
        throw std::runtime_error("--min-radius exceeds --max-radius");
    }
    return options;
}

Table read_input(const Flags& flags, double tolerance) {
    Columns columns = columns_from(flags);
    columns.extra = flags.text("--tolerance-column").value_or("");
    const std::optional<std::string>& file = flags.file();
    if (!columns.extra.empty() && (!file || flags.has("--tolerance"))) {
        throw std::runtime_error("--tolerance-column needs a file, and replaces --tolerance");
    }
    if (file) {
        return read_outline(*file, columns, tolerance / 100);
    }
    if (!columns.x.empty()) {
        throw std::runtime_error("--columns needs a file");
    }
    Table road;
    road.points = make_road();
    return road;
}

/// Refuses or warns where the tolerance is unlikely to be in the unit of the points.
void check_scale(const Table& input, const std::string& source, const Flags& flags) {
    const bool is_chosen = flags.has("--tolerance") || flags.has("--tolerance-column");
    if (input.in_degrees) {
        const std::string advice =
            source + " holds degrees of longitude and latitude, which differ in length; project "
                     "the points to metres first, as with PROJ's cs2cs or GDAL's ogr2ogr -t_srs";
        if (!is_chosen) {
            throw std::runtime_error(advice + ", or give a --tolerance in degrees");
        }
        warn(advice + ". The tolerance is taken in degrees");
    }
    Bounds box;
    for (const Vec2 point : input.points) {
        box.include(point);
    }
    if (!is_chosen && norm(box.size()) < 10 * default_tolerance) {
        warn("the default tolerance is over a tenth of the size of " + source +
             "; give a --tolerance, and project degrees to metres first");
    }
}

/// Fits, with progress on stderr in steps of a tenth. A refusal names the line at fault.
arcquad::Spline fit(const Table& input, const std::string& source, double tolerance,
                    arcquad::FitOptions options) {
    options.tolerances = input.extra;
    int tenths = -1;
    if (input.points.size() >= long_input) {
        options.progress = [&](double fraction) {
            if (const auto now = static_cast<int>(10 * fraction); now > tenths) {
                std::fprintf(stderr, "%s %d%%", tenths < 0 ? "Fitting:" : "", 10 * now);
                tenths = now;
            }
            return true;
        };
    }
    arcquad::Status status;
    arcquad::Spline spline = arcquad::Spline::fit(input.points, tolerance, options, status);
    if (tenths >= 0) {
        std::fputs("\n", stderr);
    }
    if (status.ok()) {
        return spline;
    }
    std::string place;
    if (const std::optional<std::size_t> index = status.index()) {
        place = input.lines.empty() ? ": point " + std::to_string(*index + 1)
                                    : ": line " + std::to_string(input.lines.at(*index));
    }
    throw std::runtime_error("cannot fit " + source + place + ": " + status.message());
}

void check_rounding(const SplineFile& output, double tolerance) {
    const std::optional<GcodeSettings> gcode = output.gcode();
    if (gcode && 2 * std::pow(0.1, gcode->decimals) > tolerance) {
        warn("rounding the G-code may move the path by more than the tolerance; raise --decimals");
    }
}

void run(const Flags& flags) {
    const std::string path = flags.text("--out").value_or("arcfit.svg");
    const std::optional<std::string>& file = flags.file();
    const std::string source = file ? input_name(*file) : "a made-up road";
    if (file && path != "-" && is_same_file(*file == "-" ? "/dev/stdin" : *file, path)) {
        throw std::runtime_error("the spline would overwrite the input, " + path);
    }
    const SplineFile output(path, flags);
    double tolerance = flags.number("--tolerance").value_or(default_tolerance);
    if (tolerance <= 0) {
        throw std::runtime_error("a fit needs a --tolerance above zero");
    }
    arcquad::FitOptions options = options_from(flags);

    const Table input = read_input(flags, tolerance);
    check_scale(input, source, flags);
    options.closed =
        options.closed || (input.is_closed && !options.start_tangent && !options.end_tangent);
    const arcquad::Spline spline = fit(input, source, tolerance, options);
    if (spline.length() == 0) {
        throw std::runtime_error("the points of " + source + " all lie in one place");
    }
    if (!input.extra.empty()) {
        tolerance = *std::max_element(input.extra.begin(), input.extra.end());
    }
    check_rounding(output, tolerance);
    const std::string quality = report(spline, input, tolerance, options);
    output.write(spline, input.points);

    std::FILE* stream = output.is_standard_output() ? stderr : stdout;
    std::fprintf(stream, "Input: %s, %zu points\n", source.c_str(), input.points.size());
    if (file) {
        std::fprintf(stream, "Columns: %s\n", input.columns.c_str());
    }
    std::fprintf(stream, "%sOutput: %s\n", quality.c_str(), output.describe().c_str());
}

} // namespace

int main(int argc, char** argv) {
    const Syntax syntax{{"--tolerance", "--out", "--tolerance-column", "--start-heading",
                         "--end-heading", "--corner-angle", "--min-radius", "--max-radius",
                         "--columns", "--format", "--unit", "--decimals", "--feed"},
                        {"--closed", "--channel"},
                        true};
    return run_program("arcfit", usage, syntax, {argv + 1, argv + argc}, run);
}
