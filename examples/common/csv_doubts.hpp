// Watches for rows that read as points, yet may not be points of one line.
#pragma once

#include "csv_fields.hpp"
#include "csv_layout.hpp"

#include <cstddef>
#include <string>
#include <vector>

namespace example::csv {

class Doubts {
public:
    explicit Doubts(const Layout& layout) : layout_(layout), changes_(layout.width) {}

    /// Takes the next row. Throws for a row of totals or averages.
    void see(const Line& line, const Fields& fields);

    /// The warnings. Throws if what was taken for x,y,z may well be id,x,y.
    [[nodiscard]] std::vector<std::string> finish() const;

private:
    struct Tally {
        std::size_t count = 0;
        std::size_t first_line = 0;

        void add(const Line& line) { first_line = count++ == 0 ? line.number : first_line; }
    };

    void see_labels(const Line& line, const Fields& fields);
    void see_first_column(const Fields& fields);

    const Layout& layout_;
    Fields first_;
    Fields previous_;
    Tally rows_;
    Tally blanks_;
    Tally comments_;
    Tally odd_labels_;
    std::vector<Tally> changes_; // of each column's value
    bool first_is_whole_and_sorted_ = true;
    bool first_steps_by_one_at_most_ = true;
    bool second_has_decimals_ = false;
};

} // namespace example::csv
