// One library's side of an arc benchmark: its calls on a workload, and their errors.
#pragma once

#include "arc_workloads.hpp"
#include "harness.hpp"
#include "reference.hpp"

#include <arcquad.h>

#include <algorithm>
#include <cstddef>
#include <vector>

namespace bench {

struct ArcquadCalls {
    using Arc = aq_arc;
    using Point = aq_point;
    using Hits = aq_intersection;
    static constexpr auto create = aq_arc_create_with_third_point;
    static constexpr auto project = aq_arc_project_point;
    static constexpr auto project_batch = aq_arc_project_points;
    static aq_status intersect(const Arc* a, const Arc* b, Hits* out) {
        return aq_arc_intersect(a, b, 0, out);
    }
    static std::vector<Vec2> points(const Hits& found) {
        std::vector<Vec2> all;
        for (std::size_t k = 0; k < found.hit_count; ++k) {
            all.push_back(example::to_vec2(found.hits[k].point));
        }
        return all;
    }
};

/// One library's copy of a workload. Both libraries run the very same loops.
template <class Calls>
class Side {
public:
    using Arc = typename Calls::Arc;
    using Point = typename Calls::Point;

    explicit Side(const Workload& work)
        : work_(work), arcs_(work.arcs.size()), others_(work.others.size()),
          feet_(work.queries_per_arc) {
        for (const Vec2 query : work.queries) {
            queries_.push_back(point(query));
        }
        create_all();
    }

    void create_all() {
        create(work_.arcs, arcs_);
        create(work_.others, others_);
    }

    void create_pair(std::size_t i) {
        create(work_.arcs[i], &arcs_[i]);
        create(work_.others[i], &others_[i]);
    }

    /// The feet of arc i's queries, by one call each.
    const std::vector<Point>& project_singly(std::size_t i) {
        const Arc* arc = &arcs_[i];
        const Point* query = queries_of(i);
        for (Point& foot : feet_) {
            require_success(Calls::project(arc, *query++, &foot));
        }
        return feet_;
    }

    /// The same feet, by one call for all.
    const std::vector<Point>& project_batch(std::size_t i) {
        require_success(Calls::project_batch(&arcs_[i], queries_of(i), feet_.size(), feet_.data()));
        return feet_;
    }

    const typename Calls::Hits& intersect(std::size_t i, std::size_t other) {
        require_success(Calls::intersect(&arcs_[i], &others_[other], &hits_));
        return hits_;
    }

    std::vector<Vec2> hit_points(std::size_t i, std::size_t other) {
        return Calls::points(intersect(i, other));
    }

    /// Over the feet inside an arc, found by `project`: an end is returned as it was given.
    double worst_projection_error(const std::vector<Point>& (Side::*project)(std::size_t)) {
        double worst = 0;
        for (std::size_t i = 0; i < arcs_.size(); ++i) {
            const Point* query = queries_of(i);
            for (const Point& found : (this->*project)(i)) {
                const Vec2 foot{found.x, found.y};
                if (!work_.arcs[i].ends_at(foot)) {
                    worst = std::max(worst,
                                     projection_error(work_.arcs[i], {query->x, query->y}, foot));
                }
                ++query;
            }
        }
        return worst;
    }

private:
    static Point point(Vec2 p) { return {p.x, p.y}; }

    static void create(const ThreePoints& input, Arc* out) {
        require_success(
            Calls::create(point(input.start), point(input.end), point(input.between), out));
    }

    static void create(const std::vector<ThreePoints>& inputs, std::vector<Arc>& arcs) {
        Arc* out = arcs.data();
        for (const ThreePoints& input : inputs) {
            create(input, out++);
        }
    }

    [[nodiscard]] const Point* queries_of(std::size_t i) const {
        return &queries_[work_.is_matched ? i * work_.queries_per_arc : 0];
    }

    const Workload& work_;
    std::vector<Arc> arcs_;
    std::vector<Arc> others_;
    std::vector<Point> queries_;
    std::vector<Point> feet_;
    typename Calls::Hits hits_{};
};

/// Over all pairs of the workload. In a matched one, every pair must have a hit.
template <class AnySide>
double worst_hit_error(const Workload& work, AnySide& side) {
    double worst = 0;
    for (std::size_t i = 0; i < work.arcs.size(); ++i) {
        work.each_partner(i, [&](std::size_t other) {
            const std::vector<Vec2> hits = side.hit_points(i, other);
            require(!work.is_matched || !hits.empty(), "a matched pair should meet");
            for (const Vec2 hit : hits) {
                worst = std::max(worst, hit_error(work, i, other, hit));
            }
        });
    }
    return worst;
}

} // namespace bench
