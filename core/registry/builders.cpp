#include "core/registry/builders.h"

#include "core/builders/table_oracle.h"
#include "core/family/family.h"
#include "core/runs/runs_oracle.h"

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
