#pragma once

#include "core/model/setting_names.h"
#include "core/model/snapshot.h"

namespace byway {

/// Returns the names that JSON output uses for these values.
QString caseName(QueryCase queryCase);
QString termName(TermKind kind);

/// Returns "the oracle" or "search".
QString answererText(Method method);
/// Puts thin spaces between the thousands of a long number.
QString grouped(QString number);
/// Keeps decimals only up to the third significant digit, for a chart or a narrow column.
QString roughText(Total total, const WeightScale& scale);
/// Returns "A–B" for the link that `edge` is part of, with the edge's own name if it has one.
QString linkName(const Snapshot& snapshot, EdgeId edge);
QString bytesText(std::size_t bytes);
QString secondsText(double seconds);
/// Names the phase, with the time left once that is known.
QString progressText(const Progress& progress);
/// Says which builder was chosen, and why.
QString planText(const BuildPlan& plan);

/// Says how the products were taken, and whether that was as asked.
QString productsText(const ProductUse& use);

QString lengthText(const LengthChoice& length);
/// Adds the unit, unless the name gives it.
QString lengthText(const GraphData& data);
/// Returns text such as "32 vertices · 47 edges · directed".
QString sizeText(const GraphData& data);

} // namespace byway
