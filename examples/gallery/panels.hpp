// The two kinds of picture in the gallery: a pair of surfaces in space, and a (t, u) diagram.
#pragma once

#include "sheet.hpp"
#include "vec3.hpp"

#include <string>

namespace example {

enum class Shape { Sphere, Cylinder, Cone };

/// A surface about the z axis, turned about y and then about x, and moved to `origin`.
struct Body {
    Shape shape;
    double size;  // the radius, or a cone's slope
    double reach; // along the axis, both ways; a sphere's radius
    Vec3 origin{0, 0, 0};
    double about_x = 0;
    double about_y = 0;
};

struct Scene {
    std::string title;
    Body first;
    Body second;
    Vec3 eye; // the direction towards the viewer
};

/// In pixels.
inline constexpr Vec2 panel_size{400, 380};

/// What arcquad finds, such as "2 ellipses, 2 singular points".
std::string describe(const Scene& scene);

/// Both surfaces and their section, with its hidden parts dashed.
void draw_scene(Sheet& sheet, Vec2 corner, const Scene& scene);

/// The section in the coordinates of the first body, a cylinder.
void draw_diagram(Sheet& sheet, Vec2 corner, const Scene& scene);

} // namespace example
