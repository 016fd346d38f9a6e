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
QString bytesText(std::size_t bytes);
QString secondsText(double seconds);
QString progressText(const Progress& progress);
/// Says which builder was chosen, and why.
QString planText(const BuildPlan& plan);

/// Says how the products were taken, and whether that was as asked.
QString productsText(const ProductUse& use);

/// Says what ranking by search will cost, from sweepSeconds().
QString sweepText(std::optional<double> seconds);
QString lengthText(const LengthChoice& length);
/// Adds the unit, unless the name gives it.
QString lengthText(const GraphData& data);
/// Returns text such as "32 vertices · 47 edges · directed".
QString sizeText(const GraphData& data);

} // namespace byway
