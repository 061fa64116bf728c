/// Points and boxes of the plane.
#pragma once

#include "../arcquad.h"
#include "point_conversion.hpp"
#include "point_traits.hpp"

#include <type_traits>

namespace arcquad {

/// A point or vector of the plane.
///
/// It converts implicitly from and to the caller's own type: anything with `x` and `y`, `x()` and
/// `y()`, or `X()` and `Y()`; std::array, std::complex and Eigen's vectors of size 2; and whatever
/// has PointTraits. Other members of that type, z among them, are ignored on the way in and take
/// their defaults on the way out.
struct Point {
    double x = 0;
    double y = 0;

    constexpr Point() = default;
    constexpr Point(double x_value, double y_value) noexcept : x(x_value), y(y_value) {}

    template <class P, std::enable_if_t<detail::is_point<P>, int> = 0>
    constexpr Point(const P& point) : Point(detail::to_c(point)) {}
    constexpr Point(aq_point point) noexcept : x(point.x), y(point.y) {}

    template <class P, detail::IfResult<P> = 0>
    constexpr operator P() const {
        return detail::from_c<P>(aq_point{x, y});
    }
};

/// A box with its edges along the axes.
struct Box {
    Point min;
    Point max;
};

namespace detail {

template <class P, bool = has<EigenValue, P>>
struct Evaluated {
    using Type = P;
};
template <class P>
struct Evaluated<P, true> {
    using Type = EigenValue<P>;
};

} // namespace detail

/// The type of the answer to a query of type P. That is P itself, except that an Eigen expression
/// gives the vector it evaluates to, and a point with integer coordinates gives a Point.
template <class P>
using PointFor = std::conditional_t<detail::is_point<P> && detail::holds_fractions<P>,
                                    typename detail::Evaluated<P>::Type, Point>;

} // namespace arcquad
