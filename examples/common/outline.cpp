#include "outline.hpp"

#include "csv_fields.hpp"
#include "formats.hpp"
#include "text.hpp"

#include <algorithm>
#include <cstddef>
#include <stdexcept>

namespace example {
namespace {

Table parse_wkt(std::string_view text, double flatness) {
    arcquad::Status status;
    const auto spline = arcquad::Spline::from_wkt(text, status);
    check_wkt(text, status);
    Table outline;
    outline.points = spline.flatten<Vec2>(flatness);
    outline.columns = "x and y of well-known text";
    outline.in_degrees = starts_with(lower_case(trim(text, " \t\r\n")), "srid=4326;");
    outline.is_closed = spline.is_closed();
    return outline;
}

} // namespace

void check_wkt(std::string_view text, const arcquad::Status& status) {
    if (!status.ok()) {
        const std::size_t at = std::min(status.index().value_or(0), text.size());
        const std::string_view before = text.substr(0, at);
        fail(1 + static_cast<std::size_t>(std::count(before.begin(), before.end(), '\n')),
             "at " + (at < text.size() ? excerpt(text.substr(at)) : "the end") + ": " +
                 status.message());
    }
}

Columns columns_from(const Flags& flags) {
    if (!flags.has("--columns")) {
        return {};
    }
    const csv::Fields names = csv::split(flags.text("--columns").value_or(""), ',');
    if (names.size() != 2 || names[0].empty() || names[1].empty()) {
        throw std::runtime_error("--columns needs two names or numbers, such as 2,3");
    }
    return {names[0], names[1], ""};
}

Table parse_outline(std::string_view bytes, const Columns& columns, double flatness) {
    const std::string text = decode(bytes);
    if (!is_wkt(text)) {
        return parse_table(text, columns);
    }
    if (!columns.x.empty() || !columns.extra.empty()) {
        throw std::runtime_error("well-known text has no columns to choose from");
    }
    return parse_wkt(text, flatness);
}

Table read_outline(const std::string& path, const Columns& columns, double flatness) {
    return read_with(
        path, [&](std::string_view bytes) { return parse_outline(bytes, columns, flatness); });
}

} // namespace example
