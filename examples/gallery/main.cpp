// Draws the pictures of docs/quadrics.md.

#include "panels.hpp"
#include "sheet.hpp"

#include <cstddef>
#include <cstdio>
#include <exception>
#include <string>
#include <vector>

namespace {

using namespace example;

/// Panels in two columns: the scenes, or each scene beside its diagram.
struct Figure {
    std::string file;
    bool has_diagrams;
    std::vector<Scene> scenes;
};

Body sphere(double radius, Vec3 center) {
    return {Shape::Sphere, radius, radius, center};
}

std::vector<Figure> figures() {
    const double tilt = -pi / 3; // turns the z axis by 60 degrees towards y
    const Body pipe{Shape::Cylinder, 2, 4.5};
    const auto branch = [&](double radius, double offset) {
        return Body{Shape::Cylinder, radius, 5, {offset, 0, 0}, tilt};
    };
    const Vec3 eye{1, 0.45, 0.35};
    const Body cone{Shape::Cone, 0.5, 9};
    return {
        {"sphere_cylinder.svg",
         true,
         {{"A cylinder through a sphere",
           {Shape::Cylinder, 5, 8},
           sphere(7, {1, 0, 0}),
           {0.4, -1, 0.3}},
          {"A sphere in a turned cylinder's wall",
           {Shape::Cylinder, 5, 8, {0, 0, 0}, 1, 1},
           sphere(5, {1, 2, 4}),
           {-0.2, 1, 0.45}}}},
        {"viviani.svg",
         true,
         {{"Viviani's curve", {Shape::Cylinder, 1, 3, {1, 0, 0}}, sphere(2, {0, 0, 0}), eye}}},
        {"cylinders.svg",
         false,
         {{"Radii 2 and 1, axes 0.5 apart", pipe, branch(1, 0.5), eye},
          {"Radii 2 and 1, axes 1 apart", pipe, branch(1, 1), eye},
          {"Radii 2 and 1, axes 1.5 apart", pipe, branch(1, 1.5), eye},
          {"Equal radii, axes crossing", pipe, branch(2, 0), eye}}},
        {"cones.svg",
         false,
         {{"Second apex at (0, −3, 0)", cone, {Shape::Cone, 2, 4, {0, -3, 0}, tilt}, eye},
          {"Second apex at (1, 0, 2), on the first cone",
           cone,
           {Shape::Cone, 2, 4, {1, 0, 2}, tilt},
           eye}}},
    };
}

void draw(const Figure& figure, const std::string& folder) {
    const auto corner = [](std::size_t panel) {
        const std::size_t row = panel / 2;
        return Vec2{panel % 2 == 0 ? 0 : panel_size.x, panel_size.y * static_cast<double>(row)};
    };
    const std::size_t panels = figure.scenes.size() * (figure.has_diagrams ? 2 : 1);
    Sheet sheet(corner(panels - 1) + panel_size, "px", 1);
    std::size_t panel = 0;
    for (const Scene& scene : figure.scenes) {
        draw_scene(sheet, corner(panel++), scene);
        if (figure.has_diagrams) {
            draw_diagram(sheet, corner(panel++), scene);
        }
        std::printf("%s: %s\n", figure.file.c_str(), describe(scene).c_str());
    }
    write_file(folder + "/" + figure.file, sheet.to_svg());
}

} // namespace

int main(int argc, char** argv) {
    if (argc != 2 || argv[1][0] == '-' || argv[1][0] == '\0') {
        std::fputs("Usage: gallery FOLDER\n\nDraws sections of quadrics as SVG files in FOLDER.\n",
                   stderr);
        return 2;
    }
    try {
        for (const Figure& figure : figures()) {
            draw(figure, argv[1]);
        }
        return 0;
    } catch (const std::exception& error) {
        std::fprintf(stderr, "gallery: %s\n", error.what());
        return 2;
    }
}
