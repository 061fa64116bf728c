#pragma once

#include <arcquad.hpp>

/// The status that `arc.length()` throws in a file built with exceptions, or AQ_OK.
aq_status status_thrown_by_length(const arcquad::Arc& arc);
