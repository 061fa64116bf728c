/// Results keep their bits on every CPU path, and from eight threads at once.
#include "support/scene.hpp"

#include <doctest/doctest.h>

#include <cstdlib>
#include <future>
#include <string>

TEST_CASE("the path is no higher than the one asked for") {
    const char* variable = std::getenv("ARCQUAD_MAX_CPU");
    const std::string cap = variable == nullptr ? "" : variable;
    const std::string path = aq_cpu_path();
    if (cap == "baseline" || cap == "avx2") {
        CHECK((path == cap || path == "baseline"));
    }
}

TEST_CASE("results have the pinned bits") {
    const std::uint64_t bits = result_bits(Scene());
    const std::string path = aq_cpu_path();
    INFO("on the path ", path, ", pinned_bits in support/scene.hpp would have to be ", bits);
    CHECK(bits == pinned_bits);
}

TEST_CASE("eight threads that share values and handles get the bits of one") {
    const Scene shared;
    std::promise<void> start;
    const std::shared_future<void> started = start.get_future();
    std::vector<std::future<std::uint64_t>> threads(8);
    for (auto& thread : threads) {
        thread = std::async(std::launch::async, [&shared, started] {
            started.wait();
            return result_bits(shared);
        });
    }
    start.set_value();
    const std::uint64_t alone = result_bits(Scene());
    for (auto& thread : threads) {
        CHECK(thread.get() == alone);
    }
}
