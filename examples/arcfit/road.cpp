#include "road.hpp"

#include <array>
#include <random>

namespace example {
namespace {

/// Over its length the curvature changes evenly to `curvature`.
struct Stretch {
    int metres;
    double curvature;
};

constexpr std::array<Stretch, 20> stretches{{
    {60, 0},         {20, 1 / 60.0},  {44, 1 / 60.0},   {20, 0},          {32, 0},
    {16, -1 / 24.0}, {52, -1 / 24.0}, {16, 0},          {56, 0},          {16, 1 / 30.0},
    {64, 1 / 30.0},  {24, 0},         {20, -1 / 70.0},  {112, -1 / 70.0}, {20, 0},
    {16, 1 / 40.0},  {40, 1 / 40.0},  {20, -1 / 200.0}, {80, -1 / 200.0}, {40, 0},
}};

constexpr int spacing = 4;
constexpr double noise = 0.03;

} // namespace

std::vector<Vec2> make_road() {
    // The engine's output is the same everywhere; that of the standard distributions is not.
    std::minstd_rand engine; // NOLINT(cert-msc32-c,cert-msc51-cpp): the same road on every run
    const auto error = [&] {
        return noise * (2 * static_cast<double>(engine()) / std::minstd_rand::max() - 1);
    };

    Vec2 position{412'000, 5'318'000};
    double heading = 0;
    double curvature = 0;
    std::vector<Vec2> points{position};
    for (const Stretch stretch : stretches) {
        const double change = (stretch.curvature - curvature) / stretch.metres;
        for (int metre = 1; metre <= stretch.metres; ++metre) {
            const double turn = curvature + change / 2;
            position = position + direction(heading + turn / 2);
            heading += turn;
            curvature += change;
            if (metre % spacing == 0) {
                points.push_back(position + Vec2{error(), error()});
            }
        }
    }
    return points;
}

} // namespace example
