/// The C++17 interface of arcquad. Include this header; those under arcquad/ are its parts.
///
/// Every call forwards to a C function in arcquad.h, mostly of the same name, which states its
/// accuracy and what it refuses. These headers do no arithmetic, so compiler flags cannot change a
/// result.
/// Names in arcquad::detail are not part of the interface.
#pragma once

#include "arcquad.h"
#include "arcquad/arc.hpp"
#include "arcquad/conic.hpp"
#include "arcquad/error.hpp"
#include "arcquad/fit_options.hpp"
#include "arcquad/intersection.hpp"
#include "arcquad/operators.hpp"
#include "arcquad/point.hpp"
#include "arcquad/point3.hpp"
#include "arcquad/point_traits.hpp"
#include "arcquad/quadric.hpp"
#include "arcquad/region.hpp"
#include "arcquad/section.hpp"
#include "arcquad/spline.hpp"
