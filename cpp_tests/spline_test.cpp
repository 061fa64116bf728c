// Splines through the C++ interface, against closed forms, and what both interfaces refuse.
#include "support/geometry.hpp"
#include "support/refusal.hpp"

#include <doctest/doctest.h>

#include <array>
#include <cmath>
#include <list>
#include <stdexcept>
#include <string>
#include <vector>

using arcquad::Arc;
using arcquad::FitOptions;
using arcquad::Point;
using arcquad::Spline;
using arcquad::SplineHitKind;
using arcquad::Status;

namespace {

struct Survey {
    int id = 0;
    float y = 0;
    float x = 0;
};

/// The upper half of the circle of radius 5, closed by its diameter.
Spline half_disc() {
    return Spline::from_bulges({{5, 0}, {-5, 0}}, {1, 0}, true);
}

/// Two legs of 20 at a right angle.
std::vector<Point> corner() {
    return {{0, 0}, {10, 0}, {20, 0}, {20, 10}, {20, 20}};
}

Status status_of_fit(const FitOptions& options) {
    Status status;
    const Spline spline = Spline::fit(corner(), 0.1, options, status);
    CHECK(spline.empty() != status.ok());
    return status;
}

} // namespace

TEST_CASE("a half disc has its closed-form measures") {
    const Spline spline = half_disc();
    CHECK((spline.is_closed() && spline.size() == 2));
    CHECK(is_near(spline.length(), 5 * pi + 10));
    CHECK(is_near(spline.area(), 12.5 * pi));
    CHECK(is_near(spline.reversed().area(), -12.5 * pi));
    CHECK(is_near(spline.bounding_box().max, {5, 5}));
    CHECK(spline.winding_number({0, 1}) == 1);
    CHECK(is_near(spline.point_at(2.5 * pi), {0, 5}));
    CHECK(is_near(spline.tangent_at(2.5 * pi), {-1, 0}));
    CHECK(is_near(spline.curvature_at(1), 0.2));
    CHECK(is_near(spline.sub_spline(0, 2.5 * pi)[0].end(), {0, 5}));
    CHECK(spline.sample<Survey>(3).back().x == 5);
    CHECK(is_same(spline.flatten(0.1).front(), {5, 0}));

    const std::vector<Arc> arcs(spline.begin(), spline.end());
    REQUIRE(arcs.size() == 2);
    CHECK(is_same(arcs[1].start(), {-5, 0}));
    CHECK(Spline::from_arcs(arcs, true, 0).length() == spline.length());
}

TEST_CASE("stations and offsets go both ways, singly and in batches") {
    const Spline spline = half_disc();
    const arcquad::Foot foot = spline.project_point(Survey{7, -2, 1});
    CHECK((is_near(foot.point, {1, 0}) && foot.arc == 1));
    CHECK((is_near(foot.station, 5 * pi + 6) && is_near(foot.offset, -2)));
    CHECK(is_near(spline.point_at_offset(foot.station, foot.offset), {1, -2}));
    CHECK(is_near(spline.project_points({{1, -2}, {6, 8}}).at(1).point, {3, 4}));
    CHECK(spline.points_at_offsets(std::list<Survey>{{7, 1, 0}}).at(0).x == 4);

    aq_point in_place{2.5 * pi, 1};
    CHECK(aq_spline_points_at_offsets(spline.c_spline(), &in_place, 1, &in_place) == AQ_OK);
    CHECK(is_near(in_place, {0, 4}));
}

TEST_CASE("a spline meets an arc, a spline and itself") {
    const auto hits = intersect(half_disc(), Arc::create_segment({3, -1}, {3, 9}));
    REQUIRE(hits.size() == 2);
    CHECK((is_near(hits[0].point, {3, 4}) && is_near(hits[0].station_b, 5)));
    CHECK(hits[1].kind == SplineHitKind::Crossing);

    const auto shared = intersect(Spline::from_wkt("LINESTRING (0 0, 2 0)"), half_disc());
    REQUIRE(shared.size() == 1);
    CHECK((shared[0].kind == SplineHitKind::Overlap && is_near(shared[0].end_a, 2)));

    const auto own = intersect_self(Spline::from_wkt("LINESTRING (0 0, 4 4, 4 0, 0 4)"));
    REQUIRE(own.size() == 1);
    CHECK(is_near(own[0].point, {2, 2}));
}

TEST_CASE("text is written with its final NUL counted, and read back") {
    const Spline spline = half_disc();
    const std::string wkt = spline.to_wkt();
    CHECK(is_near(Spline::from_wkt(wkt)[0].midpoint(), {0, 5}));
    CHECK(spline.to_svg_path().front() == 'M');

    std::size_t count = 0;
    Output out;
    CHECK(aq_spline_to_wkt(spline.c_spline(), out, wkt.size(), &count) == AQ_BUFFER_TOO_SMALL);
    CHECK((count == wkt.size() + 1 && out.untouched()));
}

TEST_CASE("points of the caller's type on one circle are fitted with one arc") {
    const std::list<Survey> points{{1, 0, 5}, {2, 3, 4}, {3, 4, 3}, {4, 5, 0}};
    const Spline spline = Spline::fit(points, 0.01);
    REQUIRE(spline.size() == 1);
    CHECK((is_same(spline[0].start(), {5, 0}) && is_same(spline[0].end(), {0, 5})));
    CHECK(std::abs(spline.project_point({3, 4}).offset) <= 0.01);
}

TEST_CASE("each option reaches the fit") {
    FitOptions options;
    options.corner_angle = 1;
    CHECK(Spline::fit(corner(), 0.1, options).length() == 40);

    options = {};
    options.start_tangent = Point(0, 2);
    options.end_tangent = Point(3, 0);
    const Spline turned = Spline::fit(corner(), 0.1, options);
    CHECK(turned.tangent_at(0).y == doctest::Approx(1));
    CHECK(turned.tangent_at(turned.length()).x == doctest::Approx(1));

    options = {};
    options.closed = options.channel = true;
    const Spline loop = Spline::fit(corner(), 0.1, options);
    CHECK((loop.is_closed() && std::abs(loop.project_point({10, 10}).offset) <= 0.1));

    options = {};
    options.tolerances = {1, 1, 0.001, 1, 1};
    CHECK(std::abs(Spline::fit(corner(), 1, options).project_point({20, 0}).offset) <= 0.001);

    options = {};
    options.channel = true;
    options.min_radius = 100;
    CHECK(status_of_fit(options).code() == AQ_UNSATISFIABLE);
    options.max_radius = 50;
    CHECK(status_of_fit(options).code() == AQ_BAD_OPTIONS);
}

TEST_CASE("the progress callback can cancel, and its exception comes out of fit") {
    FitOptions options;
    options.progress = [](double) { return false; };
    CHECK(status_of_fit(options).code() == AQ_CANCELLED);
    options.progress = [](double) -> bool { throw std::domain_error("stop"); };
    CHECK_THROWS_AS(status_of_fit(options), std::domain_error);
}

TEST_CASE("a refusal names the place at fault") {
    Status status;
    const Arc below = Arc::create_segment({-5, 0}, {-5, -1});
    CHECK(Spline::from_arcs({upper_half(), below, upper_half()}, false, 1, status).empty());
    CHECK((status.code() == AQ_GAP_TOO_LARGE && status.index() == 1U));
    status.clear();
    CHECK(!status.index());
    CHECK(Spline::from_wkt("LINESTRING (\xff", status).empty());
    CHECK((status.code() == AQ_BAD_TEXT && status.index() == 12U));
    try {
        static_cast<void>(Spline::fit({{0, 0}, {1, 0}, {not_a_number, 0}}, 0.1));
        FAIL("a NaN was fitted");
    } catch (const arcquad::Error& error) {
        CHECK((error.status() == AQ_NOT_FINITE && error.index() == 2U));
    }
}

TEST_CASE("an option that the C struct would lose is refused") {
    FitOptions options;
    options.max_radius = 0;
    CHECK(status_of_fit(options).code() == AQ_NOT_POSITIVE);
    options.end_tangent = Point(0, 0);
    CHECK(status_of_fit(options).code() == AQ_ZERO_DIRECTION);
    options.tolerances = {1};
    CHECK(status_of_fit(options).code() == AQ_BAD_OPTIONS);
    CHECK_THROWS_AS(static_cast<void>(Spline::from_bulges(corner(), {0}, false)), arcquad::Error);
}

TEST_CASE("refused calls write nothing") {
    const std::array<aq_point, 2> ends{{{0, 0}, {1, 0}}};
    CHECK(refuses(AQ_NULL_POINTER, aq_spline_fit, nullptr, 2U, 0.1, 0U));
    CHECK(refuses(AQ_TOO_FEW_POINTS, aq_spline_fit, ends.data(), 1U, 0.1, 0U));
    CHECK(refuses(AQ_TOO_MANY_POINTS, aq_spline_fit, ends.data(), AQ_MAX_FIT_POINTS + 1U, 0.1, 0U));
    CHECK(refuses(AQ_ZERO_TOLERANCE, aq_spline_fit, ends.data(), 2U, 0.0, 0U));
    CHECK(refuses(AQ_UNKNOWN_FLAGS, aq_spline_fit, ends.data(), 2U, 0.1, 4U));

    const Spline open = Spline::fit(ends, 0.1);
    const std::array<aq_point, 2> damaged{{{0, 0}, {not_a_number, 0}}};
    CHECK(refuses(AQ_INDEX_OUT_OF_RANGE, aq_spline_arc, open.c_spline(), 1U));
    CHECK(refuses(AQ_NOT_CLOSED, aq_spline_area, open.c_spline()));
    CHECK(refuses(AQ_PARAMETER_OUT_OF_RANGE, aq_spline_point_at, open.c_spline(), 2.0));
    CHECK(refuses(AQ_NOT_FINITE, aq_spline_project_points, open.c_spline(), damaged.data(), 2U));
    CHECK(refuses(AQ_NULL_POINTER, aq_spline_length, Spline().c_spline()));
}

TEST_CASE("the options of a later release are taken while their new fields are zero") {
    struct {
        aq_fit_options known;
        double added;
    } later{};
    const auto fit = [&] {
        const std::array<aq_point, 2> ends{{{0, 0}, {1, 0}}};
        aq_spline* made = nullptr;
        const aq_status code =
            aq_spline_fit_with_options(ends.data(), 2, 0.1, &later.known, &made, nullptr);
        aq_spline_free(made);
        return code;
    };
    CHECK(fit() == AQ_BAD_OPTIONS);
    later.known.size = sizeof later;
    CHECK(fit() == AQ_OK);
    later.added = 1;
    CHECK(fit() == AQ_BAD_OPTIONS);
}
