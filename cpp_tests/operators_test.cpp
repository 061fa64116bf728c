// Comparing and printing, beside a program's own operators.
#include "support/geometry.hpp"

#include <doctest/doctest.h>

#include <algorithm>
#include <iomanip>
#include <sstream>
#include <string>
#include <vector>

using arcquad::Arc;
using arcquad::Point;
using arcquad::Point3;

namespace {

template <class T>
std::string printed(const T& value) {
    std::ostringstream out;
    out << std::setprecision(3) << value;
    return out.str();
}

} // namespace

static_assert(Point(1, 2) == Point(1, 2) && Point(1, 2) != Point(1, 3) &&
              Point(1, 2) != Point(0, 2));
static_assert(Point3(1, 2, 3) == Point3(1, 2, 3) && Point3(1, 2, 3) != Point3(1, 2, 4));

TEST_CASE("the standard algorithms compare points") {
    const std::vector<Point> points{{1, 2}, {3, 4}, {3, 5}};
    CHECK(std::count(points.begin(), points.end(), Point(3, 4)) == 1);
}

TEST_CASE("values print in the stream's format") {
    CHECK(printed(Point(1.23456, -2)) == "(1.23, -2)");
    CHECK(printed(Point3(1, 2, 3)) == "(1, 2, 3)");
    CHECK(printed(Arc::create_segment({0, 0}, {2, 4})) ==
          "arc from (0, 0) through (1, 2) to (2, 4)");
    CHECK(printed(Arc()) == "no arc");
    CHECK(printed(arcquad::Conic::create({0, 0}, {1, 1}, {2, 0}, 0.5)) ==
          "conic (0, 0), (1, 1), (2, 0) of weight 0.5");
    CHECK(printed(arcquad::Conic()) == "no conic");
    const std::string message = aq_status_message(AQ_GAP_TOO_LARGE);
    CHECK(printed(arcquad::Status(AQ_GAP_TOO_LARGE)) == message);
    CHECK(printed(arcquad::Status(AQ_GAP_TOO_LARGE, 3)) == message + " (at index 3)");
}

// Each namespace stands for a program whose == holds all points equal, and whose << prints "own".

#define CHECK_OWN_OPERATORS_ARE_USED                                                               \
    TEST_CASE("a program's own operators are preferred") {                                         \
        const bool equal = Point(1, 2) == Point(3, 4);                                             \
        CHECK(equal);                                                                              \
        std::ostringstream out;                                                                    \
        out << Point(1, 2);                                                                        \
        CHECK(out.str() == "own");                                                                 \
    }

namespace for_arcquads_point {
bool operator==(const Point& /*a*/, const Point& /*b*/) {
    return true;
}
std::ostream& operator<<(std::ostream& out, Point /*point*/) {
    return out << "own";
}
CHECK_OWN_OPERATORS_ARE_USED
} // namespace for_arcquads_point

namespace for_its_own_point {
struct Own {
    double x, y;
};
bool operator==(const Own& /*a*/, const Own& /*b*/) {
    return true;
}
std::ostream& operator<<(std::ostream& out, const Own& /*point*/) {
    return out << "own";
}
CHECK_OWN_OPERATORS_ARE_USED
} // namespace for_its_own_point

namespace for_any_point {
template <class P, class = decltype(P::x)>
bool operator==(const P& /*a*/, const P& /*b*/) {
    return true;
}
template <class Stream, class P, class = decltype(P::x)>
Stream& operator<<(Stream& out, const P& /*point*/) {
    out.write("own", 3);
    return out;
}
CHECK_OWN_OPERATORS_ARE_USED
} // namespace for_any_point
