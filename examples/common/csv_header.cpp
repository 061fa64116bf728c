#include "csv_header.hpp"

#include "text.hpp"

#include <algorithm>
#include <initializer_list>

namespace example::csv {
namespace {

using Names = std::initializer_list<std::string_view>;

bool is_called(const std::string& label, Names names) {
    const std::string bare = lower_case(trim(label.substr(0, label.find_first_of("([")), " #"));
    return std::any_of(names.begin(), names.end(), [&](std::string_view name) {
        return bare == name || bare == std::string(name) + "_m" || lower_case(label) == name;
    });
}

/// The words of "POINT_X", "posX" or "x (mm)", in lower case.
Fields words_of(const std::string& label) {
    Fields words(1);
    bool after_small = false;
    for (const char c : label) {
        const bool is_small = c >= 'a' && c <= 'z';
        const bool is_capital = c >= 'A' && c <= 'Z';
        if (!is_small && (!is_capital || after_small)) {
            words.emplace_back();
        }
        if (is_small || is_capital) {
            words.back() += lower_case({&c, 1});
        }
        after_small = is_small;
    }
    return words;
}

bool has_word(const std::string& label, Names names) {
    const Fields words = words_of(label);
    return std::any_of(words.begin(), words.end(),
                       [&](const std::string& word) { return is_one_of(word, names); });
}

std::vector<std::size_t> columns_where(const Fields& header,
                                       bool (*matches)(const std::string&, Names), Names names) {
    std::vector<std::size_t> columns;
    for (std::size_t i = 0; i < header.size(); ++i) {
        if (matches(header[i], names)) {
            columns.push_back(i);
        }
    }
    return columns;
}

} // namespace

Axes find_axes(const Fields& header) {
    Axes axes;
    const auto found = [&](auto matches, Names x, Names y) {
        axes = {columns_where(header, matches, x), columns_where(header, matches, y)};
        return !axes.x.empty() && !axes.y.empty() && axes.x != axes.y;
    };
    const Names x{"x", "easting", "east", "lon", "longitude"};
    const Names y{"y", "northing", "north", "lat", "latitude"};
    const bool any = found(is_called, x, y) || found(has_word, x, y) ||
                     found(has_word, {"lng", "long"}, {"lat", "latitude"}) ||
                     found(has_word, {"xcoord", "xpos", "xmm", "posx", "eastings", "rechtswert"},
                           {"ycoord", "ypos", "ymm", "posy", "northings", "hochwert"}) ||
                     found(has_word, {"e"}, {"n"});
    return any ? axes : Axes{};
}

std::vector<std::size_t> columns_named(const Fields& header, std::string_view name) {
    return columns_where(header, is_called, {lower_case(name)});
}

bool names_degrees(const std::string& label) {
    return has_word(label,
                    {"lon", "lng", "long", "longitude", "lat", "latitude", "deg", "degrees"});
}

bool names_group(const std::string& label) {
    return has_word(label, {"id", "fid", "objectid", "name", "line", "polyline", "path", "track",
                            "route", "segment", "seg", "part", "ring", "shape", "contour", "curve",
                            "feature", "layer", "group"});
}

} // namespace example::csv
