#include "flags.hpp"

#include <doctest/doctest.h>

using doctest::Contains;

namespace {

example::Flags parse(const std::vector<std::string>& args) {
    return {{{"--size", "--out"}, {"--closed"}, true}, args};
}

} // namespace

TEST_SUITE_BEGIN("flags");

TEST_CASE("a value follows a space or an equals sign") {
    CHECK(parse({"--size", "-0.5"}).number("--size") == -0.5);
    CHECK(parse({"--size=0.5"}).number("--size") == 0.5);
    CHECK(parse({"--out=a=b.csv"}).text("--out") == "a=b.csv");
    CHECK_THROWS_WITH(parse({"--size=", "1"}), Contains("--size needs a value"));
    CHECK_THROWS_WITH(parse({"--size", "--closed"}), Contains("--size needs a value"));
    CHECK_THROWS_WITH(parse({"--closed=no"}), Contains("--closed takes no value"));
    CHECK_THROWS_WITH(parse({"--size=1", "--size", "2"}), Contains("--size is given twice"));
}

TEST_CASE("a dash is a file, and so is a name with an equals sign") {
    CHECK(parse({"--out", "-", "-"}).file() == "-");
    CHECK(parse({"r=5.csv"}).file() == "r=5.csv");
    CHECK_THROWS_WITH(parse({"-x"}), Contains("unexpected argument -x"));
}

TEST_SUITE_END();
