// Open CASCADE's intersectors, for comparison.
#pragma once

#include "quadric_workloads.hpp"

#include <vector>

namespace bench {

/// GeomAPI_IntSS and IntAna_IntQuadQuad, or none in a build without Open CASCADE.
std::vector<Intersector> open_cascade_intersectors();

} // namespace bench
