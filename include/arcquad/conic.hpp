/// Conics as rational quadratic Bézier curves.
#pragma once

#include "../arcquad.h"
#include "error.hpp"
#include "point.hpp"

#include <array>
#include <cstdint>

namespace arcquad {

/// The curve of which a Conic is a part.
enum class ConicType : std::int32_t {
    Point = AQ_CONIC_POINT,
    Line = AQ_CONIC_LINE,
    Circle = AQ_CONIC_CIRCLE,
    Ellipse = AQ_CONIC_ELLIPSE,
    Parabola = AQ_CONIC_PARABOLA,
    Hyperbola = AQ_CONIC_HYPERBOLA,
};

/// A rational quadratic Bézier curve, over `u` in [0, 1]. A plain value; no call on it allocates.
///
/// With a weight of -1 or less it passes through infinity, and a call that needs a bounded curve is
/// refused with AQ_PASSES_INFINITY.
class Conic {
    using OnError = detail::OnError;

public:
    /// A placeholder to assign to. Every call refuses it with AQ_NOT_CREATED.
    Conic() noexcept : raw_{} {}
    /// A conic made through the C interface.
    explicit Conic(const aq_conic& raw) noexcept : raw_(raw) {}
    /// This conic for the C interface.
    [[nodiscard]] const aq_conic& c_conic() const noexcept { return raw_; }

    /// The conic from `p0` to `p2`, which have weight 1. The weight of `p1` may have any sign and
    /// a magnitude up to 2^48. Negating it gives the rest of the same conic.
    [[nodiscard]] static Conic create(Point p0, Point p1, Point p2, double weight,
                                      OnError on_error = {}) {
        return Conic(on_error.get<aq_conic>(aq_conic_create, p0, p1, p2, weight));
    }

    // Properties

    /// The control points, as they were given.
    [[nodiscard]] std::array<Point, 3> control_points(OnError on_error = {}) const {
        return on_error.get_array<Point, aq_point, 3>(aq_conic_control_points, &raw_);
    }
    /// The weight of the middle control point.
    [[nodiscard]] double weight(OnError on_error = {}) const {
        return on_error.get<double>(aq_conic_weight, &raw_);
    }
    /// The curve of which this is a part.
    [[nodiscard]] ConicType conic_type(OnError on_error = {}) const {
        return static_cast<ConicType>(on_error.get<std::int32_t>(aq_conic_type, &raw_));
    }
    /// The length along the conic.
    [[nodiscard]] double length(OnError on_error = {}) const {
        return on_error.get<double>(aq_conic_length, &raw_);
    }
    /// The tight box around the conic.
    [[nodiscard]] Box bounding_box(OnError on_error = {}) const {
        const auto raw = on_error.get<aq_box>(aq_conic_bounding_box, &raw_);
        return {raw.min, raw.max};
    }

    // Evaluation

    /// The point at `u` in [0, 1].
    [[nodiscard]] Point point_at(double u, OnError on_error = {}) const {
        return on_error.get<aq_point>(aq_conic_point_at, &raw_, u);
    }
    /// The derivative with respect to `u`.
    [[nodiscard]] Point derivative_at(double u, OnError on_error = {}) const {
        return on_error.get<aq_point>(aq_conic_derivative_at, &raw_, u);
    }
    /// The second derivative with respect to `u`.
    [[nodiscard]] Point second_derivative_at(double u, OnError on_error = {}) const {
        return on_error.get<aq_point>(aq_conic_second_derivative_at, &raw_, u);
    }
    /// The curvature at `u`: positive turns left.
    [[nodiscard]] double curvature_at(double u, OnError on_error = {}) const {
        return on_error.get<double>(aq_conic_curvature_at, &raw_, u);
    }
    /// The parts before and after `u`.
    [[nodiscard]] std::array<Conic, 2> split(double u, OnError on_error = {}) const {
        return on_error.get_array<Conic, aq_conic, 2>(aq_conic_split, &raw_, u);
    }
    /// The point of the conic nearest to `query`, in the point type of `query`.
    template <class P = Point>
    [[nodiscard]] PointFor<P> project_point(const P& query, OnError on_error = {}) const {
        return detail::moved_to<PointFor<P>>(
            query, on_error.get<aq_point>(aq_conic_project_point, &raw_, detail::to_c(query)));
    }
    /// The parameter `u` of that point.
    [[nodiscard]] double project_point_parameter(Point query, OnError on_error = {}) const {
        return on_error.get<double>(aq_conic_project_point_parameter, &raw_, query);
    }

private:
    aq_conic raw_;
};

} // namespace arcquad
