/* Succeeds if a segment of 3 by 4 has length 5. */
#include <arcquad.h>

int main(void) {
    aq_arc arc;
    double length = 0;
    return aq_arc_create_segment((aq_point){0, 0}, (aq_point){3, 4}, &arc) != AQ_OK ||
           aq_arc_length(&arc, &length) != AQ_OK || length != 5;
}
