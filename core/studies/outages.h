#pragma once

#include "core/analysis/availability.h"
#include "core/studies/study.h"

namespace byway {

/// How often each edge, or each link, of what a scenario leaves is down.
struct Outages {
    /// With none of the options that give it, this assumes usualRatePerLength(). Throws InputError.
    Outages(const StudyInput& input, const ChangedNetwork& network);

    std::vector<Outage> all;
    /// This says where the figures came from, and that failures are taken as independent.
    QString assumption;
    QStringList warnings;
};

/// Returns a round rate at which an edge of the mean length is down a thousandth of the time, or
/// less if the longest would then be down for much of it.
QString usualRatePerLength(const Snapshot& snapshot);

std::optional<QString> problemWithOutages(const Options& options);

} // namespace byway
