/// Conversion between the points of the C interface and those of the caller.
#pragma once

#include "../arcquad.h"
#include "point_traits.hpp"

#include <cstdio>
#include <cstdlib>
#include <type_traits>
#include <utility>

namespace arcquad::detail {

template <class P>
constexpr aq_point to_c(const P& point) {
    if constexpr (!is_point<P>) {
        static_assert(never<P>, "arcquad finds no x and y in this type: specialise "
                                "arcquad::PointTraits for it (docs/cpp.md)");
        return {};
    } else if constexpr (has<EigenValue, P> && std::is_same_v<Access<P>, ByGetters>) {
        static_assert(P::SizeAtCompileTime == 2,
                      "arcquad takes Eigen vectors of fixed size 2: pass v.head<2>()");
        const auto& value = point.eval();
        return {static_cast<double>(value.x()), static_cast<double>(value.y())};
    } else {
        return {static_cast<double>(Access<P>::x(point)), static_cast<double>(Access<P>::y(point))};
    }
}

template <class P>
constexpr aq_point3 to_c3(const P& point) {
    if constexpr (!has_z<P>) {
        static_assert(never<P>, "arcquad finds no x, y and z in this type: pass a point of space, "
                                "or specialise arcquad::PointTraits for it (docs/cpp.md)");
        return {};
    } else if constexpr (has<EigenValue, P> && std::is_same_v<Access<P>, ByGetters>) {
        static_assert(P::SizeAtCompileTime == 3,
                      "arcquad takes Eigen vectors of fixed size 3 here: pass v.head<3>()");
        const auto& value = point.eval();
        return {static_cast<double>(value.x()), static_cast<double>(value.y()),
                static_cast<double>(value.z())};
    } else {
        const aq_point xy = detail::to_c(point);
        return {xy.x, xy.y, static_cast<double>(Access<P>::z(point))};
    }
}

// Below, C... are the types of two or three coordinates.

template <class P, class... C>
using Makes = decltype(Access<P>::make(std::declval<C>()...));
template <class P, class... C>
using Sets = decltype(Access<P>::set(std::declval<P&>(), std::declval<C>()...));
template <class P, class... C>
using Braces = decltype(P{std::declval<C>()...});
template <class>
using Float = float;

template <class P>
inline constexpr bool has_traits = std::is_same_v<Access<P>, PointTraits<P>>;

/// Whether P{x, y} or P{x, y, z} may stand for that point. Braces do not narrow, which rules out a
/// constructor that begins with an integer id.
template <class P, class... C>
inline constexpr bool constructs =
    !has_traits<P> && (has<Braces, P, C...> || has<Braces, P, Float<C>...>);

template <class P, class... C>
inline constexpr bool fills = (has<Sets, P, C...> && std::is_default_constructible_v<P>);

template <class P, class... C>
inline constexpr bool can_make = has<Makes, P, C...> || fills<P, C...> || constructs<P, C...>;

/// Whether the constructor that made `made` of x and y takes them in that order. It may round or
/// scale them: then rising arguments still come back rising.
template <class P, class C>
constexpr bool takes_in_order(const P& made, C x, C y) {
    const aq_point got = detail::to_c(made);
    if (got.x == static_cast<double>(x) && got.y == static_cast<double>(y)) {
        return true;
    }
    const aq_point probe = detail::to_c(P{static_cast<C>(16), static_cast<C>(32)});
    return probe.x < probe.y && probe.x != 0;
}

template <class P, class C>
constexpr bool takes_in_order(const P& made, C x, C y, C z) {
    const aq_point3 got = detail::to_c3(made);
    if (got.x == static_cast<double>(x) && got.y == static_cast<double>(y) &&
        got.z == static_cast<double>(z)) {
        return true;
    }
    const aq_point3 probe =
        detail::to_c3(P{static_cast<C>(16), static_cast<C>(32), static_cast<C>(64)});
    return probe.x < probe.y && probe.y < probe.z && probe.x != 0;
}

/// A fault of the program and not of its input, but one that the compiler cannot see.
[[noreturn]] inline void stop_at_constructor() {
    static_cast<void>(std::fputs("arcquad: the constructor of a point type does not begin with x, "
                                 "y: specialise arcquad::PointTraits for it (docs/cpp.md)\n",
                                 stderr));
    std::abort();
}

template <class P, class... C>
constexpr P with_coordinates(P point, C... coordinates) {
    Access<P>::set(point, coordinates...);
    return point;
}

/// A new P with two or three coordinates.
template <class P, class C, class... Z>
constexpr P make_point(C x, C y, Z... z) {
    // Fields are set by name, since x and y need not be the first members, nor in this order.
    constexpr bool by_name =
        fills<P, C, C, Z...> && (std::is_same_v<Access<P>, ByFields> || !constructs<P, C, C, Z...>);
    if constexpr (has<Makes, P, C, C, Z...>) {
        return Access<P>::make(x, y, z...);
    } else if constexpr (by_name) {
        P point{};
        Access<P>::set(point, x, y, z...);
        return point;
    } else if constexpr (constructs<P, C, C, Z...>) {
        if constexpr (has<EigenValue, P> || !std::is_move_constructible_v<P>) {
            return P{x, y, z...};
        } else {
            P point{x, y, z...};
            if (!detail::takes_in_order(point, x, y, z...)) {
                stop_at_constructor();
            }
            return point;
        }
    } else if constexpr (sizeof...(Z) == 0 && has_z<P>) {
        return make_point<P>(x, y, C{});
    } else {
        static_assert(never<P>, "arcquad cannot make this type from its coordinates alone: "
                                "specialise arcquad::PointTraits with a make() (docs/cpp.md)");
        std::abort();
    }
}

template <class P>
constexpr Coordinate<P> coordinate(double value) {
    static_assert(holds_fractions<P>, "integer coordinates would truncate arcquad's result: take "
                                      "an arcquad::Point or Point3, and round it");
    return static_cast<Coordinate<P>>(value);
}

template <class P>
constexpr P from_c(aq_point point) {
    if constexpr (is_point<P>) {
        return make_point<P>(coordinate<P>(point.x), coordinate<P>(point.y));
    } else {
        static_cast<void>(&to_c<P>); // Says what is missing.
        std::abort();
    }
}

template <class P>
constexpr P from_c(aq_point3 point) {
    if constexpr (has_z<P>) {
        return make_point<P>(coordinate<P>(point.x), coordinate<P>(point.y),
                             coordinate<P>(point.z));
    } else {
        static_cast<void>(&to_c3<P>); // Says what is missing.
        std::abort();
    }
}

template <class P, class... C>
inline constexpr bool edits_copy = (has<Sets, P, C...> && std::is_copy_constructible_v<P>);

/// Whether P has constructors from two coordinates and from three, and no other way to set them.
template <class P, class C>
inline constexpr bool builds_either = (constructs<P, C, C> && constructs<P, C, C, C> &&
                                       !has<Sets, P, C, C> && std::is_move_constructible_v<P>);

/// `query` at another place, as an Answer. Its other members are kept as far as its type allows.
template <class Answer, class P>
constexpr Answer moved_to(const P& query, aq_point3 place) {
    using C = Coordinate<P>;
    if constexpr (std::is_same_v<Answer, P> && edits_copy<P, C, C, C>) {
        return detail::with_coordinates(query, coordinate<P>(place.x), coordinate<P>(place.y),
                                        coordinate<P>(place.z));
    } else {
        return from_c<Answer>(place);
    }
}

template <class Answer, class P>
constexpr Answer moved_to(const P& query, aq_point place) {
    using C = Coordinate<P>;
    constexpr bool same = std::is_same_v<Answer, P>;
    if constexpr (same && edits_copy<P, C, C>) {
        return detail::with_coordinates(query, coordinate<P>(place.x), coordinate<P>(place.y));
    } else if constexpr (same && has_z<P> && builds_either<P, C>) {
        // A third argument need not be z: a constructor may take x, y and a heading.
        const double height = detail::to_c3(query).z;
        P flat = from_c<P>(place);
        if (detail::to_c3(flat).z == height) {
            return flat;
        }
        const C x = coordinate<P>(place.x);
        const C y = coordinate<P>(place.y);
        const C z = coordinate<P>(height);
        P raised{x, y, z};
        return detail::takes_in_order(raised, x, y, z) ? std::move(raised) : std::move(flat);
    } else if constexpr (same && has_z<P> && (edits_copy<P, C, C, C> || can_make<P, C, C, C>)) {
        return detail::moved_to<P>(query, aq_point3{place.x, place.y, detail::to_c3(query).z});
    } else {
        return from_c<Answer>(place);
    }
}

/// Whether a result with these coordinates offers to become a P. One that cannot keep the offer
/// meets a static_assert, which says why.
template <class P, class... C>
constexpr bool offers_conversion() {
    if constexpr (!is_point<P> || (sizeof...(C) == 3 && !has_z<P>)) {
        return false;
    } else if constexpr (has_traits<P>) {
        return true;
    } else {
        return std::is_constructible_v<P, C...> || std::is_aggregate_v<P> ||
               (std::is_same_v<Access<P>, ByFields> && has<Sets, P, Coordinate<P>, Coordinate<P>>);
    }
}

template <class P>
using IfResult = std::enable_if_t<offers_conversion<P, double, double>(), int>;
template <class P>
using IfResult3 = std::enable_if_t<offers_conversion<P, double, double, double>(), int>;

/// The same for a hit. With aq_point among them, Point(hit) would be ambiguous.
template <class P>
using IfHitResult = std::enable_if_t<!std::is_same_v<P, aq_point>, IfResult<P>>;
template <class P>
using IfHitResult3 = std::enable_if_t<!std::is_same_v<P, aq_point3>, IfResult3<P>>;

} // namespace arcquad::detail
