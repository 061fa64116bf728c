#include "csv.hpp"

#include <algorithm>
#include <array>
#include <cerrno>
#include <charconv>
#include <cmath>
#include <cstddef>
#include <fstream>
#include <initializer_list>
#include <optional>
#include <stdexcept>
#include <system_error>

namespace example {
namespace {

constexpr std::size_t npos = std::string_view::npos;

struct Line {
    std::size_t number;
    std::string_view text; // of a comment, what follows its mark
    bool is_comment;
};

using Fields = std::vector<std::string>;

/// How the rows of a file are laid out.
struct Layout {
    std::size_t first_row = 0; // index among the filled lines
    char separator = ',';
    std::size_t width = 2;
    std::size_t x = 0;
    std::size_t y = 1;
    bool has_header = false;
};

[[noreturn]] void fail(std::size_t line, const std::string& complaint) {
    throw std::runtime_error("line " + std::to_string(line) + ": " + complaint);
}

/// Input as a message may show it: short and printable.
std::string excerpt(std::string_view text) {
    constexpr std::size_t longest = 40;
    std::string shown(text.substr(0, longest));
    std::replace_if(
        shown.begin(), shown.end(), [](char c) { return c < ' ' || c > '~'; }, '?');
    return '"' + shown + (text.size() > longest ? "...\"" : "\"");
}

bool starts_with(std::string_view text, std::string_view prefix) {
    return text.substr(0, prefix.size()) == prefix;
}

std::string_view trim(std::string_view text, std::string_view padding = " \t") {
    text.remove_prefix(std::min(text.find_first_not_of(padding), text.size()));
    return text.substr(0, text.find_last_not_of(padding) + 1);
}

/// The minus sign of word processors and web pages, U+2212, in UTF-8.
constexpr std::string_view typeset_minus = "\xE2\x88\x92";

/// Drops a byte-order mark and narrows UTF-16. Only ASCII and the minus sign have a meaning here,
/// so the rest becomes '?'.
std::string decode(std::string_view bytes) {
    const bool little_endian = starts_with(bytes, "\xFF\xFE");
    if (!little_endian && !starts_with(bytes, "\xFE\xFF")) {
        return std::string(bytes.substr(starts_with(bytes, "\xEF\xBB\xBF") ? 3 : 0));
    }
    if (bytes.size() % 2 != 0) {
        throw std::runtime_error("the UTF-16 text ends in half a character");
    }
    std::string text;
    for (std::size_t i = 2; i < bytes.size(); i += 2) {
        const char low = bytes[little_endian ? i : i + 1];
        const char high = bytes[little_endian ? i + 1 : i];
        const bool is_minus = high == 0x22 && low == 0x12;
        text += high == 0 ? low : is_minus ? '-' : '?';
    }
    return text;
}

/// The lines that are neither blank nor rows of empty fields.
std::vector<Line> filled_lines(std::string_view text) {
    std::vector<Line> lines;
    for (std::size_t number = 1; !text.empty(); ++number) {
        const std::string_view line = text.substr(0, text.find_first_of("\r\n"));
        text.remove_prefix(line.size());
        text.remove_prefix(starts_with(text, "\r\n") ? 2 : std::min<std::size_t>(text.size(), 1));
        if (line.find('\0') != npos) {
            fail(number, "this is not plain text; save the file as CSV in UTF-8");
        }
        // A comment needs its space, for #N/A and #DIV/0! are a spreadsheet's damaged numbers.
        const bool is_comment = starts_with(trim(line), "# ");
        if (!trim(line, " \t,;|\"").empty() && trim(line) != "#") {
            lines.push_back({number, is_comment ? trim(line).substr(2) : line, is_comment});
        }
    }
    return lines;
}

/// Splits outside quotes, and drops quotes and padding. A run of spaces is one separator.
Fields split(std::string_view text, char separator) {
    Fields fields(1);
    bool in_quotes = false;
    for (const char c : text) {
        if (c == '"') {
            in_quotes = !in_quotes;
        } else if (c != separator || in_quotes) {
            fields.back() += c;
        } else if (separator != ' ' || !fields.back().empty()) {
            fields.emplace_back();
        }
    }
    for (std::string& field : fields) {
        field = std::string(trim(field));
        if (starts_with(field, typeset_minus)) {
            field.replace(0, typeset_minus.size(), "-");
        }
    }
    return fields;
}

/// The number of fields, not counting empty ones at the end.
std::size_t filled_width(const Fields& fields) {
    const auto is_filled = [](const std::string& field) { return !field.empty(); };
    return static_cast<std::size_t>(fields.rend() -
                                    std::find_if(fields.rbegin(), fields.rend(), is_filled));
}

/// A comma may be a decimal mark and a space mere padding, so they are tried last.
char separator_of(std::string_view text) {
    for (const char separator : {';', '|', '\t', ','}) {
        if (split(trim(text), separator).size() > 1) {
            return separator;
        }
    }
    return ' ';
}

std::string lower_case(std::string text) {
    for (char& c : text) {
        c = c >= 'A' && c <= 'Z' ? static_cast<char>(c - 'A' + 'a') : c;
    }
    return text;
}

/// The number that is the whole of `text`, if a double can hold it.
std::optional<double> to_number(std::string text) {
    std::replace(text.begin(), text.end(), ',', '.');
    const char* first = text.data() + (starts_with(text, "+") && !starts_with(text, "+-") ? 1 : 0);
    const char* last = text.data() + text.size();
    double value = 0;
    const std::from_chars_result result = std::from_chars(first, last, value);
    return result.ec == std::errc() && result.ptr == last ? std::optional(value) : std::nullopt;
}

/// Whether a field is a number or a damaged one. A line of such fields must not pass for a title.
bool looks_numeric(const std::string& field) {
    const std::size_t letter = lower_case(field).find_first_of("abcdefghijklmnopqrstuvwxyz");
    return field.find_first_of("0123456789") < letter || to_number(field);
}

/// The columns called by one of `names`, in any case, bare or with a unit in metres or brackets.
std::vector<std::size_t> columns_named(const Fields& header,
                                       std::initializer_list<std::string_view> names) {
    std::vector<std::size_t> columns;
    for (std::size_t i = 0; i < header.size(); ++i) {
        const std::string label = lower_case(header[i].substr(0, header[i].find_first_of("([")));
        const auto matches = [&](std::string_view name) {
            const std::string wanted = lower_case(std::string(name));
            return trim(label, " #") == wanted || label == wanted + "_m" ||
                   lower_case(header[i]) == wanted;
        };
        if (std::any_of(names.begin(), names.end(), matches)) {
            columns.push_back(i);
        }
    }
    return columns;
}

/// Whether a line stands right above a row of as many fields, as NumPy's commented header does.
bool heads_next_line(const std::vector<Line>& lines, std::size_t i, char separator) {
    if (i + 1 == lines.size() || lines[i + 1].is_comment) {
        return false;
    }
    const Fields next = split(lines[i + 1].text, separator);
    return filled_width(next) == filled_width(split(lines[i].text, separator)) &&
           std::any_of(next.begin(), next.end(), looks_numeric);
}

/// Reads down to the header that names x and y. Without one, the data begins at the first line with
/// a number: a title that has one cannot be told from a damaged row.
Layout find_layout(const std::vector<Line>& lines) {
    std::optional<Layout> headless;
    for (std::size_t i = 0; i < lines.size(); ++i) {
        const char separator = separator_of(lines[i].text);
        const Fields fields = split(lines[i].text, separator);
        const auto x = columns_named(fields, {"x", "easting", "east", "lon", "longitude"});
        const auto y = columns_named(fields, {"y", "northing", "north", "lat", "latitude"});
        const bool names_both = !x.empty() && !y.empty();
        if (lines[i].is_comment && !(names_both && heads_next_line(lines, i, separator))) {
            continue;
        }
        if (names_both) {
            if (x.size() > 1 || y.size() > 1) {
                fail(lines[i].number, "more than one column could be x or y; rename the others");
            }
            return {i + 1, separator, filled_width(fields), x[0], y[0], true};
        }
        const auto numbers = std::count_if(fields.begin(), fields.end(), looks_numeric);
        if (numbers > 0 && !headless) {
            headless = Layout{i, separator};
        }
        if (numbers > 1 && looks_numeric(fields[0])) {
            break; // certainly data, so no later header may hide it
        }
    }
    return headless.value_or(Layout{lines.size()});
}

/// Reads the numbers of one file, and sees that its points and commas can mean only one thing.
class NumberReader {
public:
    /// Semicolons between fields are the sign of a decimal comma.
    explicit NumberReader(char separator) : comma_is_decimal_(separator == ';') {}

    double read(const std::string& field, std::size_t line) {
        const std::optional<double> value = to_number(field);
        if (!value || !std::isfinite(*value)) {
            fail(line, "expected a finite number such as -1234.5, found " + excerpt(field) +
                           "; write plain digits, without units or grouping marks");
        }
        const std::size_t mark = field.find_first_of(".,");
        if (mark == npos) {
            return *value;
        }
        if (mark_ == 0) {
            mark_ = field[mark];
            first_marked_line_ = line;
        }
        if (field[mark] != mark_) {
            fail(line, excerpt(field) + " mixes decimal points and commas with line " +
                           std::to_string(first_marked_line_) + "; use one throughout");
        }
        const std::string_view whole = trim(std::string_view(field).substr(0, mark), "+-");
        const bool could_group = field.size() - mark == 4 && whole.size() <= 3 && whole != "0";
        comma_is_decimal_ = comma_is_decimal_ || !could_group;
        return *value;
    }

    void finish() const {
        if (mark_ == ',' && !comma_is_decimal_) {
            fail(first_marked_line_, "the comma in a number may mark decimals or thousands; "
                                     "write decimal points and no grouping marks");
        }
    }

private:
    char mark_ = 0;
    std::size_t first_marked_line_ = 0;
    bool comma_is_decimal_;
};

/// The one column of the header that has this name.
std::size_t column_of(const std::vector<Line>& lines, const Layout& layout, std::string_view name) {
    std::vector<std::size_t> columns;
    if (layout.has_header) {
        columns = columns_named(split(lines[layout.first_row - 1].text, layout.separator), {name});
    }
    if (columns.size() != 1) {
        throw std::runtime_error("expected a header with x, y and one column " + excerpt(name));
    }
    return columns[0];
}

/// Whether a row is labelled as a spreadsheet's sum, whose numbers would pass for a point.
bool is_total(const Fields& fields) {
    const std::string label = lower_case(std::string(trim(fields[0], ": ")));
    return label == "total" || label == "totals" || label == "grand total" || label == "sum";
}

Table parse_table(std::string_view bytes, std::string_view extra) {
    const std::string text = decode(bytes);
    const std::vector<Line> lines = filled_lines(text);
    const Layout layout = find_layout(lines);
    NumberReader numbers(layout.separator);
    const std::size_t extra_column = extra.empty() ? npos : column_of(lines, layout, extra);
    Table table;
    for (std::size_t i = layout.first_row; i < lines.size(); ++i) {
        const Line& line = lines[i];
        if (line.is_comment) {
            continue;
        }
        if (std::count(line.text.begin(), line.text.end(), '"') % 2 != 0) {
            fail(line.number, "a quote is not closed in " + excerpt(line.text) +
                                  "; close it, or take the line break out of the field");
        }
        const Fields fields = split(line.text, layout.separator);
        if (is_total(fields)) {
            fail(line.number, excerpt(fields[0]) + " marks a row of totals; remove it");
        }
        if (fields.size() < layout.width || filled_width(fields) > layout.width) {
            const char* hint = fields.size() < layout.width
                                   ? ""
                                   : "; further columns need a header that names x and y, and "
                                     "decimal commas need semicolons between fields";
            fail(line.number, "expected " + std::to_string(layout.width) + " fields, found " +
                                  std::to_string(filled_width(fields)) + " in " +
                                  excerpt(line.text) + hint);
        }
        table.points.push_back({numbers.read(fields[layout.x], line.number),
                                numbers.read(fields[layout.y], line.number)});
        table.lines.push_back(line.number);
        if (extra_column != npos) {
            table.extra.push_back(numbers.read(fields[extra_column], line.number));
        }
    }
    numbers.finish();
    if (table.points.empty()) {
        throw std::runtime_error("no points found; expected rows of x,y");
    }
    return table;
}

} // namespace

std::vector<Vec2> parse_points(std::string_view bytes) {
    return parse_table(bytes, {}).points;
}

std::vector<Vec2> read_points(const std::string& path) {
    return read_table(path).points;
}

Table read_table(const std::string& path, std::string_view extra) {
    std::ifstream file(path, std::ios::binary);
    std::string bytes;
    std::array<char, 4096> block{};
    while (file.read(block.data(), block.size()).gcount() > 0) {
        bytes.append(block.data(), static_cast<std::size_t>(file.gcount()));
    }
    if (!file.eof()) {
        throw std::system_error(errno, std::generic_category(), "cannot read " + path);
    }
    try {
        return parse_table(bytes, extra);
    } catch (const std::runtime_error& error) {
        throw std::runtime_error(path + ": " + error.what());
    }
}

} // namespace example
