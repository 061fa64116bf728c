// Writes SVG at a fixed scale: x to the right and y downwards, from the top left corner.
#pragma once

#include "vec2.hpp"

#include <string>
#include <vector>

namespace example {

using Polyline = std::vector<Vec2>;

/// Later strokes cover earlier ones. A `style` is a run of SVG attributes, such as "stroke='red'".
class Sheet {
public:
    /// `unit` is "mm" or "px". Coordinates are rounded to `decimals` places.
    Sheet(Vec2 size, const std::string& unit, int decimals);

    void add_path(const std::vector<Polyline>& polylines, const std::string& style);
    void add_dot(Vec2 center, double radius, const std::string& style);
    void add_text(Vec2 at, double size, const std::string& text, const std::string& style = "");

    [[nodiscard]] std::string to_svg() const;

private:
    [[nodiscard]] std::string number(double value) const;

    int decimals_;
    std::string svg_;
};

/// A number with that many decimal places, whatever the locale.
std::string fixed(double value, int decimals);

/// Text as XML must have it.
std::string escaped(const std::string& text);

/// Throws std::system_error if the file is read-only or a folder, or its folder takes no new file.
void check_writable(const std::string& path);

/// Replaces the file at a stroke. Throws std::system_error, and changes nothing, if it cannot.
void write_file(const std::string& path, const std::string& bytes);

} // namespace example
