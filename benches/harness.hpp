// Times arcquad against a baseline and prints the results as a table.
#pragma once

#include <algorithm>
#include <chrono>
#include <cstddef>
#include <cstdio>
#include <functional>
#include <limits>
#include <string>
#include <utility>
#include <vector>

namespace bench {

/// One job done both ways. A pass should take a few milliseconds at most, and must have effects
/// that the compiler cannot remove, such as calls into a shared library.
struct Comparison {
    std::string workload;
    std::string operation;
    std::size_t operations_per_pass;
    std::function<void()> baseline_pass;
    std::function<void()> arcquad_pass;
};

/// Other load on the machine only ever adds time, so each figure is the best of many short passes.
/// All passes take turns, so that a slow spell hits both sides and every row alike.
class Table {
public:
    void add(Comparison comparison) { rows_.push_back({std::move(comparison)}); }

    void measure(int rounds) {
        for (int round = 0; round < rounds; ++round) {
            for (Row& row : rows_) {
                row.baseline_ns = std::min(row.baseline_ns, time_warm(row.job.baseline_pass));
                row.arcquad_ns = std::min(row.arcquad_ns, time_warm(row.job.arcquad_pass));
            }
        }
    }

    void print(const char* baseline_name) const {
        std::printf("%-14s %-28s %18s %11s %7s\n", "workload", "operation", baseline_name,
                    "arcquad", "ratio");
        for (const Row& row : rows_) {
            const auto count = static_cast<double>(row.job.operations_per_pass);
            std::printf("%-14s %-28s %15.2f ns %8.2f ns %6.2fx\n", row.job.workload.c_str(),
                        row.job.operation.c_str(), row.baseline_ns / count, row.arcquad_ns / count,
                        row.arcquad_ns / row.baseline_ns);
        }
    }

private:
    struct Row {
        Comparison job;
        double baseline_ns = std::numeric_limits<double>::infinity();
        double arcquad_ns = std::numeric_limits<double>::infinity();
    };

    /// Nanoseconds for one pass, after another has filled the caches.
    static double time_warm(const std::function<void()>& pass) {
        using Clock = std::chrono::steady_clock;
        pass();
        const Clock::time_point start = Clock::now();
        pass();
        return std::chrono::duration<double, std::nano>(Clock::now() - start).count();
    }

    std::vector<Row> rows_;
};

} // namespace bench
