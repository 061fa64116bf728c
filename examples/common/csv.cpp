#include "csv.hpp"

#include "csv_doubts.hpp"
#include "csv_fields.hpp"
#include "csv_header.hpp"
#include "csv_layout.hpp"
#include "formats.hpp"
#include "text.hpp"

#include <algorithm>
#include <cmath>
#include <stdexcept>

namespace example {
namespace {

using namespace csv;

/// Whether a line that begins with # is a whole row, whose label is the like of "#12".
bool is_labelled_row(const Line& line, const Layout& layout) {
    const Fields fields = split(line.text, layout.separator);
    return layout.ignores(0) && !starts_with(line.text, " ") && fields.size() >= layout.width &&
           to_number(fields[layout.x]) && to_number(fields[layout.y]);
}

Fields row_of(const Line& line, const Layout& layout) {
    if (std::count(line.text.begin(), line.text.end(), '"') % 2 != 0) {
        fail(line.number, "a quote is not closed in " + excerpt(line.text) +
                              "; close it, or take the line break out of the field");
    }
    Fields fields = split(line.text, layout.separator);
    if (fields.size() < layout.width || filled_width(fields) > layout.width) {
        const char* hint = fields.size() < layout.width
                               ? ""
                               : "; further columns need a header that names x and y, and "
                                 "decimal commas need semicolons between fields";
        fail(line.number, "expected " + std::to_string(layout.width) + " fields, found " +
                              std::to_string(filled_width(fields)) + " in " + excerpt(line.text) +
                              hint);
    }
    return fields;
}

/// Projected points often keep the names that they had as degrees.
bool holds_degrees(const Layout& layout, const std::vector<Vec2>& points) {
    const auto in_range = [](Vec2 p) { return std::abs(p.x) <= 360 && std::abs(p.y) <= 360; };
    return !layout.header.empty() && names_degrees(layout.header[layout.x]) &&
           names_degrees(layout.header[layout.y]) &&
           std::all_of(points.begin(), points.end(), in_range);
}

} // namespace

Table parse_table(std::string_view bytes, const Columns& columns) {
    const std::string text = decode(bytes);
    if (const char* format = other_format(text)) {
        throw std::runtime_error(
            std::string("this is ") + format +
            ", which is not read; export its points as CSV with the columns x,y");
    }
    const std::vector<Line> lines = filled_lines(text);
    const Layout layout = find_layout(lines, columns);
    NumberReader numbers(layout.separator);
    Doubts doubts(layout);
    Table table;
    for (std::size_t i = layout.first_row; i < lines.size(); ++i) {
        const Line& line = lines[i];
        if (line.is_comment && !is_labelled_row(line, layout)) {
            continue;
        }
        const Fields fields = row_of(line, layout);
        doubts.see(line, fields);
        table.points.push_back({numbers.read(fields[layout.x], line.number),
                                numbers.read(fields[layout.y], line.number)});
        table.lines.push_back(line.number);
        if (layout.extra) {
            table.extra.push_back(numbers.read(fields[*layout.extra], line.number));
        }
    }
    numbers.finish();
    if (table.points.empty()) {
        throw std::runtime_error(no_points);
    }
    table.columns = layout.describe();
    table.in_degrees = holds_degrees(layout, table.points);
    table.warnings = doubts.finish();
    table.warnings.insert(table.warnings.begin(), layout.warnings.begin(), layout.warnings.end());
    return table;
}

std::vector<Vec2> read_points(const std::string& path) {
    return read_with(path, [](std::string_view bytes) { return parse_table(bytes); }).points;
}

Table read_with(const std::string& path, const std::function<Table(std::string_view)>& parse) {
    const std::string bytes = read_file(path);
    const std::string source = input_name(path) + ": ";
    try {
        Table table = parse(bytes);
        for (const std::string& warning : table.warnings) {
            warn(source + warning);
        }
        return table;
    } catch (const std::exception& error) {
        throw std::runtime_error(source + error.what());
    }
}

} // namespace example
