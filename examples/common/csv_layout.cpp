#include "csv_layout.hpp"

#include "csv_header.hpp"
#include "text.hpp"

#include <algorithm>
#include <stdexcept>

namespace example::csv {
namespace {

Fields fields_of(const Line& line) {
    return split(line.text, separator_of(line.text));
}

std::ptrdiff_t count_numbers(const Fields& fields) {
    return std::count_if(fields.begin(), fields.end(), looks_numeric);
}

bool is_word(const std::string& field) {
    return !field.empty() && !looks_numeric(field) && !marks_missing_value(field);
}

/// Whether a line is text, such as "NACA 2412", rather than a row or a damaged one.
bool is_title(const Fields& fields) {
    const auto words = std::count_if(fields.begin(), fields.end(), is_word);
    const auto numbers = count_numbers(fields);
    return is_word(fields[0]) ? words >= numbers : words > numbers && numbers < 2;
}

/// Whether a line stands above a row of as many fields, as NumPy's commented header does.
bool heads_rows(const std::vector<Line>& lines, std::size_t i) {
    const char separator = separator_of(lines[i].text);
    const std::size_t width = filled_width(split(lines[i].text, separator));
    while (++i < lines.size()) {
        const Fields next = split(lines[i].text, separator);
        const bool matches = separator_of(lines[i].text) == separator &&
                             filled_width(next) == width && count_numbers(next) > 0;
        if (matches || !lines[i].is_comment) {
            return matches;
        }
    }
    return false;
}

Axes axes_in(const Fields& header, const Columns& wanted) {
    const Axes chosen{columns_named(header, wanted.x), columns_named(header, wanted.y)};
    const bool is_named = !wanted.x.empty() && !to_number(wanted.x);
    return is_named && !chosen.x.empty() && !chosen.y.empty() ? chosen : find_axes(header);
}

/// The last line above the data that names x and y.
std::optional<std::size_t> find_header(const std::vector<Line>& lines, const Columns& wanted) {
    std::optional<std::size_t> header;
    for (std::size_t i = 0; i < lines.size(); ++i) {
        const Fields fields = fields_of(lines[i]);
        const auto numbers = lines[i].is_comment ? 0 : count_numbers(fields);
        if ((header && numbers > 0) || (numbers > 1 && looks_numeric(fields[0]))) {
            break; // certainly data, so no later header may hide it
        }
        if (!axes_in(fields, wanted).x.empty() &&
            (!lines[i].is_comment || (!header && heads_rows(lines, i)))) {
            header = i;
        }
    }
    return header;
}

Layout layout_under(const std::vector<Line>& lines, std::size_t header) {
    Layout layout;
    layout.first_row = header + 1;
    layout.separator = separator_of(lines[header].text);
    layout.header = fields_of(lines[header]);
    layout.width = filled_width(layout.header);
    return layout;
}

/// Where no line names x and y, the data begins at the first line that is not a title.
Layout layout_by_position(const std::vector<Line>& lines) {
    const auto row = std::find_if(lines.begin(), lines.end(), [](const Line& line) {
        return !line.is_comment && !is_title(fields_of(line));
    });
    if (row == lines.end()) {
        throw std::runtime_error(no_points);
    }
    const auto first = static_cast<std::size_t>(row - lines.begin());
    if (first > 0 && !lines[first - 1].is_comment && heads_rows(lines, first - 1)) {
        const Line& above = lines[first - 1];
        if (count_numbers(fields_of(above)) == 0) {
            return layout_under(lines, first - 1);
        }
        if (separator_of(above.text) != ' ') {
            fail(above.number,
                 excerpt(above.text) + " is a damaged row or a title; mend it, or put # before it");
        }
    }
    Layout layout;
    layout.first_row = first;
    layout.separator = separator_of(row->text);
    layout.width = filled_width(fields_of(*row));
    return layout;
}

/// The one column that has this name or, counted from 1, this number.
std::size_t column_of(const Layout& layout, const std::string& name) {
    const std::vector<std::size_t> columns = columns_named(layout.header, name);
    if (columns.size() == 1) {
        return columns[0];
    }
    for (std::size_t i = 0; i < layout.width; ++i) {
        if (name == std::to_string(i + 1)) {
            return i;
        }
    }
    throw std::runtime_error("expected one column " + excerpt(name) + " among the " +
                             std::to_string(layout.width) + " of the file");
}

void choose_axes(Layout& layout, const Columns& wanted, std::size_t header_line) {
    const Axes axes = find_axes(layout.header);
    if (!wanted.x.empty()) {
        layout.x = column_of(layout, wanted.x);
        layout.y = column_of(layout, wanted.y);
    } else if (!axes.x.empty()) {
        if (axes.x.size() > 1 || axes.y.size() > 1) {
            fail(header_line, "more than one column could be x or y; choose with --columns");
        }
        layout.x = axes.x[0];
        layout.y = axes.y[0];
    } else if (layout.width > 2 && !layout.header.empty()) {
        fail(header_line, "no columns are named x and y; rename them, or choose with --columns");
    } else {
        layout.assumes_xyz = layout.width == 3;
        layout.width = layout.assumes_xyz ? 3 : 2;
    }
    if (layout.x == layout.y) {
        throw std::runtime_error("x and y cannot both come from " + layout.name(layout.x));
    }
}

/// Whether the line under the header gives x and y the same unit of length.
bool has_row_of_units(const std::vector<Line>& lines, const Layout& layout) {
    if (layout.header.empty() || layout.first_row == lines.size()) {
        return false;
    }
    const Fields units = split(lines[layout.first_row].text, layout.separator);
    return units.size() >= layout.width && units[layout.x] == units[layout.y] &&
           is_one_of(lower_case(trim(units[layout.x], "()[]")),
                     {"um", "mm", "cm", "m", "km", "in", "inch", "ft", "px"});
}

} // namespace

std::string Layout::name(std::size_t column) const {
    return column < header.size() && !header[column].empty()
               ? excerpt(header[column])
               : "column " + std::to_string(column + 1);
}

std::string Layout::describe() const {
    std::string text = "x from " + name(x) + ", y from " + name(y);
    const char* lead = "; ignored: ";
    for (std::size_t column = 0; column < width; ++column) {
        if (ignores(column)) {
            text += lead + name(column);
            lead = ", ";
        }
    }
    return text;
}

Layout find_layout(const std::vector<Line>& lines, const Columns& wanted) {
    const std::optional<std::size_t> header = find_header(lines, wanted);
    Layout layout = header ? layout_under(lines, *header) : layout_by_position(lines);
    const std::size_t top = layout.first_row - (layout.header.empty() ? 0 : 1);
    choose_axes(layout, wanted, lines[top].number);
    layout.first_row += has_row_of_units(lines, layout) ? 1 : 0;
    if (!wanted.extra.empty()) {
        layout.extra = column_of(layout, wanted.extra);
    }
    // A title with a number cannot be told from a damaged first row, unless a header parts them.
    for (std::size_t i = 0; i < top; ++i) {
        const Fields fields = fields_of(lines[i]);
        if (!lines[i].is_comment && (header ? !is_title(fields) : count_numbers(fields) > 0)) {
            layout.warnings.push_back(
                at_line(lines[i].number, "skipped " + excerpt(lines[i].text) + " as a title"));
        }
    }
    return layout;
}

} // namespace example::csv
