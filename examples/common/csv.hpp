// Reads x,y points from CSV as people and spreadsheets save it; docs/arcfit.md has the rules.
// Every function throws std::runtime_error, naming the line at fault, rather than guess.
#pragma once

#include "vec2.hpp"

#include <cstddef>
#include <functional>
#include <string>
#include <string_view>
#include <vector>

namespace example {

inline constexpr const char* no_points = "no points found; expected rows of x,y";

/// Columns by name, or by number from 1. Where x and y are empty, the header decides.
struct Columns {
    std::string x;
    std::string y;
    std::string extra; // one more number to read for each point, if not empty
};

struct Table {
    std::vector<Vec2> points;
    std::vector<std::size_t> lines; // on which each point stands, counted from 1
    std::vector<double> extra;
    std::string columns; // which were read and which ignored, in words
    std::vector<std::string> warnings;
    bool in_degrees = false; // the points are longitude and latitude
    bool is_closed = false;  // the file says that they form a loop, as CSV cannot
};

/// The table in the bytes of a CSV file, with at least one point.
Table parse_table(std::string_view bytes, const Columns& columns = {});

/// The points of a file, whose path an error names as well. Warnings go to stderr.
std::vector<Vec2> read_points(const std::string& path);

/// Calls `parse` on the bytes of a file, or of standard input for "-". Prints its warnings, and
/// names the input in them and in an error.
Table read_with(const std::string& path, const std::function<Table(std::string_view)>& parse);

} // namespace example
