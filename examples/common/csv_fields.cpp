#include "csv_fields.hpp"

#include "text.hpp"

#include <algorithm>
#include <charconv>
#include <cmath>
#include <system_error>

namespace example::csv {

constexpr std::size_t npos = std::string_view::npos;

std::vector<Line> filled_lines(std::string_view text) {
    std::vector<Line> lines;
    bool follows_blank = false;
    for (std::size_t number = 1; !text.empty(); ++number) {
        const std::string_view line = text.substr(0, text.find_first_of("\r\n"));
        text.remove_prefix(line.size());
        text.remove_prefix(starts_with(text, "\r\n") ? 2 : std::min<std::size_t>(text.size(), 1));
        if (line.find('\0') != npos) {
            fail(number, "this is not plain text; save the file as CSV in UTF-8");
        }
        const std::string_view bare = trim(line);
        const bool is_blank = trim(line, " \t,;|\"").empty() || starts_with(bare, "```");
        const bool is_comment = starts_with(bare, "#") &&
                                !marks_missing_value(bare.substr(0, bare.find_first_of(" \t,;|")));
        if (!is_blank) {
            lines.push_back(
                {number, is_comment ? bare.substr(1) : line, is_comment, follows_blank});
        }
        follows_blank = is_blank || (is_comment && follows_blank);
    }
    return lines;
}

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

std::optional<double> to_number(std::string text) {
    std::replace(text.begin(), text.end(), ',', '.');
    const char* first = text.data() + (starts_with(text, "+") && !starts_with(text, "+-") ? 1 : 0);
    const char* last = text.data() + text.size();
    double value = 0;
    const std::from_chars_result result = std::from_chars(first, last, value);
    return result.ec == std::errc() && result.ptr == last ? std::optional(value) : std::nullopt;
}

bool looks_numeric(const std::string& field) {
    const std::size_t letter = lower_case(field).find_first_of("abcdefghijklmnopqrstuvwxyz");
    return field.find_first_of("0123456789") < letter || to_number(field);
}

bool marks_missing_value(std::string_view field) {
    return is_one_of(lower_case(field),
                     {"na",      "n/a",     "<na>",   "null",   "none",   "nil",
                      "missing", "-",       "--",     "?",      "#n/a",   "#div/0!",
                      "#value!", "#ref!",   "#name?", "#num!",  "#null!", "#spill!",
                      "#calc!",  "#error!", "#nv",    "#wert!", "#zahl!", "#bezug!"});
}

double NumberReader::read(const std::string& field, std::size_t line) {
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

void NumberReader::finish() const {
    if (mark_ == ',' && !comma_is_decimal_) {
        fail(first_marked_line_, "the comma in a number may mark decimals or thousands; "
                                 "write decimal points and no grouping marks");
    }
}

} // namespace example::csv
