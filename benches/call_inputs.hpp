// The arguments of every everyday call on one workload, and both libraries' arcs and splines.
#pragma once

#include "arc_workloads.hpp"
#include "baseline_calls.hpp"
#include "harness.hpp"

#include <arcquad.h>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <memory>
#include <random>
#include <vector>

namespace bench {

inline aq_point to_aq(Vec2 p) {
    return {p.x, p.y};
}

/// What the calls on one arc are given.
struct Arguments : ThreePoints {
    Vec2 tangent; // at the start
    Vec2 query;
    Vec2 cut;   // on the arc
    Vec2 aside; // near the start, off the arc
    double bulge;
    double heading;
    double curvature;
    double length;
    double u;
    double distance; // of an offset
    double station;  // on the spline
};

/// A matched workload, prepared for both libraries. Element i of each vector belongs to arc i.
struct CallInputs {
    explicit CallInputs(const Workload& work) {
        std::mt19937_64 engine(1); // every run must time the same input
        std::uniform_real_distribution share(0.05, 0.95);
        for (std::size_t i = 0; i < work.arcs.size(); ++i) {
            arcs.add(work.arcs[i]);
            others.add(work.others[i]);
            add_arguments(work.arcs[i], work.queries[i * work.queries_per_arc], share(engine));
        }
        chain_arcs();
        for (Arguments& in : arguments) {
            in.station = share(engine) * their_spline->stations.back();
        }
    }

    /// The same arcs in each representation.
    struct Arcs {
        void add(const ThreePoints& in) {
            require_success(aq_arc_create_with_third_point(
                to_aq(in.start), to_aq(in.end), to_aq(in.between), &ours.emplace_back()));
            require_success(baseline::create_with_third_point(in.start, in.end, in.between,
                                                              &classical.emplace_back()));
            require_success(baseline::create_with_third_point(in.start, in.end, in.between,
                                                              &theirs.emplace_back()));
        }
        std::vector<aq_arc> ours;
        std::vector<baseline::Arc> classical;
        std::vector<baseline::Circular> theirs;
    };

    std::vector<Arguments> arguments;
    Arcs arcs;
    Arcs others;
    std::vector<Vec2> their_vertices;
    std::vector<aq_point> our_vertices;
    std::vector<double> bulges;
    std::unique_ptr<baseline::Spline, void (*)(baseline::Spline*)> their_spline{
        nullptr, baseline::spline_free};
    std::unique_ptr<aq_spline, void (*)(aq_spline*)> our_spline{nullptr, aq_spline_free};

private:
    /// For the arc that was added last.
    void add_arguments(const ThreePoints& points, Vec2 query, double u) {
        const aq_arc* arc = &arcs.ours.back();
        Arguments in{};
        static_cast<ThreePoints&>(in) = points;
        aq_point cut{};
        require_success(aq_arc_project_point(arc, to_aq(query), &cut));
        require_success(aq_arc_bulge(arc, &in.bulge));
        require_success(aq_arc_start_heading(arc, &in.heading));
        require_success(aq_arc_get_curvature(arc, &in.curvature));
        require_success(aq_arc_length(arc, &in.length));
        in.tangent = direction(in.heading);
        in.query = query;
        in.cut = example::to_vec2(cut);
        in.aside = in.start + 0.02 * in.length * direction(in.heading + 1);
        in.u = u;
        in.distance = std::min(3.5, 0.25 / std::abs(in.curvature));
        arguments.push_back(in);
    }

    /// Lays arcs of the workload's shapes end to end, without kinks.
    void chain_arcs() {
        Vec2 vertex = arguments.front().start;
        double heading = 0;
        for (const Arguments& in : arguments) {
            their_vertices.push_back(vertex);
            our_vertices.push_back(to_aq(vertex));
            bulges.push_back(in.bulge);
            const double sweep = in.curvature * in.length;
            vertex = vertex + norm(in.end - in.start) * direction(heading + sweep / 2);
            heading += sweep;
        }
        baseline::Spline* theirs = nullptr;
        require_success(baseline::spline_from_bulges(their_vertices.data(), bulges.data(),
                                                     bulges.size(), &theirs));
        their_spline.reset(theirs);
        aq_spline* ours = nullptr;
        std::size_t fault = 0;
        require_success(aq_spline_from_bulges(our_vertices.data(), bulges.data(), bulges.size(),
                                              false, &ours, &fault));
        our_spline.reset(ours);
    }
};

} // namespace bench
