/// Where two arcs, the circles behind them, or two conics meet.
#pragma once

#include "../arcquad.h"
#include "arc.hpp"
#include "buffer.hpp"
#include "conic.hpp"
#include "error.hpp"
#include "point.hpp"

#include <cstdint>

namespace arcquad {

/// How two curves meet in a point.
enum class HitKind : std::int32_t {
    Crossing = AQ_HIT_CROSSING,
    /// They come within the tolerance, and part no further than that between two crossings.
    Touch = AQ_HIT_TOUCH,
};

/// A point that two curves share.
struct Hit {
    Point point;
    /// Its parameter on the first arc; for a point off that arc, that of the arc's nearest point.
    double u_a = 0;
    /// The same on the second arc.
    double u_b = 0;
    HitKind kind = HitKind::Crossing;

    /// Its point, in any point type.
    template <class P, detail::IfHitResult<P> = 0>
    constexpr operator P() const {
        return detail::from_c<P>(detail::to_c(point));
    }
};

/// A stretch that two arcs share: `u_a[0]` to `u_a[1]`, ascending, on the first arc, and the
/// matching `u_b[0]` to `u_b[1]` on the second.
using Overlap = aq_overlap;

/// The list of hits, ordered by `u_a`, and beside it the overlaps.
class Intersection : public SmallList<Hit, 4> {
public:
    /// A result of the C interface.
    explicit Intersection(const aq_intersection& raw)
        : SmallList(detail::first<Hit, 4>(raw.hits, raw.hit_count, convert)),
          overlaps_(detail::first<Overlap, 2>(raw.overlaps, raw.overlap_count)) {}

    /// The stretches shared by arcs of one circle or line. size() and empty() do not count them.
    /// The list is a copy, so a loop over intersect(a, b).overlaps() is safe, and a reference to
    /// overlaps()[0] dangles.
    [[nodiscard]] SmallList<Overlap, 2> overlaps() const { return overlaps_; }

private:
    static Hit convert(const aq_hit& hit) {
        return {hit.point, hit.u_a, hit.u_b, static_cast<HitKind>(hit.kind)};
    }

    SmallList<Overlap, 2> overlaps_;
};

/// Where the arcs `a` and `b` meet. Curves that come within the distance `tolerance` count as
/// meeting; at 0 only rounding is allowed for.
[[nodiscard]] inline Intersection intersect(const Arc& a, const Arc& b, double tolerance = 0,
                                            detail::OnError on_error = {}) {
    return Intersection(
        on_error.get<aq_intersection>(aq_arc_intersect, &a.c_arc(), &b.c_arc(), tolerance));
}
/// The same at tolerance 0, with a Status.
[[nodiscard]] inline Intersection intersect(const Arc& a, const Arc& b, Status& status) {
    return intersect(a, b, 0, status);
}

/// Where the whole circles or lines behind `a` and `b` meet.
[[nodiscard]] inline Intersection
intersect_circles(const Arc& a, const Arc& b, double tolerance = 0, detail::OnError on_error = {}) {
    return Intersection(
        on_error.get<aq_intersection>(aq_arc_intersect_circles, &a.c_arc(), &b.c_arc(), tolerance));
}
/// The same at tolerance 0, with a Status.
[[nodiscard]] inline Intersection intersect_circles(const Arc& a, const Arc& b, Status& status) {
    return intersect_circles(a, b, 0, status);
}

/// Where the arc `a` meets the whole circle or line behind `b`.
[[nodiscard]] inline Intersection intersect_with_circle(const Arc& a, const Arc& b,
                                                        double tolerance = 0,
                                                        detail::OnError on_error = {}) {
    return Intersection(on_error.get<aq_intersection>(aq_arc_intersect_with_circle, &a.c_arc(),
                                                      &b.c_arc(), tolerance));
}
/// The same at tolerance 0, with a Status.
[[nodiscard]] inline Intersection intersect_with_circle(const Arc& a, const Arc& b,
                                                        Status& status) {
    return intersect_with_circle(a, b, 0, status);
}

/// Where the conics `a` and `b` meet, with `tolerance` as for arcs.
[[nodiscard]] inline Intersection intersect(const Conic& a, const Conic& b, double tolerance = 0,
                                            detail::OnError on_error = {}) {
    return Intersection(
        on_error.get<aq_intersection>(aq_conic_intersect, &a.c_conic(), &b.c_conic(), tolerance));
}
/// The same at tolerance 0, with a Status.
[[nodiscard]] inline Intersection intersect(const Conic& a, const Conic& b, Status& status) {
    return intersect(a, b, 0, status);
}

} // namespace arcquad
