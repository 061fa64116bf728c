#include "cgal.hpp"

// clang-tidy defines __clang_analyzer__, and would spend minutes in CGAL's headers.
#if defined(BENCH_HAS_CGAL) && !defined(__clang_analyzer__)

#include <CGAL/Exact_circular_kernel_2.h>

#include <iterator>
#include <utility>

namespace bench {
namespace {

using Kernel = CGAL::Exact_circular_kernel_2;
using Arc = Kernel::Circular_arc_2;
using Hit = std::pair<Kernel::Circular_arc_point_2, unsigned>;

/// CGAL's arcs run counterclockwise.
Arc create(const ThreePoints& in) {
    const auto point = [](Vec2 p) { return Kernel::Point_2(p.x, p.y); };
    const bool turns_left = cross(in.between - in.start, in.end - in.start) > 0;
    return {point(turns_left ? in.start : in.end), point(in.between),
            point(turns_left ? in.end : in.start)};
}

class CgalSide final : public PeerSide {
public:
    explicit CgalSide(const Workload& work)
        : work_(work), arcs_(work.arcs.size()), others_(work.others.size()) {
        for (std::size_t i = 0; i < arcs_.size(); ++i) {
            create_pair(i);
        }
    }

    void create_pair(std::size_t i) override {
        arcs_[i] = create(work_.arcs[i]);
        others_[i] = create(work_.others[i]);
    }

    void intersect(std::size_t i, std::size_t other) override {
        found_.clear();
        CGAL::intersection(arcs_[i], others_[other], std::back_inserter(found_));
    }

    std::vector<Vec2> hit_points(std::size_t i, std::size_t other) override {
        intersect(i, other);
        std::vector<Vec2> points;
        for (const CGAL::Object& object : found_) {
            if (const Hit* hit = CGAL::object_cast<Hit>(&object)) {
                points.push_back(
                    {CGAL::to_double(hit->first.x()), CGAL::to_double(hit->first.y())});
            }
        }
        return points;
    }

private:
    const Workload& work_;
    std::vector<Arc> arcs_;
    std::vector<Arc> others_;
    std::vector<CGAL::Object> found_;
};

} // namespace

std::unique_ptr<PeerSide> cgal_side(const Workload& work) {
    return std::make_unique<CgalSide>(work);
}

} // namespace bench

#else

std::unique_ptr<bench::PeerSide> bench::cgal_side(const Workload& /*work*/) {
    return nullptr;
}

#endif
