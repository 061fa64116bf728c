// What becomes of a point type's other members, and types that need arcquad::PointTraits.
#include "support/surfaces.hpp"

#include <doctest/doctest.h>

#include <array>
#include <list>
#include <memory>
#include <string>
#include <vector>

using arcquad::Arc;
using arcquad::Point;
using arcquad::Point3;

namespace {

struct Surveyed {
    Surveyed(std::string label, double east, double north, double height)
        : name(std::move(label)), x(east), y(north), z(height) {}
    std::string name;
    double x, y, z;
};

class Capitals3 {
public:
    Capitals3(double x, double y, double z) : at_{x, y, z} {}
    [[nodiscard]] double X() const { return at_[0]; }
    [[nodiscard]] double Y() const { return at_[1]; }
    [[nodiscard]] double Z() const { return at_[2]; }

private:
    std::array<double, 3> at_;
};

struct OptionalZ : Capitals3 {
    OptionalZ(double x, double y, double z = 0) : Capitals3(x, y, z) {}
};

struct Fields3 {
    double x, y, z;
};

template <int Variant>
class Node {
public:
    explicit Node(int id = 0, double x = 0, double y = 0, double z = 0) : id_(id), at_{x, y, z} {}
    [[nodiscard]] int id() const { return id_; }
    [[nodiscard]] double x() const { return at_[0]; }
    [[nodiscard]] double y() const { return at_[1]; }
    [[nodiscard]] double z() const { return at_[2]; }

protected:
    int id_;
    std::array<double, 3> at_;
};

using DescribedNode = Node<0>;

struct WritableNode : Node<1> {
    using Node::Node;
    using Node::x, Node::y;
    double& x() { return at_[0]; }
    double& y() { return at_[1]; }
};

/// Its x is north, as in geodesy.
struct Geodetic {
    double x, y;
};

class Rounding {
public:
    Rounding(double x, double y) : x_(std::round(x)), y_(std::round(y)) {}
    [[nodiscard]] double x() const { return x_; }
    [[nodiscard]] double y() const { return y_; }

private:
    double x_, y_;
};

class Pose {
public:
    Pose(double x, double y, double heading = 0) : values_{x, y, 1, heading} {}
    [[nodiscard]] double x() const { return values_[0]; }
    [[nodiscard]] double y() const { return values_[1]; }
    [[nodiscard]] double z() const { return values_[2]; }
    [[nodiscard]] double heading() const { return values_[3]; }

private:
    std::array<double, 4> values_;
};

struct MoveOnly {
    double x = 0, y = 0;
    std::unique_ptr<int> payload;
};

arcquad::Curve circle_at_height_4() {
    return intersect(ball(), arcquad::Quadric::plane({0, 0, 4}, {0, 0, 1}))[0];
}

} // namespace

template <>
struct arcquad::PointTraits<DescribedNode> {
    static double x(const DescribedNode& p) { return p.x(); }
    static double y(const DescribedNode& p) { return p.y(); }
    static double z(const DescribedNode& p) { return p.z(); }
    static DescribedNode make(double x, double y, double z) { return DescribedNode(-1, x, y, z); }
    static void set(DescribedNode& p, double x, double y, double z) {
        p = DescribedNode(p.id(), x, y, z);
    }
};

template <>
struct arcquad::PointTraits<Geodetic> {
    static double x(const Geodetic& p) { return p.y; }
    static double y(const Geodetic& p) { return p.x; }
    static Geodetic make(double x, double y) { return {y, x}; }
};

TEST_CASE_TEMPLATE("a projection keeps the z of its query, and a direction has none", P, Fields3,
                   Capitals3, OptionalZ, std::array<double, 3>) {
    const P query{6, 8, 7};
    const Arc arc = upper_half();
    const auto is_foot = [](Point3 foot) { return is_near3(foot, {3, 4, 7}); };
    CHECK(is_foot(arc.project_point(query)));
    CHECK(is_foot(arc.project_point_on_infinite_segment(query)));
    CHECK(is_foot(arc.get_extremal_points(query)[0]));
    CHECK(is_foot(arc.project_points(std::list<P>{query}).at(0)));
    CHECK(is_foot(first_quarter().to_conics()[0].project_point(query)));
    CHECK(is_near3(arc.unit_tangent(query), {-0.8, 0.6, 0}));

    const auto road = arcquad::Spline::from_wkt("LINESTRING (1 1, 11 1)");
    CHECK(is_near3(road.points_at_offsets(std::vector<P>{query}).at(0), {7, 9, 7}));
    CHECK(is_near3(circle_at_height_4().project_point(P{7, 0, 1}), {3, 0, 4}));
}

TEST_CASE("z plays no part in the plane") {
    CHECK(Arc::create_segment(Fields3{0, 0, 1}, Fields3{3, 4, 13}).length() == 5);
}

TEST_CASE("a projection keeps the name of its query") {
    const Surveyed query("kerb", 6, 8, 7);
    const Surveyed foot = upper_half().project_point(query);
    CHECK(foot.name == "kerb");
    CHECK(is_near3(foot, {3, 4, 7}));
    CHECK(upper_half().project_points(std::vector{query}).at(0).name == "kerb");
    const Surveyed in_space = circle_at_height_4().project_point(query);
    CHECK(in_space.name == "kerb");
    CHECK(is_near3(in_space, {1.8, 2.4, 4}));
}

TEST_CASE_TEMPLATE("a constructor that begins with an id is not given x", P, WritableNode,
                   DescribedNode) {
    const P foot = upper_half().project_point(P(42, 6, 8, 7));
    CHECK(foot.id() == 42);
    CHECK(is_near3(foot, {3, 4, 7}));
    const P start = upper_half().start();
    CHECK(start.id() <= 0);
    CHECK(Point3(start) == Point3(5, 0, 0));
}

TEST_CASE("PointTraits serve in space") {
    const auto foot = circle_at_height_4().project_point(DescribedNode(42, 7, 0, 1));
    CHECK(foot.id() == 42);
    CHECK(is_near3(foot, {3, 0, 4}));
    const DescribedNode center = circle_at_height_4().conic().center;
    CHECK(center.id() == -1);
    CHECK(is_near3(center, {0, 0, 4}));
}

TEST_CASE("PointTraits replace the fields, in arrays too") {
    const Geodetic foot = first_quarter().project_points(std::vector<Geodetic>{{20, -1}}).at(0);
    CHECK(foot.x == 5);
    CHECK(foot.y == 0);
    CHECK(first_quarter().sample<Geodetic>(2).at(0).y == 5);
}

TEST_CASE("a constructor may round its coordinates") {
    const Rounding point = Point(1.2, 1);
    CHECK(Point(point) == Point(1, 1));
}

TEST_CASE("a third argument that is not z is not given z") {
    const Pose foot = upper_half().project_point(Pose(6, 8));
    CHECK(is_near(foot, {3, 4}));
    CHECK(foot.heading() == 0);
}

TEST_CASE("a query that cannot be copied is answered with a new point") {
    CHECK(is_near(upper_half().project_point(MoveOnly{6, 8, nullptr}), {3, 4}));
}
