// Finds where the rows of a CSV file begin, and which columns hold x and y.
#pragma once

#include "csv.hpp"
#include "csv_fields.hpp"

#include <cstddef>
#include <optional>
#include <string>
#include <vector>

namespace example::csv {

struct Layout {
    std::size_t first_row = 0; // index among the filled lines
    char separator = ',';
    std::size_t width = 2;
    Fields header; // may be empty
    std::size_t x = 0;
    std::size_t y = 1;
    std::optional<std::size_t> extra;
    /// The first two of three columns were taken, for want of names.
    bool assumes_xyz = false;
    std::vector<std::string> warnings;

    [[nodiscard]] bool ignores(std::size_t column) const {
        return column != x && column != y && column != extra;
    }
    /// A column's name in quotes, or else its number.
    [[nodiscard]] std::string name(std::size_t column) const;
    /// Which columns are read and which ignored, in words.
    [[nodiscard]] std::string describe() const;
};

Layout find_layout(const std::vector<Line>& lines, const Columns& wanted);

} // namespace example::csv
