// Writes the paper template for notching one tube to sit on another.

#include "cut.hpp"
#include "flags.hpp"
#include "sheet.hpp"
#include "spline_file.hpp"
#include "wrap.hpp"

#include <arcquad.hpp>

#include <cstdio>
#include <optional>
#include <stdexcept>
#include <string>

namespace {

using namespace example;

constexpr const char* usage =
    R"(Usage: notch --branch MM --main MM [--angle DEGREES] [--offset MM] [--svg out.svg]
             [--arcs FILE]

Writes a true-scale template to wrap round a branch tube. Cut along its curve, and the end of the
branch sits on the main tube. The curve is that of the two outer surfaces.

  --branch MM      outside diameter of the tube to be cut
  --main MM        outside diameter of the tube it sits on; at least the branch's
  --angle DEGREES  between the two axes, on the side of the 0 degree mark (default: 90)
  --offset MM      distance between the axes; positive moves the main tube towards the
                   90 degree mark (default: 0)
  --svg out.svg    where to write (default: notch.svg)
  --arcs FILE      also write the unrolled cut as tangent-continuous arcs, within 0.02 mm, for a
                   cutting machine; FILE ends in .csv, .wkt or .svg (a picture, not to scale)
  --help           show this text

Example: notch --branch 32 --main 48 --angle 60 --offset 4

Print at 100% and measure the two rulers on the sheet.
Exit status: 0 on success, 2 on failure.
)";

/// The outline is itself within `cut_deviation` of the true cut, so the arcs are within twice that.
arcquad::Spline fit_outline(const Cut& cut) {
    arcquad::FitOptions options;
    options.channel = true;
    return arcquad::Spline::fit(cut.outline, cut_deviation, options);
}

void run(const Flags& flags) {
    const Joint joint{flags.required_number("--branch"), flags.required_number("--main"),
                      flags.number("--angle").value_or(90), flags.number("--offset").value_or(0)};
    const std::string path = flags.text("--svg").value_or("notch.svg");
    const std::optional<std::string> arcs_path = flags.text("--arcs");
    const Cut cut = find_cut(joint);
    if (arcs_path) {
        if (is_same_file(*arcs_path, path)) {
            throw std::runtime_error("the arcs and the template cannot both go to " + path);
        }
        const SplineFile file(*arcs_path);
        const arcquad::Spline arcs = fit_outline(cut);
        file.write(arcs, cut.outline);
        std::printf("Outline in %zu arcs: %s\n", arcs.size(), arcs_path->c_str());
    }
    write_file(path, wrap_template(joint, cut));
    std::printf("Length of the wrap: %.2f mm\n", cut.marks.back().x);
    std::printf("Depth of the notch: %.2f mm\n", cut.highest - cut.lowest);
    std::printf("Template: %s\n", path.c_str());
}

} // namespace

int main(int argc, char** argv) {
    if (argc == 1) {
        std::fputs(usage, stderr);
        return 2;
    }
    const Syntax syntax{
        {"--branch", "--main", "--angle", "--offset", "--svg", "--arcs"}, {}, false};
    return run_program("notch", usage, syntax, {argv + 1, argv + argc}, run);
}
