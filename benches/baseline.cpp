#include "baseline.hpp"

#include <new>
#include <stdexcept>

// `flatten` inlines the class into each entry point, which -O2 alone does not do.
namespace baseline {

[[gnu::flatten]] int create_with_third_point(Vec2 start, Vec2 end, Vec2 between, Arc* out) {
    try {
        *out = Arc::create_with_third_point(start, end, between);
        return 0;
    } catch (const std::invalid_argument&) {
        return 1;
    }
}

[[gnu::flatten]] int create_with_tangent_at_start(Vec2 start, Vec2 end, Vec2 tangent, Arc* out) {
    try {
        *out = Arc::create_with_tangent_at_start(start, end, tangent);
        return 0;
    } catch (const std::invalid_argument&) {
        return 1;
    }
}

[[gnu::flatten]] int project_point(const Arc* arc, Vec2 p, Vec2* out) {
    *out = arc->project_point(p);
    return 0;
}

[[gnu::flatten]] int project_points(const Arc* arc, const Vec2* in, std::size_t count, Vec2* out) {
    const Arc local = *arc; // cannot alias `out`, so it stays in registers
    for (std::size_t i = 0; i < count; ++i) {
        out[i] = local.project_point(in[i]);
    }
    return 0;
}

[[gnu::flatten]] int intersect_arcs(const Arc* a, const Arc* b, Crossings* out) {
    new (out) Crossings(intersect(*a, *b)); // in place: copying a fresh result stalls on its stores
    return 0;
}

[[gnu::flatten]] int project_by_curvature(const CurvatureArc* arc, Vec2 p, Vec2* out) {
    *out = arc->project_point(p);
    return 0;
}

} // namespace baseline
