/// Comparing points, and printing.
///
/// A program may have such operators of its own, for these types or for a point type to which they
/// convert. Those are always preferred: each operator here needs a conversion, and is a template.
#pragma once

#include "arc.hpp"
#include "conic.hpp"
#include "error.hpp"
#include "point.hpp"
#include "point3.hpp"

#include <ostream>
#include <type_traits>

namespace arcquad {
namespace detail {

/// An operand that is a T itself, and nothing that merely converts to one.
template <class T>
class Exactly {
public:
    template <class U, std::enable_if_t<std::is_same_v<U, T>, int> = 0>
    constexpr Exactly(const U& value) noexcept : value_(&value) {}
    constexpr const T* operator->() const noexcept { return value_; }

private:
    const T* value_;
};

} // namespace detail

/// Whether the coordinates are equal, without a tolerance.
template <class = void>
constexpr bool operator==(detail::Exactly<Point> a, detail::Exactly<Point> b) noexcept {
    return a->x == b->x && a->y == b->y;
}
template <class = void>
constexpr bool operator==(detail::Exactly<Point3> a, detail::Exactly<Point3> b) noexcept {
    return a->x == b->x && a->y == b->y && a->z == b->z;
}

#ifndef __cpp_impl_three_way_comparison // C++20 derives != from whichever == it prefers.
template <class = void>
constexpr bool operator!=(detail::Exactly<Point> a, detail::Exactly<Point> b) noexcept {
    return !arcquad::operator==(a, b);
}
template <class = void>
constexpr bool operator!=(detail::Exactly<Point3> a, detail::Exactly<Point3> b) noexcept {
    return !arcquad::operator==(a, b);
}
#endif

/// Prints "(x, y)", in the stream's format for numbers.
template <class = void>
std::ostream& operator<<(std::ostream& out, detail::Exactly<Point> point) {
    return out << '(' << point->x << ", " << point->y << ')';
}

/// Prints "(x, y, z)".
template <class = void>
std::ostream& operator<<(std::ostream& out, detail::Exactly<Point3> point) {
    return out << '(' << point->x << ", " << point->y << ", " << point->z << ')';
}

/// Prints the message, and the index if there is one.
template <class = void>
std::ostream& operator<<(std::ostream& out, detail::Exactly<Status> status) {
    out << status->message();
    if (const auto index = status->index()) {
        out << " (at index " << *index << ')';
    }
    return out;
}

/// Prints "arc from (5, 0) through (0, 5) to (-5, 0)", where the second point is the midpoint.
template <class = void>
std::ostream& operator<<(std::ostream& out, detail::Exactly<Arc> arc) {
    Status status;
    const Point start = arc->start(status);
    if (!status.ok()) {
        return out << "no arc";
    }
    return out << "arc from " << start << " through " << arc->midpoint(status) << " to "
               << arc->end(status);
}

/// Prints "conic (0, 0), (1, 1), (2, 0) of weight 0.5".
template <class = void>
std::ostream& operator<<(std::ostream& out, detail::Exactly<Conic> conic) {
    Status status;
    const auto points = conic->control_points(status);
    if (!status.ok()) {
        return out << "no conic";
    }
    return out << "conic " << points[0] << ", " << points[1] << ", " << points[2] << " of weight "
               << conic->weight(status);
}

} // namespace arcquad
