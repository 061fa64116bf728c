// Reads a line of points from CSV or from well-known text.
#pragma once

#include "csv.hpp"
#include "flags.hpp"

#include <arcquad.hpp>

#include <string>
#include <string_view>

namespace example {

/// Throws, naming the line at fault, if reading `text` gave a refusal.
void check_wkt(std::string_view text, const arcquad::Status& status);

/// The columns that "--columns X,Y" chooses, if it is given.
Columns columns_from(const Flags& flags);

/// The outline in the bytes of a file. The arcs of WKT become chords within `flatness` of them.
/// Throws, naming the line at fault.
Table parse_outline(std::string_view bytes, const Columns& columns, double flatness);

/// The same for a file, or for standard input at "-". Warnings go to stderr.
Table read_outline(const std::string& path, const Columns& columns, double flatness);

} // namespace example
