/// Points, and their conversion from and to the caller's own point types.
#pragma once

#include "../arcquad.h"

#include <type_traits>
#include <utility>

namespace arcquad {
namespace detail {

template <class Void, template <class> class Probe, class T>
struct Detect : std::false_type {};
template <template <class> class Probe, class T>
struct Detect<std::void_t<Probe<T>>, Probe, T> : std::true_type {};

/// Whether Probe<T> is a valid type.
template <template <class> class Probe, class T>
inline constexpr bool has = Detect<void, Probe, T>::value;

template <class P>
using Fields = decltype(void(static_cast<double>(std::declval<const P&>().x)),
                        void(static_cast<double>(std::declval<const P&>().y)));
template <class P>
using Getters = decltype(void(static_cast<double>(std::declval<const P&>().x())),
                         void(static_cast<double>(std::declval<const P&>().y())));
template <class P>
using WritableFields = decltype(std::declval<P&>().x = std::declval<P&>().y);
template <class P>
using EigenValue = typename P::PlainObject;

template <class P>
using IfPoint = std::enable_if_t<has<Fields, P> || has<Getters, P>, int>;

template <class P>
constexpr auto x_of(const P& point) {
    if constexpr (has<Fields, P>) {
        return point.x;
    } else {
        return point.x();
    }
}

template <class P>
using Coordinate = decltype(x_of(std::declval<const P&>()));

/// A type that can hold a result. Integer coordinates would truncate it.
template <class P>
inline constexpr bool holds_fractions = !std::is_integral_v<Coordinate<P>>;

template <class P>
constexpr aq_point to_c(const P& point) {
    if constexpr (has<EigenValue, P>) {
        static_assert(P::SizeAtCompileTime == 2,
                      "arcquad takes Eigen vectors of fixed size 2: pass v.head<2>()");
        const auto& value = point.eval();
        return {static_cast<double>(value.x()), static_cast<double>(value.y())};
    } else if constexpr (has<Fields, P>) {
        return {static_cast<double>(point.x), static_cast<double>(point.y)};
    } else {
        return {static_cast<double>(point.x()), static_cast<double>(point.y())};
    }
}

template <class P>
constexpr P from_c(aq_point point) {
    static_assert(holds_fractions<P>, "integer coordinates would truncate arcquad's result");
    const auto x = static_cast<Coordinate<P>>(point.x);
    const auto y = static_cast<Coordinate<P>>(point.y);
    if constexpr (has<WritableFields, P> && std::is_default_constructible_v<P>) {
        // By name, since x and y need not be the first members, nor in this order.
        P result{};
        result.x = x;
        result.y = y;
        return result;
    } else {
        return P{x, y};
    }
}

} // namespace detail

/// A point or vector of the plane.
///
/// It converts implicitly from and to the caller's own type: anything with members `x` and `y`, or
/// with `x()`, `y()` and a constructor from the two, Eigen's vectors of size 2 among them. Other
/// members of that type are ignored on the way in and take their defaults on the way out.
struct Point {
    double x = 0;
    double y = 0;

    constexpr Point() = default;
    constexpr Point(double x_value, double y_value) noexcept : x(x_value), y(y_value) {}

    template <class P, detail::IfPoint<P> = 0>
    constexpr Point(const P& point) : Point(detail::to_c(point)) {}
    constexpr Point(aq_point point) noexcept : x(point.x), y(point.y) {}

    template <class P, detail::IfPoint<P> = 0,
              std::enable_if_t<std::is_constructible_v<P, double, double> ||
                                   std::is_aggregate_v<P> || detail::has<detail::WritableFields, P>,
                               int> = 0>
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
using PointFor =
    std::conditional_t<detail::holds_fractions<P>, typename detail::Evaluated<P>::Type, Point>;

} // namespace arcquad
