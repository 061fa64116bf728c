/// Regions: parts of the plane that are bounded by arc splines, with their offsets and booleans.
#pragma once

#include "../arcquad.h"
#include "error.hpp"
#include "point.hpp"
#include "spline.hpp"

#include <cstddef>
#include <cstdint>
#include <memory>
#include <string>
#include <string_view>
#include <vector>

namespace arcquad {

/// Which winding numbers count as inside.
enum class Fill : std::int32_t {
    NonZero = AQ_FILL_NONZERO,
    /// A loop within a loop is a hole, whichever way it runs.
    EvenOdd = AQ_FILL_EVEN_ODD,
    Positive = AQ_FILL_POSITIVE,
};

// GCC's -Wshadow holds the scoped enumerator Intersection to hide the type of that name.
#ifdef __GNUC__
#pragma GCC diagnostic push
#pragma GCC diagnostic ignored "-Wshadow"
#endif
/// How two regions are combined.
enum class Operation : std::int32_t {
    Union = AQ_UNION,
    Intersection = AQ_INTERSECTION,
    Difference = AQ_DIFFERENCE,
    Xor = AQ_XOR,
};
#ifdef __GNUC__
#pragma GCC diagnostic pop
#endif

/// A part of the plane, bounded by closed splines: outer loops anticlockwise, holes clockwise.
///
///     const auto plate = arcquad::Region::from_loops({outline, hole}, arcquad::Fill::EvenOdd);
///     for (const arcquad::Spline& loop : plate.offset(-3).loops()) cut(loop);
///
/// It never changes: copies share its memory, and any number of threads may read it.
class Region {
    using OnError = detail::OnError;

public:
    /// The empty region.
    Region() : Region(from_loops({})) {}
    /// Takes over a handle of the C interface, and frees it in the end. With null, as a failure
    /// under a Status leaves it, every call that can fail gives AQ_NULL_POINTER.
    explicit Region(aq_region* owned) : region_(owned, aq_region_free) {}
    /// This region for the C interface. The caller must not free it.
    [[nodiscard]] const aq_region* c_region() const noexcept { return region_.get(); }

    // Construction. Where one place in the input is at fault, Error and Status give its index().

    /// What closed splines enclose. They may cross and overlap.
    [[nodiscard]] static Region from_loops(const std::vector<Spline>& loops,
                                           Fill fill = Fill::NonZero, double tolerance = 0,
                                           OnError on_error = {}) {
        std::vector<const aq_spline*> raw;
        raw.reserve(loops.size());
        for (const Spline& loop : loops) {
            raw.push_back(loop.c_spline());
        }
        return Region(detail::make_handle<aq_region>(on_error, aq_region_from_loops_with_index,
                                                     raw.data(), raw.size(),
                                                     static_cast<std::int32_t>(fill), tolerance));
    }
    /// The union of any number of regions, in one pass.
    [[nodiscard]] static Region union_of(const std::vector<Region>& regions, double tolerance = 0,
                                         OnError on_error = {}) {
        std::vector<const aq_region*> raw;
        raw.reserve(regions.size());
        for (const Region& region : regions) {
            raw.push_back(region.c_region());
        }
        return Region(detail::make_handle<aq_region>(on_error, aq_region_union_of, raw.data(),
                                                     raw.size(), tolerance));
    }
    /// Reads a POLYGON, CURVEPOLYGON, MULTIPOLYGON or MULTISURFACE. Rings may run either way.
    [[nodiscard]] static Region from_wkt(std::string_view text, double tolerance = 0,
                                         OnError on_error = {}) {
        return Region(detail::make_handle<aq_region>(on_error, aq_region_from_wkt, text.data(),
                                                     text.size(), tolerance));
    }

    // New regions

    /// The union, intersection, difference or xor with `other`.
    [[nodiscard]] Region combine(const Region& other, Operation operation, double tolerance = 0,
                                 OnError on_error = {}) const {
        return Region(on_error.get<aq_region*>(aq_region_combine, c_region(), other.c_region(),
                                               static_cast<std::int32_t>(operation), tolerance));
    }
    /// The same at tolerance 0.
    friend Region operator|(const Region& a, const Region& b) {
        return a.combine(b, Operation::Union);
    }
    friend Region operator&(const Region& a, const Region& b) {
        return a.combine(b, Operation::Intersection);
    }
    friend Region operator-(const Region& a, const Region& b) {
        return a.combine(b, Operation::Difference);
    }
    friend Region operator^(const Region& a, const Region& b) {
        return a.combine(b, Operation::Xor);
    }

    /// Grown by `distance`, or shrunk if that is negative. Corners become round.
    [[nodiscard]] Region offset(double distance, double tolerance = 0,
                                OnError on_error = {}) const {
        return Region(on_error.get<aq_region*>(aq_region_offset, c_region(), distance, tolerance));
    }

    // Loops. Each outer loop is followed by its holes.

    [[nodiscard]] std::size_t loop_count() const noexcept {
        return aq_region_loop_count(c_region());
    }
    [[nodiscard]] bool empty() const noexcept { return loop_count() == 0; }
    /// A copy of one loop.
    [[nodiscard]] Spline loop(std::size_t index, OnError on_error = {}) const {
        return Spline(on_error.get<aq_spline*>(aq_region_loop, c_region(), index));
    }
    /// Copies of all loops.
    [[nodiscard]] std::vector<Spline> loops(OnError on_error = {}) const {
        return detail::splines_of<Spline>(c_region(), aq_region_loop_count, aq_region_loop,
                                          on_error);
    }
    /// The index of the outer loop that a hole belongs to. For an outer loop it is `index` itself.
    [[nodiscard]] std::size_t outer_loop_of(std::size_t index, OnError on_error = {}) const {
        return on_error.get<std::size_t>(aq_region_outer_loop_of, c_region(), index);
    }

    // Properties

    [[nodiscard]] double area(OnError on_error = {}) const {
        return on_error.get<double>(aq_region_area, c_region());
    }
    /// The least box around it. An empty region is refused with AQ_EMPTY.
    [[nodiscard]] Box bounding_box(OnError on_error = {}) const {
        const auto raw = on_error.get<aq_box>(aq_region_bounding_box, c_region());
        return {raw.min, raw.max};
    }
    /// Whether `query` is inside. On the boundary it may count as on either side.
    [[nodiscard]] bool contains(Point query, OnError on_error = {}) const {
        return on_error.get<bool>(aq_region_contains, c_region(), query);
    }

    // Other forms

    /// Well-known text, whatever the locale.
    [[nodiscard]] std::string to_wkt(OnError on_error = {}) const {
        return detail::collect_text(on_error, aq_region_to_wkt, c_region());
    }
    /// The `d` attribute of one SVG path that holds all loops.
    [[nodiscard]] std::string to_svg_path(OnError on_error = {}) const {
        return detail::collect_text(on_error, aq_region_to_svg_path, c_region());
    }
    /// A whole DXF file with a closed polyline for each loop.
    [[nodiscard]] std::string to_dxf(OnError on_error = {}) const {
        return detail::collect_text(on_error, aq_region_to_dxf, c_region());
    }

private:
    std::shared_ptr<const aq_region> region_;
};

inline Region Spline::stroke(double distance, double tolerance, OnError on_error) const {
    return Region(on_error.get<aq_region*>(aq_spline_stroke, c_spline(), distance, tolerance));
}

} // namespace arcquad
