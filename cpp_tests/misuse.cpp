// Mistakes that the compiler must report, and how. misuse.cmake compiles each case alone.
#include <arcquad.hpp>

#include <array>
#include <vector>

struct Opaque {
    double east, north;
};

struct Flat {
    double x, y;
};

struct Pixel {
    int x, y;
};

struct Node {
    explicit Node(int id, double x = 0, double y = 0, double z = 0);
    [[nodiscard]] double x() const;
    [[nodiscard]] double y() const;
    [[nodiscard]] double z() const;
};

void misuse([[maybe_unused]] const arcquad::Arc& arc,
            [[maybe_unused]] const arcquad::Spline& spline,
            [[maybe_unused]] const arcquad::Curve& curve) {
    // clang-format off
#if CASE == 1 // error: specialise arcquad::PointTraits
    static_cast<void>(arc.project_point(Opaque{}));
#elif CASE == 2 // error: specialise arcquad::PointTraits
    static_cast<void>(arcquad::Spline::fit(std::vector<Opaque>(), 0.1));
#elif CASE == 3 // error: specialise arcquad::PointTraits
    static_cast<void>(arc.sample<Opaque>(2));
#elif CASE == 4 // error: PointTraits with a make
    static_cast<void>(arc.project_point(Node(1, 2, 3)));
#elif CASE == 5 // error: PointTraits with a make
    static_cast<void>(curve.project_point(Node(1, 2, 3)));
#elif CASE == 6 // error: pass a point of space
    static_cast<void>(curve.project_point(Flat{}));
#elif CASE == 7 // error: and round it
    const Pixel pixel = arc.start();
#elif CASE == 8 // error: pass one with begin
    static_cast<void>(arc.project_points(Flat{}));
#elif CASE == 9 // error: the overload that returns a std::vector
    arc.sample(2, std::array<Pixel, 2>().data());
#elif CASE == 10 // warning: keep the copy in a variable
    spline[0].set_end({1, 2});
#elif CASE == 11 // warning: keep the copy in a variable
    arcquad::Quadric().translate({1, 2, 3});
#endif
    // clang-format on
}
