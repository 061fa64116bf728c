// C++20's views go in wherever a container does, and a spline is a range.
#include "support/geometry.hpp"

#include <doctest/doctest.h>

#include <vector>
#include <version>

// Clang before 16 cannot compile the views of GCC's library.
#if defined(__cpp_lib_ranges) && !(defined(__clang__) && __clang_major__ < 16)
#include <ranges>

using arcquad::Arc;
using arcquad::Point;
using arcquad::Spline;

static_assert(std::ranges::random_access_range<Spline> && std::ranges::sized_range<Spline>);

TEST_CASE("a filtered view of points is read") {
    const std::vector<Point> points{{0, 0}, {1, -50}, {6, 8}};
    const auto kept = points | std::views::filter([](Point p) { return p.y >= 0; });
    CHECK(is_near(Spline::fit(kept, 0.1).length(), 10));
    CHECK(is_near(Spline::fit(kept, 0.1, arcquad::FitOptions()).length(), 10));
    CHECK(is_near(Spline::from_bulges(kept, {0, 0}, false).length(), 10));
    CHECK(is_near(upper_half().project_points(kept).at(1), {3, 4}));
    CHECK(is_near(upper_half().signed_distances(kept).at(1), -5));

    const Spline road = Spline::from_wkt("LINESTRING (0 1, 10 1)");
    CHECK(is_near(road.project_points(kept).at(1).offset, 7));
    CHECK(is_near(road.points_at_offsets(kept).at(1), {6, 9}));
}

TEST_CASE("views of arcs and conics are read, whatever marks their end") {
    const Spline spline = Spline::from_wkt("LINESTRING (0 0, 1 0, 1 2, 4 2)");
    const auto is_short = [](const Arc& arc) { return arc.length() < 3; };
    CHECK(Spline::from_arcs(spline | std::views::filter(is_short), false, 0).length() == 3);
    CHECK(Spline::from_arcs(spline | std::views::take_while(is_short), false, 0).length() == 3);
    CHECK((spline | std::views::reverse).front().length() == 3);

    const auto conics = upper_half().to_conics();
    const auto all = conics | std::views::filter([](const auto&) { return true; });
    CHECK(Arc::from_conics(all, 1e-9).length() == doctest::Approx(5 * pi));
}
#endif
