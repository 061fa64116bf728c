// Draws lines and dots to an SVG file, scaled to fit, with y upwards and a legend.
#pragma once

#include "vec2.hpp"

#include <functional>
#include <string>
#include <vector>

namespace example {

struct Style {
    std::string color;
    double size;       // a line's width or a dot's diameter, in pixels
    std::string label; // for the legend; may be empty
};

/// Later layers cover earlier ones.
class Drawing {
public:
    using ToPixel = std::function<Vec2(Vec2)>;
    using PathData = std::function<std::string(const ToPixel&)>;

    explicit Drawing(std::string title);

    void add_lines(std::vector<std::vector<Vec2>> polylines, Style style);
    void add_dots(const std::vector<Vec2>& points, Style style);
    /// A path within the box from `low` to `high`. `data` gives its d attribute, in pixels.
    void add_path(Vec2 low, Vec2 high, PathData data, Style style);

    [[nodiscard]] std::string to_svg() const;

    /// Throws std::system_error if the file cannot be written.
    void save(const std::string& path) const;

private:
    struct Layer {
        std::vector<std::vector<Vec2>> polylines;
        Style style;
        double key_reach; // half the length of its stroke in the legend
        PathData data;    // if set, it is drawn, and the polylines only claim its room
    };

    std::string title_;
    std::vector<Layer> layers_;
};

} // namespace example
