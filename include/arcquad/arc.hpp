/// Circular arcs and straight segments.
#pragma once

#include "../arcquad.h"
#include "buffer.hpp"
#include "error.hpp"
#include "point.hpp"

#include <array>
#include <cstddef>
#include <vector>

namespace arcquad {

/// A segment, an arc of any sweep, a full circle or an arc of length zero. A plain value: copy it,
/// keep it in a std::vector, read it from any number of threads.
///
/// The parameter `u` runs from 0 to 1 along the arc's rational Bézier form; it is not proportional
/// to length. A refused call throws Error, or reports to the Status given as its last argument.
/// Only the overloads that return a std::vector allocate.
class Arc {
    using OnError = detail::OnError;

public:
    /// A placeholder to assign to. Every call refuses it with AQ_NOT_CREATED.
    Arc() noexcept : raw_{} {}
    /// An arc made through the C interface.
    explicit Arc(const aq_arc& raw) noexcept : raw_(raw) {}
    /// This arc for the C interface.
    [[nodiscard]] const aq_arc& c_arc() const noexcept { return raw_; }

    // Construction

    /// The arc from `start` through `between` to `end`; a segment if they are in line.
    [[nodiscard]] static Arc create_with_third_point(Point start, Point end, Point between,
                                                     OnError on_error = {}) {
        return {on_error, aq_arc_create_with_third_point, start, end, between};
    }
    /// The arc that leaves `start` along `tangent`, whose length does not matter.
    [[nodiscard]] static Arc create_with_tangent_at_start(Point start, Point end, Point tangent,
                                                          OnError on_error = {}) {
        return {on_error, aq_arc_create_with_tangent_at_start, start, end, tangent};
    }
    /// The arc that arrives at `end` along `tangent`, whose length does not matter.
    [[nodiscard]] static Arc create_with_tangent_at_end(Point start, Point end, Point tangent,
                                                        OnError on_error = {}) {
        return {on_error, aq_arc_create_with_tangent_at_end, start, end, tangent};
    }
    /// The circle that runs from `start` through `between` and `end` back to `start`.
    [[nodiscard]] static Arc create_full_circle(Point start, Point end, Point between,
                                                OnError on_error = {}) {
        return {on_error, aq_arc_create_full_circle, start, end, between};
    }
    /// The straight segment from `start` to `end`.
    [[nodiscard]] static Arc create_segment(Point start, Point end, OnError on_error = {}) {
        return {on_error, aq_arc_create_segment, start, end};
    }

    // Properties

    /// The point at u = 0.
    [[nodiscard]] Point start(OnError on_error = {}) const {
        return on_error.get<aq_point>(aq_arc_start, &raw_);
    }
    /// The point at u = 1.
    [[nodiscard]] Point end(OnError on_error = {}) const {
        return on_error.get<aq_point>(aq_arc_end, &raw_);
    }
    /// The point halfway along the arc.
    [[nodiscard]] Point midpoint(OnError on_error = {}) const {
        return on_error.get<aq_point>(aq_arc_midpoint, &raw_);
    }
    /// The centre of the circle. A segment is refused with AQ_STRAIGHT.
    [[nodiscard]] Point center(OnError on_error = {}) const {
        return on_error.get<aq_point>(aq_arc_center, &raw_);
    }
    /// The radius of the circle. A segment is refused with AQ_STRAIGHT.
    [[nodiscard]] double radius(OnError on_error = {}) const {
        return on_error.get<double>(aq_arc_radius, &raw_);
    }
    /// The curvature: positive turns left, and a segment has 0.
    [[nodiscard]] double get_curvature(OnError on_error = {}) const {
        return on_error.get<double>(aq_arc_get_curvature, &raw_);
    }
    /// The angle turned from start to end, in radians: positive turns left.
    [[nodiscard]] double sweep(OnError on_error = {}) const {
        return on_error.get<double>(aq_arc_sweep, &raw_);
    }
    /// The length along the arc.
    [[nodiscard]] double length(OnError on_error = {}) const {
        return on_error.get<double>(aq_arc_length, &raw_);
    }

    // Evaluation

    /// The point at `u` in [0, 1].
    [[nodiscard]] Point point_at(double u, OnError on_error = {}) const {
        return on_error.get<aq_point>(aq_arc_point_at, &raw_, u);
    }
    /// The derivative with respect to `u`.
    [[nodiscard]] Point derivative_at(double u, OnError on_error = {}) const {
        return on_error.get<aq_point>(aq_arc_derivative_at, &raw_, u);
    }
    /// The second derivative with respect to `u`.
    [[nodiscard]] Point second_derivative_at(double u, OnError on_error = {}) const {
        return on_error.get<aq_point>(aq_arc_second_derivative_at, &raw_, u);
    }
    /// `count` points, at least 2, from start to end and equal lengths apart.
    template <class P = Point>
    [[nodiscard]] std::vector<P> sample(std::size_t count, OnError on_error = {}) const {
        return detail::collect_points<P>(
            count, on_error, [&](aq_point* out) { return aq_arc_sample(&raw_, count, out); });
    }
    /// The same, into the caller's array.
    template <class P>
    void sample(std::size_t count, P* out, OnError on_error = {}) const {
        on_error.check(aq_arc_sample(&raw_, count, detail::as_c_array(out)));
    }

    // Queries. Each answers in the point type that it was asked in (see PointFor).

    /// The point of the arc nearest to `query`.
    template <class P = Point>
    [[nodiscard]] PointFor<P> project_point(const P& query, OnError on_error = {}) const {
        return ask(aq_arc_project_point, query, on_error);
    }
    /// The parameter `u` of that point.
    [[nodiscard]] double project_point_parameter(Point query, OnError on_error = {}) const {
        return on_error.get<double>(aq_arc_project_point_parameter, &raw_, detail::to_c(query));
    }
    /// The point of the arc's whole circle or line nearest to `query`.
    template <class P = Point>
    [[nodiscard]] PointFor<P> project_point_on_infinite_segment(const P& query,
                                                                OnError on_error = {}) const {
        return ask(aq_arc_project_point_on_infinite_segment, query, on_error);
    }
    /// The derivative with respect to `u` at the projection of `query`.
    template <class P = Point>
    [[nodiscard]] PointFor<P> tangent_vector(const P& query, OnError on_error = {}) const {
        return ask(aq_arc_tangent_vector, query, on_error);
    }
    /// The direction of travel, of length 1, at the projection of `query`.
    template <class P = Point>
    [[nodiscard]] PointFor<P> unit_tangent(const P& query, OnError on_error = {}) const {
        return ask(aq_arc_unit_tangent, query, on_error);
    }
    /// The distance from `query` to the arc, positive to the left of its circle or line.
    [[nodiscard]] double signed_distance(Point query, OnError on_error = {}) const {
        return on_error.get<double>(aq_arc_signed_distance, &raw_, detail::to_c(query));
    }
    /// The points of the arc where the distance to `query` is stationary, nearest first.
    template <class P = Point>
    [[nodiscard]] SmallList<PointFor<P>, 2> get_extremal_points(const P& query,
                                                                OnError on_error = {}) const {
        std::array<aq_point, 2> raw{};
        const auto count = on_error.get<std::size_t>(aq_arc_get_extremal_points, &raw_,
                                                     detail::to_c(query), raw.data());
        return {{detail::from_c<PointFor<P>>(raw[0]), detail::from_c<PointFor<P>>(raw[1])}, count};
    }

    // Batches: the bits of the single calls, computed several at a time. The overloads on pointers
    // need a point type made of two doubles, x then y; the others take any container of points.

    /// project_point of each query.
    template <class Range, class P = PointFor<detail::ElementOf<Range>>>
    [[nodiscard]] std::vector<P> project_points(const Range& queries, OnError on_error = {}) const {
        return detail::with_c_array(queries, [&](const aq_point* in, std::size_t count) {
            return detail::collect_points<P>(count, on_error, [&](aq_point* out) {
                return aq_arc_project_points(&raw_, in, count, out);
            });
        });
    }
    /// The same, into the caller's array, which may be `queries` itself.
    template <class P>
    void project_points(const P* queries, std::size_t count, P* out, OnError on_error = {}) const {
        on_error.check(aq_arc_project_points(&raw_, detail::as_c_array(queries), count,
                                             detail::as_c_array(out)));
    }
    /// signed_distance of each query.
    template <class Range>
    [[nodiscard]] std::vector<double> signed_distances(const Range& queries,
                                                       OnError on_error = {}) const {
        return detail::with_c_array(queries, [&](const aq_point* in, std::size_t count) {
            return detail::collect<double>(count, on_error, [&](double* out) {
                return aq_arc_signed_distances(&raw_, in, count, out);
            });
        });
    }
    /// The same, into the caller's array.
    template <class P>
    void signed_distances(const P* queries, std::size_t count, double* out,
                          OnError on_error = {}) const {
        on_error.check(aq_arc_signed_distances(&raw_, detail::as_c_array(queries), count, out));
    }
    /// point_at of each parameter.
    template <class P = Point>
    [[nodiscard]] std::vector<P> points_at(const std::vector<double>& u,
                                           OnError on_error = {}) const {
        return detail::collect_points<P>(u.size(), on_error, [&](aq_point* out) {
            return aq_arc_points_at(&raw_, u.data(), u.size(), out);
        });
    }
    /// The same, into the caller's array.
    template <class P>
    void points_at(const double* u, std::size_t count, P* out, OnError on_error = {}) const {
        on_error.check(aq_arc_points_at(&raw_, u, count, detail::as_c_array(out)));
    }

    // Editing

    /// Swaps start and end.
    void revert(OnError on_error = {}) { on_error.check(aq_arc_revert(&raw_)); }
    /// Moves the start. A point on the arc trims it and leaves the circle as it is; any other point
    /// gives the arc through that point, the old midpoint and the end.
    void set_start(Point point, OnError on_error = {}) {
        on_error.check(aq_arc_set_start(&raw_, detail::to_c(point)));
    }
    /// Moves the end, as set_start moves the start.
    void set_end(Point point, OnError on_error = {}) {
        on_error.check(aq_arc_set_end(&raw_, detail::to_c(point)));
    }

private:
    template <class Create, class... Points>
    Arc(OnError on_error, Create create, Points... points)
        : raw_(on_error.get<aq_arc>(create, detail::to_c(points)...)) {}

    template <class Function, class P>
    [[nodiscard]] PointFor<P> ask(Function function, const P& query, OnError on_error) const {
        return detail::from_c<PointFor<P>>(
            on_error.get<aq_point>(function, &raw_, detail::to_c(query)));
    }

    aq_arc raw_;
};

} // namespace arcquad
