// Times the intersection of quadrics through arcquad's C interface, beside Open CASCADE's, and
// measures how far the returned curves lie from the surfaces.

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

Pass intersection_pass(const aq_quadric& a, const aq_quadric& b) {
    return [a, b](std::size_t) { intersect(a, b); };
}

Entry enter_arcquad(const Pair& pair) {
    const aq_quadric a = quadric(pair.first);
    const aq_quadric b = quadric(pair.second);
    const Section section = intersect(a, b);
    Entry entry{intersection_pass(a, b), {}};
    for (std::size_t i = 0; i < aq_section_curve_count(section.get()); ++i) {
        entry.pieces.push_back(sample(0, 1, [&](double u) {
            aq_point3 point;
            check(aq_section_point_at(section.get(), i, u, &point));
            return example::to_vec3(point);
        }));
    }
    return entry;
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

    [[nodiscard]] double our_microseconds(const std::string& pair_name) const {
        const auto is_it = [&](const Row& row) { return row.pair.name == pair_name; };
        return std::find_if(rows_.begin(), rows_.end(), is_it)->cells[0].microseconds();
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

/// Pairs with coefficients uniform in [-1, 1), less those that do not meet and so cost little.
std::vector<Timed> general_pairs() {
    constexpr int draws = 64;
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
    std::vector<Timed> pairs;
    for (int i = 0; i < draws; ++i) {
        const aq_quadric a = draw();
        const aq_quadric b = draw();
        if (aq_section_curve_count(intersect(a, b).get()) > 0) {
            pairs.push_back({{intersection_pass(a, b), {}}});
        }
    }
    return pairs;
}

void print_time(const char* name, double microseconds, double cone_cone) {
    std::printf("%-18s %8.2f us, %.1f times cone-cone\n", name, microseconds,
                microseconds / cone_cone);
}

void print_general(const std::vector<Timed>& pairs, double cone_cone) {
    double mean = 0;
    double slowest = 0;
    for (const Timed& pair : pairs) {
        mean += pair.microseconds() / static_cast<double>(pairs.size());
        slowest = std::max(slowest, pair.microseconds());
    }
    std::printf("\n%zu pairs of random coefficients\n", pairs.size());
    print_time("mean", mean, cone_cone);
    print_time("slowest", slowest, cone_cone);
}

/// Special positions that are checked against the exact curve, or against witnesses, or both.
std::vector<std::pair<std::string, Timed>> checked_pairs() {
    const auto turned = [](aq_quadric surface) {
        check(aq_quadric_rotate(&surface, {0.3, 0.1, 0.7}, {1, 2, 3}, 1));
        return surface;
    };
    const aq_quadric pipe = quadric({Shape::Cylinder, {0, 0, 0}, {0, 0, 1}, 1});
    const aq_quadric branch = quadric({Shape::Cylinder, {0, 2, 2}, {0, 1, 1}, 1});
    aq_quadric egg;
    check(aq_quadric_ellipsoid({0, 0, 0}, {2, 1, 3}, &egg));
    const auto timed = [](const aq_quadric& a, const aq_quadric& b) {
        return Timed{{intersection_pass(a, b), {}}};
    };
    return {{"pipes, turned", timed(turned(pipe), turned(branch))},
            {"ellipsoid", timed(pipe, egg)},
            {"ellipsoid, turned", timed(turned(pipe), turned(egg))}};
}

void print_memory() {
#ifdef BENCH_HAS_MALLINFO
    constexpr std::size_t copies = 1000; // enough to drown the allocator's caches
    std::printf("\nHeap held by a section, with the allocator's overhead\n");
    for (const Pair& pair : quadric_pairs({0, 0, 0})) {
        std::vector<Section> sections;
        sections.reserve(copies);
        const std::size_t before = mallinfo2().uordblks;
        for (std::size_t i = 0; i < copies; ++i) {
            sections.push_back(intersect(quadric(pair.first), quadric(pair.second)));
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
    std::vector<Timed> general = general_pairs();
    auto checked = checked_pairs();
    for (int round = 0; round < rounds; ++round) {
        for (auto& [name, pair] : checked) {
            pair.measure();
        }
        local.measure();
        map.measure();
        for (Timed& pair : general) {
            pair.measure();
        }
    }
    std::printf("Time to intersect and free the result, best of %d rounds, and the worst distance "
                "of its curves from either surface.\n",
                rounds);
    local.print();
    map.print();
    const double cone_cone = local.our_microseconds("cone-cone");
    print_general(general, cone_cone);
    std::printf("\nA pipe that meets an equal pipe or an ellipsoid in two ellipses\n");
    for (const auto& [name, pair] : checked) {
        print_time(name.c_str(), pair.microseconds(), cone_cone);
    }
    print_memory();
}

} // namespace

int main() {
    return bench::exit_status("bench_quadrics", run);
}
