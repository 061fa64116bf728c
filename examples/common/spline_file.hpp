// Writes a fitted spline in the format that the file's name asks for.
//
// - .csv: a row for each arc, with its ends, its midpoint, its signed curvature and its length.
// - .wkt: well-known text, as spatial databases read it.
// - .svg: a picture of the arcs, their joints and the points that were fitted.
#pragma once

#include "vec2.hpp"

#include <arcquad.hpp>

#include <string>
#include <vector>

namespace example {

class SplineFile {
public:
    /// Throws std::runtime_error for any other ending, before time is spent on a fit.
    explicit SplineFile(std::string path);

    /// Writes all of the file or, throwing std::system_error, none of it.
    void write(const arcquad::Spline& spline, const std::vector<Vec2>& points) const;

private:
    std::string path_;
    std::string ending_;
};

} // namespace example
