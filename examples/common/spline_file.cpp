#include "spline_file.hpp"

#include "sheet.hpp"
#include "spline_picture.hpp"
#include "text.hpp"

#include <array>
#include <cerrno>
#include <charconv>
#include <cmath>
#include <cstdio>
#include <filesystem>
#include <stdexcept>
#include <system_error>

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

std::string ending_of(const std::string& path) {
    return lower_case(trim(std::filesystem::path(path).extension().string(), "."));
}

bool is_format(const std::string& name) {
    return is_one_of(name, {"csv", "wkt", "svg", "dxf", "ngc"});
}

std::string format_from(const std::string& path, const Flags& flags) {
    const std::optional<std::string> given = flags.text("--format");
    if (!given) {
        return path == "-" ? "csv" : ending_of(path);
    }
    std::string format = lower_case(*given);
    if (!is_format(format)) {
        throw std::runtime_error("--format is csv, wkt, svg, dxf or ngc, not " + excerpt(*given));
    }
    if (is_format(ending_of(path)) && ending_of(path) != format) {
        throw std::runtime_error("--format " + format + " contradicts the name " + path);
    }
    return format;
}

} // namespace

GcodeSettings gcode_from(const Flags& flags) {
    const std::string unit = flags.text("--unit").value_or("mm");
    if (!is_one_of(unit, {"mm", "in", "inch"})) {
        throw std::runtime_error("--unit is mm or inch, not " + excerpt(unit));
    }
    GcodeSettings settings =
        unit == "mm" ? GcodeSettings{} : GcodeSettings{arcquad::Unit::Inches, 4, 4};
    const double decimals = flags.number("--decimals").value_or(settings.decimals);
    if (decimals < 0 || decimals > 9 || decimals != std::floor(decimals)) {
        throw std::runtime_error("--decimals needs a whole number from 0 to 9");
    }
    settings.decimals = static_cast<std::uint32_t>(decimals);
    settings.feed = flags.number("--feed").value_or(settings.feed);
    if (settings.feed < 1e-4 || settings.feed > 1e6) {
        throw std::runtime_error("--feed needs a rate from 0.0001 to 1000000");
    }
    return settings;
}

SplineFile::SplineFile(const std::string& path) : path_(path), format_(ending_of(path)) {
    check();
}

SplineFile::SplineFile(const std::string& path, const Flags& flags)
    : path_(path), format_(format_from(path, flags)), gcode_(gcode_from(flags)) {
    check();
    for (const std::string flag : {"--unit", "--decimals", "--feed"}) {
        if (flags.has(flag) && !gcode()) {
            throw std::runtime_error(flag + " applies only to G-code; write a .ngc file");
        }
    }
}

void SplineFile::check() const {
    if (!is_format(format_)) {
        throw std::runtime_error("the name " + path_ +
                                 " must end in .csv, .wkt, .svg, .dxf or .ngc");
    }
    if (!is_standard_output()) {
        check_writable(path_);
    }
}

std::optional<GcodeSettings> SplineFile::gcode() const {
    return format_ == "ngc" ? std::optional(gcode_) : std::nullopt;
}

std::string SplineFile::describe() const {
    std::string words = is_standard_output() ? "standard output" : path_;
    if (gcode()) {
        const std::string unit = gcode_.unit == arcquad::Unit::Inches ? "inch" : "mm";
        words += " (" + std::to_string(gcode_.decimals) + " decimals, feed " + exact(gcode_.feed) +
                 " " + unit + "/min)";
    }
    return words;
}

std::string SplineFile::text(const arcquad::Spline& spline, const std::vector<Vec2>& points) const {
    if (format_ == "csv") {
        return to_csv(spline);
    }
    if (format_ == "wkt") {
        return spline.to_wkt() + '\n';
    }
    if (format_ == "dxf") {
        return spline.to_dxf();
    }
    if (format_ == "ngc") {
        return spline.to_gcode(gcode_.decimals, gcode_.unit, gcode_.feed);
    }
    return draw_fit(spline, points).to_svg();
}

void SplineFile::write(const arcquad::Spline& spline, const std::vector<Vec2>& points) const {
    std::string bytes;
    try {
        bytes = text(spline, points);
    } catch (const arcquad::Error& error) {
        throw std::runtime_error("cannot write " + describe() + ": " + error.what());
    }
    if (!is_standard_output()) {
        write_file(path_, bytes);
    } else if (std::fputs(bytes.c_str(), stdout) < 0 || std::fflush(stdout) != 0) {
        throw std::system_error(errno, std::generic_category(), "cannot write " + describe());
    }
}

} // namespace example
