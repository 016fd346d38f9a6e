#pragma once

#include "core/paper/inside/build_record.h"
#include "core/teaching/walkthrough.h"

namespace byway {

/// Tells one moment of a watched build, as a walkthrough of one step. Its key names the event.
Walkthrough buildStep(const Snapshot& snapshot, const BuildRecord& record, Moment moment);

/// One part of the timeline. It runs from the end of the part before to `last`.
struct BuildPart {
    QString name;
    QString description;
    Moment last = 0;
    bool isDiscarded = false;
};
std::vector<BuildPart> partsOfBuild(const Snapshot& snapshot, const BuildRecord& record);

} // namespace byway
