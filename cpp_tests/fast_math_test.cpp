/// A caller built with -ffast-math, which also has the processor flush subnormal numbers to zero.
#include "support/scene.hpp"

#include <doctest/doctest.h>

TEST_CASE("fast math is in force") {
    CHECK(__FAST_MATH__ == 1);
    const volatile double least_normal = 0x1p-1022;
    const volatile double half = least_normal / 2;
    CHECK(half == 0);
}

TEST_CASE("results have the pinned bits") {
    CHECK(result_bits(Scene()) == pinned_bits);
}

TEST_CASE("NaN and infinity are still refused") {
    for (const std::uint64_t bits : {0x7FF8000000000000U, 0x7FF0000000000000U}) {
        aq_point end{1, 1};
        std::memcpy(&end.x, &bits, sizeof bits);
        aq_arc arc;
        CHECK(aq_arc_create_segment({0, 0}, end, &arc) == AQ_NOT_FINITE);
    }
}
