// The everyday calls that the examples' centre-and-radius arc lacks, in the baseline's library.
//
// They keep its representation, so an angle is computed only by the calls that need one. They
// return 0 on success, and do less than arcquad's: no argument is checked, no arc is straight, and
// the parameter is proportional to the angle.
#pragma once

#include "baseline.hpp"

#include <cstddef>
#include <vector>

namespace baseline {

struct Circular {
    Vec2 start;
    Vec2 end;
    Vec2 center;
    double radius;
    double turn; // 1 to the left, -1 to the right
};

int create_with_third_point(Vec2 start, Vec2 end, Vec2 between, Circular* out);
int create_with_bulge(Vec2 start, Vec2 end, double bulge, Circular* out);
int create_full_circle(Vec2 start, Vec2 end, Vec2 between, Circular* out);
int create_with_heading(Vec2 start, double heading, double curvature, double length, Circular* out);

int length(const Circular* arc, double* out);
int get_curvature(const Circular* arc, double* out);
int point_at(const Circular* arc, double u, Vec2* out);
int derivative_at(const Circular* arc, double u, Vec2* out);
int point_at_length(const Circular* arc, double along, Vec2* out);
int sample(const Circular* arc, std::size_t count, Vec2* out);
int bounding_box(const Circular* arc, example::Bounds* out);

int project_point_on_infinite_segment(const Circular* arc, Vec2 p, Vec2* out);
int project_point_parameter(const Circular* arc, Vec2 p, double* out);
int tangent_vector(const Circular* arc, Vec2 p, Vec2* out);
int unit_tangent(const Circular* arc, Vec2 p, Vec2* out);
int get_extremal_points(const Circular* arc, Vec2 p, Vec2* out, std::size_t* count);
int intersect_circles(const Circular* a, const Circular* b, Crossings* out);

/// Trims the arc if `p` lies on it, and otherwise bends it through its old midpoint.
int set_start(Circular* arc, Vec2 p);
int split(const Circular* arc, double u, Circular* out);
int offset(const Circular* arc, double distance, Circular* out);

/// An open chain of arcs, which keeps the station at which each starts.
struct Spline {
    std::vector<Circular> arcs;
    std::vector<double> stations; // and last the whole length
};

int spline_from_bulges(const Vec2* vertices, const double* bulges, std::size_t count, Spline** out);
void spline_free(Spline* spline);
int spline_point_at(const Spline* spline, double station, Vec2* out);
int spline_point_at_offset(const Spline* spline, double station, double distance, Vec2* out);
int spline_sample(const Spline* spline, std::size_t count, Vec2* out);

} // namespace baseline
