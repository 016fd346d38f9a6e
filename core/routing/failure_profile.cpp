#include "core/routing/failure_profile.h"

namespace byway {

FailureProfile failureProfile(const Solver& solver, const Path& path, const Control& control) {
    Query query{path.vertices.front(), path.vertices.back(), {}};
    FailureProfile profile{path, solver.methodFor(query), {}};
    const auto add = [&](Failure element) {
        control.throwIfCancelled();
        query.failures = {element};
        profile.entries.push_back({element, solver.distance(query, control)});
    };
    for (std::size_t i = 0; i < path.edges.size(); ++i) {
        if (i > 0)
            add(path.vertices[i]);
        add(path.edges[i]);
    }
    return profile;
}

} // namespace byway
