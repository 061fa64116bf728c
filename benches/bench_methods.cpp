// Projects points on arcs of radius 1 to 1e16 by the thesis's three methods and by arcquad's, and
// prints the error and the time of each. With --svg FILE it plots the errors instead.

#include "arc_workloads.hpp"
#include "baseline.hpp"
#include "error_plot.hpp"
#include "harness.hpp"
#include "reference.hpp"
#include "sheet.hpp"

#include <arcquad.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <cstdio>
#include <deque>
#include <functional>
#include <string>
#include <utility>
#include <vector>

namespace {

using bench::require;
using bench::require_success;
using bench::ThreePoints;
using bench::Workload;
using example::to_vec2;
using example::Vec2;

constexpr double contract = 4; // in eps L
constexpr int decades = 16;

class CenterAndRadius {
public:
    explicit CenterAndRadius(const ThreePoints& in) {
        require_success(baseline::create_with_third_point(in.start, in.end, in.between, &arc_));
    }
    void project(Vec2 p, Vec2& foot) const {
        require_success(baseline::project_point(&arc_, p, &foot));
    }

private:
    baseline::Arc arc_;
};

class Curvature {
public:
    explicit Curvature(const ThreePoints& in) : arc_(in.start, in.end, in.between) {}
    void project(Vec2 p, Vec2& foot) const {
        require_success(baseline::project_by_curvature(&arc_, p, &foot));
    }

private:
    baseline::CurvatureArc arc_;
};

aq_point to_c(Vec2 p) {
    return {p.x, p.y};
}

aq_arc create_arc(const ThreePoints& in) {
    aq_arc arc;
    require_success(
        aq_arc_create_with_third_point(to_c(in.start), to_c(in.end), to_c(in.between), &arc));
    return arc;
}

class BezierWithNewton {
public:
    explicit BezierWithNewton(const ThreePoints& in) {
        const aq_arc arc = create_arc(in);
        std::size_t count = 0;
        require_success(aq_arc_to_conics(&arc, pieces_.data(), &count));
        require(count == 1, "an arc of up to 60 degrees should be one Bezier piece");
    }
    void project(Vec2 p, aq_point& foot) const {
        require_success(aq_conic_project_point(pieces_.data(), to_c(p), &foot));
    }

private:
    std::array<aq_conic, 3> pieces_{};
};

class Arcquad {
public:
    explicit Arcquad(const ThreePoints& in) : arc_(create_arc(in)) {}
    void project(Vec2 p, aq_point& foot) const {
        require_success(aq_arc_project_point(&arc_, to_c(p), &foot));
    }

private:
    aq_arc arc_;
};

/// One method at one radius.
struct Trial {
    double worst_error; // in eps L
    bench::Pass pass;   // projects every query once
    double best_ns = bench::never;
};

/// The trial refers to `work`, which must outlive it.
template <class Arc, class Point>
Trial prepare(const Workload& work) {
    const std::vector<Arc> arcs(work.arcs.begin(), work.arcs.end());
    double worst = 0;
    for (std::size_t k = 0; k < work.queries.size(); ++k) {
        const std::size_t i = k / work.queries_per_arc;
        Point foot{};
        arcs[i].project(work.queries[k], foot);
        const double error = bench::projection_error(work.arcs[i], work.queries[k], to_vec2(foot));
        require(std::isfinite(error), "a projection or its reference is not finite");
        worst = std::max(worst, error);
    }
    return {worst, [arcs, &work](std::size_t) {
                const Vec2* query = work.queries.data();
                Point foot{};
                for (const Arc& arc : arcs) {
                    for (std::size_t k = 0; k < work.queries_per_arc; ++k) {
                        arc.project(*query++, foot);
                    }
                }
            }};
}

struct Method {
    const char* name;
    const char* color;
    Trial (*prepare)(const Workload&);
};

constexpr std::array<Method, 4> methods{{
    {"centre and radius", "#d55e00", prepare<CenterAndRadius, Vec2>},
    {"curvature", "#b05fb0", prepare<Curvature, Vec2>},
    {"Bezier with Newton", "#009e73", prepare<BezierWithNewton, aq_point>},
    {"arcquad", "#0060b0", prepare<Arcquad, aq_point>},
}};

void draw(const std::string& path) {
    constexpr int steps_per_decade = 4;
    std::vector<bench::Series> all_series;
    for (const Method& method : methods) {
        all_series.push_back({method.name, method.color, {}});
        for (int step = 0; step <= decades * steps_per_decade; ++step) {
            const double radius = std::pow(10, static_cast<double>(step) / steps_per_decade);
            const Workload work = bench::arcs_of_radius(radius);
            all_series.back().points.push_back({radius, method.prepare(work).worst_error});
        }
    }
    example::write_file(path, bench::error_plot(all_series, contract));
}

struct Row {
    Row(std::string row_name, Workload row_work)
        : name(std::move(row_name)), work(std::move(row_work)) {
        for (const Method& method : methods) {
            trials.push_back(method.prepare(work));
        }
        require(trials.back().worst_error <= contract, "arcquad exceeds its error bound");
    }
    Row(const Row&) = delete; // the trials refer to `work`

    std::string name;
    Workload work;
    std::vector<Trial> trials; // in the order of `methods`
};

void print_table(const std::deque<Row>& rows,
                 const std::function<void(const Row&, const Trial&)>& print_cell) {
    std::printf("%-16s", "radius");
    for (const Method& method : methods) {
        std::printf("%21s", method.name);
    }
    for (const Row& row : rows) {
        std::printf("\n%-16s", row.name.c_str());
        for (const Trial& trial : row.trials) {
            print_cell(row, trial);
        }
    }
    std::printf("\n");
}

void tabulate() {
    constexpr int rounds = 30;
    std::deque<Row> rows;
    for (int power = 0; power <= decades; ++power) {
        rows.emplace_back("1e" + std::to_string(power), bench::arcs_of_radius(std::pow(10, power)));
    }
    rows.emplace_back("1e8, far queries", bench::arcs_of_radius(1e8, 1e4));
    std::printf("arcquad CPU path: %s\n\nWorst error in eps L.\n", aq_cpu_path());
    print_table(rows, [](const Row&, const Trial& t) { std::printf("%21.3g", t.worst_error); });

    for (int round = 0; round < rounds; ++round) {
        for (Row& row : rows) {
            for (Trial& trial : row.trials) {
                bench::improve(trial.best_ns, trial.pass, 0);
            }
        }
    }
    std::printf("\nTime for one projection, and its ratio to the first; best of %d rounds.\n",
                rounds);
    print_table(rows, [](const Row& row, const Trial& trial) {
        std::printf("%9.2f ns %7.2fx", trial.best_ns / static_cast<double>(row.work.queries.size()),
                    trial.best_ns / row.trials.front().best_ns);
    });
}

} // namespace

int main(int argc, char** argv) {
    return bench::exit_status("bench_methods", [&] {
        if (argc == 1) {
            tabulate();
        } else {
            require(argc == 3 && std::string(argv[1]) == "--svg",
                    "usage: bench_methods [--svg FILE]");
            draw(argv[2]);
        }
    });
}
