// Built with -fno-exceptions, and linked with one file that is built with them.
#include "support/surfaces.hpp"
#include "support/with_exceptions.hpp"

#include <doctest/doctest.h>

#include <array>
#include <csignal>
#include <string>
#include <sys/wait.h>
#include <unistd.h>

#ifdef __cpp_exceptions
#error "this suite must be built without exceptions"
#endif

using arcquad::Arc;
using arcquad::Status;

namespace {

template <class Call>
bool aborts(Call call) {
    constexpr int aborted = 42;
    const pid_t child = fork();
    if (child == 0) {
        std::signal(SIGABRT, [](int) { std::_Exit(aborted); });
        static_cast<void>(call());
        std::_Exit(0);
    }
    int outcome = 0;
    return waitpid(child, &outcome, 0) == child && WEXITSTATUS(outcome) == aborted;
}

class Timed {
public:
    Timed(double time, double x, double y = 0, double z = 0) : values_{time, x, y, z} {}
    [[nodiscard]] double x() const { return values_[1]; }
    [[nodiscard]] double y() const { return values_[2]; }
    [[nodiscard]] double z() const { return values_[3]; }

private:
    std::array<double, 4> values_;
};

} // namespace

TEST_CASE("calls that succeed need no Status, and leave one clear") {
    Status status;
    CHECK(is_near(upper_half().project_point({6, 8}), {3, 4}));
    CHECK(is_near(upper_half().project_point({6, 8}, status), {3, 4}));
    CHECK(status.ok());
}

TEST_CASE("a Status keeps the first failure until it is cleared") {
    Status status;
    const Arc arc = Arc::create_with_third_point({0, 0}, {1, 0}, {2, 0}, status);
    CHECK(is_same(arc.point_at(0.5, status), {0, 0}));
    CHECK(is_near(upper_half().radius(status), 5));
    CHECK(!status.ok());
    CHECK(status.code() == AQ_COLLINEAR_POINTS);
    CHECK(std::string(status.message()) == aq_status_message(AQ_COLLINEAR_POINTS));

    status.clear();
    CHECK(arc.length(status) == 0);
    CHECK(status.code() == AQ_NOT_CREATED);
}

TEST_CASE("a refused call changes nothing and lists nothing") {
    Arc arc = upper_half();
    std::array<Status, 5> statuses;
    arc.set_start({not_a_number, 0}, statuses[0]);
    CHECK(is_same(arc.start(), {5, 0}));
    CHECK(arc.get_extremal_points({not_a_number, 0}, statuses[1]).empty());
    CHECK(arc.points_at({0, not_a_number}, statuses[2]).empty());
    CHECK(intersect(arc, arc, not_a_number, statuses[3]).overlaps().empty());
    CHECK(intersect(arc, arc, not_a_number, statuses[4]).empty());
    for (const Status& status : statuses) {
        CHECK(status.code() == AQ_NOT_FINITE);
    }
}

TEST_CASE("a refused intersection is empty, and so are the lists of a refused curve") {
    std::array<Status, 4> statuses;
    const arcquad::Section refused = intersect(ball(), pipe_z(), -1, statuses[0]);
    CHECK(statuses[0].code() == AQ_NEGATIVE_TOLERANCE);
    CHECK(refused.empty());
    CHECK(refused.vertices().empty());
    CHECK(!refused.shares_surface());

    const arcquad::Section circles = intersect(ball(), pipe_z());
    CHECK(circles[0].polyline(0, statuses[1]).empty());
    CHECK(statuses[1].code() == AQ_ZERO_TOLERANCE);
    CHECK(circles[2].sample(5, statuses[2]).empty());
    CHECK(statuses[2].code() == AQ_INDEX_OUT_OF_RANGE);
    CHECK(arcquad::Curve().length(statuses[3]) == 0);
    CHECK(statuses[3].code() == AQ_NULL_POINTER);
}

TEST_CASE("a refusal without a Status aborts") {
    CHECK(aborts([] { return Arc().length(); }));
}

TEST_CASE("a constructor that misplaces coordinates, unseen by the compiler, aborts") {
    CHECK(aborts([]() -> Timed { return arcquad::Point(1, 2); }));
    CHECK(aborts([]() -> Timed { return arcquad::Point3(1, 2, 3); }));
    CHECK(aborts([] { return upper_half().project_point(Timed(0, 6, 8)); }));
}

TEST_CASE("the same call still throws in a file built with exceptions") {
    CHECK(status_thrown_by_length(Arc()) == AQ_NOT_CREATED);
}
