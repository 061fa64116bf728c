#include "panels.hpp"

#include "strokes.hpp"

#include <arcquad.hpp>

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <map>
#include <vector>

namespace example {
namespace {

using arcquad::Quadric;
using Wire = std::vector<Vec3>;

constexpr double deviation = 1e-3; // a small part of a pixel in every scene
constexpr double caption_height = 52;
constexpr double padding = 14;
constexpr const char* centered = "text-anchor='middle'";
constexpr const char* vertex_style = "fill='white' stroke='#222' stroke-width='1.6'";

std::string curve_color(std::size_t index) {
    constexpr std::array<const char*, 4> colors{"#c4262e", "#6a2c9c", "#11774a", "#222"};
    return std::string("stroke='") + colors[index % colors.size()] + "'";
}

Quadric quadric(const Body& body) {
    Quadric surface = body.shape == Shape::Sphere ? Quadric::sphere({0, 0, 0}, body.size)
                      : body.shape == Shape::Cone
                          ? Quadric::cone({0, 0, 0}, {0, 0, 1}, body.size)
                          : Quadric::cylinder({0, 0, 0}, {0, 0, 1}, body.size);
    if (body.shape != Shape::Sphere) {
        surface.set_axial_limits(-body.reach, body.reach);
    }
    surface.rotate({0, 0, 0}, {0, 1, 0}, body.about_y);
    surface.rotate({0, 0, 0}, {1, 0, 0}, body.about_x);
    surface.translate(body.origin);
    return surface;
}

arcquad::Section section_of(const Scene& scene) {
    return intersect(quadric(scene.first), quadric(scene.second));
}

/// The point at angle `t` about the axis. `level` runs from -1 at one end to 1 at the other.
Vec3 point_on(const Body& body, double t, double level) {
    const Vec2 latitude = direction(level * pi / 2);
    const Vec2 profile = body.shape == Shape::Sphere ? body.size * latitude
                         : body.shape == Shape::Cone ? body.reach * level * Vec2{body.size, 1}
                                                     : Vec2{body.size, body.reach * level};
    const Vec3 upright{profile.x * std::cos(t), profile.x * std::sin(t), profile.y};
    return body.origin + turned(turned(upright, {0, 1, 0}, body.about_y), {1, 0, 0}, body.about_x);
}

template <class PointAt>
Wire trace(double first, double last, PointAt point_at) {
    constexpr int steps = 120;
    Wire wire;
    for (int i = 0; i <= steps; ++i) {
        wire.push_back(point_at(first + (last - first) * i / steps));
    }
    return wire;
}

Wire ring(const Body& body, double level) {
    return trace(0, 2 * pi, [&](double t) { return point_on(body, t, level); });
}

/// Rulings, or meridians and parallels.
std::vector<Wire> mesh(const Body& body) {
    constexpr int count = 24;
    std::vector<Wire> wires;
    for (int i = 0; i < count; ++i) {
        const double t = 2 * pi * i / count;
        wires.push_back(trace(-1, 1, [&](double level) { return point_on(body, t, level); }));
        if (body.shape == Shape::Sphere && i % 2 == 0 && i > 0) {
            wires.push_back(ring(body, 2.0 * i / count - 1));
        }
    }
    return wires;
}

/// Clouds of points whose convex hulls make up the body, as seen from the unit direction `eye`.
std::vector<Wire> convex_parts(const Body& body, Vec3 eye) {
    if (body.shape == Shape::Sphere) {
        const Vec3 spoke = body.size * unit(cross(eye, {0, 0, 1}));
        return {trace(0, 2 * pi, [&](double t) { return body.origin + turned(spoke, eye, t); })};
    }
    Wire low = ring(body, -1);
    Wire high = ring(body, 1);
    if (body.shape == Shape::Cylinder) {
        low.insert(low.end(), high.begin(), high.end());
        return {low};
    }
    low.push_back(body.origin);
    high.push_back(body.origin);
    return {low, high};
}

/// A parallel projection with z upwards, which fits a scene into its panel.
class Camera {
public:
    Camera(const Scene& scene, Vec2 corner)
        : eye_(unit(scene.eye)), right_(unit(cross({0, 0, 1}, eye_))), down_(cross(right_, eye_)) {
        Bounds box;
        for (const Body& body : {scene.first, scene.second}) {
            for (const Wire& part : convex_parts(body, eye_)) {
                for (const Vec2 p : (*this)(part)) {
                    box.include(p);
                }
            }
        }
        const Vec2 room = panel_size - Vec2{0, caption_height};
        scale_ =
            std::min((room.x - 2 * padding) / box.size().x, (room.y - 2 * padding) / box.size().y);
        shift_ = corner + (0.5 * room - scale_ * box.middle());
    }

    Vec2 operator()(Vec3 p) const { return shift_ + scale_ * Vec2{dot(p, right_), dot(p, down_)}; }

    Polyline operator()(const Wire& wire) const {
        Polyline pixels(wire.size());
        std::transform(wire.begin(), wire.end(), pixels.begin(), *this);
        return pixels;
    }

    [[nodiscard]] Vec3 eye() const { return eye_; }

    /// Whether the surface covers a point. The point's own surface, within a few pixels, does not.
    [[nodiscard]] bool is_behind(Vec3 p, const Quadric& surface) const {
        const auto hits = surface.intersect_line(p, eye_);
        return !hits.empty() && hits[hits.size() - 1].t * scale_ > 3;
    }

private:
    Vec3 eye_;
    Vec3 right_;
    Vec3 down_;
    double scale_ = 1;
    Vec2 shift_{0, 0};
};

void draw_body(Sheet& sheet, const Camera& camera, const Body& body, const Body& other_body,
               const std::string& color) {
    const Quadric own = quadric(body);
    const Quadric other = quadric(other_body);
    const auto is_clear = [&](Vec3 p) { return !camera.is_behind(p, other); };
    const auto is_seen = [&](Vec3 p) { return is_clear(p) && !camera.is_behind(p, own); };
    const auto draw = [&](const std::vector<Wire>& wires, auto keep, const char* style) {
        std::vector<Polyline> strokes;
        for (const Wire& wire : wires) {
            const std::vector<Polyline> parts = parts_where(wire, camera, keep);
            strokes.insert(strokes.end(), parts.begin(), parts.end());
        }
        sheet.add_path(strokes, "stroke='" + color + "' " + style);
    };

    std::vector<Wire> outlines;
    for (const Wire& part : convex_parts(body, camera.eye())) {
        Wire& outline = outlines.emplace_back();
        for (const std::size_t i : convex_hull(camera(part))) {
            outline.push_back(part[i]);
        }
        sheet.add_path({thinned(camera(outline))}, "fill='" + color + "' fill-opacity='.1'");
    }
    draw(mesh(body), is_seen, "stroke-width='.6' stroke-opacity='.5'");
    draw(outlines, is_clear, "stroke-width='1.2'");
    if (body.shape != Shape::Sphere) {
        draw({ring(body, -1), ring(body, 1)}, is_seen, "stroke-width='1.2'");
    }
}

void draw_caption(Sheet& sheet, Vec2 corner, const std::string& title, const std::string& detail) {
    const Vec2 top = corner + Vec2{panel_size.x / 2, panel_size.y - caption_height};
    sheet.add_text(top + Vec2{0, 16}, 14, title, std::string(centered) + " font-weight='bold'");
    sheet.add_text(top + Vec2{0, 36}, 13, detail, centered);
}

} // namespace

std::string describe(const Scene& scene) {
    constexpr std::array<const char*, 7> names{"line",      "circle", "ellipse", "parabola",
                                               "hyperbola", "cubic",  "quartic"};
    const arcquad::Section section = section_of(scene);
    std::map<std::string, int> counts;
    for (const auto& curve : section) {
        ++counts[std::string(names.at(static_cast<std::size_t>(curve.kind()))) +
                 (curve.is_closed() ? "" : " piece")];
    }
    for (const auto& vertex : section.vertices()) {
        ++counts[vertex.kind == arcquad::VertexKind::Singular ? "singular point"
                                                              : "isolated point"];
    }
    std::string text;
    for (const auto& [name, count] : counts) {
        text += (text.empty() ? "" : ", ") + std::to_string(count) + " " + name +
                (count > 1 ? "s" : "");
    }
    return text;
}

void draw_scene(Sheet& sheet, Vec2 corner, const Scene& scene) {
    const Camera camera(scene, corner);
    draw_body(sheet, camera, scene.first, scene.second, "#2a6fb8");
    draw_body(sheet, camera, scene.second, scene.first, "#c07f10");

    const Quadric first = quadric(scene.first);
    const Quadric second = quadric(scene.second);
    const auto is_hidden = [&](Vec3 p) {
        return camera.is_behind(p, first) || camera.is_behind(p, second);
    };
    const arcquad::Section section = intersect(first, second);
    std::size_t index = 0;
    for (const auto& curve : section) {
        const Wire wire = curve.polyline<Vec3>(deviation);
        const std::string color = curve_color(index++);
        sheet.add_path(parts_where(wire, camera, is_hidden),
                       color + " stroke-width='1.3' stroke-dasharray='4 3'");
        sheet.add_path(parts_where(wire, camera, [&](Vec3 p) { return !is_hidden(p); }),
                       color + " stroke-width='2.6' stroke-linecap='round'");
    }
    for (const auto& vertex : section.vertices()) {
        sheet.add_dot(camera(to_vec3(vertex.point)), 4, vertex_style);
    }
    draw_caption(sheet, corner, scene.title, describe(scene));
}

void draw_diagram(Sheet& sheet, Vec2 corner, const Scene& scene) {
    const double reach = scene.first.reach;
    const Vec2 plot = panel_size - Vec2{80, caption_height + 70};
    const auto pixel = [&](Vec2 p) {
        return corner + Vec2{50 + plot.x * p.x / (2 * pi), 30 + plot.y * (1 - p.y / reach) / 2};
    };

    std::vector<Polyline> grid;
    for (int i = 0; i <= 4; ++i) {
        const double t = i * pi / 2;
        const double u = reach * (i - 2) / 2;
        grid.push_back({pixel({t, -reach}), pixel({t, reach})});
        grid.push_back({pixel({0, u}), pixel({2 * pi, u})});
        sheet.add_text(pixel({t, -reach}) + Vec2{0, 18}, 12, std::to_string(90 * i) + "°",
                       centered);
        sheet.add_text(pixel({0, u}) + Vec2{-7, 4}, 12, fixed(u, 1), "text-anchor='end'");
    }
    sheet.add_path(grid, "stroke='#ccd' stroke-width='.8'");

    const Quadric cylinder = quadric(scene.first);
    const arcquad::Section section = section_of(scene);
    const auto is_in_range = [](Vec2 p) { return p.x >= 0 && p.x <= 2 * pi; };
    std::size_t index = 0;
    for (const auto& curve : section) {
        const std::string style = curve_color(index++) + " stroke-width='2.2'";
        // t runs on across the seam, so each turn is brought back into the plot.
        for (int turn = -2; turn <= 2; ++turn) {
            Polyline line;
            for (const auto& p : curve.surface_coordinates(cylinder, deviation)) {
                line.push_back({p.x + 2 * pi * turn, p.y});
            }
            sheet.add_path(parts_where(line, pixel, is_in_range), style);
        }
    }
    for (const auto& vertex : section.vertices()) {
        sheet.add_dot(pixel(to_vec2(cylinder.surface_coordinates(vertex.point))), 4, vertex_style);
    }
    draw_caption(sheet, corner, "The (t, u) diagram", "height u against angle t on the cylinder");
}

} // namespace example
