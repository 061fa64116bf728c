// Conics and the conversions to them, against closed forms; and what they refuse.
#include "support/refusal.hpp"
#include "support/surfaces.hpp"

#include <doctest/doctest.h>

#include <array>
#include <cmath>
#include <vector>

using arcquad::Arc;
using arcquad::Conic;
using arcquad::ConicType;
using arcquad::Quadric;

namespace {

/// With weight 1, y = x^2 for x = 4u - 2.
Conic bowl(double weight = 1) {
    return Conic::create({-2, 4}, {0, -4}, {2, 4}, weight);
}

} // namespace

TEST_CASE("a parabola has its closed forms") {
    const Conic conic = bowl();
    CHECK(conic.weight() == 1);
    CHECK(is_same(conic.control_points()[1], {0, -4}));
    CHECK(is_near(conic.point_at(0.75), {1, 1}));
    CHECK(is_near(conic.derivative_at(0.75), {4, 8}));
    CHECK(is_near(conic.second_derivative_at(0.75), {0, 32}));
    CHECK(is_near(conic.curvature_at(0.5), 2));
    CHECK(is_near(conic.length(), 2 * std::sqrt(17.0) + std::asinh(4.0) / 2));
    CHECK(is_near(conic.bounding_box().min, {-2, 0}));
    CHECK(is_near(conic.bounding_box().max, {2, 4}));
    CHECK(is_near(conic.project_point({3, 0}), {1, 1}));
    CHECK(is_near(conic.project_point_parameter({3, 0}), 0.75));
    CHECK(is_near(conic.split(0.5)[0].control_points()[1], {-1, 0}));
    CHECK(is_near(conic.split(0.5)[1].point_at(0.5), {1, 1}));
}

TEST_CASE("the weight decides the type") {
    CHECK(bowl(0.5).conic_type() == ConicType::Ellipse);
    CHECK(bowl(-0.5).conic_type() == ConicType::Ellipse);
    CHECK(bowl().conic_type() == ConicType::Parabola);
    CHECK(bowl(2).conic_type() == ConicType::Hyperbola);
    CHECK(first_quarter().to_conics()[0].conic_type() == ConicType::Circle);
    CHECK(Conic::create({0, 0}, {1, 1}, {3, 3}, 2).conic_type() == ConicType::Line);
    CHECK(Conic::create({1, 1}, {1, 1}, {1, 1}, 2).conic_type() == ConicType::Point);
}

TEST_CASE("two parabolas cross four times") {
    // y = x^2 - 2 and x = y^2 - 2 meet where x is 2, -1 or (-1 +- sqrt 5) / 2.
    const auto hits = intersect(Conic::create({-3, 7}, {0, -11}, {3, 7}, 1),
                                Conic::create({7, -3}, {-11, 0}, {7, 3}, 1));
    const double golden = (1 + std::sqrt(5.0)) / 2;
    REQUIRE(hits.size() == 4);
    CHECK(is_near(hits[0].point, {-golden, golden - 1}));
    CHECK(is_near(hits[1].point, {-1, -1}));
    CHECK(is_near(hits[2].point, {golden - 1, -golden}));
    CHECK(is_near(hits[3].point, {2, 2}));
    CHECK(intersect(bowl(), bowl().split(0.5)[1]).overlaps().size() == 1);
}

TEST_CASE("a half circle is two quarters, as conics and as a NURBS") {
    const auto pieces = upper_half().to_conics();
    REQUIRE(pieces.size() == 2);
    CHECK(is_near(pieces[1].control_points()[1], {-5, 5}));
    CHECK(is_near(pieces[1].weight(), std::sqrt(0.5)));
    CHECK(is_near(Arc::from_conics(pieces).midpoint(), {0, 5}));
    CHECK(is_same(Arc::from_conics(std::vector{pieces[0], pieces[1]}).end(), {-5, 0}));

    const arcquad::Nurbs nurbs = upper_half().to_nurbs();
    REQUIRE(nurbs.points.size() == 5);
    CHECK(is_near(nurbs.points[3], {-5, 5}));
    CHECK(is_near(nurbs.weights[3], std::sqrt(0.5)));
    const std::vector<double> knots(nurbs.knots.begin(), nurbs.knots.end());
    CHECK((knots == std::vector<double>{0, 0, 0, 0.5, 0.5, 1, 1, 1}));
}

TEST_CASE("the Bezier pieces of a section's circle lie on it, and close") {
    const auto pieces = intersect(ball(), level(4))[0].to_beziers();
    REQUIRE(pieces.size() >= 2);
    arcquad::Point3 joint = pieces.back().points[2];
    for (const auto& [p, w] : pieces) {
        CHECK(is_near3(p[0], joint));
        CHECK(is_near3(p[1].z, 4));
        const double x = p[0].x + 2 * w * p[1].x + p[2].x;
        const double y = p[0].y + 2 * w * p[1].y + p[2].y;
        CHECK(is_near3(std::hypot(x, y) / (2 + 2 * w), 3));
        joint = p[2];
    }
}

TEST_CASE("a curve without a Bezier form is refused") {
    const auto quartic = intersect(ball(), viviani_cylinder());
    const auto line = intersect(level(0), Quadric::plane({0, 0, 0}, {1, 0, 0}));
    CHECK(refuses(AQ_NOT_A_CONIC, aq_section_to_beziers, quartic.c_section(), 0U, nullptr, 0U));
    CHECK(refuses(AQ_UNBOUNDED, aq_section_to_beziers, line.c_section(), 0U, nullptr, 0U));
}

TEST_CASE("bad conics are refused, and nothing is written") {
    const aq_conic conic = bowl().c_conic();
    const aq_conic endless = bowl(-2).c_conic();
    const aq_conic zeroed{};
    const aq_arc arc = upper_half().c_arc();
    const aq_point p{1, 2};
    CHECK(refuses(AQ_NOT_FINITE, aq_conic_create, p, p, p, not_a_number));
    CHECK(refuses(AQ_NULL_POINTER, aq_conic_weight, nullptr));
    CHECK(refuses(AQ_NOT_CREATED, aq_conic_control_points, &zeroed));
    CHECK(refuses(AQ_PARAMETER_OUT_OF_RANGE, aq_conic_split, &conic, -1.0));
    CHECK(refuses(AQ_NOT_FINITE, aq_conic_project_point, &conic, aq_point{infinity, 0}));
    CHECK(refuses(AQ_PASSES_INFINITY, aq_conic_length, &endless));
    CHECK(refuses(AQ_PASSES_INFINITY, aq_conic_bounding_box, &endless));
    CHECK(refuses(AQ_NEGATIVE_TOLERANCE, aq_conic_intersect, &conic, &conic, -1.0));
    CHECK(refuses(AQ_NOT_CIRCULAR, aq_arc_from_conics, &conic, 1U, 1e-3));
    CHECK(refuses(AQ_NOT_CREATED, aq_arc_from_conics, &zeroed, 1U, 0.0));
    CHECK(refuses(AQ_NULL_POINTER, aq_arc_from_conics, nullptr, 1U, 0.0));
    const std::vector<aq_conic> chain(65, conic);
    CHECK(refuses(AQ_TOO_MANY_POINTS, aq_arc_from_conics, chain.data(), chain.size(), 0.0));
    CHECK(refuses(AQ_NULL_POINTER, aq_arc_to_conics, &arc, nullptr));
}

TEST_CASE("with a Status, a refused conversion is empty") {
    arcquad::Status status;
    CHECK(Arc().to_conics(status).empty());
    CHECK(Arc().to_nurbs(status).knots.empty());
    CHECK(Arc().flatten(1, status).empty());
    CHECK(status.code() == AQ_NOT_CREATED);
}
