/// Succeeds if results have the pinned bits. It needs no test framework built for the target.
#include "../support/scene.hpp"

#include <exception>
#include <iostream>

int main() {
    try {
        const std::uint64_t bits = result_bits(Scene());
        std::cout << aq_cpu_path() << ": " << bits << ", pinned: " << pinned_bits << '\n';
        return bits == pinned_bits ? 0 : 1;
    } catch (const std::exception& error) {
        std::cout << error.what() << '\n';
        return 1;
    }
}
