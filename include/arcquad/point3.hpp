/// Points and boxes of space, and their conversion from and to the caller's own point types.
#pragma once

#include "../arcquad.h"
#include "point.hpp"

#include <type_traits>
#include <utility>

namespace arcquad {
namespace detail {

template <class P>
using Fields3 = std::void_t<Fields<P>, decltype(static_cast<double>(std::declval<const P&>().z))>;
template <class P>
using Getters3 =
    std::void_t<Getters<P>, decltype(static_cast<double>(std::declval<const P&>().z()))>;

template <class P>
using IfPoint3 = std::enable_if_t<has<Fields3, P> || has<Getters3, P>, int>;

template <class P>
constexpr aq_point3 to_c3(const P& point) {
    const auto widen = [](auto x, auto y, auto z) {
        return aq_point3{static_cast<double>(x), static_cast<double>(y), static_cast<double>(z)};
    };
    if constexpr (has<EigenValue, P>) {
        static_assert(P::SizeAtCompileTime == 3,
                      "arcquad takes Eigen vectors of fixed size 3 here: pass v.head<3>()");
        const auto& value = point.eval();
        return widen(value.x(), value.y(), value.z());
    } else if constexpr (has<Fields3, P>) {
        return widen(point.x, point.y, point.z);
    } else {
        return widen(point.x(), point.y(), point.z());
    }
}

template <class P>
constexpr P from_c(aq_point3 point) {
    const auto z = static_cast<Coordinate<P>>(point.z);
    if constexpr (has<WritableFields, P> && std::is_default_constructible_v<P>) {
        P result = from_c<P>(aq_point{point.x, point.y});
        result.z = z;
        return result;
    } else {
        static_assert(holds_fractions<P>, "integer coordinates would truncate arcquad's result");
        return P{static_cast<Coordinate<P>>(point.x), static_cast<Coordinate<P>>(point.y), z};
    }
}

} // namespace detail

/// A point or vector of space.
///
/// It converts implicitly from and to the caller's own type: anything with members `x`, `y` and
/// `z`, or with `x()`, `y()`, `z()` and a constructor from the three, Eigen's vectors of size 3
/// among them.
struct Point3 {
    double x = 0;
    double y = 0;
    double z = 0;

    constexpr Point3() = default;
    constexpr Point3(double x_value, double y_value, double z_value) noexcept
        : x(x_value), y(y_value), z(z_value) {}

    template <class P, detail::IfPoint3<P> = 0>
    constexpr Point3(const P& point) : Point3(detail::to_c3(point)) {}
    constexpr Point3(aq_point3 point) noexcept : x(point.x), y(point.y), z(point.z) {}

    template <class P, detail::IfPoint3<P> = 0,
              std::enable_if_t<std::is_constructible_v<P, double, double, double> ||
                                   std::is_aggregate_v<P> || detail::has<detail::WritableFields, P>,
                               int> = 0>
    constexpr operator P() const {
        return detail::from_c<P>(aq_point3{x, y, z});
    }
};

/// A box with its edges along the axes.
struct Box3 {
    Point3 min;
    Point3 max;
};

/// The type of the answer to a query in space of type P, chosen as PointFor chooses it.
template <class P>
using Point3For = std::conditional_t<detail::holds_fractions<P>, PointFor<P>, Point3>;

} // namespace arcquad
