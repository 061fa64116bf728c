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

/// One job done both ways, in parts short enough to run uninterrupted: under a millisecond each.
struct Comparison {
    std::string workload;
    std::string operation;
    std::size_t operation_count; // over all parts
    std::size_t part_count;
    Pass baseline;
    Pass arcquad;
};

/// Other load on the machine only ever adds time, so each part counts with the best of many passes.
/// All parts take turns, so that a slow spell hits both sides and every row alike.
class Table {
public:
    void add(Comparison job) {
        const std::vector<double> unmeasured(job.part_count, never);
        rows_.push_back({std::move(job), unmeasured, unmeasured});
    }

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
        std::printf("%-14s %-28s %18s %11s %7s\n", "workload", "operation", baseline_name,
                    "arcquad", "ratio");
        for (const Row& row : rows_) {
            const auto per_operation = [&](const std::vector<double>& parts) {
                return std::accumulate(parts.begin(), parts.end(), 0.0) /
                       static_cast<double>(row.job.operation_count);
            };
            const double baseline = per_operation(row.baseline_ns);
            const double arcquad = per_operation(row.arcquad_ns);
            std::printf("%-14s %-28s %15.2f ns %8.2f ns %6.2fx\n", row.job.workload.c_str(),
                        row.job.operation.c_str(), baseline, arcquad, arcquad / baseline);
        }
    }

private:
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
