// Intersections of surfaces through the C++ interface, against closed forms.
#include "support/surfaces.hpp"

#include <doctest/doctest.h>

#include <algorithm>
#include <cmath>
#include <vector>

using arcquad::Box3;
using arcquad::Curve;
using arcquad::CurveKind;
using arcquad::Point;
using arcquad::Point3;
using arcquad::Quadric;
using arcquad::Section;
using arcquad::VertexKind;

namespace {

/// Radius 3 about (0, 0, 4), from a Section that is gone.
Curve circle() {
    return intersect(pipe_z(), level(4))[0];
}

/// The perimeter of the ellipse with the semi-axes sqrt(2) and 1: 4 sqrt(2) E(m = 1/2).
const double unit_perimeter = 4 * std::sqrt(2.0) * 1.3506438810476755;

} // namespace

TEST_CASE("a plane cuts a pipe in a circle, which outlives its section") {
    const Curve curve = circle();
    CHECK(curve.kind() == CurveKind::Circle);
    CHECK(curve.is_closed());
    CHECK(curve.is_bounded());
    CHECK(!curve.is_tangential());
    CHECK(is_near3(curve.conic().center, {0, 0, 4}));
    CHECK(is_near3(curve.conic().major, 3));
    CHECK(is_near3(curve.length(), 6 * pi));
    CHECK(is_near3(curve.curvature_at(0.3), 1.0 / 3));

    CHECK(is_near3(curve.project_point({6, 8, 1}), {1.8, 2.4, 4}));
    const double u = curve.project_point_parameter({6, 8, 1});
    CHECK(is_near3(curve.point_at(u), {1.8, 2.4, 4}));
    const Point3 tangent = curve.tangent_at(u);
    CHECK((is_near3(tangent, {-0.8, 0.6, 0}) || is_near3(tangent, {0.8, -0.6, 0})));
}

TEST_CASE("seven samples of a circle are a hexagon") {
    const auto corners = circle().sample(7);
    REQUIRE(corners.size() == 7);
    for (std::size_t i = 1; i < corners.size(); ++i) {
        CHECK(is_near3(gap(corners[i - 1], corners[i]), 3));
    }
}

TEST_CASE("a polyline keeps its deviation, be it short or long") {
    for (const double deviation : {1e-2, 1e-6}) {
        const auto points = circle().polyline(deviation);
        REQUIRE(points.size() >= pi / std::acos(1 - deviation / 3));
        CHECK(gap(points.front(), points.back()) == 0);
        double longest = 0;
        for (std::size_t i = 1; i < points.size(); ++i) {
            longest = std::max(longest, gap(points[i - 1], points[i]));
        }
        CHECK(3 - std::sqrt(9 - longest * longest / 4) <= deviation);
    }
}

TEST_CASE("equal pipes meet in two ellipses that cross twice") {
    const Section section = intersect(pipe_z(), Quadric::cylinder({0, 0, 0}, {1, 0, 0}, 3));
    CHECK(section.size() == 2);
    for (const Curve& curve : section) {
        CHECK(curve.kind() == CurveKind::Ellipse);
        const auto ellipse = curve.conic();
        CHECK(is_near3(ellipse.major, 3 * std::sqrt(2.0)));
        CHECK(is_near3(ellipse.minor, 3));
        CHECK(is_near3(std::abs(ellipse.major_axis.z), std::sqrt(0.5)));
        CHECK(is_near3(std::abs(ellipse.minor_axis.y), 1));
        CHECK(is_near3(curve.length(), 3 * unit_perimeter));
    }
    const auto vertices = section.vertices();
    REQUIRE(vertices.size() == 2);
    CHECK(is_near3(gap(vertices[0].point, vertices[1].point), 6));
    CHECK(is_near3(std::abs(vertices[0].point.y), 3));
}

TEST_CASE("Viviani's curve is one closed quartic with a node") {
    const Section section = intersect(ball(), viviani_cylinder());
    REQUIRE(section.size() == 1);
    CHECK(section[0].kind() == CurveKind::Quartic);
    CHECK(section[0].is_closed());
    CHECK(is_near3(section[0].length(), 5 * unit_perimeter));
    REQUIRE(section.vertices().size() == 1);
    CHECK(section.vertices()[0].kind == VertexKind::Singular);
    CHECK(is_near3(section.vertices()[0].point, {5, 0, 0}));
}

TEST_CASE("a cone has parabolas and hyperbolas, and a saddle a twisted cubic") {
    const Quadric cone = Quadric::cone({0, 0, 0}, {0, 0, 1}, 1);
    CHECK(intersect(cone, Quadric::plane({0, 0, 1}, {1, 0, 1}))[0].kind() == CurveKind::Parabola);
    const Section hyperbola = intersect(cone, Quadric::plane({1, 0, 0}, {1, 0, 0}));
    CHECK(hyperbola.size() == 2);
    CHECK(hyperbola[1].kind() == CurveKind::Hyperbola);

    // y = x x and z = x y share (t, t^2, t^3), and a line at infinity.
    const Section cubic = intersect(Quadric::from_coefficients({1, 0, 0, 0, 0, 0, 0, -1, 0, 0}),
                                    Quadric::from_coefficients({0, 0, 0, 1, 0, 0, 0, 0, -1, 0}));
    CHECK(cubic.size() == 1);
    CHECK(cubic[0].kind() == CurveKind::Cubic);
}

TEST_CASE("a tangent line is endless until a box cuts it") {
    const Quadric wall = Quadric::plane({3, 0, 0}, {1, 0, 0});
    const Curve endless = intersect(pipe_z(), wall)[0];
    CHECK(endless.kind() == CurveKind::Line);
    CHECK(endless.is_tangential());
    CHECK(!endless.is_bounded());
    CHECK_THROWS_AS(static_cast<void>(endless.polyline(0.1)), arcquad::Error);
    CHECK(is_near3(intersect(pipe_z(), wall, {{-9, -9, -2}, {9, 9, 5}})[0].length(), 7));
}

TEST_CASE("a tolerance turns a near miss into an isolated point") {
    CHECK(intersect(ball(), level(5.001)).vertices().empty());
    const Section touch = intersect(ball(), level(5.001), 0.01);
    CHECK(touch.empty());
    REQUIRE(touch.vertices().size() == 1);
    CHECK(touch.vertices()[0].kind == VertexKind::Isolated);
    CHECK(gap(touch.vertices()[0].point, {0, 0, 5}) <= 0.01);
}

TEST_CASE("meets heeds the box and the tolerance") {
    const Box3 below{{-9, -9, -9}, {9, 9, 0}};
    CHECK(meets(ball(), level(4)));
    CHECK(!meets(ball(), level(4), below));
    CHECK(!meets(ball(), level(-5.001), below));
    CHECK(meets(ball(), level(-5.001), below, 0.01));
    CHECK(meets(ball(), level(5.001), 0.01));
}

TEST_CASE("only a surface and itself share a surface") {
    CHECK(intersect(ball(), ball()).shares_surface());
    CHECK(!intersect(ball(), pipe_z()).shares_surface());
}

TEST_CASE("a circle's B-spline passes through it at every knot") {
    for (const double deviation : {1e-3, 1e-11}) { // The second outgrows the first buffer.
        const arcquad::BSpline3 spline = circle().to_bspline(deviation);
        REQUIRE(spline.degree == 3);
        REQUIRE(spline.knots.size() == spline.points.size() + 4);
        for (std::size_t i = 2; i + 2 < spline.points.size(); i += 2) {
            const double before = spline.knots[i + 2] - spline.knots[i + 1];
            const double share = before / (spline.knots[i + 4] - spline.knots[i + 1]);
            const Point3 a = spline.points[i], b = spline.points[i + 1];
            CHECK(is_near3(std::hypot(a.x + share * (b.x - a.x), a.y + share * (b.y - a.y)), 3));
        }
    }
    arcquad::Status status;
    CHECK(circle().to_bspline(1e-20, status).knots.empty());
    CHECK(status.code() == AQ_TOLERANCE_TOO_SMALL);
}

TEST_CASE("in C a B-spline's lists are counted, and left alone unless both have room") {
    const Section section = intersect(pipe_z(), level(4));
    std::size_t degree = 0, knot_count = 0, point_count = 0;
    std::vector<double> knots;
    std::vector<aq_point3> points;
    const auto call = [&](std::size_t* degree_out) {
        return aq_section_to_bspline(section.c_section(), 0, 1e-3, degree_out, knots.data(),
                                     knots.size(), &knot_count, points.data(), points.size(),
                                     &point_count);
    };
    CHECK(call(nullptr) == AQ_NULL_POINTER);
    CHECK(call(&degree) == AQ_OK);
    CHECK(knot_count == point_count + degree + 1);
    knots.assign(knot_count, -1);
    points.resize(point_count - 1);
    CHECK(call(&degree) == AQ_BUFFER_TOO_SMALL);
    CHECK(knots.back() == -1);
    points.resize(point_count);
    CHECK(call(&degree) == AQ_OK);
    CHECK(knots.back() == 1);
}

TEST_CASE("a mitre unrolls to a cosine") {
    const Curve mitre = intersect(pipe_z(), Quadric::plane({0, 0, 0}, {-1, 0, 1}))[0];
    const auto diagram = mitre.surface_coordinates(pipe_z(), 0.01);
    const auto outline = mitre.unroll(pipe_z(), 0.01);
    REQUIRE(diagram.size() > 2);
    REQUIRE(outline.size() > 2);
    CHECK(is_near3(std::abs(diagram.back().x - diagram.front().x), 2 * pi));
    CHECK(is_near3(std::abs(outline.back().x - outline.front().x), 6 * pi));
    for (const Point p : diagram) {
        CHECK(is_near3(p.y, 3 * std::cos(p.x)));
    }
    for (const Point p : outline) {
        CHECK(is_near3(p.y, 3 * std::cos(p.x / 3)));
    }
}

TEST_CASE("copies of a section and of its curves stay valid when it is replaced") {
    Section section = intersect(ball(), pipe_z());
    const Section copy = section;
    const std::vector<Curve> curves(section.begin(), section.end());
    section = Section();
    CHECK(section.begin() == section.end());
    CHECK(is_near3(copy[0].conic().center.z, -curves.at(1).conic().center.z));
    CHECK(is_near3(std::abs(copy[0].conic().center.z), 4));
}
