#pragma once

#include "core/model/setting_names.h"
#include "core/model/snapshot.h"
#include "core/model/tr.h"

#include <functional>
#include <ranges>

namespace byway {

/// Returns the names that JSON output uses for these values.
QString caseName(QueryCase queryCase);
QString termName(TermKind kind);

/// Returns "the oracle", "the hierarchy" or "search".
QString answererText(Method method);
/// Puts thin spaces between the thousands of a long number.
QString grouped(QString number);
/// Keeps decimals only up to the third significant digit, for a chart or a narrow column.
QString roughText(Total total, const WeightScale& scale);
/// Returns text such as "4.2%". A share that is not zero never shows as zero.
QString percentText(double share);
/// Returns "+4.2%" or "−4.2%".
QString signedPercentText(double share);

/// Returns "A–B" for the link that `edge` is part of, with the edge's own name if it has one.
QString linkName(const Snapshot& snapshot, EdgeId edge, QChar between = u'–',
                 bool isReversed = false);
/// Returns the same as the own name, if there is one, and then the ends.
QStringList linkNameParts(const Snapshot& snapshot, EdgeId edge, QChar between = u'–',
                          bool isReversed = false);
/// Names a vertex, or one edge with its own name.
QString elementName(const Snapshot& snapshot, Failure element);

/// Returns what a person would call a change, such as "Mill Lane" or "A–B slowed ×2".
QString changeName(const Snapshot& snapshot, const Change& change);
/// Names the first few, and counts the rest.
QString changesText(const Snapshot& snapshot, std::span<const Change> changes);
/// Returns text such as "without A and B, and with C–D slowed ×2", or an empty string.
QString scenarioText(const Snapshot& snapshot, const Scenario& scenario);

enum class Conjunction { And, Or };
/// Returns text such as "A, B and C", or "none".
QString listText(QStringList names, Conjunction conjunction = Conjunction::And);
/// Returns text such as "A, B and 7 more". Only the first `most` items are asked for their names.
QString listText(const auto& items, qsizetype most, const auto& nameOf) {
    QStringList names;
    for (const auto& item : items | std::views::take(most))
        names << nameOf(item);
    if (const auto rest = std::ranges::ssize(items) - most; rest > 0)
        names << tr("%1 more").arg(rest);
    return listText(names);
}
inline QString listText(const QStringList& names, qsizetype most) {
    return listText(names, most, std::identity());
}
/// Returns text such as "vertex sample 3". Each kind is numbered by itself.
QString sampleName(SampleId sample);

QString bytesText(std::size_t bytes);
QString secondsText(double seconds);
/// Names the phase, with the time left once that is known.
QString progressText(const Progress& progress);
/// Says which builder was chosen, and why.
QString planText(const BuildPlan& plan);

/// Says why a builder was not run, for a plan that falls back to search.
QString refusalText(const BuildPlan& plan);
/// Says how the products were taken, and whether that was as asked.
QString productsText(const ProductUse& use);

QString lengthText(const LengthChoice& length);
/// Adds the unit, unless the name gives it.
QString lengthText(const GraphData& data);
/// Returns text such as "32 vertices · 47 edges · directed".
QString sizeText(const GraphData& data);

} // namespace byway
