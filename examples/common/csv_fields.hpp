// Cuts CSV into lines, fields and numbers. The locale plays no part.
#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace example::csv {

struct Line {
    std::size_t number;
    std::string_view text; // of a comment, what follows its #
    bool is_comment;
    bool follows_blank;
};

using Fields = std::vector<std::string>;

/// The lines that are neither blank, nor rows of empty fields, nor Markdown's fences.
std::vector<Line> filled_lines(std::string_view text);

/// Splits outside quotes, and drops quotes and padding. A run of spaces is one separator.
/// Fields hold no line breaks: a pair of ditto marks would look the same, and swallow a point.
Fields split(std::string_view text, char separator);

/// The number of fields, not counting empty ones at the end.
std::size_t filled_width(const Fields& fields);

char separator_of(std::string_view text);

/// The number that is the whole of `text`, if a double can hold it.
std::optional<double> to_number(std::string text);

/// Whether a field is a number or a damaged one.
bool looks_numeric(const std::string& field);

/// Whether a field is what a program writes in place of a number, such as NA or #DIV/0!.
bool marks_missing_value(std::string_view field);

/// Reads the numbers of one file, and sees that its points and commas can mean only one thing.
class NumberReader {
public:
    /// Semicolons between fields are the sign of a decimal comma.
    explicit NumberReader(char separator) : comma_is_decimal_(separator == ';') {}

    double read(const std::string& field, std::size_t line);
    /// Throws if no number has settled what a comma means.
    void finish() const;

private:
    char mark_ = 0;
    std::size_t first_marked_line_ = 0;
    bool comma_is_decimal_;
};

} // namespace example::csv
