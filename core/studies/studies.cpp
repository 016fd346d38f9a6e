#include "core/studies/studies.h"

namespace byway {

/// Declares the function that returns a study, and adds that to the list.
#define BYWAY_STUDY(function)                                                                      \
    const Study& function();                                                                       \
    all.push_back(&function())

static std::vector<const Study*> listStudies() {
    std::vector<const Study*> all;
    BYWAY_STUDY(rankingStudy);
    BYWAY_STUDY(pairsStudy);
    BYWAY_STUDY(groupsStudy);
    BYWAY_STUDY(impactStudy);
    BYWAY_STUDY(hazardStudy);
    BYWAY_STUDY(accessStudy);
    BYWAY_STUDY(nextFailureStudy);
    BYWAY_STUDY(repairStudy);
    BYWAY_STUDY(compareStudy);
    BYWAY_STUDY(protectStudy);
    BYWAY_STUDY(availabilityStudy);
    BYWAY_STUDY(loadStudy);
    BYWAY_STUDY(riskStudy);
    BYWAY_STUDY(adviceStudy);
    BYWAY_STUDY(scenariosStudy);
    return all;
}

std::span<const Study* const> studies() {
    static const std::vector<const Study*> listed = listStudies();
    return listed;
}

} // namespace byway
