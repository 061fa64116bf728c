// Lays a cut out as a paper template to wrap round the tube.
#pragma once

#include "cut.hpp"

#include <string>

namespace example {

/// An SVG at true scale, in millimetres.
std::string wrap_template(const Joint& joint, const Cut& cut);

} // namespace example
