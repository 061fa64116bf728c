// Times arcquad's C interface against centre-and-radius arcs, each in its own shared library.

#include "arc_workloads.hpp"
#include "baseline.hpp"
#include "harness.hpp"

#include <arcquad.h>

#include <cstddef>
#include <cstdio>
#include <deque>
#include <string>
#include <utility>
#include <vector>

namespace {

using bench::require;
using bench::Workload;
using example::to_vec2;
using example::Vec2;

struct BaselineCalls {
    using Arc = baseline::Arc;
    using Point = Vec2;
    using Hits = baseline::Crossings;
    static constexpr auto create = baseline::create_with_third_point;
    static constexpr auto project = baseline::project_point;
    static constexpr auto project_batch = baseline::project_points;
    static constexpr auto intersect = baseline::intersect_arcs;
};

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

    /// The feet of arc i's queries, by one call each.
    const std::vector<Point>& project_singly(std::size_t i) {
        const Arc* arc = &arcs_[i];
        const Point* query = queries_of(i);
        for (Point& foot : feet_) {
            check(Calls::project(arc, *query++, &foot));
        }
        return feet_;
    }

    /// The same feet, by one call for all.
    const std::vector<Point>& project_batch(std::size_t i) {
        check(Calls::project_batch(&arcs_[i], queries_of(i), feet_.size(), feet_.data()));
        return feet_;
    }

    const typename Calls::Hits& intersect(std::size_t i, std::size_t other) {
        check(Calls::intersect(&arcs_[i], &others_[other], &hits_));
        return hits_;
    }

private:
    static Point point(Vec2 p) { return {p.x, p.y}; }
    static void check(int status) { require(status == 0, "a call refused its input"); }

    static void create(const std::vector<bench::ThreePoints>& inputs, std::vector<Arc>& arcs) {
        Arc* out = arcs.data();
        for (const bench::ThreePoints& input : inputs) {
            check(Calls::create(point(input.start), point(input.end), point(input.between), out++));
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

/// Both libraries on one workload.
class Contest {
public:
    explicit Contest(Workload work) : work_(std::move(work)), theirs_(work_), ours_(work_) {}
    Contest(const Contest&) = delete;
    Contest& operator=(const Contest&) = delete;

    /// Makes sure that both do the same job and that the workload is what it claims, and describes
    /// it.
    void verify() {
        const std::size_t landed = count_landing_queries();
        const std::size_t crossed = count_crossing_pairs();
        std::printf("%-14s %zu of %zu queries land inside the arc, %zu of %zu pairs cross\n",
                    work_.name.c_str(), landed, query_count(), crossed, pair_count());
        require(!work_.is_matched || (landed == query_count() && crossed == pair_count()),
                "every query should land and every pair should cross");
    }

    void add_rows(bench::Table& table) {
        table.add({work_.name, "create", work_.arcs.size() + work_.others.size(), 1,
                   [this](std::size_t) { theirs_.create_all(); },
                   [this](std::size_t) { ours_.create_all(); }});

        const auto add = [&](const char* operation, std::size_t count, auto their_job,
                             auto our_job) {
            constexpr std::size_t operations_per_part = 32768;
            const std::size_t parts = (count + operations_per_part - 1) / operations_per_part;
            table.add({work_.name, operation, count, parts, over_arcs(theirs_, their_job, parts),
                       over_arcs(ours_, our_job, parts)});
        };
        const auto singly = [](auto& side, std::size_t i) { side.project_singly(i); };
        const auto batch = [](auto& side, std::size_t i) { side.project_batch(i); };
        const auto intersect = [this](auto& side, std::size_t i) {
            each_partner(i, [&](std::size_t other) { side.intersect(i, other); });
        };
        add("project", query_count(), singly, singly);
        add("intersect", pair_count(), intersect, intersect);
        add("batch projection, vs calls", query_count(), singly, batch);
        add("batch projection, vs batch", query_count(), batch, batch);
    }

private:
    [[nodiscard]] std::size_t query_count() const {
        return work_.arcs.size() * work_.queries_per_arc;
    }
    [[nodiscard]] std::size_t partners_per_arc() const {
        return work_.is_matched ? 1 : work_.others.size();
    }
    [[nodiscard]] std::size_t pair_count() const { return work_.arcs.size() * partners_per_arc(); }

    /// A pass that does `job` for every arc in one of `parts` equal runs.
    template <class Calls, class Job>
    bench::Pass over_arcs(Side<Calls>& side, Job job, std::size_t parts) const {
        return [&side, job, parts, count = work_.arcs.size()](std::size_t part) {
            const std::size_t last = count * (part + 1) / parts;
            for (std::size_t i = count * part / parts; i < last; ++i) {
                job(side, i);
            }
        };
    }

    template <class Visit>
    void each_partner(std::size_t i, Visit visit) const {
        const std::size_t first = work_.is_matched ? i : 0;
        for (std::size_t other = first, last = first + partners_per_arc(); other < last; ++other) {
            visit(other);
        }
    }

    /// A millionth of the chord tells another answer from the baseline's rounding, which is far
    /// smaller.
    void require_agreement(std::size_t i, Vec2 theirs, aq_point ours) const {
        const double bound = 1e-6 * norm(work_.arcs[i].end - work_.arcs[i].start);
        require(norm(theirs - to_vec2(ours)) <= bound, "the libraries disagree on a point");
    }

    std::size_t count_landing_queries() {
        std::size_t landed = 0;
        for (std::size_t i = 0; i < work_.arcs.size(); ++i) {
            const std::vector<Vec2> their_feet = theirs_.project_singly(i);
            const std::vector<aq_point> our_feet = ours_.project_singly(i);
            const std::vector<Vec2>& their_batch = theirs_.project_batch(i);
            const std::vector<aq_point>& our_batch = ours_.project_batch(i);
            for (std::size_t k = 0; k < our_feet.size(); ++k) {
                require_agreement(i, their_feet[k], our_feet[k]);
                require_agreement(i, their_batch[k], our_batch[k]);
                const Vec2 foot = to_vec2(our_feet[k]);
                landed += foot == work_.arcs[i].start || foot == work_.arcs[i].end ? 0U : 1U;
            }
        }
        return landed;
    }

    std::size_t count_crossing_pairs() {
        std::size_t crossed = 0;
        for (std::size_t i = 0; i < work_.arcs.size(); ++i) {
            each_partner(i, [&](std::size_t other) {
                const baseline::Crossings& their_hits = theirs_.intersect(i, other);
                const aq_intersection& our_hits = ours_.intersect(i, other);
                require(their_hits.size() == our_hits.hit_count,
                        "the libraries disagree on a number of crossings");
                for (std::size_t k = 0; k < their_hits.size(); ++k) {
                    require_agreement(i, their_hits.begin()[k].point, our_hits.hits[k].point);
                }
                crossed += our_hits.hit_count > 0 ? 1U : 0U;
            });
        }
        return crossed;
    }

    Workload work_;
    Side<BaselineCalls> theirs_;
    Side<ArcquadCalls> ours_;
};

void run() {
    constexpr int rounds = 30;
    std::printf("arcquad CPU path: %s\n\n", aq_cpu_path());
    std::deque<Contest> contests;
    contests.emplace_back(bench::thesis_loops());
    contests.emplace_back(bench::roads("roads, map", {690'000, 5'330'000}));
    contests.emplace_back(bench::roads("roads, local", {0, 0}));
    bench::Table table;
    for (Contest& contest : contests) {
        contest.verify();
        contest.add_rows(table);
    }
    table.measure(rounds);
    std::printf("\nTime for one arc, point or pair; best of %d rounds.\n", rounds);
    table.print("centre and radius");
}

} // namespace

int main() {
    return bench::exit_status("bench_arcs", run);
}
