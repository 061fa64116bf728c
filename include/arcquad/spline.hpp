/// Arc splines: chains of arcs, fitted to points or put together by the caller.
#pragma once

#include "../arcquad.h"
#include "arc.hpp"
#include "buffer.hpp"
#include "error.hpp"
#include "fit_options.hpp"
#include "point.hpp"
#include "range.hpp"
#include "spline_iterator.hpp"

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <iterator>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace arcquad {

/// The point of a spline nearest to a query.
struct Foot {
    Point point;
    double station = 0;
    /// The query's distance from `point`, positive to the left of the spline.
    double offset = 0;
    /// The index of the arc that `point` lies on.
    std::size_t arc = 0;

    /// Its point, in any point type.
    template <class P, detail::IfHitResult<P> = 0>
    constexpr operator P() const {
        return detail::from_c<P>(detail::to_c(point));
    }
};

// GCC's -Wshadow holds the scoped enumerator Overlap to hide the type of that name.
#ifdef __GNUC__
#pragma GCC diagnostic push
#pragma GCC diagnostic ignored "-Wshadow"
#endif
/// How a spline meets a second curve.
enum class SplineHitKind : std::int32_t {
    Crossing = AQ_HIT_CROSSING,
    Touch = AQ_HIT_TOUCH,
    Overlap = AQ_HIT_OVERLAP,
};
#ifdef __GNUC__
#pragma GCC diagnostic pop
#endif

/// A point or stretch that a spline shares with a second curve.
struct SplineHit {
    /// The point, or the start of the stretch.
    Point point;
    /// Its stations on the spline and on the second curve.
    double station_a = 0;
    double station_b = 0;
    /// Those of an overlap's other end; otherwise the same again.
    double end_a = 0;
    double end_b = 0;
    SplineHitKind kind = SplineHitKind::Crossing;

    /// Its point, in any point type.
    template <class P, detail::IfHitResult<P> = 0>
    constexpr operator P() const {
        return detail::from_c<P>(detail::to_c(point));
    }
};

/// The unit that a G-code program declares for its coordinates.
enum class Unit : std::int32_t {
    Millimeters = AQ_MILLIMETERS,
    Inches = AQ_INCHES,
};

/// The largest distances between a spline and a polyline.
struct PolylineDistance {
    /// From a point of the spline to the polyline.
    double from_spline = 0;
    /// From a point of the polyline to the spline.
    double from_polyline = 0;
};

class Region;

namespace detail {

/// Calls a C function whose last parameters are the new handle and the place at fault.
template <class Handle, class Function, class... Inputs>
Handle* make_handle(OnError on_error, Function function, Inputs... inputs) {
    constexpr std::size_t nowhere = SIZE_MAX; // <windows.h> may have made max() a macro.
    Handle* made = nullptr;
    std::size_t index = nowhere;
    const aq_status code = function(inputs..., &made, &index);
    on_error.check(code, index == nowhere ? std::nullopt : std::optional(index));
    return made;
}

/// Calls a C function whose last parameters are a buffer for text.
template <class Function, class... Inputs>
std::string collect_text(OnError on_error, Function function, Inputs... inputs) {
    const std::vector<char> letters = collect_list<char>(
        on_error, [&](auto... buffer) { return function(inputs..., buffer...); });
    return letters.empty() ? std::string() : std::string(letters.data());
}

/// All splines of a handle, by the C functions that count and get them.
template <class Result, class Handle, class Count, class Get>
std::vector<Result> splines_of(const Handle* owner, Count count, Get get, OnError on_error) {
    std::vector<Result> splines;
    for (std::size_t i = 0; i < count(owner); ++i) {
        splines.emplace_back(on_error.get<aq_spline*>(get, owner, i));
        if (splines.back().empty()) {
            return {};
        }
    }
    return splines;
}

} // namespace detail

/// A chain of arcs whose joints agree to the bit, open or closed. A station is a length along it.
///
///     auto spline = arcquad::Spline::fit(points, 0.1);
///     for (const arcquad::Arc& arc : spline) draw(arc);
///
/// It never changes: copies share its memory, and any number of threads may read it.
class Spline {
    using OnError = detail::OnError;

public:
    /// Gives random access to copies of the arcs, for as long as the spline or a copy of it lives.
    using Iterator = detail::SplineIterator;

    /// A placeholder without arcs. Every call that can fail refuses it with AQ_NULL_POINTER.
    Spline() = default;
    /// Takes over a handle of the C interface, which may be null, and frees it in the end.
    explicit Spline(aq_spline* owned) : spline_(owned, aq_spline_free) {}
    /// This spline for the C interface. The caller must not free it.
    [[nodiscard]] const aq_spline* c_spline() const noexcept { return spline_.get(); }

    // Construction. Where one place in the input is at fault, Error and Status give its index().

    /// A tangent-continuous spline of few arcs within `tolerance` of any container of points.
    template <class Range = std::vector<Point>>
    [[nodiscard]] static Spline fit(const Range& points, double tolerance, OnError on_error = {}) {
        return fit(points, tolerance, FitOptions(), on_error);
    }
    /// The same with options.
    template <class Range = std::vector<Point>>
    [[nodiscard]] static Spline fit(const Range& points, double tolerance,
                                    const FitOptions& options, OnError on_error = {}) {
        return detail::with_c_array(points, [&](const aq_point* in, std::size_t count) {
            return make(on_error, [&](aq_spline** out, std::size_t* index) {
                return detail::fit(in, count, tolerance, options, out, index, on_error);
            });
        });
    }
    /// Joins a container of arcs, and heals gaps up to `tolerance`. A wider one is refused with
    /// AQ_GAP_TOO_LARGE and the index of the arc before it.
    template <class Range = std::vector<Arc>>
    [[nodiscard]] static Spline from_arcs(const Range& arcs, bool closed, double tolerance,
                                          OnError on_error = {}) {
        std::vector<aq_arc> raw;
        detail::for_each_in(arcs, [&](const Arc& arc) { raw.push_back(arc.c_arc()); });
        return make(on_error, aq_spline_from_arcs, raw.data(), raw.size(), closed, tolerance);
    }
    /// From vertices, each with the bulge of the arc that leaves it, as in DXF. The last bulge of
    /// an open spline is ignored. Lists of unequal length are refused with AQ_BAD_OPTIONS.
    template <class Range = std::vector<Point>>
    [[nodiscard]] static Spline from_bulges(const Range& vertices,
                                            const std::vector<double>& bulges, bool closed,
                                            OnError on_error = {}) {
        return detail::with_c_array(vertices, [&](const aq_point* in, std::size_t count) {
            if (count != bulges.size()) {
                on_error.check(AQ_BAD_OPTIONS);
                return Spline();
            }
            return make(on_error, aq_spline_from_bulges, in, bulges.data(), count, closed);
        });
    }
    /// Reads a LINESTRING, CIRCULARSTRING or COMPOUNDCURVE, or a polygon or collection of one such
    /// part; several are refused with AQ_SEVERAL_PARTS. Z and M values are dropped.
    [[nodiscard]] static Spline from_wkt(std::string_view text, OnError on_error = {}) {
        return make(on_error, aq_spline_from_wkt, text.data(), text.size());
    }

    // The arcs

    [[nodiscard]] Iterator begin() const noexcept { return {c_spline(), 0}; }
    [[nodiscard]] Iterator end() const noexcept { return {c_spline(), size()}; }
    /// The number of arcs.
    [[nodiscard]] std::size_t size() const noexcept { return aq_spline_arc_count(c_spline()); }
    [[nodiscard]] bool empty() const noexcept { return size() == 0; }
    /// From size() on, an arc that every call refuses with AQ_NOT_CREATED.
    [[nodiscard]] Arc operator[](std::size_t index) const noexcept {
        return *Iterator(c_spline(), index);
    }
    /// The first arc; of an empty spline, one that every call refuses.
    [[nodiscard]] Arc front() const noexcept { return *begin(); }
    /// The last arc, likewise.
    [[nodiscard]] Arc back() const noexcept { return end()[-1]; }

    // Properties

    /// Whether the last arc is joined to the first.
    [[nodiscard]] bool is_closed() const noexcept { return aq_spline_is_closed(c_spline()); }
    /// The length along the spline.
    [[nodiscard]] double length(OnError on_error = {}) const {
        return on_error.get<double>(aq_spline_length, c_spline());
    }
    /// The least box around it.
    [[nodiscard]] Box bounding_box(OnError on_error = {}) const {
        const auto raw = on_error.get<aq_box>(aq_spline_bounding_box, c_spline());
        return {raw.min, raw.max};
    }
    /// The area inside a closed spline, positive if it runs anticlockwise.
    [[nodiscard]] double area(OnError on_error = {}) const {
        return on_error.get<double>(aq_spline_area, c_spline());
    }
    /// How often a closed spline runs anticlockwise around `query`.
    [[nodiscard]] std::int32_t winding_number(Point query, OnError on_error = {}) const {
        return on_error.get<std::int32_t>(aq_spline_winding_number, c_spline(), query);
    }

    // Stations and offsets

    /// The point at `station` in [0, length()].
    [[nodiscard]] Point point_at(double station, OnError on_error = {}) const {
        return on_error.get<aq_point>(aq_spline_point_at, c_spline(), station);
    }
    /// The direction of travel there, of length 1.
    [[nodiscard]] Point tangent_at(double station, OnError on_error = {}) const {
        return on_error.get<aq_point>(aq_spline_tangent_at, c_spline(), station);
    }
    /// The curvature there, positive to the left.
    [[nodiscard]] double curvature_at(double station, OnError on_error = {}) const {
        return on_error.get<double>(aq_spline_curvature_at, c_spline(), station);
    }
    /// The point nearest to `query`, with its station and the query's offset.
    [[nodiscard]] Foot project_point(Point query, OnError on_error = {}) const {
        return to_foot(on_error.get<aq_foot>(aq_spline_project_point, c_spline(), query));
    }
    /// The point that lies `offset` to the left of the spline at `station`.
    [[nodiscard]] Point point_at_offset(double station, double offset,
                                        OnError on_error = {}) const {
        return on_error.get<aq_point>(aq_spline_point_at_offset, c_spline(), station, offset);
    }
    /// project_point of each query in a container.
    template <class Range = std::vector<Point>>
    [[nodiscard]] std::vector<Foot> project_points(const Range& queries,
                                                   OnError on_error = {}) const {
        const auto raw = detail::with_c_array(queries, [&](const aq_point* in, std::size_t count) {
            return detail::collect<aq_foot>(count, on_error, [&](aq_foot* out) {
                return aq_spline_project_points(c_spline(), in, count, out);
            });
        });
        std::vector<Foot> feet(raw.size());
        std::transform(raw.begin(), raw.end(), feet.begin(), to_foot);
        return feet;
    }
    /// point_at_offset of each place in a container: a station (x) and an offset (y).
    template <class Range = std::vector<Point>, class P = PointFor<detail::ElementOf<Range>>>
    [[nodiscard]] std::vector<P> points_at_offsets(const Range& places,
                                                   OnError on_error = {}) const {
        return detail::map_points<P>(places, on_error, [&](auto... arrays) {
            return aq_spline_points_at_offsets(c_spline(), arrays...);
        });
    }

    /// All points within `distance` of the spline. Ends and corners are round.
    [[nodiscard]] inline Region stroke(double distance, double tolerance = 0,
                                       OnError on_error = {}) const;
    /// The parallel at `distance` to the left, or to the right if that is negative, without the
    /// parts that are nearer to any part of the spline. The pieces run its way, in its order.
    [[nodiscard]] std::vector<Spline> parallel(double distance, double tolerance = 0,
                                               OnError on_error = {}) const {
        const std::unique_ptr<aq_splines, void (*)(aq_splines*)> list(
            on_error.get<aq_splines*>(aq_spline_parallel, c_spline(), distance, tolerance),
            aq_splines_free);
        return detail::splines_of<Spline>(list.get(), aq_splines_count, aq_splines_get, on_error);
    }

    // Judging a fit

    /// A number of arcs below which no tangent-continuous spline without loops or detours passes
    /// within `tolerance` of a container of points, in order.
    template <class Range = std::vector<Point>>
    [[nodiscard]] static std::size_t least_arc_count(const Range& points, double tolerance,
                                                     bool closed = false, OnError on_error = {}) {
        const std::uint32_t flags = closed ? std::uint32_t{AQ_FIT_CLOSED} : 0U;
        return detail::with_c_array(points, [&](const aq_point* in, std::size_t count) {
            return on_error.get<std::size_t>(aq_spline_least_arc_count, in, count, tolerance,
                                             flags);
        });
    }
    /// The largest distances between the whole spline and the whole polyline through a container
    /// of points. `closed` adds an edge back to the first point.
    template <class Range = std::vector<Point>>
    [[nodiscard]] PolylineDistance distance_to_polyline(const Range& points, bool closed = false,
                                                        OnError on_error = {}) const {
        return detail::with_c_array(points, [&](const aq_point* in, std::size_t count) {
            PolylineDistance found;
            on_error.check(aq_spline_distance_to_polyline(
                c_spline(), in, count, closed, &found.from_spline, &found.from_polyline));
            return found;
        });
    }

    // Other forms. Lists come in any point type: flatten<Eigen::Vector2d>(0.01)

    /// The same spline, run the other way.
    [[nodiscard]] Spline reversed(OnError on_error = {}) const {
        return Spline(on_error.get<aq_spline*>(aq_spline_reversed, c_spline()));
    }
    /// The part from the station `from` to the station `to`.
    [[nodiscard]] Spline sub_spline(double from, double to, OnError on_error = {}) const {
        return Spline(on_error.get<aq_spline*>(aq_spline_sub_spline, c_spline(), from, to));
    }
    /// `count` points, at least 2, from start to end and equal lengths apart.
    template <class P = Point>
    [[nodiscard]] std::vector<P> sample(std::size_t count, OnError on_error = {}) const {
        return detail::collect_points<P>(count, on_error, [&](aq_point* out) {
            return aq_spline_sample(c_spline(), count, out);
        });
    }
    /// Points whose chords stay within `tolerance` of the spline.
    template <class P = Point>
    [[nodiscard]] std::vector<P> flatten(double tolerance, OnError on_error = {}) const {
        return detail::all_from_c<P>(detail::collect_list<aq_point>(on_error, [&](auto... buffer) {
            return aq_spline_flatten(c_spline(), tolerance, buffer...);
        }));
    }
    /// Well-known text, whatever the locale.
    [[nodiscard]] std::string to_wkt(OnError on_error = {}) const {
        return text(on_error, aq_spline_to_wkt);
    }
    /// The `d` attribute of an SVG path.
    [[nodiscard]] std::string to_svg_path(OnError on_error = {}) const {
        return text(on_error, aq_spline_to_svg_path);
    }
    /// A whole DXF file of one polyline with bulges.
    [[nodiscard]] std::string to_dxf(OnError on_error = {}) const {
        return text(on_error, aq_spline_to_dxf);
    }
    /// A whole G-code program around to_gcode_moves. `unit` names the coordinates and scales
    /// nothing, and `feed` is in that unit a minute.
    [[nodiscard]] std::string to_gcode(std::uint32_t decimals, Unit unit = Unit::Millimeters,
                                       double feed = 100, OnError on_error = {}) const {
        return text(on_error, aq_spline_to_gcode, decimals, static_cast<std::int32_t>(unit), feed);
    }
    /// The G1, G2 and G3 moves that cut the spline from its start, to within two units of the last
    /// decimal.
    [[nodiscard]] std::string to_gcode_moves(std::uint32_t decimals, OnError on_error = {}) const {
        return text(on_error, aq_spline_to_gcode_moves, decimals);
    }

private:
    template <class Function, class... Inputs>
    static Spline make(OnError on_error, Function function, Inputs... inputs) {
        return Spline(detail::make_handle<aq_spline>(on_error, function, inputs...));
    }

    static Foot to_foot(const aq_foot& raw) noexcept {
        return {raw.point, raw.station, raw.offset, raw.arc};
    }

    template <class Function, class... Inputs>
    [[nodiscard]] std::string text(OnError on_error, Function function, Inputs... inputs) const {
        return detail::collect_text(on_error, function, c_spline(), inputs...);
    }

    std::shared_ptr<const aq_spline> spline_;
};

namespace detail {

template <class Function, class... Inputs>
std::vector<SplineHit> spline_hits(OnError on_error, Function function, Inputs... inputs) {
    const auto fill = [&](auto... buffer) { return function(inputs..., buffer...); };
    std::vector<SplineHit> hits;
    for (const aq_spline_hit& raw : collect_list<aq_spline_hit>(on_error, fill)) {
        hits.push_back({raw.point, raw.station_a, raw.station_b, raw.end_a, raw.end_b,
                        static_cast<SplineHitKind>(raw.kind)});
    }
    return hits;
}

} // namespace detail

/// Where the splines `a` and `b` meet, ordered by `station_a`; a hit on a joint is reported once.
/// Curves that come within `tolerance` count as meeting; at 0 only rounding is allowed for.
[[nodiscard]] inline std::vector<SplineHit>
intersect(const Spline& a, const Spline& b, double tolerance = 0, detail::OnError on_error = {}) {
    return detail::spline_hits(on_error, aq_spline_intersect, a.c_spline(), b.c_spline(),
                               tolerance);
}
/// The same at tolerance 0, with a Status.
[[nodiscard]] inline std::vector<SplineHit> intersect(const Spline& a, const Spline& b,
                                                      Status& status) {
    return intersect(a, b, 0, status);
}

/// The same with an arc, whose stations are lengths from its start.
[[nodiscard]] inline std::vector<SplineHit>
intersect(const Spline& a, const Arc& b, double tolerance = 0, detail::OnError on_error = {}) {
    return detail::spline_hits(on_error, aq_spline_intersect_arc, a.c_spline(), &b.c_arc(),
                               tolerance);
}
/// The same at tolerance 0, with a Status.
[[nodiscard]] inline std::vector<SplineHit> intersect(const Spline& a, const Arc& b,
                                                      Status& status) {
    return intersect(a, b, 0, status);
}

/// Where `spline` meets itself, other than at its joints.
[[nodiscard]] inline std::vector<SplineHit>
intersect_self(const Spline& spline, double tolerance = 0, detail::OnError on_error = {}) {
    return detail::spline_hits(on_error, aq_spline_intersect_self, spline.c_spline(), tolerance);
}
/// The same at tolerance 0, with a Status.
[[nodiscard]] inline std::vector<SplineHit> intersect_self(const Spline& spline, Status& status) {
    return intersect_self(spline, 0, status);
}

} // namespace arcquad
