// Regions through the C++ interface, and what the C interface refuses.

#include "support/geometry.hpp"
#include "support/refusal.hpp"

#include <arcquad.hpp>
#include <doctest/doctest.h>

#include <array>
#include <cstddef>
#include <vector>

using arcquad::Region;
using arcquad::Spline;

namespace {

Spline square(double x, double side) {
    return Spline::from_bulges({{x, 0}, {x + side, 0}, {x + side, side}, {x, side}}, {0, 0, 0, 0},
                               true);
}

} // namespace

TEST_CASE("the operators on regions are the four booleans") {
    const Region a = Region::from_loops({square(0, 4)});
    const Region b = Region::from_loops({square(3, 2)});
    CHECK((a | b).area() == 18);
    CHECK((a & b).area() == 2);
    CHECK((a - b).area() == 14);
    CHECK((a ^ b).area() == 16);
    CHECK((Region() | a).area() == 16);
    CHECK(Region::union_of({a, b, Region()}).area() == 18);
    CHECK(a.contains({1, 1}));
    CHECK(!(a - b).contains({3.5, 1}));
    CHECK((a | b).bounding_box().max.x == 5);
}

TEST_CASE("a stroke of a loop has a hole, and its text reads back") {
    const Region band = square(0, 4).stroke(1);
    REQUIRE(band.loops().size() == 2);
    CHECK(band.outer_loop_of(1) == 0);
    CHECK(band.loop(1).area() == -4);
    CHECK(Region::from_wkt(band.to_wkt()).area() == doctest::Approx(28 + pi).epsilon(1e-14));
    CHECK(band.offset(-1.5).empty());
    CHECK(band.to_svg_path().front() == 'M');
    CHECK(band.to_dxf().find("POLYLINE") != std::string::npos);
}

TEST_CASE("a parallel comes as a list of splines") {
    const std::vector<Spline> inner = square(0, 4).parallel(1);
    REQUIRE(inner.size() == 1);
    CHECK(inner[0].length() == 8);
    CHECK(square(0, 4).parallel(3).empty());
}

TEST_CASE("a refused region names the loop at fault, and writes nothing") {
    arcquad::Status status;
    const Spline open = Spline::from_wkt("LINESTRING (0 0, 1 0, 1 1)");
    CHECK(Region::from_loops({square(0, 1), open}, arcquad::Fill::NonZero, 0, status).empty());
    CHECK(status.code() == AQ_NOT_CLOSED);
    CHECK(status.index() == 1);

    const Region plate = Region::from_loops({square(0, 1)});
    const std::array<const aq_spline*, 1> none{};
    CHECK(refuses(AQ_NULL_POINTER, aq_region_from_loops, none.data(), none.size(), AQ_FILL_NONZERO,
                  0.0));
    CHECK(refuses(AQ_UNKNOWN_FLAGS, aq_region_combine, plate.c_region(), plate.c_region(), 4, 0.0));
    CHECK(refuses(AQ_NOT_FINITE, aq_region_offset, plate.c_region(), not_a_number, 0.0));
    CHECK(refuses(AQ_INDEX_OUT_OF_RANGE, aq_region_loop, plate.c_region(), std::size_t{1}));
}
