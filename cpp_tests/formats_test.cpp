// DXF and G-code through the C++ interface, and what the C interface refuses.

#include "support/refusal.hpp"

#include <arcquad.hpp>
#include <doctest/doctest.h>

#include <cstddef>
#include <string>

using arcquad::Spline;

namespace {

Spline half_circle() {
    return Spline::from_wkt("CIRCULARSTRING (5 0, 0 5, -5 0)");
}

} // namespace

TEST_CASE("a half circle is a bulge of one in DXF") {
    CHECK(half_circle().to_dxf().find("\n42\n1\n") != std::string::npos);
}

TEST_CASE("a G-code program holds the moves, the unit and the feed") {
    const std::string moves = "G3 X-5.0 Y0.0 I-5.0 J0.0\n";
    CHECK(half_circle().to_gcode_moves(1) == moves);
    CHECK(half_circle().to_gcode(1) ==
          "G17 G21 G40 G61 G90 G91.1 G94\nG0 X5.0 Y0.0\nF100.0000\n" + moves + "M2\n");
    CHECK(half_circle().to_gcode(1, arcquad::Unit::Inches, 4) ==
          "G17 G20 G40 G61 G90 G91.1 G94\nG0 X5.0 Y0.0\nF4.0000\n" + moves + "M2\n");
}

TEST_CASE("the writers refuse bad input and write nothing") {
    const Spline spline = half_circle();
    const aq_spline* raw = spline.c_spline();
    Output out;
    CHECK(refuses(AQ_NULL_POINTER, aq_spline_to_dxf, nullptr, nullptr, std::size_t{0}));
    std::size_t count = 0;
    CHECK(aq_spline_to_gcode(raw, 3, 2, 100, out, 500, &count) == AQ_UNKNOWN_FLAGS);
    CHECK(aq_spline_to_gcode(raw, 3, AQ_INCHES, infinity, out, 500, &count) == AQ_NOT_FINITE);
    CHECK(aq_spline_to_gcode_moves(raw, 10, out, 500, &count) == AQ_TOLERANCE_TOO_SMALL);
    CHECK((count == 0 && out.untouched()));
}
