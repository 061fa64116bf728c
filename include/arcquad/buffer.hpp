/// Lists of results, and the passing of arrays to and from the C interface.
#pragma once

#include "../arcquad.h"
#include "error.hpp"
#include "point.hpp"
#include "point3.hpp"
#include "range.hpp"

#include <array>
#include <cstddef>
#include <iterator>
#include <type_traits>
#include <utility>
#include <vector>

namespace arcquad {

/// A read-only list of at most Capacity results, held without allocating.
template <class T, std::size_t Capacity>
class SmallList {
public:
    /// The first `size` of `items`.
    SmallList(std::array<T, Capacity> items, std::size_t size)
        : items_(std::move(items)), size_(size) {}

    [[nodiscard]] const T* data() const noexcept { return items_.data(); }
    [[nodiscard]] const T* begin() const noexcept { return items_.data(); }
    [[nodiscard]] const T* end() const noexcept { return items_.data() + size_; }
    [[nodiscard]] std::size_t size() const noexcept { return size_; }
    [[nodiscard]] bool empty() const noexcept { return size_ == 0; }
    /// `index` must be less than size().
    [[nodiscard]] const T& operator[](std::size_t index) const noexcept { return items_[index]; }

private:
    std::array<T, Capacity> items_;
    std::size_t size_;
};

namespace detail {

/// The first `count` of a C array, each as the T that `convert` makes of it.
template <class T, std::size_t Capacity, class Raw, class Convert>
SmallList<T, Capacity> first(const Raw* raw, std::size_t count, Convert convert) {
    std::array<T, Capacity> items{};
    for (std::size_t i = 0; i < count; ++i) {
        items[i] = convert(raw[i]);
    }
    return {items, count};
}

template <class T, std::size_t Capacity, class Raw>
SmallList<T, Capacity> first(const Raw* raw, std::size_t count) {
    return first<T, Capacity>(raw, count, [](const Raw& item) { return item; });
}

/// Whether an array of P is, byte for byte, an array of aq_point.
template <class P>
constexpr bool is_packed() {
    if constexpr (sizeof(P) == sizeof(aq_point) && std::is_same_v<Coordinate<P>, double>) {
        if constexpr (has_traits<P>) {
            return false;
        } else if constexpr (has<EigenValue, P>) {
            // A vector of dynamic size has this size too, but holds a pointer and a length.
            return std::is_same_v<P, EigenValue<P>> && P::SizeAtCompileTime == 2;
        } else if constexpr (std::is_same_v<Access<P>, ByFields> && has<Sets, P, double, double> &&
                             std::is_standard_layout_v<P>) {
            return std::is_same_v<decltype(P::y), double> && offsetof(P, x) == 0 &&
                   offsetof(P, y) == offsetof(aq_point, y);
        }
    }
    return std::is_same_v<P, std::array<double, 2>> && !has_traits<P>;
}

/// The caller's array as the library sees it. Only the library reads or writes through the result.
template <class P>
auto* as_c_array(P* points) noexcept {
    static_assert(is_packed<std::remove_const_t<P>>(),
                  "arrays passed by pointer must hold two doubles a point, x then y: for other "
                  "point types use the overload that returns a std::vector");
    using CPoint = std::conditional_t<std::is_const_v<P>, const aq_point, aq_point>;
    return reinterpret_cast<CPoint*>(points);
}

/// The `count` values that `fill(T*)` writes; none if it fails.
template <class T, class Fill>
std::vector<T> collect(std::size_t count, OnError on_error, Fill fill) {
    std::vector<T> values;
    aq_status code = AQ_TOO_MANY_POINTS;
    if (count <= AQ_MAX_POINTS) { // Checked here too, so that no memory is claimed for a refusal.
        values.resize(count);
        code = fill(values.data());
    }
    if (code != AQ_OK) {
        on_error.check(code);
        values.clear();
    }
    return values;
}

/// The list of unknown length that `fill(T* out, capacity, count)` writes; none if it fails.
template <class T, class Fill>
std::vector<T> collect_list(OnError on_error, Fill fill) {
    // Asking for the count costs as much as the list, so the first call has room for most lists.
    constexpr std::size_t usual_capacity = 1024;
    std::vector<T> values(usual_capacity);
    std::size_t count = 0;
    aq_status code = fill(values.data(), values.size(), &count);
    if (code == AQ_BUFFER_TOO_SMALL) {
        values.resize(count);
        code = fill(values.data(), values.size(), &count);
    }
    on_error.check(code);
    values.resize(code == AQ_OK ? count : 0);
    return values;
}

/// Points of the C interface as the caller's type.
template <class P, class Raw>
std::vector<P> all_from_c(const std::vector<Raw>& raw) {
    std::vector<P> points;
    points.reserve(raw.size());
    for (const Raw point : raw) {
        points.push_back(from_c<P>(point));
    }
    return points;
}

/// The `count` points that `fill(aq_point*)` writes, as the caller's type; none if it fails.
template <class P, class Fill>
std::vector<P> collect_points(std::size_t count, OnError on_error, Fill fill) {
    if constexpr (is_packed<P>() && std::is_default_constructible_v<P>) {
        return collect<P>(count, on_error, [&](P* out) { return fill(as_c_array(out)); });
    } else {
        return all_from_c<P>(collect<aq_point>(count, on_error, fill));
    }
}

/// Calls `use(const aq_point*, count)` on a range of points, which is copied only if it must be.
template <class Range, class Use>
auto with_c_array(const Range& points, Use use) {
    if constexpr (has<Contiguous, Range> && is_packed<ElementOf<Range>>()) {
        return use(as_c_array(std::data(points)), std::size(points));
    } else {
        std::vector<aq_point> copy; // Not reserved: counting would use up a range that reads input.
        detail::for_each_in(points,
                            [&](const auto& point) { copy.push_back(detail::to_c(point)); });
        return use(copy.data(), copy.size());
    }
}

/// Each of `queries` moved to where `map(const aq_point*, count, aq_point*)` takes it.
template <class P, class Range, class Map>
std::vector<P> map_points(const Range& queries, OnError on_error, Map map) {
    const auto mapped_as = [&](auto named, const auto& points) {
        return detail::with_c_array(points, [&](const aq_point* in, std::size_t count) {
            return collect_points<typename decltype(named)::Type>(
                count, on_error, [&](aq_point* out) { return map(in, count, out); });
        });
    };
    if constexpr (std::is_same_v<P, ElementOf<Range>> && !is_packed<P>() &&
                  std::is_copy_constructible_v<P>) {
        const std::vector<P> kept = detail::to_vector<P>(queries);
        const std::vector<aq_point> places = mapped_as(Named<aq_point>(), kept);
        std::vector<P> answers;
        answers.reserve(places.size());
        for (std::size_t i = 0; i < places.size(); ++i) {
            answers.push_back(detail::moved_to<P>(kept[i], places[i]));
        }
        return answers;
    } else {
        return mapped_as(Named<P>(), queries);
    }
}

} // namespace detail
} // namespace arcquad
