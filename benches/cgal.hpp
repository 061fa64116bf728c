// CGAL's exact circular kernel, for comparison.
#pragma once

#include "arc_workloads.hpp"

#include <cstddef>
#include <memory>
#include <vector>

namespace bench {

/// A peer's copy of a workload.
class PeerSide {
public:
    virtual ~PeerSide() = default;
    /// Creates arc i and other arc i anew.
    virtual void create_pair(std::size_t i) = 0;
    /// Intersects, and leaves the points in the peer's own number type.
    virtual void intersect(std::size_t i, std::size_t other) = 0;
    /// Intersects, and converts the points to doubles.
    virtual std::vector<Vec2> hit_points(std::size_t i, std::size_t other) = 0;
};

/// Null in a build without CGAL. The workload must be matched, and must outlive the result.
std::unique_ptr<PeerSide> cgal_side(const Workload& work);

} // namespace bench
