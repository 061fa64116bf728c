/// Seeded arcs, conics, quadrics and a fit, and a hash of the bits of what is computed from them.
///
/// Each input is a whole number times a power of two, so no libm or compiler flag can change it.
#pragma once

#include <arcquad.hpp>

#include <cstdint>
#include <cstring>
#include <vector>

/// What result_bits gives on every CPU path. A change that is meant to alter results sets it anew.
inline constexpr std::uint64_t pinned_bits = 7751911275269504038U;

/// Knuth's linear congruential generator: the standard distributions differ between libraries.
class Dice {
public:
    /// From -2^20 to below 2^20.
    std::int64_t whole() {
        state_ = state_ * 6364136223846793005U + 1442695040888963407U;
        return static_cast<std::int64_t>(state_ >> 43) - (1 << 20);
    }
    /// From -`size` to below `size`, a power of two.
    double number(double size) { return static_cast<double>(whole()) * (size * 0x1p-20); }
    arcquad::Point point(double size) { return {number(size), number(size)}; }
    arcquad::Point3 point3(double size) { return {number(size), number(size), number(size)}; }

private:
    std::uint64_t state_ = 1;
};

/// FNV-1a over the bytes of numbers, the lowest first.
class Hash {
public:
    void add(double number) {
        std::uint64_t bits = 0;
        std::memcpy(&bits, &number, sizeof bits);
        for (int shift = 0; shift < 64; shift += 8) {
            state_ = (state_ ^ ((bits >> shift) & 0xFF)) * 0x100000001B3U;
        }
    }
    void add(arcquad::Point point) {
        add(point.x);
        add(point.y);
    }
    void add(arcquad::Point3 point) {
        add(arcquad::Point{point.x, point.y});
        add(point.z);
    }
    [[nodiscard]] std::uint64_t value() const { return state_; }

private:
    std::uint64_t state_ = 0xCBF29CE484222325U;
};

/// Curves and queries of one size.
struct Sheet {
    std::vector<arcquad::Arc> arcs;
    std::vector<arcquad::Conic> conics;
    std::vector<arcquad::Point> queries;

    Sheet(Dice& dice, double size) {
        for (const double bulge : {0x1p-50, 0x1p-30, 0x1p-10, 0.5, 1.0, 2.0, 8.0, 64.0}) {
            const arcquad::Point ends[] = {dice.point(size), dice.point(size)};
            const arcquad::Point apex = dice.point(size);
            arcs.push_back(arcquad::Arc::create_with_bulge(ends[0], ends[1], dice.number(bulge)));
            arcs.push_back(arcquad::Arc::create_with_third_point(ends[0], ends[1], apex));
            queries.push_back(dice.point(size));
        }
        for (const double weight : {-0.5, 0.25, 1.0, 3.0, 100.0}) {
            const arcquad::Point p[] = {dice.point(size), dice.point(size), dice.point(size)};
            conics.push_back(arcquad::Conic::create(p[0], p[1], p[2], weight));
        }
    }
};

/// Values and handles, none of which has been queried yet.
struct Scene {
    std::vector<Sheet> sheets;
    std::vector<arcquad::Quadric> quadrics;
    std::vector<arcquad::Section> sections;
    std::vector<arcquad::Point> trace;
    arcquad::Spline spline;

    Scene() {
        Dice dice;
        for (const double size : {0x1p-150, 1.0, 0x1p150}) {
            sheets.emplace_back(dice, size);
        }
        using arcquad::Quadric;
        quadrics = {Quadric::sphere(dice.point3(1), 3), Quadric::plane({0, 0, 1}, dice.point3(1)),
                    Quadric::cylinder({1, 0, 0}, dice.point3(1), 2),
                    Quadric::cone({0, 1, 0}, dice.point3(1), 0.5),
                    Quadric::ellipsoid(dice.point3(1), {2, 3, 5})};
        for (std::size_t i = 0; i < quadrics.size(); ++i) {
            for (std::size_t j = 0; j < i; ++j) {
                sections.push_back(cut(i, j));
            }
        }
        // A cubic with an inflection, and noise of an eighth.
        for (std::int64_t x = -30; x <= 30; ++x) {
            const std::int64_t y = x * (x * x - 600) * (1 << 14) + dice.whole();
            trace.emplace_back(static_cast<double>(x), static_cast<double>(y) * 0x1p-23);
        }
        spline = fit();
    }

    [[nodiscard]] arcquad::Section cut(std::size_t i, std::size_t j) const {
        return intersect(quadrics[i], quadrics[j], arcquad::Box3{{-8, -8, -8}, {8, 8, 8}});
    }
    [[nodiscard]] arcquad::Spline fit() const { return arcquad::Spline::fit(trace, 0.25); }
};

template <class Curve>
void add_curves(Hash& hash, const std::vector<Curve>& curves,
                const std::vector<arcquad::Point>& queries) {
    for (const Curve& curve : curves) {
        hash.add(curve.length());
        hash.add(curve.point_at(0.375));
        hash.add(curve.bounding_box().max);
        for (const arcquad::Point query : queries) {
            hash.add(curve.project_point(query));
        }
        for (const Curve& other : curves) {
            for (const auto& hit : intersect(curve, other)) {
                hash.add(hit.point);
                hash.add(hit.u_a);
            }
        }
    }
}

inline void add_section(Hash& hash, const arcquad::Section& section) {
    for (const auto& curve : section) {
        hash.add(curve.length());
        hash.add(curve.point_at(0.375));
        hash.add(curve.project_point(arcquad::Point3{1, 2, 3}));
    }
}

inline void add_spline(Hash& hash, const arcquad::Spline& spline,
                       const std::vector<arcquad::Point>& queries) {
    for (const arcquad::Arc& arc : spline) {
        hash.add(arc.end());
        hash.add(arc.sweep());
    }
    for (const auto& foot : spline.project_points(queries)) {
        hash.add(foot.station);
        hash.add(foot.offset);
    }
}

/// Queries every value and handle of `scene`, and makes and frees handles of its own.
inline std::uint64_t result_bits(const Scene& scene) {
    Hash hash;
    for (const Sheet& sheet : scene.sheets) {
        add_curves(hash, sheet.arcs, sheet.queries);
        add_curves(hash, sheet.conics, sheet.queries);
        for (const arcquad::Arc& arc : sheet.arcs) {
            for (const arcquad::Point foot : arc.project_points(sheet.queries)) {
                hash.add(foot);
            }
        }
    }
    for (const arcquad::Section& section : scene.sections) {
        add_section(hash, section);
    }
    add_section(hash, scene.cut(0, 2));
    add_spline(hash, scene.spline, scene.trace);
    add_spline(hash, scene.fit(), scene.trace);
    return hash.value();
}
