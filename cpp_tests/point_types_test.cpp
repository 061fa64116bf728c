// The caller's own point types go in and come out.
#include "support/geometry.hpp"

#include <doctest/doctest.h>

#include <array>
#include <complex>
#include <iterator>
#include <list>
#include <sstream>
#include <type_traits>
#include <vector>

using arcquad::Arc;

namespace {

struct Plain {
    double x, y;
};

struct Swapped {
    double y, x;
};

struct Labelled {
    int label = 7;
    double x = 0, y = 0;
};

struct WithoutDefault {
    WithoutDefault(double x_value, double y_value) : x(x_value), y(y_value) {}
    double x, y;
};

class WithGetters {
public:
    WithGetters(double x, double y) : y_(y), x_(x) {}
    [[nodiscard]] double x() const { return x_; }
    [[nodiscard]] double y() const { return y_; }

private:
    double y_, x_;
};

class WithCapitals {
public:
    WithCapitals(double x, double y) : x_(x), y_(y) {}
    [[nodiscard]] double X() const { return x_; }
    [[nodiscard]] double Y() const { return y_; }

private:
    double x_, y_;
};

struct Single {
    float x, y;
};

struct Pixel {
    int x, y;
};

std::istream& operator>>(std::istream& in, Plain& point) {
    return in >> point.x >> point.y;
}

struct Streamed {
    std::istream* in;
    [[nodiscard]] std::istream_iterator<Plain> begin() const { return {*in}; }
    [[nodiscard]] std::istream_iterator<Plain> end() const { return {}; }
};

} // namespace

TEST_CASE_TEMPLATE("a query is answered in its own type", P, Plain, Swapped, Labelled,
                   WithoutDefault, WithGetters, WithCapitals, Single, aq_point,
                   std::array<double, 2>, std::array<float, 2>, std::complex<double>) {
    const auto make = [](double x, double y) -> P { return arcquad::Point{x, y}; };
    Arc arc = Arc::create_with_third_point(make(5, 0), {-5, 0}, make(3, 4));

    const auto foot = arc.project_point(make(6, 8));
    static_assert(std::is_same_v<decltype(foot), const P>);
    CHECK(is_near(foot, {3, 4}));

    const auto extrema = arc.get_extremal_points(make(6, 8));
    static_assert(std::is_same_v<decltype(extrema[0]), const P&>);
    REQUIRE(extrema.size() == 1);
    CHECK(is_near(extrema[0], {3, 4}));

    const std::vector<P> feet = arc.project_points(std::vector<P>{make(6, 8), make(-8, 6)});
    CHECK(is_near(feet.at(1), {-4, 3}));
    CHECK(is_near(arc.signed_distances(std::list<P>{make(6, 8)}).at(0), -5));
    CHECK(is_same(arc.sample<P>(2).at(1), {-5, 0}));

    arc.set_start(make(3, 4));
    const P start = arc.start();
    CHECK(is_same(start, {3, 4}));
}

TEST_CASE("coordinates are matched by name") {
    const Swapped swapped = first_quarter().start();
    CHECK(swapped.x == 5);
    CHECK(swapped.y == 0);
    const Labelled labelled = first_quarter().start();
    CHECK(labelled.label == 7);
    CHECK(labelled.x == 5);
}

TEST_CASE("an integer query is not answered in integers") {
    const auto foot = Arc::create_segment({0, 0}, {1, 1}).project_point(Pixel{1, 0});
    static_assert(std::is_same_v<decltype(foot), const arcquad::Point>);
    CHECK(is_near(foot, {0.5, 0.5}));
}

TEST_CASE_TEMPLATE("an array of the caller's points is projected in place", P, Plain,
                   std::array<double, 2>) {
    std::array<P, 2> points{{{6, 8}, {-8, 6}}};
    upper_half().project_points(points.data(), points.size(), points.data());
    CHECK(is_near(points[0], {3, 4}));
    CHECK(is_near(points[1], {-4, 3}));
}

TEST_CASE("a range that can be read only once loses no point") {
    std::istringstream text("6 8 -8 6");
    const std::vector<Plain> feet = upper_half().project_points(Streamed{&text});
    REQUIRE(feet.size() == 2);
    CHECK(is_near(feet[1], {-4, 3}));
}
