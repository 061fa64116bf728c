/// How the coordinates of the caller's own point types are read and written.
#pragma once

#include <array>
#include <cstddef>
#include <type_traits>
#include <utility>

namespace arcquad {

/// Specialise this, before its first use, to make any type P a point. It then replaces whatever
/// arcquad would find in P by itself.
///
///     template <>
///     struct arcquad::PointTraits<Stake> {
///         static double x(const Stake& p) { return p.east; }
///         static double y(const Stake& p) { return p.north; }
///         // Only for results of this type.
///         static Stake make(double x, double y) { return {"", x, y}; }
///         // Optional. Lets a projection keep the other members of its query.
///         static void set(Stake& p, double x, double y) { p.east = x, p.north = y; }
///     };
///
/// A point of space has `z` too, and its `make` and `set` take three coordinates.
template <class P, class Enable = void>
struct PointTraits {};

namespace detail {

template <class Void, template <class...> class Probe, class... T>
struct Detect : std::false_type {};
template <template <class...> class Probe, class... T>
struct Detect<std::void_t<Probe<T...>>, Probe, T...> : std::true_type {};

/// Whether Probe<T...> is a valid type.
template <template <class...> class Probe, class... T>
inline constexpr bool has = Detect<void, Probe, T...>::value;

/// For a static_assert in a branch that no valid type reaches.
template <class>
inline constexpr bool never = false;

template <class P>
using EigenValue = typename P::PlainObject;

// Each kind of point that needs no PointTraits is described as PointTraits would describe it. The
// return types remove a function where P lacks what it uses.

/// A point that is writable even when const is a handle: writing to its copy would change it too.
template <class Reference, class P>
using IfWritable =
    std::enable_if_t<std::is_lvalue_reference_v<Reference> &&
                     !std::is_same_v<Reference, decltype(std::declval<const P&>().x())>>;

// clang-format off
struct ByFields {
    template <class P> static constexpr auto x(const P& p) -> std::decay_t<decltype(p.x)> { return p.x; }
    template <class P> static constexpr auto y(const P& p) -> std::decay_t<decltype(p.y)> { return p.y; }
    template <class P> static constexpr auto z(const P& p) -> std::decay_t<decltype(p.z)> { return p.z; }

    template <class P, class C>
    static constexpr auto set(P& p, C x, C y) -> decltype(void(p.x = p.y)) { p.x = x; p.y = y; }
    template <class P, class C>
    static constexpr auto set(P& p, C x, C y, C z) -> decltype(void(p.x = p.z)) { set(p, x, y); p.z = z; }
};

struct ByGetters {
    template <class P> static constexpr auto x(const P& p) -> std::decay_t<decltype(p.x())> { return p.x(); }
    template <class P> static constexpr auto y(const P& p) -> std::decay_t<decltype(p.y())> { return p.y(); }
    template <class P> static constexpr auto z(const P& p) -> std::decay_t<decltype(p.z())> { return p.z(); }

    template <class P, class C>
    static constexpr auto set(P& p, C x, C y) -> decltype(IfWritable<decltype(p.x()), P>(p.x() = x)) { p.x() = x; p.y() = y; }
    template <class P, class C>
    static constexpr auto set(P& p, C x, C y, C z) -> decltype(IfWritable<decltype(p.z()), P>(p.z() = z)) { set(p, x, y); p.z() = z; }
};

struct ByCapitals {
    template <class P> static constexpr auto x(const P& p) -> std::decay_t<decltype(p.X())> { return p.X(); }
    template <class P> static constexpr auto y(const P& p) -> std::decay_t<decltype(p.Y())> { return p.Y(); }
    template <class P> static constexpr auto z(const P& p) -> std::decay_t<decltype(p.Z())> { return p.Z(); }
};

/// std::complex, known by its members: <complex> would bring global names such as y1 with it.
struct ByParts {
    template <class P> static constexpr auto x(const P& p) -> std::decay_t<decltype(p.real())> { return p.real(); }
    template <class P> static constexpr auto y(const P& p) -> std::decay_t<decltype(p.imag())> { return p.imag(); }
};

struct ByIndex {
    template <class T, std::size_t N>
    using Entry = std::enable_if_t<std::is_arithmetic_v<T> && (N == 2 || N == 3), T>;

    template <class T, std::size_t N> static constexpr Entry<T, N> x(const std::array<T, N>& p) { return p[0]; }
    template <class T, std::size_t N> static constexpr Entry<T, N> y(const std::array<T, N>& p) { return p[1]; }
    template <class T> static constexpr T z(const std::array<T, 3>& p) { return p[2]; }
};
// clang-format on

template <class Way, class P>
using ReadsXy = decltype(void(static_cast<double>(Way::x(std::declval<const P&>()))),
                         void(static_cast<double>(Way::y(std::declval<const P&>()))));
template <class Way, class P>
using ReadsZ = decltype(static_cast<double>(Way::z(std::declval<const P&>())));

template <class T>
struct Named {
    using Type = T;
};

template <class P, class Way = void, class... Others>
constexpr auto first_way() {
    if constexpr (std::is_void_v<Way> || has<ReadsXy, Way, P>) {
        return Named<Way>();
    } else {
        return first_way<P, Others...>();
    }
}

/// The description of P, or void if it is no point.
template <class P>
using Access = typename decltype(first_way<P, PointTraits<P>, ByFields, ByGetters, ByCapitals,
                                           ByIndex, ByParts>())::Type;

template <class P>
inline constexpr bool is_point = !std::is_void_v<Access<P>>;
template <class P>
inline constexpr bool has_z = has<ReadsZ, Access<P>, P>;

template <class P>
constexpr auto coordinate_type() {
    if constexpr (is_point<P>) {
        return Named<std::decay_t<decltype(Access<P>::x(std::declval<const P&>()))>>();
    } else {
        return Named<double>(); // So that the one error is the static_assert where P is used.
    }
}

template <class P>
using Coordinate = typename decltype(coordinate_type<P>())::Type;

/// A type that can hold a result. Integer coordinates would truncate it.
template <class P>
inline constexpr bool holds_fractions = !std::is_integral_v<Coordinate<P>>;

} // namespace detail
} // namespace arcquad
