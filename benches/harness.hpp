// Times arcquad against a baseline and prints the results as a table.
#pragma once

#include <algorithm>
#include <chrono>
#include <cstddef>
#include <cstdio>
#include <exception>
#include <functional>
#include <limits>
#include <numeric>
#include <optional>
#include <stdexcept>
#include <string>
#include <utility>
#include <vector>

namespace bench {

/// Does one part of a job. It must have effects that the compiler cannot remove, such as calls into
/// a shared library.
using Pass = std::function<void(std::size_t part)>;

/// The best time of a pass that has not run yet.
inline constexpr double never = std::numeric_limits<double>::infinity();

/// Repeats a pass until caches and branch predictors have forgotten whichever ran before it.
inline void improve(double& best_ns, const Pass& pass, std::size_t part) {
    using Clock = std::chrono::steady_clock;
    const Clock::time_point enough = Clock::now() + std::chrono::microseconds(500);
    for (Clock::time_point start = Clock::now(); start < enough; start = Clock::now()) {
        pass(part);
        best_ns = std::min(best_ns,
                           std::chrono::duration<double, std::nano>(Clock::now() - start).count());
    }
}

/// A pass that does `job(i)` for every i in one of `parts` equal runs of 0 to `count`.
template <class Job>
Pass in_parts(std::size_t count, std::size_t parts, Job job) {
    return [=](std::size_t part) {
        const std::size_t last = count * (part + 1) / parts;
        for (std::size_t i = count * part / parts; i < last; ++i) {
            job(i);
        }
    };
}

/// One job done both ways, in parts short enough to run uninterrupted: under a millisecond each.
struct Comparison {
    std::string workload;
    std::string operation;
    std::size_t operation_count; // over all parts
    std::size_t part_count;
    Pass baseline;
    Pass arcquad;
    /// The worst errors in eps L, the baseline's first, if the job returns points.
    std::optional<std::pair<double, double>> errors = std::nullopt;
};

/// Other load on the machine only ever adds time, so each part counts with the best of many passes.
/// All parts take turns, so that a slow spell hits both sides and every row alike.
class Table {
public:
    void add(Comparison job) {
        const std::vector<double> unmeasured(job.part_count, never);
        rows_.push_back({std::move(job), unmeasured, unmeasured});
    }

    /// Measures every row and prints the table.
    void report(int rounds, const char* baseline_name) {
        measure(rounds);
        std::printf("Time for one arc, point or pair, best of %d rounds; worst error in eps L.\n",
                    rounds);
        print(baseline_name);
    }

private:
    void measure(int rounds) {
        for (int round = 0; round < rounds; ++round) {
            for (Row& row : rows_) {
                for (std::size_t part = 0; part < row.job.part_count; ++part) {
                    improve(row.baseline_ns[part], row.job.baseline, part);
                    improve(row.arcquad_ns[part], row.job.arcquad, part);
                }
            }
        }
    }

    void print(const char* baseline_name) const {
        std::printf("%-14s %-28s %18s %11s %8s %12s %10s\n", "workload", "operation", baseline_name,
                    "arcquad", "ratio", "their error", "our error");
        for (const Row& row : rows_) {
            const auto per_operation = [&](const std::vector<double>& parts) {
                return std::accumulate(parts.begin(), parts.end(), 0.0) /
                       static_cast<double>(row.job.operation_count);
            };
            const double baseline = per_operation(row.baseline_ns);
            const double arcquad = per_operation(row.arcquad_ns);
            std::printf("%-14s %-28s %15.2f ns %8.2f ns %7.3gx", row.job.workload.c_str(),
                        row.job.operation.c_str(), baseline, arcquad, arcquad / baseline);
            if (row.job.errors) {
                std::printf(" %12.3g %10.3g", row.job.errors->first, row.job.errors->second);
            }
            std::printf("\n");
        }
    }

    struct Row {
        Comparison job;
        std::vector<double> baseline_ns;
        std::vector<double> arcquad_ns;
    };

    std::vector<Row> rows_;
};

inline void require(bool holds, const char* complaint) {
    if (!holds) {
        throw std::runtime_error(complaint);
    }
}

/// For arcquad's calls and the baseline's alike, which return 0 on success.
inline void require_success(int status) {
    require(status == 0, "a call refused its input");
}

/// Runs a benchmark program, and reports its failure if it throws.
inline int exit_status(const char* program, const std::function<void()>& run) {
    try {
        run();
        return 0;
    } catch (const std::exception& error) {
        std::fprintf(stderr, "%s: %s\n", program, error.what());
        return 1;
    }
}

} // namespace bench
