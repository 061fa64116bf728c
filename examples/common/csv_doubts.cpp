#include "csv_doubts.hpp"

#include "csv_header.hpp"
#include "text.hpp"

namespace example::csv {
namespace {

bool names_summary(const std::string& label) {
    return is_one_of(lower_case(trim(label, ": ")),
                     {"total", "totals", "grand total", "subtotal", "sum", "average", "avg", "mean",
                      "median", "min", "minimum", "max", "maximum", "count", "std", "stdev"});
}

bool is_whole(const std::string& field) {
    return field.find_first_not_of("0123456789") == std::string::npos;
}

} // namespace

void Doubts::see(const Line& line, const Fields& fields) {
    if (rows_.count == 0) {
        first_ = previous_ = fields;
    } else if (line.follows_blank) {
        blanks_.add(line);
    }
    rows_.add(line);
    if (line.is_comment) {
        comments_.add(line);
    }
    see_labels(line, fields);
    if (layout_.assumes_xyz) {
        see_first_column(fields);
    }
    previous_ = fields;
}

void Doubts::see_labels(const Line& line, const Fields& fields) {
    for (std::size_t column = 0; column < layout_.width; ++column) {
        const std::string& label = fields[column];
        if (!layout_.ignores(column) || label == previous_[column]) {
            continue;
        }
        changes_[column].add(line);
        if (column == 0 && (names_summary(label) || names_summary(first_[0]))) {
            const bool is_here = names_summary(label);
            fail(is_here ? line.number : rows_.first_line,
                 excerpt(is_here ? label : first_[0]) +
                     " marks a row of totals or statistics; remove it");
        }
        if (names_summary(label) ||
            (column == 0 && looks_numeric(first_[0]) && !looks_numeric(label))) {
            odd_labels_.add(line);
        }
    }
}

void Doubts::see_first_column(const Fields& fields) {
    const double step = to_number(fields[0]).value_or(0) - to_number(previous_[0]).value_or(0);
    first_is_whole_and_sorted_ = first_is_whole_and_sorted_ && is_whole(fields[0]) && step >= 0;
    first_steps_by_one_at_most_ = first_steps_by_one_at_most_ && step <= 1;
    second_has_decimals_ =
        second_has_decimals_ || fields[1].find_first_of(".,") != std::string::npos;
}

std::vector<std::string> Doubts::finish() const {
    if (layout_.assumes_xyz && first_is_whole_and_sorted_ &&
        (first_steps_by_one_at_most_ || second_has_decimals_)) {
        fail(rows_.first_line, "the three columns may be id,x,y or x,y,z; add a header, or choose "
                               "with --columns 2,3 or --columns 1,2");
    }
    std::vector<std::string> warnings;
    const auto warn = [&](const Tally& tally, const std::string& remark) {
        if (tally.count > 0) {
            const std::string more = " (and " + std::to_string(tally.count - 1) + " more like it)";
            warnings.push_back(at_line(tally.first_line, remark + (tally.count > 1 ? more : "")));
        }
    };
    if (layout_.header.empty() && (first_ == Fields{"0", "1"} || first_ == Fields{"0", "1", "2"})) {
        warn(
            {1, rows_.first_line},
            "0,1 is taken as a point; if it is the header that pandas writes, replace it with x,y");
    }
    warn(comments_, "a row that begins with # is taken as a point; put a space after # to skip it");
    warn(odd_labels_, "this row is labelled unlike the first, and is taken as a point");

    // What happens at nearly every row is double spacing or a point's own id, and parts nothing.
    const auto warn_of_parts = [&](const Tally& breaks, const std::string& sign) {
        if (2 * breaks.count < rows_.count) {
            warn(breaks, sign + ", so the file may hold several lines; they are joined into one");
        }
    };
    warn_of_parts(blanks_, "a blank line comes before this row");
    for (std::size_t column = 0; column < layout_.width && !layout_.header.empty(); ++column) {
        if (names_group(layout_.header[column])) {
            warn_of_parts(changes_[column], layout_.name(column) + " changes");
        }
    }
    return warnings;
}

} // namespace example::csv
