// The parts that the drop-in example's verdict rests on: its layout, its referee and its opponent.

#include "center_radius_arc.hpp"
#include "layout.hpp"
#include "reference_arc.hpp"
#include "spline.hpp"

#include <doctest/doctest.h>

#include <cmath>
#include <cstddef>
#include <vector>

using namespace example;

namespace {

constexpr double rounding = 1e-13; // some tens of ulps of the coordinates below, which are about 10

bool is_near(Vec2 a, Vec2 b) {
    return norm(a - b) <= rounding;
}

/// An arc's two end tangents are mirror images in its chord.
Vec2 other_tangent(const Piece& piece) {
    const Vec2 axis = unit(piece.end - piece.start);
    return unit(2 * dot(piece.tangent, axis) * axis - piece.tangent);
}

} // namespace

TEST_SUITE_BEGIN("drop_in");

TEST_CASE("the layout is tangent-continuous through bends, corners and repeated points") {
    const std::vector<Vec2> line{{0, 0}, {4, 1}, {4, 1}, {9, 1}, {9, 8}, {8, 2}, {3, 5}};
    const std::vector<Piece> pieces = lay_out_spline(line);
    CHECK(pieces.front().start == line.front());
    CHECK(pieces[1].end == line[1]);
    CHECK(pieces.back().end == line.back());
    for (std::size_t i = 1; i < pieces.size(); ++i) {
        const Piece& before = pieces[i - 1];
        const Piece& after = pieces[i];
        CHECK(before.end == after.start);
        CHECK(is_near(before.tangent_is_at_end ? unit(before.tangent) : other_tangent(before),
                      after.tangent_is_at_end ? other_tangent(after) : unit(after.tangent)));
    }
}

TEST_CASE("a line without a spline is refused") {
    CHECK_THROWS_WITH(lay_out_spline({{1, 2}, {1, 2}}), doctest::Contains("two different points"));
    CHECK_THROWS_WITH(lay_out_spline({{0, 0}, {5, 0}, {2, 0}}), doctest::Contains("doubles back"));
}

TEST_CASE("the reference knows a quarter circle from either tangent") {
    const ReferenceArc upright({{3, 0}, {3, 9}, {0, 1}, false});
    for (const Piece& piece :
         {Piece{{5, 0}, {0, 5}, {0, 1}, false}, Piece{{5, 0}, {0, 5}, {-1, 0}, true}}) {
        const ReferenceArc arc(piece);
        CHECK(std::abs(static_cast<double>(arc.length()) - 2.5 * pi) <= rounding);
        CHECK(static_cast<double>(arc.distance({4, 3}, arc.project({8, 6}))) <= rounding);
        CHECK(static_cast<double>(arc.distance({3, 4}, arc.crossing(upright))) <= rounding);
    }
}

TEST_CASE("the centre-and-radius class keeps to the bounds of a large arc") {
    auto arc = CenterRadiusArc::create_with_third_point({5, 0}, {0, -5}, {-5, 0});
    CHECK(std::abs(arc.length() - 7.5 * pi) <= rounding);
    CHECK(is_near(arc.sample(4)[1], {0, 5}));
    CHECK(is_near(arc.project_point({-6, -8}), {-3, -4}));
    CHECK(arc.project_point({8, -6}) == Vec2{5, 0});

    const auto crossings_with = [&](Vec2 start, Vec2 end, Vec2 between) {
        return intersect(arc, CenterRadiusArc::create_with_third_point(start, end, between));
    };
    const Crossings with_segment = crossings_with({-3, -9}, {-3, 9}, {-3, 0});
    REQUIRE(with_segment.size() == 2);
    CHECK(is_near(with_segment.begin()[0].point, {-3, 4}));
    CHECK(is_near(with_segment.begin()[1].point, {-3, -4}));
    const Crossings with_arc = crossings_with({6, 5}, {6, -5}, {1, 0});
    REQUIRE(with_arc.size() == 1);
    CHECK(is_near(with_arc.begin()->point, {3, 4}));

    arc.set_start({-5, 0});
    CHECK(std::abs(arc.length() - 2.5 * pi) <= rounding);
}

TEST_SUITE_END();
