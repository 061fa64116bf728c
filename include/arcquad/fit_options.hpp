/// What a fit must meet beside its tolerance.
#pragma once

#include "../arcquad.h"
#include "error.hpp"
#include "point.hpp"

#include <cstddef>
#include <exception>
#include <functional>
#include <optional>
#include <vector>

namespace arcquad {

/// The options of Spline::fit. One that cannot be met is refused with AQ_UNSATISFIABLE and the
/// index of a point.
struct FitOptions {
    /// The points form a loop, and so does the fit.
    bool closed = false;
    /// The fit and the whole polyline, edges too, stay within the tolerance of each other.
    bool channel = false;
    /// The direction in which an open fit leaves the first point.
    std::optional<Point> start_tangent;
    /// The direction in which an open fit reaches the last point.
    std::optional<Point> end_tangent;
    /// One tolerance for each point, in place of the common one; or none.
    std::vector<double> tolerances;
    /// A vertex at which the polyline turns by more than this positive angle keeps its kink.
    std::optional<double> corner_angle;
    /// No arc has a smaller radius.
    std::optional<double> min_radius;
    /// No arc has a larger radius: flatter stretches become straight segments.
    std::optional<double> max_radius;
    /// Called now and then with the fraction done. Returning false ends the fit with AQ_CANCELLED.
    /// An exception ends it too, and is thrown on from Spline::fit.
    std::function<bool(double)> progress;
};

namespace detail {

/// What the C interface cannot see: the length of `tolerances`, and a zero that is meant.
inline aq_status check_options(const FitOptions& options, std::size_t point_count) {
    if (!options.tolerances.empty() && options.tolerances.size() != point_count) {
        return AQ_BAD_OPTIONS;
    }
    for (const std::optional<Point>& tangent : {options.start_tangent, options.end_tangent}) {
        if (tangent && tangent->x == 0 && tangent->y == 0) {
            return AQ_ZERO_DIRECTION;
        }
    }
    return options.corner_angle == 0.0 || options.max_radius == 0.0 ? AQ_NOT_POSITIVE : AQ_OK;
}

/// All options but `progress`.
inline aq_fit_options to_c_options(const FitOptions& options) {
    aq_fit_options raw{};
    raw.size = sizeof raw;
    raw.flags = (options.closed ? AQ_FIT_CLOSED : 0U) | (options.channel ? AQ_FIT_CHANNEL : 0U);
    raw.start_tangent = options.start_tangent.value_or(Point());
    raw.end_tangent = options.end_tangent.value_or(Point());
    raw.tolerances = options.tolerances.empty() ? nullptr : options.tolerances.data();
    raw.corner_angle = options.corner_angle.value_or(0);
    raw.min_radius = options.min_radius.value_or(0);
    raw.max_radius = options.max_radius.value_or(0);
    return raw;
}

/// aq_spline_fit_with_options. An exception from `progress` cancels the fit, and is thrown on once
/// the library has returned. The unused OnError keeps builds with and without exceptions apart.
inline aq_status fit(const aq_point* points, std::size_t count, double tolerance,
                     const FitOptions& options, aq_spline** out, std::size_t* index,
                     OnError /*unused*/) {
    if (const aq_status code = check_options(options, count); code != AQ_OK) {
        return code;
    }
    struct Relay {
        const FitOptions* options;
        std::exception_ptr thrown;
    } relay{&options, nullptr};

    aq_fit_options raw = to_c_options(options);
    if (options.progress) {
        raw.user = &relay;
        raw.progress = [](void* user, double fraction) noexcept {
            Relay& self = *static_cast<Relay*>(user);
#if defined(__cpp_exceptions) || defined(_CPPUNWIND)
            try {
                return self.options->progress(fraction);
            } catch (...) {
                self.thrown = std::current_exception();
                return false;
            }
#else
            return self.options->progress(fraction);
#endif
        };
    }
    const aq_status code = aq_spline_fit_with_options(points, count, tolerance, &raw, out, index);
    if (relay.thrown) {
        aq_spline_free(*out);
        std::rethrow_exception(relay.thrown);
    }
    return code;
}

} // namespace detail
} // namespace arcquad
