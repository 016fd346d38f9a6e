#include "core/teaching/paper_oracle.h"

#include "core/model/input_error.h"
#include "core/report/wording.h"

namespace byway {

Snapshot withPaperBuilder(const Snapshot& snapshot) {
    BuildOptions options = snapshot.buildOptions();
    if (options.builder != Method::Ren && options.builder != Method::Direct)
        options.builder.reset();
    BuildPlan plan = planBuild(snapshot.graph(), options);
    if (plan.method != Method::Ren) {
        options.builder = Method::Direct;
        plan = planBuild(snapshot.graph(), options);
        if (plan.method != Method::Direct)
            throw InputError(refusalText(plan));
    }
    GraphData data = snapshot.data();
    data.settings.builder = plan.method;
    return snapshot.edited(data);
}

Solver paperSolver(const Snapshot& snapshot, const Control& control) {
    Build build =
        buildOracle(snapshot.scaled().graph, withPaperBuilder(snapshot).buildOptions(), control);
    if (!build.oracle)
        throw InputError(refusalText(build.plan));
    return snapshot.solver().with(std::move(build.oracle));
}

} // namespace byway
