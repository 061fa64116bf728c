// Succeeds if a segment of 3 by 4 has length 5.
#include <arcquad.hpp>

int main() {
    try {
        return arcquad::Arc::create_segment({0, 0}, {3, 4}).length() == 5 ? 0 : 1;
    } catch (...) {
        return 1;
    }
}
