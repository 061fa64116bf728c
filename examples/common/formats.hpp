// Tells a file's format from how its text begins.
#pragma once

#include <string_view>

namespace example {

/// Whether the text is well-known text of a geometry.
bool is_wkt(std::string_view text);

/// The name of its format, or null if it may be a table of points.
const char* other_format(std::string_view text);

} // namespace example
