// Reads x,y points from CSV as people and spreadsheets save it. The locale plays no part.
//
// - Text is ASCII, UTF-8, a code page or UTF-16, with any line ending.
// - Fields are separated by commas, semicolons, tabs, bars or spaces, and may be quoted.
// - Blank rows, lines that start with "# ", and lines of text above the data are skipped.
// - A header that names x and y (or easting and northing, or lon and lat) picks those columns.
//   Without one there must be exactly two, x first.
// - Numbers have a decimal point or a decimal comma, the same throughout, and no grouping marks.
#pragma once

#include "vec2.hpp"

#include <string>
#include <string_view>
#include <vector>

namespace example {

/// The points in the bytes of a CSV file, at least one.
/// Throws std::runtime_error, naming the line at fault, rather than guess.
std::vector<Vec2> parse_points(std::string_view bytes);

/// The same for a file, whose path the error names as well.
std::vector<Vec2> read_points(const std::string& path);

} // namespace example
