#include "open_cascade.hpp"

#ifdef BENCH_HAS_OPEN_CASCADE

#include <GeomAPI_IntSS.hxx>
#include <Geom_ConicalSurface.hxx>
#include <Geom_Curve.hxx>
#include <Geom_CylindricalSurface.hxx>
#include <Geom_SphericalSurface.hxx>
#include <IntAna_Curve.hxx>
#include <IntAna_IntQuadQuad.hxx>
#include <IntAna_Quadric.hxx>
#include <Precision.hxx>
#include <Standard_Failure.hxx>
#include <gp_Cone.hxx>
#include <gp_Cylinder.hxx>
#include <gp_Sphere.hxx>

#include <cmath>
#include <cstddef>

namespace bench {
namespace {

const double tolerance = Precision::Confusion(); // Open CASCADE's default, 1e-7

Vec3 from_occt(const gp_Pnt& p) {
    return {p.X(), p.Y(), p.Z()};
}

gp_Ax3 frame(const Surface& s) {
    return {gp_Pnt(s.point.x, s.point.y, s.point.z), gp_Dir(s.axis.x, s.axis.y, s.axis.z)};
}
gp_Sphere sphere(const Surface& s) {
    return {frame(s), s.size};
}
gp_Cylinder cylinder(const Surface& s) {
    return {frame(s), s.size};
}
gp_Cone cone(const Surface& s) {
    return {frame(s), std::atan(s.size), 0};
}

Handle(Geom_Surface) geom_surface(const Surface& s) {
    if (s.shape == Shape::Sphere) {
        return new Geom_SphericalSurface(sphere(s));
    }
    if (s.shape == Shape::Cylinder) {
        return new Geom_CylindricalSurface(cylinder(s));
    }
    return new Geom_ConicalSurface(cone(s));
}

Entry enter_int_ss(const Pair& pair) {
    return entry_of([a = geom_surface(pair.first), b = geom_surface(pair.second)] {
        const GeomAPI_IntSS result(a, b, tolerance);
        std::vector<std::vector<Vec3>> pieces;
        for (int i = 1; i <= result.NbLines(); ++i) { // throws if it failed
            const Geom_Curve& curve = *result.Line(i);
            const auto point_at = [&](double u) { return from_occt(curve.Value(u)); };
            pieces.push_back(
                sample(curve.FirstParameter(), curve.LastParameter(), point_at, result.NbLines()));
        }
        return pieces;
    });
}

template <class Ruled>
Entry enter_ruled(const Ruled& ruled, const IntAna_Quadric& other) {
    return entry_of([ruled, other] {
        const IntAna_IntQuadQuad result(ruled, other, tolerance);
        std::vector<std::vector<Vec3>> pieces;
        for (int i = 1; i <= result.NbCurve(); ++i) { // throws if it failed
            IntAna_Curve curve = result.Curve(i);
            double first = 0;
            double last = 0;
            curve.Domain(first, last);
            const auto point_at = [&](double u) { return from_occt(curve.Value(u)); };
            pieces.push_back(sample(first, last, point_at, result.NbCurve()));
        }
        return pieces;
    });
}

Entry enter_quad_quad(const Pair& pair) {
    const Surface& second = pair.second;
    const IntAna_Quadric other = second.shape == Shape::Sphere ? IntAna_Quadric(sphere(second))
                                 : second.shape == Shape::Cone ? IntAna_Quadric(cone(second))
                                                               : IntAna_Quadric(cylinder(second));
    return pair.first.shape == Shape::Cone ? enter_ruled(cone(pair.first), other)
                                           : enter_ruled(cylinder(pair.first), other);
}

/// An exception counts as a failure on that pair.
template <Entry (*Enter)(const Pair&)>
Entry guarded(const Pair& pair) {
    try {
        return Enter(pair);
    } catch (const Standard_Failure&) {
        return {};
    }
}

} // namespace

std::vector<Intersector> open_cascade_intersectors() {
    return {{"GeomAPI_IntSS", guarded<enter_int_ss>},
            {"IntAna_IntQuadQuad", guarded<enter_quad_quad>}};
}

} // namespace bench

#else

std::vector<bench::Intersector> bench::open_cascade_intersectors() {
    return {};
}

#endif
