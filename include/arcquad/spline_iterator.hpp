/// The iterator over the arcs of a spline.
#pragma once

#include "../arcquad.h"
#include "arc.hpp"

#include <cstddef>
#include <iterator>

namespace arcquad {

class Spline;

namespace detail {

/// Spline::Iterator. The arcs lie behind the C interface, so it yields copies and not references.
class SplineIterator {
public:
    /// Holds the copy that `->` refers to, until the end of the expression.
    struct Arrow {
        Arc arc;
        const Arc* operator->() const noexcept { return &arc; }
    };

    using iterator_category = std::random_access_iterator_tag;
    using value_type = Arc;
    using difference_type = std::ptrdiff_t;
    using pointer = Arrow;
    using reference = Arc;

    SplineIterator() = default;

    Arc operator*() const noexcept {
        aq_arc raw{};
        static_cast<void>(aq_spline_arc(spline_, index_, &raw));
        return Arc(raw);
    }
    Arrow operator->() const noexcept { return {**this}; }
    Arc operator[](difference_type steps) const noexcept { return *(*this + steps); }

    SplineIterator& operator+=(difference_type steps) noexcept {
        index_ += static_cast<std::size_t>(steps);
        return *this;
    }
    SplineIterator& operator-=(difference_type steps) noexcept { return *this += -steps; }
    SplineIterator& operator++() noexcept { return *this += 1; }
    SplineIterator& operator--() noexcept { return *this -= 1; }
    SplineIterator operator++(int) noexcept { return {spline_, index_++}; }
    SplineIterator operator--(int) noexcept { return {spline_, index_--}; }

    friend SplineIterator operator+(SplineIterator from, difference_type steps) noexcept {
        return from += steps;
    }
    friend SplineIterator operator+(difference_type steps, SplineIterator from) noexcept {
        return from += steps;
    }
    friend SplineIterator operator-(SplineIterator from, difference_type steps) noexcept {
        return from -= steps;
    }
    difference_type operator-(const SplineIterator& other) const noexcept {
        return static_cast<difference_type>(index_ - other.index_);
    }

    bool operator==(const SplineIterator& other) const noexcept { return index_ == other.index_; }
    bool operator!=(const SplineIterator& other) const noexcept { return index_ != other.index_; }
    bool operator<(const SplineIterator& other) const noexcept { return index_ < other.index_; }
    bool operator>(const SplineIterator& other) const noexcept { return index_ > other.index_; }
    bool operator<=(const SplineIterator& other) const noexcept { return index_ <= other.index_; }
    bool operator>=(const SplineIterator& other) const noexcept { return index_ >= other.index_; }

private:
    friend class arcquad::Spline;

    SplineIterator(const aq_spline* spline, std::size_t index) noexcept
        : spline_(spline), index_(index) {}

    const aq_spline* spline_ = nullptr;
    std::size_t index_ = 0;
};

} // namespace detail
} // namespace arcquad
