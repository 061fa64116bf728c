// Finds out what the names in a CSV header mean.
#pragma once

#include "csv_fields.hpp"

#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

namespace example::csv {

/// The columns that could be x and y. Either both lists are empty, or neither is.
struct Axes {
    std::vector<std::size_t> x;
    std::vector<std::size_t> y;
};

/// Plain names such as "x" win over longer ones such as "POINT_X", and those over "E" and "N".
Axes find_axes(const Fields& header);

/// The columns called `name`, in any case, bare or with a unit in metres or brackets.
std::vector<std::size_t> columns_named(const Fields& header, std::string_view name);

/// Whether a column holds longitude, latitude or other degrees.
bool names_degrees(const std::string& label);

/// Whether a column may say which of several lines a point belongs to.
bool names_group(const std::string& label);

} // namespace example::csv
