// Times whole jobs on the intersections of quadrics through arcquad's C interface, beside Open
// CASCADE's, and measures how far the returned curves lie from the surfaces.

#include "harness.hpp"
#include "open_cascade.hpp"
#include "quadric_workloads.hpp"

#include <arcquad.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <cstdio>
#include <memory>
#include <random>
#include <stdexcept>
#include <string>
#include <utility>
#include <vector>

#ifdef __GLIBC__
#if __GLIBC_PREREQ(2, 33)
#include <malloc.h>
#define BENCH_HAS_MALLINFO
#endif
#endif

namespace {

using namespace bench;
using Section = std::unique_ptr<aq_section, decltype(&aq_section_free)>;

void check(aq_status status) {
    if (status != AQ_OK) {
        throw std::runtime_error(aq_status_message(status));
    }
}

aq_quadric quadric(const Surface& s) {
    const aq_point3 point{s.point.x, s.point.y, s.point.z};
    const aq_point3 axis{s.axis.x, s.axis.y, s.axis.z};
    aq_quadric result;
    check(s.shape == Shape::Sphere ? aq_quadric_sphere(point, s.size, &result)
          : s.shape == Shape::Cone ? aq_quadric_cone(point, axis, s.size, &result)
                                   : aq_quadric_cylinder(point, axis, s.size, &result));
    return result;
}

Section intersect(const aq_quadric& a, const aq_quadric& b) {
    aq_section* section = nullptr;
    check(aq_quadric_intersect(&a, &b, nullptr, 0, &section));
    return {section, aq_section_free};
}

Entry enter_points(const aq_quadric& a, const aq_quadric& b) {
    return entry_of([a, b] {
        const Section section = intersect(a, b);
        const std::size_t curves = aq_section_curve_count(section.get());
        std::vector<std::vector<Vec3>> pieces;
        for (std::size_t i = 0; i < curves; ++i) {
            const auto point_at = [&](double u) {
                aq_point3 point;
                check(aq_section_point_at(section.get(), i, u, &point));
                return example::to_vec3(point);
            };
            pieces.push_back(sample(0, 1, point_at, static_cast<int>(curves)));
        }
        return pieces;
    });
}

Entry enter_arcquad(const Pair& pair) {
    return enter_points(quadric(pair.first), quadric(pair.second));
}

/// An entry and its best time so far.
struct Timed {
    Entry entry;
    double best_ns = never;

    void measure() {
        if (entry.intersect) {
            improve(best_ns, entry.intersect, 0);
        }
    }
    [[nodiscard]] double microseconds() const { return best_ns / 1000; }
};

double worst_distance(const Pair& pair, const Entry& entry) {
    double worst = 0;
    for (const std::vector<Vec3>& piece : entry.pieces) {
        for (const Vec3 p : piece) {
            for (const double gap : {distance(pair.first, p), distance(pair.second, p)}) {
                worst = std::isnan(gap) || gap > worst ? gap : worst;
            }
        }
    }
    return worst;
}

/// Every intersector on every pair, at one place. The first intersector is arcquad.
class Contest {
public:
    Contest(std::string place, Vec3 origin, std::vector<Intersector> intersectors)
        : place_(std::move(place)), intersectors_(std::move(intersectors)) {
        for (const Pair& pair : quadric_pairs(origin)) {
            rows_.push_back({pair, {}});
            for (const Intersector& intersector : intersectors_) {
                rows_.back().cells.push_back({intersector.enter(pair)});
            }
        }
    }

    void measure() {
        for (Row& row : rows_) {
            for (Timed& cell : row.cells) {
                cell.measure();
            }
        }
    }

    void print() const {
        std::printf("\n%-18s", place_.c_str());
        for (const Intersector& intersector : intersectors_) {
            std::printf(" | %27s", intersector.name.c_str());
        }
        std::printf("\n%-18s", "");
        for (std::size_t i = 0; i < intersectors_.size(); ++i) {
            std::printf(" | %10s %9s %6s", "time, us", "distance", "curves");
        }
        for (const Row& row : rows_) {
            std::printf("\n%-18s", row.pair.name.c_str());
            for (const Timed& cell : row.cells) {
                if (cell.entry.intersect) {
                    std::printf(" | %10.2f %9.1e %6zu", cell.microseconds(),
                                worst_distance(row.pair, cell.entry), cell.entry.pieces.size());
                } else {
                    std::printf(" | %27s", "failed");
                }
            }
        }
        std::printf("\n");
        for (std::size_t rival = 1; rival < intersectors_.size(); ++rival) {
            print_total(rival);
        }
    }

private:
    struct Row {
        Pair pair;
        std::vector<Timed> cells; // one for each intersector
    };

    /// Over the pairs on which the rival did not fail.
    void print_total(std::size_t rival) const {
        double ours = 0;
        double theirs = 0;
        for (const Row& row : rows_) {
            if (row.cells[rival].entry.intersect) {
                ours += row.cells[0].microseconds();
                theirs += row.cells[rival].microseconds();
            }
        }
        std::printf("In total %.1f us against %.1f us: arcquad is %.1f times %s than %s\n", ours,
                    theirs, std::max(ours / theirs, theirs / ours),
                    ours < theirs ? "faster" : "slower", intersectors_[rival].name.c_str());
    }

    std::string place_;
    std::vector<Intersector> intersectors_;
    std::vector<Row> rows_;
};

using Pairs = std::vector<std::array<aq_quadric, 2>>;

/// Pairs with coefficients uniform in [-1, 1) that meet in closed curves.
Pairs general_pairs() {
    constexpr int draws = 128;
    std::mt19937 random(1);
    const auto draw = [&] {
        std::array<double, 10> coefficients{};
        for (double& k : coefficients) {
            k = std::ldexp(static_cast<double>(random()), -31) - 1;
        }
        aq_quadric result;
        check(aq_quadric_from_coefficients(coefficients.data(), &result));
        return result;
    };
    Pairs pairs;
    for (int i = 0; i < draws; ++i) {
        const std::array<aq_quadric, 2> pair{draw(), draw()};
        const Section section = intersect(pair[0], pair[1]);
        double length = 0;
        if (aq_section_curve_count(section.get()) == 1 &&
            aq_section_length(section.get(), 0, &length) == AQ_OK) {
            pairs.push_back(pair);
        }
    }
    return pairs;
}

/// What a job asks of each curve of a fresh section.
struct Job {
    const char* name;
    void (*ask)(const aq_section*, std::size_t curve);
};

std::vector<Job> jobs() {
    return {{"intersect alone", [](const aq_section*, std::size_t) {}},
            {"and the length",
             [](const aq_section* section, std::size_t curve) {
                 double length = 0;
                 check(aq_section_length(section, curve, &length));
             }},
            {"and 20 nearest points",
             [](const aq_section* section, std::size_t curve) {
                 for (int i = 0; i < 20; ++i) {
                     aq_point3 foot;
                     check(aq_section_project_point(
                         section, curve, {3 * std::cos(i), 3 * std::sin(i), 0.3 * i - 3}, &foot));
                 }
             }},
            {"and sample(200)", [](const aq_section* section, std::size_t curve) {
                 std::array<aq_point3, job_points> points{};
                 check(aq_section_sample(section, curve, points.size(), points.data()));
             }}};
}

double mean_microseconds(const Job& job, const Pairs& pairs, int rounds) {
    const Pass pass = [&](std::size_t) {
        for (const auto& [a, b] : pairs) {
            const Section section = intersect(a, b);
            for (std::size_t i = 0; i < aq_section_curve_count(section.get()); ++i) {
                job.ask(section.get(), i);
            }
        }
    };
    Timed timed{{pass, {}}};
    for (int round = 0; round < rounds; ++round) {
        timed.measure();
    }
    return timed.microseconds() / static_cast<double>(pairs.size());
}

void print_jobs(int rounds) {
    Pairs named;
    for (const Pair& pair : quadric_pairs({0, 0, 0})) {
        named.push_back({quadric(pair.first), quadric(pair.second)});
    }
    const Pairs general = general_pairs();
    std::printf("\n%-24s %14s %22s\n", "Mean time of a job, us", "the six pairs",
                "random coefficients");
    for (const Job& job : jobs()) {
        std::printf("%-24s %14.1f %22.1f\n", job.name, mean_microseconds(job, named, rounds),
                    mean_microseconds(job, general, rounds));
    }
}

void print_memory() {
#ifdef BENCH_HAS_MALLINFO
    constexpr std::size_t copies = 1000; // enough to drown the allocator's caches
    std::printf("\nHeap held by a measured section, with the allocator's overhead\n");
    for (const Pair& pair : quadric_pairs({0, 0, 0})) {
        std::vector<Section> sections;
        sections.reserve(copies);
        const std::size_t before = mallinfo2().uordblks;
        for (std::size_t i = 0; i < copies; ++i) {
            sections.push_back(intersect(quadric(pair.first), quadric(pair.second)));
            const aq_section* section = sections.back().get();
            for (std::size_t curve = 0; curve < aq_section_curve_count(section); ++curve) {
                double length = 0;
                check(aq_section_length(section, curve, &length));
            }
        }
        const std::size_t held = mallinfo2().uordblks - before;
        std::printf("%-18s %8zu bytes\n", pair.name.c_str(), held / copies);
    }
#else
    std::printf("\nThe heap held by a section is not measured: that needs glibc 2.33.\n");
#endif
}

void run() {
    constexpr int rounds = 10;
    std::printf("arcquad CPU path: %s\n", aq_cpu_path());
    std::vector<Intersector> intersectors = open_cascade_intersectors();
    if (intersectors.empty()) {
        std::printf("Built without Open CASCADE (Debian: libocct-modeling-algorithms-dev), so the "
                    "comparison is skipped.\n");
    }
    intersectors.insert(intersectors.begin(), {"arcquad", enter_arcquad});

    Contest local("at the origin", {0, 0, 0}, intersectors);
    Contest map("map coordinates", {690'000, 5'330'000, 500}, intersectors);
    for (int round = 0; round < rounds; ++round) {
        local.measure();
        map.measure();
    }
    std::printf("Time to intersect and take 200 points, best of %d rounds, and the worst distance "
                "of its curves from either surface.\n",
                rounds);
    local.print();
    map.print();
    print_jobs(rounds);
    print_memory();
}

} // namespace

int main() {
    return bench::exit_status("bench_quadrics", run);
}
