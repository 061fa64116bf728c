// Fits a tangent-continuous arc spline to the points of a CSV file.

#include "csv.hpp"
#include "flags.hpp"
#include "road.hpp"
#include "spline_file.hpp"

#include <arcquad.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdio>
#include <optional>
#include <stdexcept>
#include <string>
#include <vector>

namespace {

using namespace example;

constexpr const char* usage =
    R"(Usage: arcfit [file.csv] [--tolerance DISTANCE] [--out FILE] [flags]

Fits a tangent-continuous spline of few arcs to a line of points. Prints the number of arcs and the
worst deviation, and writes the spline. Distances are in the unit of the points, angles in degrees.

  file.csv                 rows of x,y in order along the line (default: a made-up road)
  --tolerance DISTANCE     how far a point may lie from the spline (default: 0.1)
  --out FILE               where to write (default: arcfit.svg); its ending picks the format:
                           .csv a row for each arc, .wkt well-known text, .svg a picture
  --closed                 the points form a loop
  --channel                keep the edges between the points within the tolerance too
  --tolerance-column NAME  take each point's tolerance from the column with this header
  --start-heading ANGLE    direction at the first point, anticlockwise from the x axis
  --end-heading ANGLE      direction at the last point
  --corner-angle ANGLE     keep a kink wherever the points turn by more than this
  --min-radius DISTANCE    use no arc of a smaller radius
  --max-radius DISTANCE    use straight segments in place of arcs of a larger radius
  --help                   show this text

Example: arcfit track.csv --tolerance 0.05 --closed --out track.wkt

Exit status: 0 on success, 2 on failure, which leaves FILE as it was.
)";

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

Table read_input(const Flags& flags) {
    const std::optional<std::string>& file = flags.file();
    const std::optional<std::string> column = flags.text("--tolerance-column");
    if (column && (!file || flags.has("--tolerance"))) {
        throw std::runtime_error("--tolerance-column needs a file, and replaces --tolerance");
    }
    return file ? read_table(*file, column.value_or("")) : Table{make_road(), {}, {}};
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

double worst_deviation(const arcquad::Spline& spline, const std::vector<Vec2>& points) {
    double worst = 0;
    for (const Vec2 point : points) {
        worst = std::max(worst, norm(point - to_vec2(spline.project_point(point).point)));
    }
    return worst;
}

void run(const Flags& flags) {
    const std::string path = flags.text("--out").value_or("arcfit.svg");
    const std::string source = flags.file().value_or("a made-up road");
    if (flags.file() && is_same_file(source, path)) {
        throw std::runtime_error("the spline would overwrite the input, " + path);
    }
    const SplineFile output(path);
    const double tolerance = flags.number("--tolerance").value_or(0.1);
    const arcquad::FitOptions options = options_from(flags);

    const Table input = read_input(flags);
    const arcquad::Spline spline = fit(input, source, tolerance, options);
    if (spline.length() == 0) {
        throw std::runtime_error("the points of " + source + " all lie in one place");
    }
    const double worst = worst_deviation(spline, input.points);
    output.write(spline, input.points);

    std::printf("Input: %s, %zu points\n", source.c_str(), input.points.size());
    std::printf("Arcs: %zu, of length %.10g\n", spline.size(), spline.length());
    if (input.extra.empty()) {
        std::printf("Worst deviation: %.4g (tolerance %g)\n", worst, tolerance);
    } else {
        std::printf("Worst deviation: %.4g (each point has its own tolerance)\n", worst);
    }
    std::printf("Output: %s\n", path.c_str());
}

} // namespace

int main(int argc, char** argv) {
    const Syntax syntax{{"--tolerance", "--out", "--tolerance-column", "--start-heading",
                         "--end-heading", "--corner-angle", "--min-radius", "--max-radius"},
                        {"--closed", "--channel"},
                        true};
    return run_program("arcfit", usage, syntax, {argv + 1, argv + argc}, run);
}
