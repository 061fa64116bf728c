/// Circular arcs and straight segments.
#pragma once

#include "../arcquad.h"
#include "buffer.hpp"
#include "conic.hpp"
#include "error.hpp"
#include "point.hpp"

#include <array>
#include <cstddef>
#include <cstdint>
#include <iterator>
#include <vector>

namespace arcquad {

/// The sense in which an arc turns, with x to the right and y upwards.
enum class Turning : std::uint32_t {
    CounterClockwise = 0,
    Clockwise = AQ_ARC_CLOCKWISE,
};

/// What Arc::create_with_radius takes beside the ends.
struct RadiusForm {
    double radius = 0;
    Turning turning = Turning::CounterClockwise;
    /// Whether the arc is more than half a turn.
    bool large = false;
};

/// An arc as a NURBS curve of degree 2.
struct Nurbs {
    /// The 3, 5 or 7 control points, not multiplied by their weights.
    SmallList<Point, 7> points;
    /// One for each point.
    SmallList<double, 7> weights;
    /// Three more than there are points, from 0 to 1.
    SmallList<double, 10> knots;
};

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
    /// The arc with DXF's `bulge`, tan(sweep / 4).
    [[nodiscard]] static Arc create_with_bulge(Point start, Point end, double bulge,
                                               OnError on_error = {}) {
        return {on_error, aq_arc_create_with_bulge, start, end, bulge};
    }
    /// The arc with this `radius`, as in G-code's R form. It is more than half a turn if `large`,
    /// or if the radius is negative.
    [[nodiscard]] static Arc create_with_radius(Point start, Point end, double radius,
                                                Turning turning, bool large,
                                                OnError on_error = {}) {
        return {on_error, aq_arc_create_with_radius, start, end, radius, flags(turning, large)};
    }
    /// The same for rounded numbers: the radius may be short of half the chord by `tolerance`.
    [[nodiscard]] static Arc create_with_radius_within(Point start, Point end, double radius,
                                                       Turning turning, bool large,
                                                       double tolerance, OnError on_error = {}) {
        return {
            on_error, aq_arc_create_with_radius_within, start, end, radius, flags(turning, large),
            tolerance};
    }
    /// The arc with any `radius`, as in SVG: one too small grows to half the chord, zero gives a
    /// segment, and the sign is ignored.
    [[nodiscard]] static Arc create_with_least_radius(Point start, Point end, double radius,
                                                      Turning turning, bool large,
                                                      OnError on_error = {}) {
        return {
            on_error, aq_arc_create_with_least_radius, start, end, radius, flags(turning, large)};
    }
    /// The arc about `center`, as in G-code's I J form. The ends are kept, and their distances from
    /// `center` may differ by `tolerance`. An end on the start's ray gives the full circle.
    [[nodiscard]] static Arc create_with_center(Point start, Point end, Point center,
                                                Turning turning, double tolerance = 0,
                                                OnError on_error = {}) {
        return {on_error, aq_arc_create_with_center, start, end, center, flags(turning), tolerance};
    }
    /// The same at tolerance 0, with a Status.
    [[nodiscard]] static Arc create_with_center(Point start, Point end, Point center,
                                                Turning turning, Status& status) {
        return create_with_center(start, end, center, turning, 0, status);
    }
    /// A G-code move that keeps both ends and stays within `tolerance` of the circle about `center`
    /// through `start`: one arc, or two where one cannot do that.
    [[nodiscard]] static SmallList<Arc, 2> create_around(Point start, Point end, Point center,
                                                         Turning turning, double tolerance,
                                                         OnError on_error = {}) {
        std::array<aq_arc, 2> raw{};
        const auto count = on_error.get<std::size_t>(aq_arc_create_around, start, end, center,
                                                     flags(turning), tolerance, raw.data());
        return {{Arc(raw[0]), Arc(raw[1])}, count};
    }
    /// DXF's ARC: anticlockwise about `center` from one angle to the other, both in degrees.
    [[nodiscard]] static Arc create_with_degrees(Point center, double radius, double start_degrees,
                                                 double end_degrees, OnError on_error = {}) {
        return {on_error, aq_arc_create_with_degrees, center, radius, start_degrees, end_degrees};
    }
    /// The arc about `center` that starts at `start_angle` and turns by `sweep`, in radians.
    [[nodiscard]] static Arc create_with_angles(Point center, double radius, double start_angle,
                                                double sweep, OnError on_error = {}) {
        return {on_error, aq_arc_create_with_angles, center, radius, start_angle, sweep};
    }
    /// The arc that leaves `start` at the angle `heading`, as in OpenDRIVE.
    [[nodiscard]] static Arc create_with_heading(Point start, double heading, double curvature,
                                                 double length, OnError on_error = {}) {
        return {on_error, aq_arc_create_with_heading, start, heading, curvature, length};
    }
    /// The full circle from `start` whose diameter ends at `opposite`, as GIS formats state it.
    [[nodiscard]] static Arc create_circle_with_diameter(Point start, Point opposite,
                                                         Turning turning, OnError on_error = {}) {
        return {on_error, aq_arc_create_circle_with_diameter, start, opposite, flags(turning)};
    }
    /// Two arcs with equal chords that join smoothly, and have the given tangents at the ends.
    [[nodiscard]] static std::array<Arc, 2> biarc(Point start, Point start_tangent, Point end,
                                                  Point end_tangent, OnError on_error = {}) {
        return on_error.get_array<Arc, aq_arc, 2>(aq_arc_biarc, start, start_tangent, end,
                                                  end_tangent);
    }
    /// The arc along which up to 64 `conics` run, within `tolerance`. Only a range that is not
    /// contiguous is copied.
    template <class Range>
    [[nodiscard]] static Arc from_conics(const Range& conics, double tolerance = 0,
                                         OnError on_error = {}) {
        static_assert(sizeof(Conic) == sizeof(aq_conic));
        if constexpr (detail::has<detail::Contiguous, Range>) {
            const Conic* first = std::data(conics);
            return {on_error, aq_arc_from_conics, reinterpret_cast<const aq_conic*>(first),
                    std::size(conics), tolerance};
        } else {
            return from_conics(detail::to_vector<Conic>(conics), tolerance, on_error);
        }
    }
    /// The same at tolerance 0, with a Status.
    template <class Range>
    [[nodiscard]] static Arc from_conics(const Range& conics, Status& status) {
        return from_conics(conics, 0, status);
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
    /// The tight box around the arc.
    [[nodiscard]] Box bounding_box(OnError on_error = {}) const {
        const auto raw = on_error.get<aq_box>(aq_arc_bounding_box, &raw_);
        return {raw.min, raw.max};
    }

    // Other forms

    /// tan(sweep / 4). A full circle is refused with AQ_FULL_CIRCLE.
    [[nodiscard]] double bulge(OnError on_error = {}) const {
        return on_error.get<double>(aq_arc_bulge, &raw_);
    }
    /// The radius and flags. A segment or a full circle is refused.
    [[nodiscard]] RadiusForm radius_form(OnError on_error = {}) const {
        double size = 0;
        const auto bits = on_error.get<std::uint32_t>(aq_arc_radius_form, &raw_, &size);
        return {size, static_cast<Turning>(bits & AQ_ARC_CLOCKWISE), (bits & AQ_ARC_LARGE) != 0};
    }
    /// The angle at which the centre sees the start. A segment is refused with AQ_STRAIGHT.
    [[nodiscard]] double start_angle(OnError on_error = {}) const {
        return on_error.get<double>(aq_arc_start_angle, &raw_);
    }
    /// The angle from the x axis to the direction of travel at the start.
    [[nodiscard]] double start_heading(OnError on_error = {}) const {
        return on_error.get<double>(aq_arc_start_heading, &raw_);
    }
    /// The same at the end.
    [[nodiscard]] double end_heading(OnError on_error = {}) const {
        return on_error.get<double>(aq_arc_end_heading, &raw_);
    }
    /// The one, two or three Bézier pieces.
    [[nodiscard]] SmallList<Conic, 3> to_conics(OnError on_error = {}) const {
        std::array<aq_conic, 3> raw{};
        const auto count = on_error.get<std::size_t>(aq_arc_to_conics, &raw_, raw.data());
        return {{Conic(raw[0]), Conic(raw[1]), Conic(raw[2])}, count};
    }
    /// The NURBS curve with the same parameter.
    [[nodiscard]] Nurbs to_nurbs(OnError on_error = {}) const {
        const auto raw = on_error.get<aq_nurbs>(aq_arc_to_nurbs, &raw_);
        return {detail::first<Point, 7>(raw.points, raw.count),
                detail::first<double, 7>(raw.weights, raw.count),
                detail::first<double, 10>(raw.knots, raw.count == 0 ? 0 : raw.count + 3)};
    }
    /// Points from start to end whose chords stay within `tolerance` of the arc.
    template <class P = Point>
    [[nodiscard]] std::vector<P> flatten(double tolerance, OnError on_error = {}) const {
        const auto count =
            on_error.get<std::size_t>(aq_arc_flatten, &raw_, tolerance, nullptr, std::size_t{0});
        return count == 0 ? std::vector<P>() : sample<P>(count, on_error);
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
    /// The point at `length` along the arc from its start.
    [[nodiscard]] Point point_at_length(double length, OnError on_error = {}) const {
        return on_error.get<aq_point>(aq_arc_point_at_length, &raw_, length);
    }
    /// The parameter `u` of that point.
    [[nodiscard]] double parameter_at_length(double length, OnError on_error = {}) const {
        return on_error.get<double>(aq_arc_parameter_at_length, &raw_, length);
    }
    /// The length along the arc from its start to `u`.
    [[nodiscard]] double length_at(double u, OnError on_error = {}) const {
        return on_error.get<double>(aq_arc_length_at, &raw_, u);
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

    // Queries. Each answers in the point type that it was asked in (see PointFor). A point
    // keeps the other members of the query, such as its z; a direction does not.

    /// The point of the arc nearest to `query`.
    template <class P = Point>
    [[nodiscard]] PointFor<P> project_point(const P& query, OnError on_error = {}) const {
        return point_for(aq_arc_project_point, query, on_error);
    }
    /// The parameter `u` of that point.
    [[nodiscard]] double project_point_parameter(Point query, OnError on_error = {}) const {
        return on_error.get<double>(aq_arc_project_point_parameter, &raw_, detail::to_c(query));
    }
    /// The point of the arc's whole circle or line nearest to `query`.
    template <class P = Point>
    [[nodiscard]] PointFor<P> project_point_on_infinite_segment(const P& query,
                                                                OnError on_error = {}) const {
        return point_for(aq_arc_project_point_on_infinite_segment, query, on_error);
    }
    /// The derivative with respect to `u` at the projection of `query`.
    template <class P = Point>
    [[nodiscard]] PointFor<P> tangent_vector(const P& query, OnError on_error = {}) const {
        return direction_for(aq_arc_tangent_vector, query, on_error);
    }
    /// The direction of travel, of length 1, at the projection of `query`.
    template <class P = Point>
    [[nodiscard]] PointFor<P> unit_tangent(const P& query, OnError on_error = {}) const {
        return direction_for(aq_arc_unit_tangent, query, on_error);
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
        return {{detail::moved_to<PointFor<P>>(query, raw[0]),
                 detail::moved_to<PointFor<P>>(query, raw[1])},
                count};
    }

    // Batches: the bits of the single calls, computed several at a time. The overloads on pointers
    // need a point type made of two doubles, x then y; the others take any container of points.

    /// project_point of each query.
    template <class Range, class P = PointFor<detail::ElementOf<Range>>>
    [[nodiscard]] std::vector<P> project_points(const Range& queries, OnError on_error = {}) const {
        return detail::map_points<P>(queries, on_error, [&](auto... arrays) {
            return aq_arc_project_points(&raw_, arrays...);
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

    // Two arcs

    /// The least distance to `other`; 0 if they meet.
    [[nodiscard]] double distance_to_arc(const Arc& other, OnError on_error = {}) const {
        return on_error.get<double>(aq_arc_distance_to_arc, &raw_, &other.raw_);
    }
    /// A point of this arc and a point of `other` at that distance.
    [[nodiscard]] std::array<Point, 2> closest_points(const Arc& other,
                                                      OnError on_error = {}) const {
        return on_error.get_array<Point, aq_point, 2>(aq_arc_closest_points, &raw_, &other.raw_);
    }
    /// Rounds the corner from this arc to `next`: this arc trimmed, the fillet, and `next` trimmed.
    [[nodiscard]] std::array<Arc, 3> fillet(const Arc& next, double radius,
                                            OnError on_error = {}) const {
        return on_error.get_array<Arc, aq_arc, 3>(aq_arc_fillet, &raw_, &next.raw_, radius);
    }

    // New arcs from this one

    /// The parts before and after `u`.
    [[nodiscard]] std::array<Arc, 2> split(double u, OnError on_error = {}) const {
        return on_error.get_array<Arc, aq_arc, 2>(aq_arc_split, &raw_, u);
    }
    /// The part from `u0` to `u1`, which is not less.
    [[nodiscard]] Arc sub_arc(double u0, double u1, OnError on_error = {}) const {
        return {on_error, aq_arc_sub_arc, &raw_, u0, u1};
    }
    /// The arc of the same circle that runs on from the end for `length`; if that is negative, the
    /// one that leads up to the start.
    [[nodiscard]] Arc neighbor(double length, OnError on_error = {}) const {
        return {on_error, aq_arc_neighbor, &raw_, length};
    }
    /// The parallel arc at `distance` to the left.
    [[nodiscard]] Arc offset(double distance, OnError on_error = {}) const {
        return {on_error, aq_arc_offset, &raw_, distance};
    }

    // Editing

    /// Swaps start and end.
    void revert(OnError on_error = {}) & { on_error.check(aq_arc_revert(&raw_)); }
    /// Moves the start. A point on the arc trims it and leaves the circle as it is. Any other point
    /// bends it through the old midpoint or, where that is not well between the new ends, through
    /// the middle of what remains.
    void set_start(Point point, OnError on_error = {}) & {
        on_error.check(aq_arc_set_start(&raw_, detail::to_c(point)));
    }
    /// Moves the end, as set_start moves the start.
    void set_end(Point point, OnError on_error = {}) & {
        on_error.check(aq_arc_set_end(&raw_, detail::to_c(point)));
    }
    /// Cuts away what lies before the point nearest to `query`. It never bends the arc.
    void trim_start(Point query, OnError on_error = {}) & {
        on_error.check(aq_arc_trim_start(&raw_, query));
    }
    /// Cuts away what lies after that point.
    void trim_end(Point query, OnError on_error = {}) & {
        on_error.check(aq_arc_trim_end(&raw_, query));
    }
    /// Lengthens the arc along its circle, up to a full circle. Neither length is negative.
    void extend(double before, double after, OnError on_error = {}) & {
        on_error.check(aq_arc_extend(&raw_, before, after));
    }
    /// Moves the arc by `shift`.
    void translate(Point shift, OnError on_error = {}) & {
        on_error.check(aq_arc_translate(&raw_, shift));
    }
    /// Turns the arc left by `angle`, in radians, about `center`.
    void rotate(Point center, double angle, OnError on_error = {}) & {
        on_error.check(aq_arc_rotate(&raw_, center, angle));
    }
    /// Scales the arc about `center` by a positive `factor`.
    void scale(Point center, double factor, OnError on_error = {}) & {
        on_error.check(aq_arc_scale(&raw_, center, factor));
    }
    /// Mirrors the arc in the line through `point` along `direction`.
    void mirror(Point point, Point direction, OnError on_error = {}) & {
        on_error.check(aq_arc_mirror(&raw_, point, direction));
    }
    /// Maps the arc by a similarity: a 2 x 3 matrix, row by row, whose last column is the shift.
    void transform(const std::array<double, 6>& matrix, OnError on_error = {}) & {
        on_error.check(aq_arc_transform(&raw_, matrix.data()));
    }

    // The same edits draw a warning on a temporary, where they would be lost.

    ARCQUAD_EDITS_A_TEMPORARY void revert(OnError on_error = {}) && { revert(on_error); }
    ARCQUAD_EDITS_A_TEMPORARY void set_start(Point point, OnError on_error = {}) && {
        set_start(point, on_error);
    }
    ARCQUAD_EDITS_A_TEMPORARY void set_end(Point point, OnError on_error = {}) && {
        set_end(point, on_error);
    }
    ARCQUAD_EDITS_A_TEMPORARY void trim_start(Point query, OnError on_error = {}) && {
        trim_start(query, on_error);
    }
    ARCQUAD_EDITS_A_TEMPORARY void trim_end(Point query, OnError on_error = {}) && {
        trim_end(query, on_error);
    }
    ARCQUAD_EDITS_A_TEMPORARY void extend(double before, double after, OnError on_error = {}) && {
        extend(before, after, on_error);
    }
    ARCQUAD_EDITS_A_TEMPORARY void translate(Point shift, OnError on_error = {}) && {
        translate(shift, on_error);
    }
    ARCQUAD_EDITS_A_TEMPORARY void rotate(Point center, double angle, OnError on_error = {}) && {
        rotate(center, angle, on_error);
    }
    ARCQUAD_EDITS_A_TEMPORARY void scale(Point center, double factor, OnError on_error = {}) && {
        scale(center, factor, on_error);
    }
    ARCQUAD_EDITS_A_TEMPORARY void mirror(Point point, Point direction, OnError on_error = {}) && {
        mirror(point, direction, on_error);
    }
    ARCQUAD_EDITS_A_TEMPORARY void transform(const std::array<double, 6>& matrix,
                                             OnError on_error = {}) && {
        transform(matrix, on_error);
    }

private:
    static std::uint32_t flags(Turning turning, bool large = false) noexcept {
        return static_cast<std::uint32_t>(turning) | (large ? std::uint32_t{AQ_ARC_LARGE} : 0U);
    }

    /// The output of a C function, written in place.
    template <class Create, class... Inputs>
    Arc(OnError on_error, Create create, Inputs... inputs)
        : raw_(on_error.get<aq_arc>(create, inputs...)) {}

    template <class Function, class P>
    [[nodiscard]] PointFor<P> point_for(Function function, const P& query, OnError on_error) const {
        return detail::moved_to<PointFor<P>>(
            query, on_error.get<aq_point>(function, &raw_, detail::to_c(query)));
    }

    template <class Function, class P>
    [[nodiscard]] PointFor<P> direction_for(Function function, const P& query,
                                            OnError on_error) const {
        return detail::from_c<PointFor<P>>(
            on_error.get<aq_point>(function, &raw_, detail::to_c(query)));
    }

    aq_arc raw_;
};

} // namespace arcquad
