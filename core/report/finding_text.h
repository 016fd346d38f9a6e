#pragma once

#include "core/report/findings.h"

namespace byway {

struct Sentence {
    enum class Tone { Plain, Good, Bad };

    QString text;
    Tone tone = Tone::Plain;
};

/// Returns text such as "50 vertices · 88 links · 662 demands".
QString networkText(const Findings& findings);

/// Says whether any single failure cuts the network, what overloads, and what the edits changed.
QList<Sentence> headlines(const Findings& findings);
/// Names the worst link and vertex, and the best suggestion, which the window shows as lists.
QStringList worstSentences(const Findings& findings);

/// Puts the findings' FailureEffect into words.
struct EffectText {
    struct Pair {
        VertexId source{};
        VertexId target{};
        QString from;
        QString to;
        QString change;
    };

    QString title;
    QString figure;
    QString meaning;
    QList<Sentence> lines;
    QList<Pair> hardestHit;
};
/// The effect must be there. At most `most` vertices are named as cut off.
EffectText effectText(const Findings& findings, qsizetype most);

/// `cutOff` must be sorted. On a street map, this names the streets.
QString cutOffText(const Snapshot& snapshot, std::span<const VertexId> cutOff, qsizetype most);

/// Lists the arcs whose load the effect's failures raise to above their capacity, the fullest
/// first, with their shares of it.
std::vector<std::pair<ArcLoad, double>> overloadsOf(const Findings& findings);

} // namespace byway
