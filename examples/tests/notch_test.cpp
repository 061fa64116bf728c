#include "cut.hpp"
#include "wrap.hpp"

#include <doctest/doctest.h>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <sstream>
#include <string>
#include <vector>

using doctest::Contains;
using namespace example;

namespace {

/// The closed form: where the branch's line at `x` round its girth leaves the main tube.
double height(const Joint& joint, double x) {
    const double r = joint.branch_diameter / 2;
    const double big_r = joint.main_diameter / 2;
    const double across = r * std::sin(x / r) - joint.offset;
    const double half_chord = std::sqrt(std::max(0.0, (big_r - across) * (big_r + across)));
    const double angle = joint.angle * pi / 180;
    return (r * std::cos(x / r) * std::cos(angle) + half_chord) / std::sin(angle);
}

/// The largest distance of the closed form from the chords of an outline.
double deviation(const Joint& joint, const std::vector<Vec2>& outline) {
    double worst = 0;
    for (std::size_t i = 1; i < outline.size(); ++i) {
        const Vec2 chord = outline[i] - outline[i - 1];
        for (const double share : {0.0, 0.25, 0.5, 0.75, 1.0}) {
            const double x = outline[i - 1].x + share * chord.x;
            const Vec2 exact = Vec2{x, height(joint, x)} - outline[i - 1];
            const double foot = chord.x > 0 ? dot(exact, chord) / dot(chord, chord) : 0;
            worst = std::max(worst, norm(exact - std::clamp(foot, 0.0, 1.0) * chord));
        }
    }
    return worst;
}

/// The points of the path with that id.
std::vector<Vec2> path(const std::string& svg, const std::string& id) {
    std::istringstream steps(svg.substr(svg.find(" d='M", svg.find("id='" + id + "'")) + 5));
    std::vector<Vec2> points;
    Vec2 p{};
    for (char comma = 0; steps >> p.x >> comma >> p.y;) {
        points.push_back(p);
    }
    return points;
}

} // namespace

TEST_SUITE_BEGIN("notch");

TEST_CASE("the cut follows the closed form once round the tube") {
    // In general position, equal, flush on either side, almost flush, and far apart in size.
    for (Joint joint :
         {Joint{32, 48, 0, 0}, Joint{32, 48, 0, 4}, Joint{25.4, 25.4, 0, 0}, Joint{32, 48, 0, 8},
          Joint{25.4, 31.8, 0, -3.2}, Joint{32, 48, 0, 7.999}, Joint{6, 2000, 0, 700}}) {
        for (const double angle : {5.0, 30.0, 60.0, 90.0, 135.0}) {
            joint.angle = angle;
            INFO(joint.branch_diameter, " on ", joint.main_diameter, " at ", angle, ", offset ",
                 joint.offset);
            const Cut cut = find_cut(joint);
            CHECK(cut.outline.front().x == 0);
            CHECK(cut.outline.back().x == doctest::Approx(pi * joint.branch_diameter));
            CHECK(deviation(joint, cut.outline) <= cut_deviation);
            REQUIRE(cut.marks.size() == 5);
            for (const Vec2 mark : cut.marks) {
                CHECK(mark.y == doctest::Approx(height(joint, mark.x)));
            }
        }
    }
}

TEST_CASE("the template is at true scale, with the tube above the cut") {
    const Joint joint{60, 80, 50, 7};
    const std::string svg = wrap_template(joint, find_cut(joint));
    // 60 pi and two margins of 10, both in millimetres and in the units of the drawing.
    CHECK(svg.find("width='208.496mm'") != std::string::npos);
    CHECK(svg.find("viewBox='0 0 208.496 ") != std::string::npos);

    std::vector<Vec2> drawn = path(svg, "cut");
    REQUIRE(drawn.size() > 5);
    const Vec2 start = drawn.front();
    for (Vec2& p : drawn) {
        p = {p.x - start.x, height(joint, 0) + start.y - p.y};
    }
    CHECK(drawn.back().x == doctest::Approx(60 * pi));
    CHECK(deviation(joint, drawn) <= cut_deviation);

    const std::vector<Vec2> rulers = path(svg, "scale");
    REQUIRE(rulers.size() == 3);
    CHECK(rulers[0].x - rulers[1].x == doctest::Approx(50));
    CHECK(rulers[2].y - rulers[1].y == doctest::Approx(50));
}

TEST_CASE("an impossible joint is refused with its cause") {
    CHECK_THROWS_WITH(find_cut({0, 48, 90, 0}), Contains("branch's diameter must be"));
    CHECK_THROWS_WITH(find_cut({32, -48, 90, 0}), Contains("main tube's diameter must be"));
    CHECK_THROWS_WITH(find_cut({32, 48, 0, 0}), Contains("angle must be"));
    CHECK_THROWS_WITH(find_cut({48, 32, 90, 0}), Contains("wider than the main tube"));
    CHECK_THROWS_WITH(find_cut({32, 48, 90, 8.001}), Contains("at most 8.00 mm"));
}

TEST_SUITE_END();
