// Reads x,y points from CSV as people and spreadsheets save it. The locale plays no part.
//
// - Text is ASCII, UTF-8, a code page or UTF-16, with any line ending.
// - Fields are separated by commas, semicolons, tabs, bars or spaces, and may be quoted. They hold
//   no line breaks: a pair of ditto marks would look the same, and swallow a point.
// - Blank rows, lines that start with "# ", and lines of text above the data are skipped.
// - A header that names x and y (or easting and northing, or lon and lat) picks those columns.
//   Without one there must be exactly two, x first.
// - Numbers have a decimal point or a decimal comma, the same throughout, and no grouping marks.
#pragma once

#include "vec2.hpp"

#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

namespace example {

/// The points in the bytes of a CSV file, at least one.
/// Throws std::runtime_error, naming the line at fault, rather than guess.
std::vector<Vec2> parse_points(std::string_view bytes);

/// The same for a file, whose path the error names as well.
std::vector<Vec2> read_points(const std::string& path);

struct Table {
    std::vector<Vec2> points;
    std::vector<std::size_t> lines; // on which each point stands, counted from 1
    std::vector<double> extra;      // of the column asked for, if any
};

/// The same with line numbers, and with the column whose header is `extra` unless that is empty.
Table read_table(const std::string& path, std::string_view extra = {});

} // namespace example
