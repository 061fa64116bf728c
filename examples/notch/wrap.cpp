#include "wrap.hpp"

#include "sheet.hpp"

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <vector>

namespace example {
namespace {

// In millimetres.
constexpr double margin = 10;
constexpr double font = 3;
constexpr double header = 36;     // above the datum edge
constexpr double collar = 20;     // the least paper between the datum edge and the cut
constexpr double waste = 8;       // shown below the cut
constexpr double narrowest = 150; // that the text fits in
constexpr int ruler = 50;

constexpr const char* thin = "stroke='#222' stroke-width='.15'";
constexpr const char* centered = "text-anchor='middle'";

void add_header(Sheet& sheet, const Joint& joint, double datum) {
    sheet.add_text({margin, margin + font}, 1.2 * font,
                   "Ø" + fixed(joint.branch_diameter, 2) + " on Ø" + fixed(joint.main_diameter, 2) +
                       " mm, at " + fixed(joint.angle, 2) + "°, offset " + fixed(joint.offset, 2) +
                       " mm",
                   "font-weight='bold'");
    double y = margin + 1.5 * font;
    for (const std::string& line :
         {std::string("Wrap with the print outside and 360° on 0°. Remove the grey part."),
          "The top edge lies " + fixed(datum, 0) + " mm up the branch from the main tube's axis.",
          std::string("Each mark gives the distance from the top edge to the cut, in mm.")}) {
        y += 1.5 * font;
        sheet.add_text({margin, y}, font, line);
    }
}

/// Two rulers, since a printer can scale across and along the page differently.
void add_scale_check(Sheet& sheet, Vec2 corner) {
    std::vector<Polyline> lines{{corner + Vec2{ruler, 0}, corner, corner + Vec2{0, ruler}}};
    for (int mm = 10; mm <= ruler; mm += 10) {
        const auto at = static_cast<double>(mm);
        lines.push_back({corner + Vec2{at, 0}, corner + Vec2{at, 2}});
        lines.push_back({corner + Vec2{0, at}, corner + Vec2{2, at}});
    }
    sheet.add_path(lines, std::string("id='scale' ") + thin);
    sheet.add_text(corner + Vec2{6, 9}, font, "Print at 100%, not fitted to the page.");
    sheet.add_text(corner + Vec2{6, 9 + 1.5 * font}, font,
                   "Both rulers must measure " + std::to_string(ruler) + " mm.");
}

} // namespace

std::string wrap_template(const Joint& joint, const Cut& cut) {
    const double girth = cut.marks.back().x;
    const double datum = std::ceil(cut.highest + collar);
    const double foot = cut.lowest - waste;
    const auto place = [&](Vec2 p) { return Vec2{margin + p.x, header + datum - p.y}; };
    const double rulers_top = place({0, foot}).y + margin + 2 * font;

    Sheet sheet({std::max(girth + 2 * margin, narrowest), rulers_top + ruler + margin}, "mm", 3);
    add_header(sheet, joint, datum);

    Polyline edge(cut.outline.size());
    std::transform(cut.outline.begin(), cut.outline.end(), edge.begin(), place);
    Polyline offcut = edge;
    offcut.insert(offcut.end(), {place({girth, foot}), place({0, foot})});
    sheet.add_path({offcut}, "fill='#e4e4e4'");
    sheet.add_path({{edge.front(), place({0, datum}), place({girth, datum}), edge.back()}}, thin);

    const double label = std::min(font, girth / 16); // four characters fit between two marks
    for (std::size_t i = 0; i < cut.marks.size(); ++i) {
        const Vec2 mark = cut.marks[i];
        const Vec2 end = place({mark.x, foot});
        sheet.add_path({{place({mark.x, datum + 2}), end}},
                       std::string(thin) + " stroke-dasharray='4 1 .5 1'");
        sheet.add_text(end + Vec2{0, 1.4 * label}, label, std::to_string(90 * i) + "°", centered);
        sheet.add_text(end + Vec2{0, 2.8 * label}, label, fixed(datum - mark.y, 1), centered);
    }
    sheet.add_path({edge}, "id='cut' stroke='#c4262e' stroke-width='.3'");
    add_scale_check(sheet, {margin, rulers_top});
    return sheet.to_svg();
}

} // namespace example
