// The input that arcfit uses when it is given none.
#pragma once

#include "vec2.hpp"

#include <vector>

namespace example {

/// A made-up mountain road in map coordinates, in metres: a point every 4 m, each off by up to 3 cm
/// in x and in y. Its bends are joined by clothoids, so no arc spline follows it exactly.
std::vector<Vec2> make_road();

} // namespace example
