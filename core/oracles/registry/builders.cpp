#include "core/oracles/registry/builders.h"

#include "core/oracles/family/family.h"
#include "core/oracles/registry/hierarchy_oracle.h"
#include "core/oracles/runs/runs_oracle.h"
#include "core/paper/builders/table_oracle.h"

namespace byway {

std::span<const Builder> builders() {
    static const std::array all{
        renBuilder(),
        directBuilder(),
        runsBuilder(),
        tableBuilder(),
        demetrescuBuilder(),
        weimannYusterBuilder(),
        grandoniWilliamsBuilder(),
        guRenBuilder(),
        hierarchyBuilder(),
    };
    return all;
}

const Builder& builderFor(Method method) {
    const auto found = std::ranges::find(builders(), method, &Builder::method);
    if (found == builders().end())
        throw std::invalid_argument("that method has no builder");
    return *found;
}

} // namespace byway
