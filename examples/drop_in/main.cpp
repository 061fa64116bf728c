// Runs the same spline code (spline.hpp) on a centre-and-radius class and on arcquad::Arc, and
// compares their errors.

#include "center_radius_arc.hpp"
#include "csv.hpp"
#include "flags.hpp"
#include "layout.hpp"
#include "spline.hpp"
#include "svg.hpp"
#include "trial.hpp"

#include <arcquad.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdio>
#include <exception>
#include <limits>
#include <optional>
#include <stdexcept>
#include <string>
#include <vector>

namespace {

using namespace example;

constexpr const char* usage = R"(Usage: drop_in [file.csv] [--svg out.svg] [--help]

Builds a tangent-continuous arc spline along a line of points, then projects, intersects, trims,
measures and samples it: once with a centre-and-radius class and once with arcquad. Prints the
largest errors of both, and draws the spline.

  file.csv       rows of x,y (default: a motorway in map coordinates)
  --svg out.svg  where to draw (default: drop_in.svg)
  --help         show this text

Exit status: 0 on success, 1 if arcquad exceeds its error bound, 2 on any other failure.
)";

struct Options {
    std::optional<std::string> csv;
    std::string svg = "drop_in.svg";
    bool help = false;
};

Options parse_options(const std::vector<std::string>& args) {
    Options options;
    for (std::size_t i = 0; i < args.size(); ++i) {
        if (args[i] == "--help") {
            options.help = true;
        } else if (args[i] == "--svg") {
            if (++i == args.size()) {
                throw std::runtime_error("--svg needs a file name");
            }
            options.svg = args[i];
        } else if (args[i].rfind('-', 0) == 0 || options.csv) {
            throw std::runtime_error("unexpected argument " + args[i] + "; see --help");
        } else {
            options.csv = args[i];
        }
    }
    if (options.csv && is_same_file(*options.csv, options.svg)) {
        throw std::runtime_error("the drawing would overwrite the input, " + options.svg);
    }
    return options;
}

double worst(const std::vector<Errors>& arcs, std::size_t operation) {
    double largest = 0;
    for (const Errors& errors : arcs) {
        largest = std::max(largest, errors[operation]);
    }
    return largest;
}

bool is_within_bounds(const Errors& errors, double rounding) {
    return std::equal(
        errors.begin(), errors.end(), operations.begin(),
        [&](double error, Operation operation) { return error <= operation.allowance * rounding; });
}

void print_errors(const std::vector<Errors>& classic, const std::vector<Errors>& ours,
                  double rounding) {
    std::printf("\n%-14s %18s %12s %16s\n", "largest error", "centre and radius", "arcquad",
                "arcquad's bound");
    for (std::size_t i = 0; i < operations.size(); ++i) {
        std::printf("%-14s %18.1e %12.1e %16.1e\n", operations[i].name, worst(classic, i),
                    worst(ours, i), operations[i].allowance * rounding);
    }
    std::printf("Errors are in the unit of the input, against closed forms in long double.\n\n");
}

/// The indices of the arcs on which some error exceeds arcquad's bound.
std::vector<std::size_t> arcs_beyond_bounds(const std::vector<Errors>& arcs, double rounding) {
    std::vector<std::size_t> indices;
    for (std::size_t i = 0; i < arcs.size(); ++i) {
        if (!is_within_bounds(arcs[i], rounding)) {
            indices.push_back(i);
        }
    }
    return indices;
}

Drawing draw(const std::vector<Vec2>& points, const Spline<arcquad::Arc>& spline,
             std::size_t arc_count, const std::vector<std::size_t>& marked) {
    constexpr std::size_t points_per_arc = 9;
    std::vector<std::vector<Vec2>> arcs(arc_count);
    for (std::size_t i = 0; i < arc_count; ++i) {
        arcs[i] = spline.sample(i, points_per_arc);
    }
    std::vector<std::vector<Vec2>> marked_arcs(marked.size());
    std::transform(marked.begin(), marked.end(), marked_arcs.begin(),
                   [&](std::size_t i) { return arcs[i]; });

    Drawing drawing("A tangent-continuous spline of " + std::to_string(arc_count) + " arcs");
    drawing.add_lines(marked_arcs,
                      {"#f6b27a", 12, "where centre and radius exceed arcquad's error bound"});
    drawing.add_dots(points, {"#999", 5, "input points"});
    drawing.add_lines(arcs, {"#0b4f9c", 2, "the spline, sampled by arcquad"});
    return drawing;
}

int run(const Options& options) {
    const std::vector<Vec2> points = options.csv ? read_points(*options.csv) : make_motorway();
    const std::vector<Piece> pieces = lay_out_spline(points);
    const Spline<arcquad::Arc> spline(pieces);

    const std::vector<Errors> classic = run_trial<CenterRadiusArc>(pieces);
    const std::vector<Errors> ours = run_trial<arcquad::Arc>(pieces);

    const double rounding = std::numeric_limits<double>::epsilon() * magnitude(points);
    const std::vector<std::size_t> classic_misses = arcs_beyond_bounds(classic, rounding);
    const std::vector<std::size_t> our_misses = arcs_beyond_bounds(ours, rounding);
    std::printf("Input: %s\n", options.csv.value_or("a motorway in map coordinates").c_str());
    std::printf("Spline: %zu points, %zu arcs, length %.10g\n", points.size(), pieces.size(),
                spline.length());
    std::printf("CPU path: %s\n", aq_cpu_path());
    print_errors(classic, ours, rounding);
    std::printf("Arcs beyond the bound: %zu with centre and radius, %zu with arcquad\n",
                classic_misses.size(), our_misses.size());

    draw(points, spline, pieces.size(), classic_misses).save(options.svg);
    std::printf("Drawing: %s\n", options.svg.c_str());
    return our_misses.empty() ? 0 : 1;
}

} // namespace

int main(int argc, char** argv) {
    try {
        const Options options = parse_options({argv + 1, argv + argc});
        if (options.help) {
            std::fputs(usage, stdout);
            return 0;
        }
        return run(options);
    } catch (const std::exception& error) {
        std::fprintf(stderr, "drop_in: %s\n", error.what());
        return 2;
    }
}
