// Times every everyday call of arcquad's C interface against centre and radius, each in its own
// shared library, and prints the ratios as a Markdown table.

#include "call_inputs.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <cstdio>
#include <deque>
#include <string>
#include <vector>

namespace {

using namespace bench;
using example::to_vec2;

constexpr std::size_t arc_samples = 32;
constexpr std::size_t spline_samples = 4096;

/// One call done both ways, with the best time of a pass over the workload.
struct Row {
    const char* call;
    Pass baseline;
    Pass arcquad;
    double baseline_ns = never;
    double arcquad_ns = never;

    [[nodiscard]] double ratio() const { return arcquad_ns / baseline_ns; }
};

/// Where one library's calls leave their results.
template <class Arc, class Point, class Box, class Hits>
struct Results {
    std::array<Arc, 2> arcs{};
    Box box{};
    Hits hits{};
    double number = 0;
    std::size_t count = 0;
    std::vector<Point> points = std::vector<Point>(spline_samples);
};

/// Both libraries on one workload.
class Contest {
public:
    explicit Contest(const Workload& work) : name(work.name), inputs_(work) {
        add_constructors();
        add_evaluations();
        add_queries();
        add_edits();
        add_spline_calls();
    }
    Contest(const Contest&) = delete;
    Contest& operator=(const Contest&) = delete;

    std::string name;
    std::vector<Row> rows;

private:
    /// Whether the latest results of both libraries agree.
    using Check = bool (Contest::*)() const;

    /// Makes sure that both do the same job on the first `count` arcs, and adds a row for them.
    template <class Theirs, class Ours>
    void add(const char* call, Check agree, Theirs theirs, Ours ours, std::size_t count) {
        const auto checked = [](auto job) {
            return [job](std::size_t i) { require_success(job(i)); };
        };
        for (std::size_t i = 0; i < count; ++i) {
            checked(theirs)(i);
            checked(ours)(i);
            require((this->*agree)(), (name + ": the libraries disagree on " + call).c_str());
        }
        rows.push_back(
            {call, in_parts(count, 1, checked(theirs)), in_parts(count, 1, checked(ours))});
    }

    template <class Theirs, class Ours>
    void add(const char* call, Check agree, Theirs theirs, Ours ours) {
        add(call, agree, theirs, ours, inputs_.arguments.size());
    }

    void add_constructors() {
        add(
            "create_with_third_point", &Contest::same_classical_arc,
            [this](std::size_t i) {
                return baseline::create_with_third_point(in(i).start, in(i).end, in(i).between,
                                                         &classical_);
            },
            [this](std::size_t i) {
                return aq_arc_create_with_third_point(to_aq(in(i).start), to_aq(in(i).end),
                                                      to_aq(in(i).between), our_.arcs.data());
            });
        add(
            "create_with_tangent_at_start", &Contest::same_classical_arc,
            [this](std::size_t i) {
                return baseline::create_with_tangent_at_start(in(i).start, in(i).end, in(i).tangent,
                                                              &classical_);
            },
            [this](std::size_t i) {
                return aq_arc_create_with_tangent_at_start(to_aq(in(i).start), to_aq(in(i).end),
                                                           to_aq(in(i).tangent), our_.arcs.data());
            });
        add(
            "create_with_bulge", &Contest::same_arc,
            [this](std::size_t i) {
                return baseline::create_with_bulge(in(i).start, in(i).end, in(i).bulge,
                                                   their_.arcs.data());
            },
            [this](std::size_t i) {
                return aq_arc_create_with_bulge(to_aq(in(i).start), to_aq(in(i).end), in(i).bulge,
                                                our_.arcs.data());
            });
        add(
            "create_full_circle", &Contest::same_arc,
            [this](std::size_t i) {
                return baseline::create_full_circle(in(i).start, in(i).end, in(i).between,
                                                    their_.arcs.data());
            },
            [this](std::size_t i) {
                return aq_arc_create_full_circle(to_aq(in(i).start), to_aq(in(i).end),
                                                 to_aq(in(i).between), our_.arcs.data());
            });
        add(
            "create_with_heading", &Contest::same_arc,
            [this](std::size_t i) {
                return baseline::create_with_heading(in(i).start, in(i).heading, in(i).curvature,
                                                     in(i).length, their_.arcs.data());
            },
            [this](std::size_t i) {
                return aq_arc_create_with_heading(to_aq(in(i).start), in(i).heading,
                                                  in(i).curvature, in(i).length, our_.arcs.data());
            });
    }

    void add_evaluations() {
        add(
            "length", &Contest::same_number,
            [this](std::size_t i) { return baseline::length(their(i), &their_.number); },
            [this](std::size_t i) { return aq_arc_length(our(i), &our_.number); });
        add(
            "get_curvature", &Contest::same_number,
            [this](std::size_t i) { return baseline::get_curvature(their(i), &their_.number); },
            [this](std::size_t i) { return aq_arc_get_curvature(our(i), &our_.number); });
        add(
            "point_at", &Contest::like_point,
            [this](std::size_t i) {
                return baseline::point_at(their(i), in(i).u, their_.points.data());
            },
            [this](std::size_t i) { return aq_arc_point_at(our(i), in(i).u, our_.points.data()); });
        add(
            "derivative_at", &Contest::like_derivative,
            [this](std::size_t i) {
                return baseline::derivative_at(their(i), in(i).u, their_.points.data());
            },
            [this](std::size_t i) {
                return aq_arc_derivative_at(our(i), in(i).u, our_.points.data());
            });
        add(
            "point_at_length", &Contest::same_point,
            [this](std::size_t i) {
                return baseline::point_at_length(their(i), in(i).u * in(i).length,
                                                 their_.points.data());
            },
            [this](std::size_t i) {
                return aq_arc_point_at_length(our(i), in(i).u * in(i).length, our_.points.data());
            });
        add(
            "sample", &Contest::same_samples,
            [this](std::size_t i) {
                return baseline::sample(their(i), arc_samples, their_.points.data());
            },
            [this](std::size_t i) {
                return aq_arc_sample(our(i), arc_samples, our_.points.data());
            });
        add(
            "bounding_box", &Contest::same_box,
            [this](std::size_t i) { return baseline::bounding_box(their(i), &their_.box); },
            [this](std::size_t i) { return aq_arc_bounding_box(our(i), &our_.box); });
    }

    void add_queries() {
        add(
            "project_point", &Contest::same_point,
            [this](std::size_t i) {
                return baseline::project_point(&inputs_.arcs.classical[i], in(i).query,
                                               their_.points.data());
            },
            [this](std::size_t i) {
                return aq_arc_project_point(our(i), to_aq(in(i).query), our_.points.data());
            });
        add(
            "project_point_on_infinite_segment", &Contest::same_point,
            [this](std::size_t i) {
                return baseline::project_point_on_infinite_segment(their(i), in(i).query,
                                                                   their_.points.data());
            },
            [this](std::size_t i) {
                return aq_arc_project_point_on_infinite_segment(our(i), to_aq(in(i).query),
                                                                our_.points.data());
            });
        add(
            "project_point_parameter", &Contest::like_parameter,
            [this](std::size_t i) {
                return baseline::project_point_parameter(their(i), in(i).query, &their_.number);
            },
            [this](std::size_t i) {
                return aq_arc_project_point_parameter(our(i), to_aq(in(i).query), &our_.number);
            });
        add(
            "tangent_vector", &Contest::like_derivative,
            [this](std::size_t i) {
                return baseline::tangent_vector(their(i), in(i).query, their_.points.data());
            },
            [this](std::size_t i) {
                return aq_arc_tangent_vector(our(i), to_aq(in(i).query), our_.points.data());
            });
        add(
            "unit_tangent", &Contest::same_point,
            [this](std::size_t i) {
                return baseline::unit_tangent(their(i), in(i).query, their_.points.data());
            },
            [this](std::size_t i) {
                return aq_arc_unit_tangent(our(i), to_aq(in(i).query), our_.points.data());
            });
        add(
            "get_extremal_points", &Contest::same_extrema,
            [this](std::size_t i) {
                return baseline::get_extremal_points(their(i), in(i).query, their_.points.data(),
                                                     &their_.count);
            },
            [this](std::size_t i) {
                return aq_arc_get_extremal_points(our(i), to_aq(in(i).query), our_.points.data(),
                                                  &our_.count);
            });
        add(
            "intersect", &Contest::same_hits,
            [this](std::size_t i) {
                return baseline::intersect_arcs(&inputs_.arcs.classical[i],
                                                &inputs_.others.classical[i], &their_.hits);
            },
            [this](std::size_t i) {
                return aq_arc_intersect(our(i), &inputs_.others.ours[i], 0, &our_.hits);
            });
        add(
            "intersect_circles", &Contest::same_hits,
            [this](std::size_t i) {
                return baseline::intersect_circles(their(i), &inputs_.others.theirs[i],
                                                   &their_.hits);
            },
            [this](std::size_t i) {
                return aq_arc_intersect_circles(our(i), &inputs_.others.ours[i], 0, &our_.hits);
            });
    }

    void add_edits() {
        add(
            "set_start, trimming", &Contest::same_arc,
            [this](std::size_t i) {
                their_.arcs[0] = *their(i);
                return baseline::set_start(their_.arcs.data(), in(i).cut);
            },
            [this](std::size_t i) {
                our_.arcs[0] = *our(i);
                return aq_arc_set_start(our_.arcs.data(), to_aq(in(i).cut));
            });
        add(
            "set_start, bending", &Contest::same_arc,
            [this](std::size_t i) {
                their_.arcs[0] = *their(i);
                return baseline::set_start(their_.arcs.data(), in(i).aside);
            },
            [this](std::size_t i) {
                our_.arcs[0] = *our(i);
                return aq_arc_set_start(our_.arcs.data(), to_aq(in(i).aside));
            });
        add(
            "split", &Contest::like_parts,
            [this](std::size_t i) {
                return baseline::split(their(i), in(i).u, their_.arcs.data());
            },
            [this](std::size_t i) { return aq_arc_split(our(i), in(i).u, our_.arcs.data()); });
        add(
            "offset", &Contest::same_arc,
            [this](std::size_t i) {
                return baseline::offset(their(i), in(i).distance, their_.arcs.data());
            },
            [this](std::size_t i) {
                return aq_arc_offset(our(i), in(i).distance, our_.arcs.data());
            });
    }

    void add_spline_calls() {
        // Each of the next two calls is a whole pass.
        add(
            "spline_from_bulges", &Contest::same_number,
            [this](std::size_t) {
                baseline::Spline* made = nullptr;
                require_success(baseline::spline_from_bulges(inputs_.their_vertices.data(),
                                                             inputs_.bulges.data(),
                                                             inputs_.bulges.size(), &made));
                their_.number = made->stations.back();
                baseline::spline_free(made);
                return 0;
            },
            [this](std::size_t) {
                aq_spline* made = nullptr;
                require_success(aq_spline_from_bulges(inputs_.our_vertices.data(),
                                                      inputs_.bulges.data(), inputs_.bulges.size(),
                                                      false, &made, &our_.count));
                const aq_status status = aq_spline_length(made, &our_.number);
                aq_spline_free(made);
                return status;
            },
            1);
        add(
            "spline_sample", &Contest::same_samples,
            [this](std::size_t) {
                return baseline::spline_sample(inputs_.their_spline.get(), spline_samples,
                                               their_.points.data());
            },
            [this](std::size_t) {
                return aq_spline_sample(inputs_.our_spline.get(), spline_samples,
                                        our_.points.data());
            },
            1);
        add(
            "spline_point_at", &Contest::same_point,
            [this](std::size_t i) {
                return baseline::spline_point_at(inputs_.their_spline.get(), in(i).station,
                                                 their_.points.data());
            },
            [this](std::size_t i) {
                return aq_spline_point_at(inputs_.our_spline.get(), in(i).station,
                                          our_.points.data());
            });
        add(
            "spline_point_at_offset", &Contest::same_point,
            [this](std::size_t i) {
                return baseline::spline_point_at_offset(inputs_.their_spline.get(), in(i).station,
                                                        in(i).distance, their_.points.data());
            },
            [this](std::size_t i) {
                return aq_spline_point_at_offset(inputs_.our_spline.get(), in(i).station,
                                                 in(i).distance, our_.points.data());
            });
    }

    [[nodiscard]] const Arguments& in(std::size_t i) const { return inputs_.arguments[i]; }
    [[nodiscard]] const aq_arc* our(std::size_t i) const { return &inputs_.arcs.ours[i]; }
    [[nodiscard]] const baseline::Circular* their(std::size_t i) const {
        return &inputs_.arcs.theirs[i];
    }

    // These bounds tell another answer from the baseline's rounding, which is far smaller.
    static bool same(double a, double b) { return std::abs(a - b) <= 1e-6 * std::abs(b); }
    static bool same(Vec2 a, aq_point b) { return norm(a - to_vec2(b)) <= 1e-4; }

    [[nodiscard]] bool same_points(std::size_t count) const {
        return std::equal(their_.points.data(), their_.points.data() + count, our_.points.data(),
                          [](Vec2 a, aq_point b) { return same(a, b); });
    }
    [[nodiscard]] bool same_point() const { return same_points(1); }
    [[nodiscard]] bool same_samples() const { return same_points(arc_samples); }
    [[nodiscard]] bool same_extrema() const {
        return their_.count == our_.count && same_points(our_.count);
    }
    [[nodiscard]] bool same_number() const { return same(their_.number, our_.number); }
    [[nodiscard]] bool same_box() const {
        return same(their_.box.low, our_.box.min) && same(their_.box.high, our_.box.max);
    }

    [[nodiscard]] bool same_hits() const {
        const auto is_ours = [this](const baseline::Crossings::Hit& hit) {
            return std::any_of(our_.hits.hits, our_.hits.hits + our_.hits.hit_count,
                               [&](const auto& ours) { return same(hit.point, ours.point); });
        };
        return their_.hits.size() == our_.hits.hit_count &&
               std::all_of(their_.hits.begin(), their_.hits.end(), is_ours);
    }

    [[nodiscard]] aq_point our_midpoint() const {
        aq_point middle{};
        require_success(aq_arc_midpoint(our_.arcs.data(), &middle));
        return middle;
    }
    [[nodiscard]] bool same_classical_arc() const {
        return same(classical_.sample(3)[1], our_midpoint());
    }
    [[nodiscard]] bool same_arc() const {
        Vec2 middle{};
        require_success(baseline::point_at(their_.arcs.data(), 0.5, &middle));
        return same(middle, our_midpoint());
    }

    // The baseline's parameter follows the angle and arcquad's the Bézier form, so results that
    // depend on it are only alike: places within 5% of the longest arc, speeds within 40%.
    static bool like(Vec2 a, aq_point b) { return norm(a - to_vec2(b)) <= 15; }
    [[nodiscard]] bool like_point() const { return like(their_.points[0], our_.points[0]); }
    [[nodiscard]] bool like_parameter() const {
        return std::abs(their_.number - our_.number) <= 0.05;
    }
    [[nodiscard]] bool like_derivative() const {
        return norm(their_.points[0] - to_vec2(our_.points[0])) <= 0.4 * norm(their_.points[0]);
    }
    [[nodiscard]] bool like_parts() const {
        aq_point joint{};
        require_success(aq_arc_end(our_.arcs.data(), &joint));
        return like(their_.arcs[0].end, joint);
    }

    CallInputs inputs_;
    baseline::Arc classical_; // the result of the constructors that the examples' arc has
    Results<baseline::Circular, Vec2, example::Bounds, baseline::Crossings> their_;
    Results<aq_arc, aq_point, aq_box, aq_intersection> our_;
};

void print(const std::deque<Contest>& contests) {
    const auto line = [&](const char* label, auto print_cell) {
        std::printf("| %s |", label);
        std::for_each(contests.begin(), contests.end(), print_cell);
        std::printf("\n");
    };
    line("Call", [](const Contest& contest) { std::printf(" %s |", contest.name.c_str()); });
    line("---", [](const Contest&) { std::printf(" --- |"); });
    const std::vector<Row>& rows = contests.front().rows;
    for (std::size_t k = 0; k < rows.size(); ++k) {
        line(rows[k].call,
             [k](const Contest& contest) { std::printf(" %.2f× |", contest.rows[k].ratio()); });
    }
    line("**Geometric mean**", [](const Contest& contest) {
        double logs = 0;
        for (const Row& row : contest.rows) {
            logs += std::log(row.ratio());
        }
        std::printf(" %.2f× |", std::exp(logs / static_cast<double>(contest.rows.size())));
    });
    line("**Worst**", [](const Contest& contest) {
        const Row& worst =
            *std::max_element(contest.rows.begin(), contest.rows.end(),
                              [](const Row& a, const Row& b) { return a.ratio() < b.ratio(); });
        std::printf(" %.2f× (%s) |", worst.ratio(), worst.call);
    });
}

void run() {
    constexpr int rounds = 30;
    std::deque<Contest> contests;
    contests.emplace_back(map_roads());
    contests.emplace_back(local_roads());
    contests.emplace_back(cad_arcs());
    // All rows take turns, so that a slow spell hits both sides and every row alike.
    for (int round = 0; round < rounds; ++round) {
        for (Contest& contest : contests) {
            for (Row& row : contest.rows) {
                improve(row.baseline_ns, row.baseline, 0);
                improve(row.arcquad_ns, row.arcquad, 0);
            }
        }
    }
    std::printf("arcquad CPU path: %s\n", aq_cpu_path());
    std::printf("arcquad's time over that of centre and radius, best of %d rounds.\n\n", rounds);
    print(contests);
}

} // namespace

int main() {
    return exit_status("bench_calls", run);
}
