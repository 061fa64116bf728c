/// Planes, spheres, cylinders, cones and all other surfaces of degree two.
#pragma once

#include "../arcquad.h"
#include "buffer.hpp"
#include "error.hpp"
#include "point.hpp"
#include "point3.hpp"

#include <array>
#include <cstddef>
#include <cstdint>

namespace arcquad {

/// The shape of a Quadric.
enum class SurfaceType : std::int32_t {
    /// No real point.
    Empty = AQ_SURFACE_EMPTY,
    /// A single point.
    Point = AQ_SURFACE_POINT,
    /// A single line.
    Line = AQ_SURFACE_LINE,
    /// One plane.
    Plane = AQ_SURFACE_PLANE,
    /// Two parallel planes.
    ParallelPlanes = AQ_SURFACE_PARALLEL_PLANES,
    /// Two planes that meet in a line.
    CrossingPlanes = AQ_SURFACE_CROSSING_PLANES,
    /// A sphere made as one; from coefficients it is an ellipsoid.
    Sphere = AQ_SURFACE_SPHERE,
    /// An ellipsoid.
    Ellipsoid = AQ_SURFACE_ELLIPSOID,
    /// A circular cylinder made as one; from coefficients it is an elliptic cylinder.
    Cylinder = AQ_SURFACE_CYLINDER,
    /// A cylinder over an ellipse.
    EllipticCylinder = AQ_SURFACE_ELLIPTIC_CYLINDER,
    /// A cylinder over a parabola.
    ParabolicCylinder = AQ_SURFACE_PARABOLIC_CYLINDER,
    /// A cylinder over a hyperbola.
    HyperbolicCylinder = AQ_SURFACE_HYPERBOLIC_CYLINDER,
    /// A circular cone made as one; from coefficients it is an elliptic cone.
    Cone = AQ_SURFACE_CONE,
    /// A cone over an ellipse.
    EllipticCone = AQ_SURFACE_ELLIPTIC_CONE,
    /// A bowl.
    EllipticParaboloid = AQ_SURFACE_ELLIPTIC_PARABOLOID,
    /// A saddle.
    HyperbolicParaboloid = AQ_SURFACE_HYPERBOLIC_PARABOLOID,
    /// A hyperboloid in one piece.
    OneSheetHyperboloid = AQ_SURFACE_ONE_SHEET_HYPERBOLOID,
    /// A hyperboloid in two pieces.
    TwoSheetHyperboloid = AQ_SURFACE_TWO_SHEET_HYPERBOLOID,
};

/// A point where a line meets a surface.
struct LineHit {
    Point3 point;
    /// Its parameter on the line, in units of the line's direction.
    double t = 0;

    /// Its point, in any point type.
    template <class P, detail::IfHitResult3<P> = 0>
    constexpr operator P() const {
        return detail::from_c<P>(detail::to_c3(point));
    }
};

/// The list of hits of a line, ordered by `t`.
class LineHits : public SmallList<LineHit, 2> {
public:
    /// A result of the C interface.
    explicit LineHits(const aq_line_hits& raw)
        : SmallList({LineHit{raw.points[0], raw.t[0]}, LineHit{raw.points[1], raw.t[1]}},
                    raw.count),
          contained_(raw.contained), tangential_(raw.tangential) {}

    /// Whether the line lies in the surface, limits aside; then there are no hits.
    [[nodiscard]] bool is_contained() const noexcept { return contained_; }
    /// Whether the line touches the surface without crossing it.
    [[nodiscard]] bool is_tangential() const noexcept { return tangential_; }

private:
    bool contained_;
    bool tangential_;
};

namespace detail {

/// The entries of an Eigen matrix with four columns, row by row.
template <int Rows, class Matrix>
auto row_by_row(const Matrix& matrix) {
    static_assert(Matrix::RowsAtCompileTime == Rows && Matrix::ColsAtCompileTime == 4,
                  "from_matrix takes a fixed 4 x 4 matrix, and transform a fixed 3 x 4 one");
    std::array<double, std::size_t{4} * Rows> entries{};
    const auto& value = matrix.eval();
    auto entry = entries.begin();
    for (int row = 0; row < Rows; ++row) {
        for (int column = 0; column < 4; ++column) {
            *entry++ = static_cast<double>(value(row, column));
        }
    }
    return entries;
}

} // namespace detail

/// A surface of degree at most two. A plain value: copy it, keep it in a std::vector, read it from
/// any number of threads. None of its methods allocates.
///
/// Directions need not have length 1. A refused call throws Error, or reports to the Status given
/// as its last argument.
class Quadric {
    using OnError = detail::OnError;

public:
    /// As an upper axial limit, or negated as a lower one, leaves that side open.
    static constexpr double no_limit = AQ_NO_LIMIT;

    /// A placeholder to assign to. Every call refuses it with AQ_NOT_CREATED.
    Quadric() noexcept : raw_{} {}
    /// A surface made through the C interface.
    explicit Quadric(const aq_quadric& raw) noexcept : raw_(raw) {}
    /// This surface for the C interface.
    [[nodiscard]] const aq_quadric& c_quadric() const noexcept { return raw_; }

    // Construction

    /// The plane through `point` across `normal`.
    [[nodiscard]] static Quadric plane(Point3 point, Point3 normal, OnError on_error = {}) {
        return create(on_error, aq_quadric_plane, point, normal);
    }
    /// The sphere of `radius` about `center`.
    [[nodiscard]] static Quadric sphere(Point3 center, double radius, OnError on_error = {}) {
        return create(on_error, aq_quadric_sphere, center, radius);
    }
    /// The endless cylinder of `radius` about the line through `point` along `axis`.
    [[nodiscard]] static Quadric cylinder(Point3 point, Point3 axis, double radius,
                                          OnError on_error = {}) {
        return create(on_error, aq_quadric_cylinder, point, axis, radius);
    }
    /// Both nappes of the cone whose radius is `slope` times the height from `apex` along `axis`.
    [[nodiscard]] static Quadric cone(Point3 apex, Point3 axis, double slope,
                                      OnError on_error = {}) {
        return create(on_error, aq_quadric_cone, apex, axis, slope);
    }
    /// The cone with this `radius` at `point` of its axis, which widens along `axis` by
    /// `half_angle`, as STEP gives it. Limits and heights count from its apex.
    [[nodiscard]] static Quadric cone_with_angle(Point3 point, Point3 axis, double radius,
                                                 double half_angle, OnError on_error = {}) {
        return create(on_error, aq_quadric_cone_with_angle, point, axis, radius, half_angle);
    }
    /// The ellipsoid about `center` with `semi_axes` along x, y and z.
    [[nodiscard]] static Quadric ellipsoid(Point3 center, Point3 semi_axes, OnError on_error = {}) {
        return create(on_error, aq_quadric_ellipsoid, center, semi_axes);
    }
    /// The zeros of the polynomial with the coefficients `k` of xx, yy, zz, xy, xz, yz, x, y, z, 1.
    [[nodiscard]] static Quadric from_coefficients(const std::array<double, 10>& k,
                                                   OnError on_error = {}) {
        return create(on_error, aq_quadric_from_coefficients, k.data());
    }
    /// The same for a polynomial in p - `origin`, which keeps its digits far from (0, 0, 0).
    [[nodiscard]] static Quadric from_coefficients_at(const std::array<double, 10>& k,
                                                      Point3 origin, OnError on_error = {}) {
        return create(on_error, aq_quadric_from_coefficients_at, k.data(), origin);
    }
    /// The zeros of v' M v, where v = (p - `origin`, 1) and `matrix` holds M row by row.
    [[nodiscard]] static Quadric from_matrix(const std::array<double, 16>& matrix,
                                             Point3 origin = {}, OnError on_error = {}) {
        return create(on_error, aq_quadric_from_matrix, matrix.data(), origin);
    }
    /// The same for a 4 x 4 matrix of Eigen's.
    template <class Matrix, class = detail::EigenValue<Matrix>>
    [[nodiscard]] static Quadric from_matrix(const Matrix& matrix, Point3 origin = {},
                                             OnError on_error = {}) {
        return from_matrix(detail::row_by_row<4>(matrix), origin, on_error);
    }
    /// Either of them about (0, 0, 0), with a Status.
    template <class Matrix = std::array<double, 16>>
    [[nodiscard]] static Quadric from_matrix(const Matrix& matrix, Status& status) {
        return from_matrix(matrix, Point3(), status);
    }

    // Editing

    /// Moves the surface by `offset`.
    void translate(Point3 offset, OnError on_error = {}) & {
        on_error.check(aq_quadric_translate(&raw_, offset));
    }
    /// Turns the surface by `angle`, right-handed, about the line through `point` along `axis`.
    void rotate(Point3 point, Point3 axis, double angle, OnError on_error = {}) & {
        on_error.check(aq_quadric_rotate(&raw_, point, axis, angle));
    }
    /// Moves each point p to R p + d, where R is a rotation and `matrix` holds (R d) row by row.
    void transform(const std::array<double, 12>& matrix, OnError on_error = {}) & {
        on_error.check(aq_quadric_transform(&raw_, matrix.data()));
    }
    /// The same for a 3 x 4 matrix of Eigen's, such as an isometry's `affine()`.
    template <class Matrix, class = detail::EigenValue<Matrix>>
    void transform(const Matrix& matrix, OnError on_error = {}) & {
        transform(detail::row_by_row<3>(matrix), on_error);
    }
    /// Keeps the part of a cylinder or cone between two heights along the axis from its point or
    /// apex. From 0 to no_limit a cone has one nappe.
    void set_axial_limits(double low, double high, OnError on_error = {}) & {
        on_error.check(aq_quadric_set_axial_limits(&raw_, low, high));
    }

    // The same edits draw a warning on a temporary, where they would be lost.

    ARCQUAD_EDITS_A_TEMPORARY void translate(Point3 offset, OnError on_error = {}) && {
        translate(offset, on_error);
    }
    ARCQUAD_EDITS_A_TEMPORARY void rotate(Point3 point, Point3 axis, double angle,
                                          OnError on_error = {}) && {
        rotate(point, axis, angle, on_error);
    }
    ARCQUAD_EDITS_A_TEMPORARY void transform(const std::array<double, 12>& matrix,
                                             OnError on_error = {}) && {
        transform(matrix, on_error);
    }
    template <class Matrix, class = detail::EigenValue<Matrix>>
    ARCQUAD_EDITS_A_TEMPORARY void transform(const Matrix& matrix, OnError on_error = {}) && {
        transform(matrix, on_error);
    }
    ARCQUAD_EDITS_A_TEMPORARY void set_axial_limits(double low, double high,
                                                    OnError on_error = {}) && {
        set_axial_limits(low, high, on_error);
    }

    // Queries

    /// The shape of the surface.
    [[nodiscard]] SurfaceType surface_type(OnError on_error = {}) const {
        return static_cast<SurfaceType>(on_error.get<std::int32_t>(aq_quadric_type, &raw_));
    }
    /// The distance from `query` to a plane, sphere, cylinder or cone, positive outside or along
    /// the normal; for other surfaces the polynomial. Axial limits are ignored.
    [[nodiscard]] double value(Point3 query, OnError on_error = {}) const {
        return on_error.get<double>(aq_quadric_value, &raw_, query);
    }
    /// The unit vector along which value() rises fastest, in the point type of `query`.
    template <class P = Point3>
    [[nodiscard]] Point3For<P> normal(const P& query, OnError on_error = {}) const {
        return detail::from_c<Point3For<P>>(
            on_error.get<aq_point3>(aq_quadric_normal, &raw_, detail::to_c3(query)));
    }
    /// Where the whole line `point` + t `direction` meets the surface, within its axial limits.
    [[nodiscard]] LineHits intersect_line(Point3 point, Point3 direction,
                                          OnError on_error = {}) const {
        return LineHits(
            on_error.get<aq_line_hits>(aq_quadric_intersect_line, &raw_, point, direction));
    }
    /// The angle of `query` about a cylinder's or cone's axis, in [0, 2 pi), and its height along
    /// it.
    [[nodiscard]] Point surface_coordinates(Point3 query, OnError on_error = {}) const {
        return on_error.get<aq_point>(aq_quadric_surface_coordinates, &raw_, query);
    }

private:
    template <class Create, class... Inputs>
    static Quadric create(OnError on_error, Create function, Inputs... inputs) {
        return Quadric(on_error.get<aq_quadric>(function, inputs...));
    }

    aq_quadric raw_;
};

} // namespace arcquad
