// Writes a spline as CSV, WKT, SVG, DXF or G-code; docs/arcfit.md describes each.
#pragma once

#include "flags.hpp"
#include "vec2.hpp"

#include <arcquad.hpp>

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

namespace example {

struct GcodeSettings {
    arcquad::Unit unit = arcquad::Unit::Millimeters;
    std::uint32_t decimals = 3;
    double feed = 100; // units a minute
};

/// Obeys --unit, --decimals and --feed.
GcodeSettings gcode_from(const Flags& flags);

/// The constructors throw for an unknown format or a file that cannot be written, before time is
/// spent on the spline.
class SplineFile {
public:
    /// The name's ending picks the format.
    explicit SplineFile(const std::string& path);

    /// Obeys --format, --unit, --decimals and --feed. The path "-" is standard output.
    SplineFile(const std::string& path, const Flags& flags);

    [[nodiscard]] bool is_standard_output() const { return path_ == "-"; }
    /// The settings, if the format is G-code.
    [[nodiscard]] std::optional<GcodeSettings> gcode() const;
    /// Where the spline goes and, for G-code, with which settings.
    [[nodiscard]] std::string describe() const;

    /// Writes all of the file or, throwing, none of it. A picture shows the points as well.
    void write(const arcquad::Spline& spline, const std::vector<Vec2>& points) const;

private:
    void check() const;
    [[nodiscard]] std::string text(const arcquad::Spline& spline,
                                   const std::vector<Vec2>& points) const;

    std::string path_;
    std::string format_;
    GcodeSettings gcode_;
};

} // namespace example
