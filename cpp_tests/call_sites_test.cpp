// Loops, iterators and calls as C++ programs ordinarily write them.
#include "support/surfaces.hpp"

#include <doctest/doctest.h>

#include <algorithm>
#include <iterator>
#include <list>
#include <vector>

using arcquad::Arc;
using arcquad::Point;
using arcquad::Quadric;
using arcquad::Spline;
using arcquad::Status;

namespace {

struct MyPoint {
    double x, y;
};
struct MyPoint3 {
    double x, y, z;
};

/// Segments of lengths 1, 2 and 3.
Spline steps() {
    return Spline::from_wkt("LINESTRING (0 0, 1 0, 1 2, 4 2)");
}

/// The code that `call(status)` leaves.
template <class Call>
aq_status status_of(Call call) {
    Status status;
    static_cast<void>(call(status));
    return status.code();
}

} // namespace

TEST_CASE("a spline gives random access to its arcs") {
    const Spline spline = steps();
    CHECK((*std::prev(spline.end())).length() == 3);
    CHECK(std::next(spline.begin())->length() == 2);
    CHECK(std::make_reverse_iterator(spline.end())->length() == 3);
    CHECK(spline.begin()[2].length() == 3);
    CHECK((1 + spline.end() - 3)->length() == 2);
    CHECK(spline.begin() - spline.end() == -3);
    CHECK((spline.begin() < spline.end()));
    CHECK(spline.front().length() == 1);
    CHECK(spline.back().length() == 3);
    CHECK(std::partition_point(spline.begin(), spline.end(), [](const Arc& arc) {
              return arc.length() < 2;
          })->length() == 2);
    CHECK(status_of([](Status& s) { return Spline().front().length(s); }) == AQ_NOT_CREATED);
    CHECK(status_of([](Status& s) { return Spline().back().length(s); }) == AQ_NOT_CREATED);
}

TEST_CASE("a loop may edit its copy of an arc") {
    const Spline spline = steps();
    std::vector<Point> starts;
    for (auto&& arc : spline) {
        arc.revert();
        starts.push_back(arc.start());
    }
    CHECK(starts == std::vector<Point>{{1, 0}, {1, 2}, {4, 2}});
    CHECK(spline.front().start() == Point(0, 0));
}

TEST_CASE("a hit converts to a point") {
    const auto hits = intersect(upper_half(), Arc::create_segment({0, 0}, {6, 8}));
    REQUIRE(hits.size() == 1);
    for (const MyPoint point : hits) {
        CHECK(is_near(point, {3, 4}));
    }
    CHECK(is_near(std::vector<Point>(hits.begin(), hits.end()).at(0), {3, 4}));

    const MyPoint crossing = intersect(steps(), Arc::create_segment({0, 1}, {2, 1})).at(0);
    CHECK(is_near(crossing, {1, 1}));
    const MyPoint foot = steps().project_point({3, 5});
    CHECK(is_near(foot, {3, 2}));
    const MyPoint3 entry = ball().intersect_line({0, 0, 0}, {0, 0, 1})[0];
    CHECK(is_near3(entry, {0, 0, -5}));
    const MyPoint3 touch = intersect(ball(), Quadric::plane({0, 0, 5}, {0, 0, 1})).vertices().at(0);
    CHECK(is_near3(touch, {0, 0, 5}));
}

TEST_CASE("a Status needs no tolerance before it") {
    const Arc none;
    const arcquad::Conic conic;
    const Quadric surface;
    const arcquad::Box3 box{{-9, -9, -9}, {9, 9, 9}};
    const auto left = arcquad::Turning::CounterClockwise;
    CHECK(status_of([&](Status& s) { return intersect(none, none, s); }) == AQ_NOT_CREATED);
    CHECK(status_of([&](Status& s) { return intersect_circles(none, none, s); }) == AQ_NOT_CREATED);
    CHECK(status_of([&](Status& s) { return intersect_with_circle(none, none, s); }) ==
          AQ_NOT_CREATED);
    CHECK(status_of([&](Status& s) { return intersect(conic, conic, s); }) == AQ_NOT_CREATED);
    CHECK(status_of([&](Status& s) { return intersect(steps(), none, s); }) == AQ_NOT_CREATED);
    CHECK(status_of([&](Status& s) { return intersect(steps(), Spline(), s); }) == AQ_NULL_POINTER);
    CHECK(status_of([&](Status& s) { return intersect_self(Spline(), s); }) == AQ_NULL_POINTER);
    CHECK(status_of([&](Status& s) { return intersect(surface, surface, s); }) == AQ_NOT_CREATED);
    CHECK(status_of([&](Status& s) { return intersect(surface, surface, box, s); }) ==
          AQ_NOT_CREATED);
    CHECK(status_of([&](Status& s) { return meets(surface, surface, s); }) == AQ_NOT_CREATED);
    CHECK(status_of([&](Status& s) { return meets(surface, surface, box, s); }) == AQ_NOT_CREATED);
    CHECK(status_of([&](Status& s) { return Arc::from_conics(std::list{conic}, s); }) ==
          AQ_NOT_CREATED);
    CHECK(status_of([&](Status& s) { return Quadric::from_matrix({not_a_number}, s); }) ==
          AQ_NOT_FINITE);

    Status status;
    CHECK(is_near(Arc::create_with_center({5, 0}, {0, 5}, {0, 0}, left, status).sweep(), pi / 2));
    CHECK(intersect(upper_half(), Arc::create_segment({0, 0}, {6, 8}), status).size() == 1);
    CHECK(intersect(upper_half(), Arc::create_segment({0, 0}, {6, 8}), {}).size() == 1);
    CHECK(status.ok());
}
