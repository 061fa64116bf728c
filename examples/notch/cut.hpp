// Where to cut a branch tube so that its end sits on a main tube.
#pragma once

#include "vec2.hpp"

#include <vector>

namespace example {

/// Lengths are in millimetres.
struct Joint {
    double branch_diameter;
    double main_diameter;
    double angle;  // between the axes, in degrees
    double offset; // of the main tube's axis from the branch's, towards the 90 degree mark
};

/// The cut on the unrolled branch, seen from outside. x runs once round the tube, rising from zero
/// on the side where the angle is measured. y runs up the tube, from where the axes pass closest.
struct Cut {
    std::vector<Vec2> outline;
    std::vector<Vec2> marks; // its points at 0, 90, 180, 270 and 360 degrees
    double lowest;
    double highest;
};

/// The outline stays this close to the true cut, in millimetres: finer than a printer's dot.
inline constexpr double cut_deviation = 0.01;

/// Throws std::runtime_error, saying what to change, if the tubes make no such joint.
Cut find_cut(const Joint& joint);

} // namespace example
