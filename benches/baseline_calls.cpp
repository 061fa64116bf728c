#include "baseline_calls.hpp"

#include <algorithm>
#include <cmath>
#include <memory>
#include <new>

namespace baseline {
namespace {

using example::direction;
using example::pi;

/// `cotangent` is that of half the signed sweep, and `side` has the sweep's sign.
Circular over_chord(Vec2 start, Vec2 end, double cotangent, double side) {
    const Vec2 to_center = 0.5 * (end - start + cotangent * left_of(end - start));
    return {start, end, start + to_center, norm(to_center), std::copysign(1.0, side)};
}

Circular through(Vec2 start, Vec2 end, Vec2 between) {
    const double sine = cross(between - start, end - between);
    return over_chord(start, end, dot(between - start, end - between) / sine, sine);
}

Circular with_bulge(Vec2 start, Vec2 end, double bulge) {
    return over_chord(start, end, (1 - bulge * bulge) / (2 * bulge), bulge);
}

/// The angle travelled from the start to a ray from the centre, in [0, 2 pi).
double angle_to(const Circular& arc, Vec2 ray) {
    const double angle = arc.turn * angle_between(arc.start - arc.center, ray);
    return angle < 0 ? angle + 2 * pi : angle;
}

/// Without its sign.
double sweep(const Circular& arc) {
    return arc.start == arc.end ? 2 * pi : angle_to(arc, arc.end - arc.center);
}

/// The ray from the centre to the point reached after `angle`.
Vec2 ray_at(const Circular& arc, double angle) {
    const Vec2 ray = arc.start - arc.center;
    const Vec2 turn = direction(arc.turn * angle);
    return turn.x * ray + turn.y * left_of(ray);
}

/// The ray from the centre to the point of the circle that is nearest to `p`.
Vec2 ray_towards(const Circular& arc, Vec2 p) {
    return (arc.radius / norm(p - arc.center)) * (p - arc.center);
}

/// Whether a point of the circle belongs to the arc.
bool contains(const Circular& arc, Vec2 p) {
    return arc.turn * cross(p - arc.start, arc.end - arc.start) >= 0;
}

bool is_start_nearer(const Circular& arc, Vec2 p) {
    return dot(p - arc.start, p - arc.start) <= dot(p - arc.end, p - arc.end);
}

/// The ray from the centre to the point of the arc that is nearest to `p`.
Vec2 ray_to_foot(const Circular& arc, Vec2 p) {
    const Vec2 ray = ray_towards(arc, p);
    if (contains(arc, arc.center + ray)) {
        return ray;
    }
    return (is_start_nearer(arc, p) ? arc.start : arc.end) - arc.center;
}

Vec2 midpoint(const Circular& arc) {
    const Vec2 chord = arc.end - arc.start;
    if (chord == Vec2{0, 0}) {
        return arc.center - (arc.start - arc.center);
    }
    return arc.center - (arc.turn * arc.radius / norm(chord)) * left_of(chord);
}

std::size_t arc_index(const Spline& spline, double station) {
    const auto joints = spline.stations.begin() + 1;
    return static_cast<std::size_t>(std::upper_bound(joints, spline.stations.end() - 1, station) -
                                    joints);
}

Vec2 ray_at_station(const Spline& spline, std::size_t i, double station) {
    return ray_at(spline.arcs[i], (station - spline.stations[i]) / spline.arcs[i].radius);
}

} // namespace

[[gnu::flatten]] int create_with_third_point(Vec2 start, Vec2 end, Vec2 between, Circular* out) {
    *out = through(start, end, between);
    return 0;
}

[[gnu::flatten]] int create_with_bulge(Vec2 start, Vec2 end, double bulge, Circular* out) {
    *out = with_bulge(start, end, bulge);
    return 0;
}

[[gnu::flatten]] int create_full_circle(Vec2 start, Vec2 end, Vec2 between, Circular* out) {
    *out = through(start, end, between);
    out->end = start;
    return 0;
}

[[gnu::flatten]] int create_with_heading(Vec2 start, double heading, double curvature,
                                         double length, Circular* out) {
    const double radius = 1 / curvature;
    const Vec2 center = start + radius * left_of(direction(heading));
    const Vec2 end = center - radius * left_of(direction(heading + curvature * length));
    *out = {start, end, center, std::abs(radius), std::copysign(1.0, curvature)};
    return 0;
}

[[gnu::flatten]] int length(const Circular* arc, double* out) {
    *out = arc->radius * sweep(*arc);
    return 0;
}

int get_curvature(const Circular* arc, double* out) {
    *out = arc->turn / arc->radius;
    return 0;
}

[[gnu::flatten]] int point_at(const Circular* arc, double u, Vec2* out) {
    *out = arc->center + ray_at(*arc, u * sweep(*arc));
    return 0;
}

[[gnu::flatten]] int derivative_at(const Circular* arc, double u, Vec2* out) {
    const double whole = sweep(*arc);
    *out = (arc->turn * whole) * left_of(ray_at(*arc, u * whole));
    return 0;
}

[[gnu::flatten]] int point_at_length(const Circular* arc, double along, Vec2* out) {
    *out = arc->center + ray_at(*arc, along / arc->radius);
    return 0;
}

[[gnu::flatten]] int sample(const Circular* arc, std::size_t count, Vec2* out) {
    const Circular local = *arc; // cannot alias `out`
    const double step = sweep(local) / static_cast<double>(count - 1);
    out[0] = local.start;
    for (std::size_t i = 1; i + 1 < count; ++i) {
        out[i] = local.center + ray_at(local, step * static_cast<double>(i));
    }
    out[count - 1] = local.end;
    return 0;
}

[[gnu::flatten]] int bounding_box(const Circular* arc, example::Bounds* out) {
    example::Bounds box{arc->start, arc->start};
    box.include(arc->end);
    const auto reach = [&](double& side, double value, Vec2 pole) {
        side = contains(*arc, pole) ? value : side;
    };
    const Vec2 center = arc->center;
    const Vec2 low = center - Vec2{arc->radius, arc->radius};
    const Vec2 high = center + Vec2{arc->radius, arc->radius};
    reach(box.low.x, low.x, {low.x, center.y});
    reach(box.low.y, low.y, {center.x, low.y});
    reach(box.high.x, high.x, {high.x, center.y});
    reach(box.high.y, high.y, {center.x, high.y});
    *out = box;
    return 0;
}

[[gnu::flatten]] int project_point_on_infinite_segment(const Circular* arc, Vec2 p, Vec2* out) {
    *out = arc->center + ray_towards(*arc, p);
    return 0;
}

[[gnu::flatten]] int project_point_parameter(const Circular* arc, Vec2 p, double* out) {
    const double u = angle_to(*arc, p - arc->center) / sweep(*arc);
    *out = u <= 1 ? u : is_start_nearer(*arc, p) ? 0 : 1;
    return 0;
}

[[gnu::flatten]] int tangent_vector(const Circular* arc, Vec2 p, Vec2* out) {
    const double rate = arc->turn * sweep(*arc);
    *out = rate * left_of(ray_to_foot(*arc, p));
    return 0;
}

[[gnu::flatten]] int unit_tangent(const Circular* arc, Vec2 p, Vec2* out) {
    *out = (arc->turn / arc->radius) * left_of(ray_to_foot(*arc, p));
    return 0;
}

[[gnu::flatten]] int get_extremal_points(const Circular* arc, Vec2 p, Vec2* out,
                                         std::size_t* count) {
    std::size_t found = 0;
    const auto keep_if_on_arc = [&](Vec2 point) {
        if (contains(*arc, point)) {
            out[found++] = point;
        }
    };
    const Vec2 ray = ray_towards(*arc, p);
    keep_if_on_arc(arc->center + ray);
    keep_if_on_arc(arc->center - ray);
    *count = found;
    return 0;
}

[[gnu::flatten]] int intersect_circles(const Circular* a, const Circular* b, Crossings* out) {
    const Vec2 axis = b->center - a->center;
    const double scale = 1 / dot(axis, axis);
    const double fraction = 0.5 + 0.5 * (a->radius - b->radius) * (a->radius + b->radius) * scale;
    const double reach_squared = a->radius * a->radius * scale - fraction * fraction;
    const Vec2 middle = a->center + fraction * axis;
    new (out) Crossings; // in place: copying a fresh result stalls on its stores
    if (reach_squared >= 0) {
        const Vec2 half = std::sqrt(reach_squared) * left_of(axis);
        out->add(middle - half);
        if (reach_squared > 0) {
            out->add(middle + half);
        }
    }
    return 0;
}

[[gnu::flatten]] int set_start(Circular* arc, Vec2 p) {
    const double tolerance = 1e-12 * (arc->radius + std::abs(p.x) + std::abs(p.y));
    if (std::abs(norm(p - arc->center) - arc->radius) <= tolerance && contains(*arc, p)) {
        arc->start = p;
    } else {
        *arc = through(p, arc->end, midpoint(*arc));
    }
    return 0;
}

[[gnu::flatten]] int split(const Circular* arc, double u, Circular* out) {
    const Vec2 joint = arc->center + ray_at(*arc, u * sweep(*arc));
    out[0] = out[1] = *arc;
    out[0].end = out[1].start = joint;
    return 0;
}

[[gnu::flatten]] int offset(const Circular* arc, double distance, Circular* out) {
    const double radius = arc->radius - arc->turn * distance;
    if (radius <= 0) {
        return 1;
    }
    const double factor = radius / arc->radius;
    const Vec2 center = arc->center;
    *out = {center + factor * (arc->start - center), center + factor * (arc->end - center), center,
            radius, arc->turn};
    return 0;
}

[[gnu::flatten]] int spline_from_bulges(const Vec2* vertices, const double* bulges,
                                        std::size_t count, Spline** out) {
    auto spline = std::make_unique<Spline>();
    spline->arcs.resize(count - 1);
    spline->stations.resize(count);
    for (std::size_t i = 0; i + 1 < count; ++i) {
        spline->arcs[i] = with_bulge(vertices[i], vertices[i + 1], bulges[i]);
        const double whole = 4 * std::atan(std::abs(bulges[i]));
        spline->stations[i + 1] = spline->stations[i] + spline->arcs[i].radius * whole;
    }
    *out = spline.release();
    return 0;
}

void spline_free(Spline* spline) {
    delete spline;
}

[[gnu::flatten]] int spline_point_at(const Spline* spline, double station, Vec2* out) {
    const std::size_t i = arc_index(*spline, station);
    *out = spline->arcs[i].center + ray_at_station(*spline, i, station);
    return 0;
}

[[gnu::flatten]] int spline_point_at_offset(const Spline* spline, double station, double distance,
                                            Vec2* out) {
    const std::size_t i = arc_index(*spline, station);
    const Circular& arc = spline->arcs[i];
    const double factor = 1 - arc.turn * distance / arc.radius;
    *out = arc.center + factor * ray_at_station(*spline, i, station);
    return 0;
}

[[gnu::flatten]] int spline_sample(const Spline* spline, std::size_t count, Vec2* out) {
    const double step = spline->stations.back() / static_cast<double>(count - 1);
    std::size_t i = 0;
    for (std::size_t k = 0; k < count; ++k) {
        const double station = step * static_cast<double>(k);
        while (i + 1 < spline->arcs.size() && spline->stations[i + 1] <= station) {
            ++i;
        }
        out[k] = spline->arcs[i].center + ray_at_station(*spline, i, station);
    }
    return 0;
}

} // namespace baseline
