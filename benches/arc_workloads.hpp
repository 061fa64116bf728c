// The inputs of the arc benchmarks.
#pragma once

#include "vec2.hpp"

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <random>
#include <string>
#include <utility>
#include <vector>

namespace bench {

using example::direction;
using example::Vec2;

struct ThreePoints {
    Vec2 start;
    Vec2 end;
    Vec2 between;

    [[nodiscard]] bool ends_at(Vec2 p) const { return p == start || p == end; }
};

struct Workload {
    std::string name;
    std::vector<ThreePoints> arcs;
    std::vector<ThreePoints> others; // what `arcs` are intersected with
    std::vector<Vec2> queries;
    std::size_t queries_per_arc = 0;
    /// If set, arc i has the i-th run of queries, which all land on it, and the i-th other arc,
    /// which crosses it. Otherwise every arc meets every query and every other arc.
    bool is_matched = false;
    /// The one point that each matched pair has in common, where it is known exactly.
    std::vector<Vec2> contacts;

    [[nodiscard]] std::size_t partners_per_arc() const { return is_matched ? 1 : others.size(); }

    template <class Visit>
    void each_partner(std::size_t i, Visit visit) const {
        const std::size_t first = is_matched ? i : 0;
        for (std::size_t other = first, last = first + partners_per_arc(); other < last; ++other) {
            visit(other);
        }
    }
};

/// Algorithms 1 and 2 of the thesis (section 5.3). Their tenth inner step is left out, because it
/// puts the middle point on the end.
inline Workload thesis_loops() {
    const auto fan = [](Vec2 start, Vec2 center, double radius, int steps) {
        std::vector<ThreePoints> arcs;
        for (int i = 1; i <= steps; ++i) {
            const double angle = static_cast<double>(i) / steps;
            for (int j = 1; j <= 9; ++j) {
                arcs.push_back({start, center + radius * direction(angle),
                                center + radius * direction(angle * j / 10)});
            }
        }
        return arcs;
    };
    Workload work;
    work.name = "thesis";
    work.arcs = fan({10, 0}, {0, 0}, 10, 100);
    work.others = fan({8, 0}, {12.5, 0}, 4.5, 40);
    for (int k = 0; k <= 1000; ++k) {
        work.queries.push_back({k - 100.0, 5});
    }
    work.queries_per_arc = work.queries.size();
    return work;
}

/// A stretch of road that passes `anchor` and runs for `before` and `after` metres either side of
/// it.
struct Road {
    Vec2 anchor;
    double heading;
    double curvature;
    double before;
    double after;

    /// The point `along` metres from the anchor and `offset` metres to the left.
    [[nodiscard]] Vec2 at(double along, double offset = 0) const {
        const double half_turn = curvature * along / 2;
        return anchor + (2 * std::sin(half_turn) / curvature) * direction(heading + half_turn) +
               offset * left_of(direction(heading + 2 * half_turn));
    }

    [[nodiscard]] ThreePoints three_points() const {
        return {at(-before), at(after), at((after - before) / 2)};
    }
};

/// Arcs 20 to 200 m long, of radius 100 m to 100 km, anchored within 200 m of `origin` in x and y.
/// Queries lie up to 10 m to either side, and pairs cross at 20 to 160 degrees.
inline Workload roads(std::string name, Vec2 origin) {
    constexpr int arc_count = 512;
    constexpr double degree = example::pi / 180;
    std::mt19937_64 engine(1); // every run must time the same input
    const auto uniform = [&](double low, double high) {
        return std::uniform_real_distribution(low, high)(engine);
    };
    const auto either_sign = [&](double value) { return std::copysign(value, uniform(-1, 1)); };
    const auto road_through = [&](Vec2 anchor, double heading) {
        return Road{anchor, heading, either_sign(std::pow(10, -uniform(2, 5))), uniform(10, 100),
                    uniform(10, 100)};
    };

    Workload work;
    work.name = std::move(name);
    work.queries_per_arc = 64;
    work.is_matched = true;
    for (int i = 0; i < arc_count; ++i) {
        const Vec2 anchor = origin + Vec2{uniform(-200, 200), uniform(-200, 200)};
        const Road road = road_through(anchor, uniform(0, 360) * degree);
        work.arcs.push_back(road.three_points());
        work.others.push_back(
            road_through(anchor, road.heading + either_sign(uniform(20, 160)) * degree)
                .three_points());
        for (std::size_t k = 0; k < work.queries_per_arc; ++k) {
            const double along = 0.99 * uniform(-road.before, road.after);
            work.queries.push_back(road.at(along, uniform(-10, 10)));
        }
    }
    return work;
}

inline Workload local_roads() {
    return roads("roads, local", {0, 0});
}

inline Workload map_roads() {
    return roads("roads, map", {690'000, 5'330'000});
}

/// Arcs as a drawing holds them: fillets, half circles and some major arcs, half of them starting
/// along an axis. Radii are 1 to 50, middles lie at 0 to 200 in x and y, and every coordinate has
/// three decimals. Queries lie up to 0.3 radii to either side, and pairs cross at 20 to 160
/// degrees.
inline Workload cad_arcs() {
    constexpr int arc_count = 512;
    constexpr double degree = example::pi / 180;
    std::mt19937_64 engine(1); // every run must time the same input
    const auto uniform = [&](double low, double high) {
        return std::uniform_real_distribution(low, high)(engine);
    };
    const auto rounded = [](Vec2 p) {
        return Vec2{std::round(1000 * p.x) / 1000, std::round(1000 * p.y) / 1000};
    };
    const auto drawn = [&](const Road& arc) {
        const ThreePoints exact = arc.three_points();
        return ThreePoints{rounded(exact.start), rounded(exact.end), rounded(exact.between)};
    };
    const auto arc_through = [&](Vec2 middle, double heading) {
        const double kind = uniform(0, 1);
        const double sweep = (kind < 0.6 ? 90 : kind < 0.85 ? 180 : uniform(190, 330)) * degree;
        const double radius = std::pow(50, uniform(0, 1));
        return Road{middle, heading, std::copysign(1 / radius, uniform(-1, 1)), radius * sweep / 2,
                    radius * sweep / 2};
    };

    Workload work;
    work.name = "CAD";
    work.queries_per_arc = 1;
    work.is_matched = true;
    for (int i = 0; i < arc_count; ++i) {
        const Vec2 middle{uniform(0, 200), uniform(0, 200)};
        Road arc = arc_through(middle, uniform(0, 360) * degree);
        if (uniform(0, 1) < 0.5) {
            arc.heading = std::floor(uniform(0, 4)) * 90 * degree + arc.curvature * arc.before;
        }
        work.arcs.push_back(drawn(arc));
        work.others.push_back(drawn(arc_through(middle, arc.heading + uniform(20, 160) * degree)));
        const double along = 0.99 * uniform(-arc.before, arc.after);
        work.queries.push_back(rounded(arc.at(along, uniform(-0.3, 0.3) / arc.curvature)));
    }
    return work;
}

/// Arcs of one radius and of length min(radius, 100), with their middles within that length of the
/// origin in x and y. Queries land on their arc from up to `reach` lengths to either side.
/// At a radius of 1e16 the sagitta is still some ten units in the last place.
inline Workload arcs_of_radius(double radius, double reach = 0.1) {
    constexpr int arc_count = 64;
    const double length = std::min(radius, 100.0);
    std::mt19937_64 engine(1); // every run must measure the same input
    const auto within = [&](double limit) {
        return std::uniform_real_distribution(-limit, limit)(engine);
    };

    Workload work;
    work.queries_per_arc = 16;
    work.is_matched = true;
    for (int i = 0; i < arc_count; ++i) {
        const Road road{{within(length), within(length)},
                        within(example::pi),
                        (i % 2 == 0 ? 1 : -1) / radius,
                        length / 2,
                        length / 2};
        work.arcs.push_back(road.three_points());
        for (std::size_t k = 0; k < work.queries_per_arc; ++k) {
            const double along = within(0.99 * road.after);
            work.queries.push_back(road.at(along, within(reach * length)));
        }
    }
    return work;
}

enum class Contact { Touch, SmoothJoint, Corner };

/// Pairs that touch in their middles or share an end. All points lie on a lattice and on circles of
/// radius 25 steps, so nothing is rounded and the contact is exact.
inline Workload contacts(Contact contact) {
    constexpr int pair_count = 512;
    std::mt19937_64 engine(1); // every run must time the same input
    const auto lattice = [&](int low, int high) {
        return std::uniform_int_distribution(low * 1024, high * 1024)(engine) / 1024.0;
    };

    Workload work;
    work.name = contact == Contact::Touch    ? "touching"
                : contact == Contact::Corner ? "corner"
                                             : "smooth joint";
    work.is_matched = true;
    for (int i = 0; i < pair_count; ++i) {
        const Vec2 anchor{lattice(-200, 200), lattice(-200, 200)};
        const auto arc = [&](Vec2 step) {
            const auto at = [&](double x, double y) {
                return anchor + x * step + y * left_of(step);
            };
            return contact == Contact::Touch ? ThreePoints{at(-15, 5), at(15, 5), anchor}
                                             : ThreePoints{anchor, at(15, 5), at(7, 1)};
        };
        const Vec2 step{lattice(1, 3), lattice(-3, 3)};
        work.arcs.push_back(arc(step));
        work.others.push_back(
            arc(-lattice(1, 2) * (contact == Contact::Corner ? left_of(step) : step)));
        work.contacts.push_back(anchor);
    }
    return work;
}

} // namespace bench
