// Times the inputs that arcquad cannot settle in plain doubles, beside its own ordinary case.

#include "arc_side.hpp"

#include <cstddef>
#include <memory>
#include <string>
#include <utility>

namespace {

using namespace bench;

struct WholeCircleCalls : ArcquadCalls {
    static aq_status intersect(const Arc* a, const Arc* b, Hits* out) {
        return aq_arc_intersect_circles(a, b, 0, out);
    }
};

/// A pass over a whole matched workload, which it keeps alive.
struct Job {
    Pass pass;
    std::size_t count;
    double error;
};

template <class Calls>
struct Prepared {
    explicit Prepared(Workload input) : work(std::move(input)) {}
    Workload work;
    Side<Calls> side{work};
};

template <class Calls = ArcquadCalls>
Job intersections(Workload work) {
    const auto own = std::make_shared<Prepared<Calls>>(std::move(work));
    const std::size_t count = own->work.arcs.size();
    return {in_parts(count, 1, [own](std::size_t i) { own->side.intersect(i, i); }), count,
            worst_hit_error(own->work, own->side)};
}

Job projections(Workload work) {
    const auto own = std::make_shared<Prepared<ArcquadCalls>>(std::move(work));
    return {
        in_parts(own->work.arcs.size(), 1, [own](std::size_t i) { own->side.project_singly(i); }),
        own->work.queries.size(),
        own->side.worst_projection_error(&Side<ArcquadCalls>::project_singly)};
}

void run() {
    Table table;
    const auto add = [&](const std::string& name, const char* operation, const Job& usual,
                         const Job& slow) {
        require(usual.count == slow.count, "both sides of a row should do as many operations");
        table.add({name, operation, slow.count, 1, usual.pass, slow.pass,
                   std::pair(usual.error, slow.error)});
    };

    const Job crossing = intersections(local_roads());
    for (const Contact contact : {Contact::Touch, Contact::SmoothJoint, Contact::Corner}) {
        const Workload work = contacts(contact);
        add(work.name, "intersect", crossing, intersections(work));
    }
    add("whole circles", "intersect", crossing, intersections<WholeCircleCalls>(local_roads()));

    constexpr double radius = 1e8;
    const Job close = projections(arcs_of_radius(radius));
    for (const int reach : {1, 10, 10'000}) {
        add(std::to_string(reach) + " lengths", "project", close,
            projections(arcs_of_radius(radius, reach)));
    }

    constexpr int rounds = 100;
    table.report(rounds, "ordinary input");
}

} // namespace

int main() {
    return exit_status("bench_slow_paths", run);
}
