/* arcquad.h works from plain C99, and its layouts and constants stay as published. */
#include <arcquad.h>

#include <float.h>
#include <stddef.h>
#include <stdio.h>
#include <string.h>

static int passed = 0;
static int failed = 0;

static void check(int holds, const char* condition, int line) {
    if (holds) {
        ++passed;
    } else {
        ++failed;
        printf("line %d: %s\n", line, condition);
    }
}

#define CHECK(condition) check((condition), #condition, __LINE__)

/* Within the contract's 4 eps L, for chords up to 10. */
static int is_near(aq_point point, double x, double y) {
    const double accuracy = 4 * DBL_EPSILON * 10;
    return (point.x - x) * (point.x - x) + (point.y - y) * (point.y - y) <= accuracy * accuracy;
}

static void layouts_are_fixed(void) {
    CHECK(sizeof(aq_status) == 4 && AQ_OK == 0);
    CHECK(AQ_HIT_CROSSING == 0 && AQ_HIT_TOUCH == 1);
    CHECK(sizeof(aq_arc) == 256);
    CHECK(sizeof(aq_point) == 16 && offsetof(aq_point, y) == 8);
    CHECK(offsetof(aq_hit, u_a) == 16 && offsetof(aq_hit, u_b) == 24);
    CHECK(offsetof(aq_hit, kind) == 32);
    CHECK(sizeof(aq_overlap) == 32 && offsetof(aq_overlap, u_b) == 16);
    CHECK(offsetof(aq_intersection, overlap_count) == 4 && offsetof(aq_intersection, hits) == 8);
    CHECK(offsetof(aq_intersection, overlaps) == 8 + 4 * sizeof(aq_hit));
}

static void an_arc_is_projected_on_intersected_and_trimmed(void) {
    aq_arc arc;
    aq_arc line;
    aq_point point;
    aq_intersection found;
    const aq_point start = {5, 0};
    CHECK(aq_arc_create_with_third_point(start, (aq_point){-5, 0}, (aq_point){0, 5}, &arc) ==
          AQ_OK);
    CHECK(aq_arc_create_segment((aq_point){0, 3}, (aq_point){9, 3}, &line) == AQ_OK);

    CHECK(aq_arc_project_point(&arc, (aq_point){6, 8}, &point) == AQ_OK && is_near(point, 3, 4));
    CHECK(aq_arc_intersect(&arc, &line, 0, &found) == AQ_OK);
    CHECK(found.hit_count == 1 && found.overlap_count == 0);
    CHECK(found.hits[0].kind == AQ_HIT_CROSSING && is_near(found.hits[0].point, 4, 3));

    aq_arc copy = arc;
    CHECK(aq_arc_set_start(&copy, found.hits[0].point) == AQ_OK);
    CHECK(aq_arc_start(&copy, &point) == AQ_OK && is_near(point, 4, 3));
    CHECK(aq_arc_start(&arc, &point) == AQ_OK && is_near(point, 5, 0));
    CHECK(aq_arc_point_at(&arc, 2, &point) == AQ_PARAMETER_OUT_OF_RANGE);
}

static void conic_layouts_and_flags_are_fixed(void) {
    CHECK(AQ_ARC_CLOCKWISE == 1 && AQ_ARC_LARGE == 2);
    CHECK(AQ_CONIC_POINT == 0 && AQ_CONIC_HYPERBOLA == 5);
    CHECK(sizeof(aq_conic) == 256 && sizeof(aq_box) == 32 && offsetof(aq_box, max) == 16);
    CHECK(offsetof(aq_nurbs, points) == 8 && offsetof(aq_nurbs, weights) == 120);
    CHECK(offsetof(aq_nurbs, knots) == 176 && sizeof(aq_nurbs) == 256);
    CHECK(sizeof(aq_bezier3) == 80 && offsetof(aq_bezier3, weight) == 72);
}

static void an_arc_is_made_from_flags_and_turned_into_conics(void) {
    aq_arc arc;
    aq_conic pieces[3];
    aq_point point;
    size_t count = 0;
    CHECK(aq_arc_create_with_radius((aq_point){4, 3}, (aq_point){-4, 3}, 5,
                                    AQ_ARC_CLOCKWISE | AQ_ARC_LARGE, &arc) == AQ_OK);
    CHECK(aq_arc_to_conics(&arc, pieces, &count) == AQ_OK && count == 2);
    CHECK(aq_conic_point_at(&pieces[1], 0, &point) == AQ_OK && is_near(point, 0, -5));
}

static void quadric_layouts_are_fixed(void) {
    CHECK(sizeof(aq_quadric) == 256 && sizeof(aq_point3) == 24 && offsetof(aq_box3, max) == 24);
    CHECK(sizeof(aq_curve_info) == 8 && offsetof(aq_curve_info, closed) == 4);
    CHECK(offsetof(aq_curve_info, tangential) == 5 && offsetof(aq_curve_info, bounded) == 6);
    CHECK(sizeof(aq_vertex) == 32 && offsetof(aq_vertex, kind) == 24);
    CHECK(sizeof(aq_conic_info) == 88 && offsetof(aq_conic_info, major) == 72);
    CHECK(sizeof(aq_line_hits) == 72 && offsetof(aq_line_hits, points) == 24);
    CHECK(AQ_CURVE_LINE == 0 && AQ_CURVE_QUARTIC == 6);
    CHECK(AQ_VERTEX_ISOLATED == 0 && AQ_VERTEX_SINGULAR == 1);
    CHECK(AQ_SURFACE_EMPTY == 0 && AQ_SURFACE_TWO_SHEET_HYPERBOLOID == 17);
    CHECK(AQ_MAX_POINTS == 100000000 && AQ_NO_LIMIT == 1e60);
}

static void a_sphere_is_cut_by_a_plane(void) {
    const double z_is_4[10] = {0, 0, 0, 0, 0, 0, 0, 0, 1, -4};
    aq_quadric sphere;
    aq_quadric plane;
    aq_section* section = NULL;
    CHECK(aq_quadric_sphere((aq_point3){0, 0, 0}, 5, &sphere) == AQ_OK);
    CHECK(aq_quadric_from_coefficients(z_is_4, &plane) == AQ_OK);
    CHECK(aq_quadric_intersect(&sphere, &plane, NULL, 0, &section) == AQ_OK);
    CHECK(aq_section_curve_count(section) == 1 && aq_section_vertex_count(section) == 0);

    aq_curve_info info;
    aq_point3 foot;
    CHECK(aq_section_curve_info(section, 0, &info) == AQ_OK && info.closed && info.bounded);
    CHECK(aq_section_project_point(section, 0, (aq_point3){7, 0, 0}, &foot) == AQ_OK &&
          is_near((aq_point){foot.x, foot.z}, 3, 4));
    aq_section_free(section);
}

static void a_null_section_is_empty(void) {
    CHECK(aq_section_curve_count(NULL) == 0 && aq_section_vertex_count(NULL) == 0);
    CHECK(!aq_section_shares_surface(NULL));
    aq_section_free(NULL);
}

static bool give_up(void* calls, double fraction) {
    *(int*)calls += fraction >= 0 && fraction <= 1;
    return false;
}

static void spline_layouts_are_fixed(void) {
    CHECK(offsetof(aq_foot, station) == 16 && offsetof(aq_foot, arc) == 32);
    CHECK(sizeof(aq_spline_hit) == 56 && offsetof(aq_spline_hit, kind) == 48);
    CHECK(sizeof(void*) != 8 ||
          (offsetof(aq_fit_options, tolerances) == 48 && offsetof(aq_fit_options, user) == 88));
    CHECK(AQ_FIT_CLOSED == 1 && AQ_FIT_CHANNEL == 2 && AQ_HIT_OVERLAP == 2);
}

static void points_are_fitted_and_a_fit_is_cancelled(void) {
    const aq_point points[3] = {{0, 0}, {3, 4}, {6, 8}};
    aq_spline* spline = NULL;
    aq_arc arc;
    aq_point end;
    CHECK(aq_spline_fit(points, 3, 0.01, 0, &spline) == AQ_OK && aq_spline_arc_count(spline) == 1);
    CHECK(aq_spline_arc(spline, 0, &arc) == AQ_OK && aq_arc_end(&arc, &end) == AQ_OK &&
          is_near(end, 6, 8));
    aq_spline_free(spline);

    int calls = 0;
    const aq_fit_options options = {.size = sizeof options, .progress = give_up, .user = &calls};
    spline = NULL;
    CHECK(aq_spline_fit_with_options(points, 3, 0.01, &options, &spline, NULL) == AQ_CANCELLED);
    CHECK(calls == 1 && aq_spline_arc_count(spline) == 0 && !aq_spline_is_closed(spline));
    aq_spline_free(spline);
}

static void the_cpu_path_is_named(void) {
    const char* path = aq_cpu_path();
    CHECK(strcmp(path, "baseline") == 0 || strcmp(path, "avx2") == 0 ||
          strcmp(path, "avx512") == 0);
}

static void header_and_library_have_the_version_of_the_crate(void) {
    char joined[64];
    snprintf(joined, sizeof joined, "%d.%d.%d", AQ_VERSION_MAJOR, AQ_VERSION_MINOR,
             AQ_VERSION_PATCH);
    CHECK(strcmp(joined, CRATE_VERSION) == 0);
    CHECK(strcmp(AQ_VERSION_STRING, CRATE_VERSION) == 0);
    CHECK(strcmp(aq_version(), CRATE_VERSION) == 0);
}

int main(void) {
    layouts_are_fixed();
    an_arc_is_projected_on_intersected_and_trimmed();
    conic_layouts_and_flags_are_fixed();
    an_arc_is_made_from_flags_and_turned_into_conics();
    quadric_layouts_are_fixed();
    a_sphere_is_cut_by_a_plane();
    a_null_section_is_empty();
    spline_layouts_are_fixed();
    points_are_fitted_and_a_fit_is_cancelled();
    the_cpu_path_is_named();
    header_and_library_have_the_version_of_the_crate();
    printf("%d passed, %d failed\n", passed, failed);
    return failed != 0;
}
