/* Calls arcquad, the host's libm and, with WITH_SECOND or WITH_SEALED, other Rust libraries. */
#include <arcquad.h>

#include <math.h>
#include <stdbool.h>

bool second_catches_a_panic(void);
bool aq_sealed_catches_a_panic(void);

int main(int argc, char** argv) {
    aq_arc arc;
    /* Unknown to the compiler, so that the calls stay. */
    const double eight = 8.0 * argc;
    const aq_point end = {cbrt(eight), fmod(eight, 3)};
    (void)argv;
#ifdef WITH_SECOND
    if (!second_catches_a_panic()) {
        return 1;
    }
#endif
#ifdef WITH_SEALED
    if (!aq_sealed_catches_a_panic()) {
        return 1;
    }
#endif
    return aq_arc_create_segment((aq_point){0, 0}, end, &arc) != AQ_OK;
}
