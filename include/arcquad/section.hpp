/// Where two quadrics meet: whole curves, and the special points among them.
#pragma once

#include "../arcquad.h"
#include "buffer.hpp"
#include "error.hpp"
#include "point.hpp"
#include "point3.hpp"
#include "quadric.hpp"

#include <array>
#include <cstddef>
#include <cstdint>
#include <memory>
#include <utility>
#include <vector>

namespace arcquad {

/// The shape of a Curve.
enum class CurveKind : std::int32_t {
    /// A line, a ray or a segment.
    Line = AQ_CURVE_LINE,
    /// A circle or part of one.
    Circle = AQ_CURVE_CIRCLE,
    /// An ellipse or part of one.
    Ellipse = AQ_CURVE_ELLIPSE,
    /// A parabola or part of one.
    Parabola = AQ_CURVE_PARABOLA,
    /// One branch of a hyperbola, or part of one.
    Hyperbola = AQ_CURVE_HYPERBOLA,
    /// A branch of a space curve of degree three.
    Cubic = AQ_CURVE_CUBIC,
    /// A branch of a space curve of degree four.
    Quartic = AQ_CURVE_QUARTIC,
};

/// What is special about a Vertex.
enum class VertexKind : std::int32_t {
    /// A common point that lies on no curve.
    Isolated = AQ_VERTEX_ISOLATED,
    /// A point where curves cross, or one crosses itself or has a cusp.
    Singular = AQ_VERTEX_SINGULAR,
};

/// A special point of a Section.
struct Vertex {
    Point3 point;
    VertexKind kind = VertexKind::Isolated;

    /// Its point, in any point type.
    template <class P, detail::IfHitResult3<P> = 0>
    constexpr operator P() const {
        return detail::from_c<P>(detail::to_c3(point));
    }
};

/// The whole line or conic on which a curve lies. Fields that do not apply are zero.
struct ConicInfo {
    /// The centre; a parabola's vertex; a point of a line.
    Point3 center;
    /// Of length 1. It points along a line, the way a parabola opens, or to a hyperbola's branch.
    Point3 major_axis;
    /// Of length 1, across `major_axis` in the conic's plane.
    Point3 minor_axis;
    /// The semi-axis along `major_axis`; a circle's radius; a parabola's focal length.
    double major = 0;
    /// The semi-axis along `minor_axis`; a circle's radius.
    double minor = 0;
};

/// A rational quadratic Bézier curve in space.
struct Bezier3 {
    /// The control points. The first and last have weight 1.
    std::array<Point3, 3> points;
    /// The weight of the middle one.
    double weight = 0;
};

/// A B-spline curve in space, without weights. It starts and ends at a control point.
struct BSpline3 {
    /// 1 for a line, and otherwise 3.
    std::size_t degree = 0;
    /// From 0 to 1, each as often as it counts: `degree + 1` more than there are control points.
    std::vector<double> knots;
    /// The control points.
    std::vector<Point3> points;
};

/// A whole branch of a Section. It runs straight through crossings and cusps, and ends only at the
/// clip box, at an axial limit or at infinity.
///
/// It shares ownership of the section's memory, so it is cheap to copy and may outlive the Section.
/// The parameter `u` runs from 0 to 1; it is not proportional to length. A call that needs an end
/// at infinity is refused with AQ_UNBOUNDED.
class Curve {
    using OnError = detail::OnError;

public:
    /// A placeholder to assign to. Every call refuses it with AQ_NULL_POINTER.
    Curve() = default;

    // Properties

    /// The shape of the curve.
    [[nodiscard]] CurveKind kind(OnError on_error = {}) const {
        return static_cast<CurveKind>(info(on_error).kind);
    }
    /// Whether it ends where it starts.
    [[nodiscard]] bool is_closed(OnError on_error = {}) const { return info(on_error).closed; }
    /// Whether the surfaces touch along it.
    [[nodiscard]] bool is_tangential(OnError on_error = {}) const {
        return info(on_error).tangential;
    }
    /// Whether its length is finite.
    [[nodiscard]] bool is_bounded(OnError on_error = {}) const { return info(on_error).bounded; }
    /// Its centre, axes and sizes. A cubic or quartic is refused with AQ_NOT_A_CONIC.
    [[nodiscard]] ConicInfo conic(OnError on_error = {}) const {
        const auto raw = get<aq_conic_info>(on_error, aq_section_conic);
        return {raw.center, raw.major_axis, raw.minor_axis, raw.major, raw.minor};
    }
    /// The length along the curve.
    [[nodiscard]] double length(OnError on_error = {}) const {
        return get<double>(on_error, aq_section_length);
    }

    // Evaluation

    /// The point at `u` in [0, 1].
    [[nodiscard]] Point3 point_at(double u, OnError on_error = {}) const {
        return get<aq_point3>(on_error, aq_section_point_at, u);
    }
    /// The direction of rising `u`, of length 1.
    [[nodiscard]] Point3 tangent_at(double u, OnError on_error = {}) const {
        return get<aq_point3>(on_error, aq_section_tangent_at, u);
    }
    /// The curvature at `u`, never negative.
    [[nodiscard]] double curvature_at(double u, OnError on_error = {}) const {
        return get<double>(on_error, aq_section_curvature_at, u);
    }
    /// The point of the curve nearest to `query`, in the point type of `query`.
    template <class P = Point3>
    [[nodiscard]] Point3For<P> project_point(const P& query, OnError on_error = {}) const {
        return detail::moved_to<Point3For<P>>(
            query, get<aq_point3>(on_error, aq_section_project_point, detail::to_c3(query)));
    }
    /// The parameter `u` of that point.
    [[nodiscard]] double project_point_parameter(Point3 query, OnError on_error = {}) const {
        return get<double>(on_error, aq_section_project_point_parameter, query);
    }

    // Lists, in any point type: polyline<Eigen::Vector3d>(0.01)

    /// `count` points, at least 2, from start to end and equal lengths apart.
    template <class P = Point3>
    [[nodiscard]] std::vector<P> sample(std::size_t count, OnError on_error = {}) const {
        return detail::all_from_c<P>(
            detail::collect<aq_point3>(count, on_error, [&](aq_point3* out) {
                return aq_section_sample(section_.get(), index_, count, out);
            }));
    }
    /// Points whose chords stay within `max_deviation` of the curve. A closed one repeats the
    /// first.
    template <class P = Point3>
    [[nodiscard]] std::vector<P> polyline(double max_deviation, OnError on_error = {}) const {
        return list<P, aq_point3>(on_error, aq_section_polyline, max_deviation);
    }
    /// The polyline as angles and heights on a cylinder or cone that the curve lies on. The angle
    /// runs on across the seam.
    template <class P = Point>
    [[nodiscard]] std::vector<P> surface_coordinates(const Quadric& surface, double max_deviation,
                                                     OnError on_error = {}) const {
        return list<P, aq_point>(on_error, aq_section_surface_coordinates, &surface.c_quadric(),
                                 max_deviation);
    }
    /// The curve on that surface rolled out flat, at true lengths. On a cylinder x runs around and
    /// y along the axis; a cone's apex is at the origin.
    template <class P = Point>
    [[nodiscard]] std::vector<P> unroll(const Quadric& surface, double max_deviation,
                                        OnError on_error = {}) const {
        return list<P, aq_point>(on_error, aq_section_unroll, &surface.c_quadric(), max_deviation);
    }
    /// A bounded line or conic as Bézier pieces, exactly and in order. A cubic or quartic is
    /// refused with AQ_NOT_A_CONIC.
    [[nodiscard]] std::vector<Bezier3> to_beziers(OnError on_error = {}) const {
        const auto fill = [&](auto... buffer) {
            return aq_section_to_beziers(section_.get(), index_, buffer...);
        };
        std::vector<Bezier3> pieces;
        for (const aq_bezier3& raw : detail::collect_list<aq_bezier3>(on_error, fill)) {
            pieces.push_back({{raw.points[0], raw.points[1], raw.points[2]}, raw.weight});
        }
        return pieces;
    }
    /// A bounded curve as a B-spline that stays within `max_deviation` of it, and has its ends.
    [[nodiscard]] BSpline3 to_bspline(double max_deviation, OnError on_error = {}) const {
        constexpr std::size_t most_extra_knots = 4;
        BSpline3 spline;
        std::size_t knot_count = 0;
        const auto fill = [&](aq_point3* out, std::size_t capacity, std::size_t* count) {
            spline.knots.resize(capacity + most_extra_knots);
            return aq_section_to_bspline(section_.get(), index_, max_deviation, &spline.degree,
                                         spline.knots.data(), spline.knots.size(), &knot_count, out,
                                         capacity, count);
        };
        spline.points = detail::all_from_c<Point3>(detail::collect_list<aq_point3>(on_error, fill));
        spline.knots.resize(knot_count);
        return spline;
    }

private:
    friend class Section;

    Curve(std::shared_ptr<const aq_section> section, std::size_t index) noexcept
        : section_(std::move(section)), index_(index) {}

    template <class Output, class Function, class... Inputs>
    [[nodiscard]] Output get(OnError on_error, Function function, Inputs... inputs) const {
        return on_error.get<Output>(function, section_.get(), index_, inputs...);
    }

    [[nodiscard]] aq_curve_info info(OnError on_error) const {
        return get<aq_curve_info>(on_error, aq_section_curve_info);
    }

    template <class P, class Raw, class Function, class... Inputs>
    [[nodiscard]] std::vector<P> list(OnError on_error, Function function, Inputs... inputs) const {
        return detail::all_from_c<P>(detail::collect_list<Raw>(on_error, [&](auto... buffer) {
            return function(section_.get(), index_, inputs..., buffer...);
        }));
    }

    std::shared_ptr<const aq_section> section_;
    std::size_t index_ = 0;
};

/// The list of curves common to two surfaces, and beside it the vertices.
///
/// It never changes: copies share its memory, and any number of threads may read it.
class Section {
public:
    /// A section with nothing in it.
    Section() = default;
    /// Takes over a handle of the C interface, which may be null, and frees it in the end.
    explicit Section(aq_section* owned) : section_(owned, aq_section_free) {
        const std::size_t count = aq_section_curve_count(owned);
        curves_.reserve(count);
        for (std::size_t index = 0; index < count; ++index) {
            curves_.push_back((*this)[index]);
        }
    }
    /// This section for the C interface. The caller must not free it.
    [[nodiscard]] const aq_section* c_section() const noexcept { return section_.get(); }

    [[nodiscard]] const Curve* begin() const noexcept { return curves_.data(); }
    [[nodiscard]] const Curve* end() const noexcept { return curves_.data() + curves_.size(); }
    /// The number of curves. Like empty(), it counts neither vertices nor a shared surface.
    [[nodiscard]] std::size_t size() const noexcept { return curves_.size(); }
    [[nodiscard]] bool empty() const noexcept { return curves_.empty(); }
    /// From size() on, a curve that every call refuses with AQ_INDEX_OUT_OF_RANGE.
    [[nodiscard]] Curve operator[](std::size_t index) const noexcept { return {section_, index}; }

    /// The isolated points, crossings and cusps.
    [[nodiscard]] std::vector<Vertex> vertices() const {
        std::vector<Vertex> found;
        aq_vertex raw{};
        while (aq_section_vertex(c_section(), found.size(), &raw) == AQ_OK) {
            found.push_back({raw.point, static_cast<VertexKind>(raw.kind)});
        }
        return found;
    }
    /// Whether the surfaces are the same or have a plane in common. The curves lie outside that.
    [[nodiscard]] bool shares_surface() const noexcept {
        return aq_section_shares_surface(c_section());
    }

private:
    std::shared_ptr<const aq_section> section_;
    std::vector<Curve> curves_;
};

/// All that the surfaces `a` and `b` have in common. Within the distance `tolerance` of a special
/// position, such as touching, they are treated as in it; at 0 only rounding is allowed for.
[[nodiscard]] inline Section intersect(const Quadric& a, const Quadric& b, double tolerance = 0,
                                       detail::OnError on_error = {}) {
    return Section(on_error.get<aq_section*>(aq_quadric_intersect, &a.c_quadric(), &b.c_quadric(),
                                             nullptr, tolerance));
}
/// The same at tolerance 0, with a Status.
[[nodiscard]] inline Section intersect(const Quadric& a, const Quadric& b, Status& status) {
    return intersect(a, b, 0, status);
}

/// The part of that inside the box `clip`, where every curve is bounded.
[[nodiscard]] inline Section intersect(const Quadric& a, const Quadric& b, const Box3& clip,
                                       double tolerance = 0, detail::OnError on_error = {}) {
    const aq_box3 box{clip.min, clip.max};
    return Section(on_error.get<aq_section*>(aq_quadric_intersect, &a.c_quadric(), &b.c_quadric(),
                                             &box, tolerance));
}
/// The same at tolerance 0, with a Status.
[[nodiscard]] inline Section intersect(const Quadric& a, const Quadric& b, const Box3& clip,
                                       Status& status) {
    return intersect(a, b, clip, 0, status);
}

/// Whether intersect would find a curve, a vertex or a shared surface.
[[nodiscard]] inline bool meets(const Quadric& a, const Quadric& b, double tolerance = 0,
                                detail::OnError on_error = {}) {
    return on_error.get<bool>(aq_quadric_meets, &a.c_quadric(), &b.c_quadric(), nullptr, tolerance);
}
/// The same at tolerance 0, with a Status.
[[nodiscard]] inline bool meets(const Quadric& a, const Quadric& b, Status& status) {
    return meets(a, b, 0, status);
}

/// The same inside the box `clip`.
[[nodiscard]] inline bool meets(const Quadric& a, const Quadric& b, const Box3& clip,
                                double tolerance = 0, detail::OnError on_error = {}) {
    const aq_box3 box{clip.min, clip.max};
    return on_error.get<bool>(aq_quadric_meets, &a.c_quadric(), &b.c_quadric(), &box, tolerance);
}
/// The same at tolerance 0, with a Status.
[[nodiscard]] inline bool meets(const Quadric& a, const Quadric& b, const Box3& clip,
                                Status& status) {
    return meets(a, b, clip, 0, status);
}

} // namespace arcquad
