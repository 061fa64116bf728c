#include "formats.hpp"

#include "text.hpp"

#include <algorithm>
#include <cstddef>
#include <string>

namespace example {
namespace {

/// The opening of the text in lower case, without white space.
std::string opening(std::string_view text) {
    constexpr std::size_t length = 1000;
    std::string head = lower_case(trim(text, " \t\r\n").substr(0, length));
    const auto is_space = [](char c) { return c == ' ' || c == '\t' || c == '\r' || c == '\n'; };
    head.erase(std::remove_if(head.begin(), head.end(), is_space), head.end());
    return head;
}

} // namespace

bool is_wkt(std::string_view text) {
    std::string head = opening(text);
    if (starts_with(head, "srid=")) {
        head.erase(0, head.find(';') + 1);
    }
    for (const std::string_view keyword :
         {"linestring", "circularstring", "compoundcurve", "polygon", "curvepolygon",
          "multilinestring", "multicurve", "multipolygon", "multisurface", "geometrycollection",
          "multipoint"}) {
        if (starts_with(head, keyword)) {
            const std::string_view rest = trim(std::string_view(head).substr(keyword.size()), "zm");
            return starts_with(rest, "(") || starts_with(rest, "empty");
        }
    }
    return false;
}

const char* other_format(std::string_view text) {
    const std::string head = opening(text);
    const auto begins = [&](std::string_view mark) { return starts_with(head, mark); };
    const auto has = [&](std::string_view mark) { return head.find(mark) != std::string::npos; };
    if (begins("{\"") || begins("[{") || begins("[[")) {
        return has("\"coordinates\"") || has("\"feature") ? "GeoJSON" : "JSON";
    }
    if (begins("<") && !begins("<na>") && (has("</") || has("/>") || has("xml"))) {
        return has("<gpx") ? "GPX" : has("<kml") ? "KML" : has("<svg") ? "SVG" : "XML";
    }
    if (begins("0section") || (begins("999") && has("0section"))) {
        return "DXF";
    }
    if (begins("pk\x03\x04") || begins("\xD0\xCF\x11\xE0")) {
        return "a workbook or an archive";
    }
    if ((has("g20") || has("g21")) && (has("g0x") || has("g1x") || has("g00x") || has("g01x"))) {
        return "G-code";
    }
    return has("\"linestring(") || has("\"multilinestring(") || has("\"polygon(") ||
                   has("\"multipolygon(") || has("\"point(")
               ? "a table of WKT geometries"
               : nullptr;
}

} // namespace example
