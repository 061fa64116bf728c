#include "report.hpp"

#include <algorithm>
#include <cmath>
#include <iomanip>
#include <locale>
#include <sstream>

namespace example {
namespace {

double worst_deviation(const arcquad::Spline& spline, const std::vector<Vec2>& points) {
    double worst = 0;
    for (const Vec2 point : points) {
        worst = std::max(worst, std::abs(spline.project_point(point).offset));
    }
    return worst;
}

} // namespace

std::string report(const arcquad::Spline& spline, const Table& input, double tolerance,
                   const arcquad::FitOptions& options) {
    std::ostringstream text;
    text.imbue(std::locale::classic());
    text << "Arcs: " << spline.size() << ", of length " << std::setprecision(10) << spline.length();

    text << "\nLower bound on the arcs: "
         << arcquad::Spline::least_arc_count(input.points, tolerance, options.closed)
         << (options.corner_angle ? " without kinks; a fit with kinks may take fewer" : "");

    text << "\nWorst deviation: " << std::setprecision(4) << worst_deviation(spline, input.points);
    if (input.extra.empty()) {
        text << " (tolerance " << std::setprecision(6) << tolerance << ")";
    } else {
        text << " (each point has its own tolerance)";
    }

    const auto gap = spline.distance_to_polyline(input.points, options.closed);
    text << "\nDistance from the edges: " << std::setprecision(4)
         << std::max(gap.from_spline, gap.from_polyline) << '\n';
    return text.str();
}

} // namespace example
