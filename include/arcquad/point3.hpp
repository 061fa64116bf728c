/// Points and boxes of space.
#pragma once

#include "../arcquad.h"
#include "point.hpp"

#include <type_traits>

namespace arcquad {

/// A point or vector of space.
///
/// It converts implicitly from and to the caller's own type as Point does, if that type has a z.
struct Point3 {
    double x = 0;
    double y = 0;
    double z = 0;

    constexpr Point3() = default;
    constexpr Point3(double x_value, double y_value, double z_value) noexcept
        : x(x_value), y(y_value), z(z_value) {}

    template <class P, std::enable_if_t<detail::has_z<P>, int> = 0>
    constexpr Point3(const P& point) : Point3(detail::to_c3(point)) {}
    constexpr Point3(aq_point3 point) noexcept : x(point.x), y(point.y), z(point.z) {}

    template <class P, detail::IfResult3<P> = 0>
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
using Point3For =
    std::conditional_t<detail::has_z<P> && detail::holds_fractions<P>, PointFor<P>, Point3>;

} // namespace arcquad
