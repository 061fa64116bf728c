// Succeeds if a segment of 3 by 4 has length 5.
#include <arcquad.hpp>

int main() {
    arcquad::Status status;
    return arcquad::Arc::create_segment({0, 0}, {3, 4}, status).length(status) == 5 ? 0 : 1;
}
