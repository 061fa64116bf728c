/// Reading the caller's containers and views.
#pragma once

#include "point.hpp"
#include "point_traits.hpp"

#include <iterator>
#include <type_traits>
#include <utility>
#include <vector>

namespace arcquad::detail {
namespace lookup {

using std::begin;
template <class Range>
using Element = std::decay_t<decltype(*begin(std::declval<Range&>()))>;

} // namespace lookup

template <class Range>
constexpr auto element_type() {
    if constexpr (has<lookup::Element, const Range>) {
        return Named<lookup::Element<const Range>>();
    } else if constexpr (has<lookup::Element, Range>) {
        return Named<lookup::Element<Range>>();
    } else {
        return Named<Point>(); // So that the one error is that of for_each_in.
    }
}

template <class Range>
using ElementOf = typename decltype(element_type<Range>())::Type;

template <class Range>
using Contiguous = std::enable_if_t<
    std::is_same_v<std::decay_t<decltype(*std::data(std::declval<const Range&>()))>,
                   lookup::Element<const Range>>,
    decltype(std::size(std::declval<const Range&>()))>;

/// Calls `visit` on each element, in one pass.
template <class Range, class Visit>
void for_each_in(const Range& range, Visit visit) {
    if constexpr (has<lookup::Element, const Range>) {
        for (const auto& element : range) {
            visit(element);
        }
    } else if constexpr (!has<lookup::Element, Range>) {
        static_assert(never<Range>, "arcquad takes a container or view here: pass one with begin() "
                                    "and end(), such as a std::vector");
    } else if constexpr (std::is_copy_constructible_v<Range>) {
        Range view = range; // A view such as std::views::filter changes as it is read.
        for (const auto& element : view) {
            visit(element);
        }
    } else {
        static_assert(never<Range>, "arcquad can neither read this view as const nor copy it: make "
                                    "it a view of a named container, or pass a std::vector");
    }
}

template <class T, class Range>
std::vector<T> to_vector(const Range& range) {
    std::vector<T> copy;
    detail::for_each_in(range, [&](const T& element) { copy.push_back(element); });
    return copy;
}

} // namespace arcquad::detail
