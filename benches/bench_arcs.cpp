// Times arcquad's C interface against centre-and-radius arcs, each in its own shared library.

#include "arc_side.hpp"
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

using bench::ArcquadCalls;
using bench::require;
using bench::Side;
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
    static std::vector<Vec2> points(const Hits& found) {
        std::vector<Vec2> all;
        for (const auto& hit : found) {
            all.push_back(hit.point);
        }
        return all;
    }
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
        // bench_calls times creation on the matched workloads.
        if (!work_.is_matched) {
            table.add({work_.name, "create", work_.arcs.size() + work_.others.size(), 1,
                       [this](std::size_t) { theirs_.create_all(); },
                       [this](std::size_t) { ours_.create_all(); }});
        }

        const auto add = [&](const char* operation, std::size_t count, auto their_job, auto our_job,
                             std::pair<double, double> errors) {
            constexpr std::size_t operations_per_part = 32768;
            const std::size_t parts = (count + operations_per_part - 1) / operations_per_part;
            const auto over_arcs = [&](auto& side, auto job) {
                return bench::in_parts(work_.arcs.size(), parts,
                                       [&side, job](std::size_t i) { job(side, i); });
            };
            table.add({work_.name, operation, count, parts, over_arcs(theirs_, their_job),
                       over_arcs(ours_, our_job), errors});
        };
        const auto singly = [](auto& side, std::size_t i) { side.project_singly(i); };
        const auto batch = [](auto& side, std::size_t i) { side.project_batch(i); };
        const auto intersect = [this](auto& side, std::size_t i) {
            work_.each_partner(i, [&](std::size_t other) { side.intersect(i, other); });
        };
        const double their_error =
            theirs_.worst_projection_error(&Side<BaselineCalls>::project_singly);
        const double our_error = ours_.worst_projection_error(&Side<ArcquadCalls>::project_singly);
        const double their_batch_error =
            theirs_.worst_projection_error(&Side<BaselineCalls>::project_batch);
        const double our_batch_error =
            ours_.worst_projection_error(&Side<ArcquadCalls>::project_batch);
        add("project", query_count(), singly, singly, {their_error, our_error});
        add("intersect", pair_count(), intersect, intersect,
            {worst_hit_error(work_, theirs_), worst_hit_error(work_, ours_)});
        add("batch projection, vs calls", query_count(), singly, batch,
            {their_error, our_batch_error});
        add("batch projection, vs batch", query_count(), batch, batch,
            {their_batch_error, our_batch_error});
    }

private:
    [[nodiscard]] std::size_t query_count() const {
        return work_.arcs.size() * work_.queries_per_arc;
    }
    [[nodiscard]] std::size_t pair_count() const {
        return work_.arcs.size() * work_.partners_per_arc();
    }

    /// A millionth of the chord tells another answer from the baseline's rounding, which is far
    /// smaller.
    void require_agreement(std::size_t i, Vec2 theirs, aq_point ours) const {
        const double bound = 1e-6 * chord(work_.arcs[i]);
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
                landed += work_.arcs[i].ends_at(to_vec2(our_feet[k])) ? 0U : 1U;
            }
        }
        return landed;
    }

    std::size_t count_crossing_pairs() {
        std::size_t crossed = 0;
        for (std::size_t i = 0; i < work_.arcs.size(); ++i) {
            work_.each_partner(i, [&](std::size_t other) {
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
    contests.emplace_back(bench::map_roads());
    contests.emplace_back(bench::local_roads());
    bench::Table table;
    for (Contest& contest : contests) {
        contest.verify();
        contest.add_rows(table);
    }
    std::printf("\n");
    table.report(rounds, "centre and radius");
}

} // namespace

int main() {
    return bench::exit_status("bench_arcs", run);
}
