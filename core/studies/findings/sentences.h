#pragma once

#include "core/studies/findings/comparison.h"

namespace byway {

/// Returns text such as "50 vertices · 88 links · 662 demands".
QString networkText(const Findings& findings);

/// Gives every study's headlines, and then what the edits changed.
QList<Sentence> headlines(const Findings& findings, const std::optional<Comparison>& comparison);

/// The open scenario's impact, in words.
struct EffectText {
    QString title;
    QString figure;
    QString meaning;
    QList<Sentence> lines;
    /// This is the first line, if vertices have failed. It gives what the figure leaves out.
    QString lost;
    /// This says who answered.
    QString credit;
};
/// The impact must be there. At most `most` vertices are named as cut off, and with 0 that
/// line and the mean trip are left out, for a view that lists them itself.
EffectText effectText(const Findings& findings, qsizetype most);

/// `cutOff` must be sorted. On a street map, this names the streets.
QString cutOffText(const Snapshot& snapshot, std::span<const VertexId> cutOff, qsizetype most);

} // namespace byway
