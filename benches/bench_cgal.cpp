// Times the creation and intersection of arcs beside CGAL's exact circular kernel.

#include "arc_side.hpp"
#include "cgal.hpp"

#include <cstddef>
#include <cstdio>
#include <deque>
#include <memory>
#include <utility>

namespace {

using namespace bench;

/// Both libraries on one matched workload.
struct Contest {
    explicit Contest(Workload input) : work(std::move(input)) {}
    Contest(const Contest&) = delete;
    Contest& operator=(const Contest&) = delete;

    void add_rows(Table& table) {
        const std::size_t count = work.arcs.size();
        for (std::size_t i = 0; i < count; ++i) {
            require(theirs->hit_points(i, i).size() == ours.hit_points(i, i).size(),
                    "the libraries disagree on a number of hits");
        }
        constexpr std::size_t parts = 16;
        const auto add = [&](const char* operation, std::size_t each, auto job, auto errors) {
            table.add({work.name, operation, each * count, parts,
                       in_parts(count, parts, [this, job](std::size_t i) { job(*theirs, i); }),
                       in_parts(count, parts, [this, job](std::size_t i) { job(ours, i); }),
                       errors});
        };
        if (work.contacts.empty()) {
            add(
                "create", 2, [](auto& side, std::size_t i) { side.create_pair(i); }, std::nullopt);
        }
        add(
            "intersect", 1, [](auto& side, std::size_t i) { side.intersect(i, i); },
            std::pair(worst_hit_error(work, *theirs), worst_hit_error(work, ours)));
    }

    Workload work;
    std::unique_ptr<PeerSide> theirs = cgal_side(work);
    Side<ArcquadCalls> ours{work};
};

void run() {
    constexpr int rounds = 10;
    std::deque<Contest> contests;
    contests.emplace_back(map_roads());
    if (!contests.front().theirs) {
        std::printf("Built without CGAL (Debian: libcgal-dev), so the comparison is skipped.\n");
        return;
    }
    contests.emplace_back(local_roads());
    for (const Contact contact : {Contact::Touch, Contact::SmoothJoint, Contact::Corner}) {
        contests.emplace_back(contacts(contact));
    }
    Table table;
    for (Contest& contest : contests) {
        contest.add_rows(table);
    }
    std::printf(
        "CGAL's points are exact; its error is that of CGAL::to_double, which is not timed.\n");
    table.report(rounds, "CGAL");
}

} // namespace

int main() {
    return exit_status("bench_cgal", run);
}
