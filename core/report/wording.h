#pragma once

#include "core/model/setting_names.h"
#include "core/model/snapshot.h"

namespace byway {

/// The words that JSON gives for these.
QString caseName(QueryCase queryCase);
QString termName(TermKind kind);

/// "the oracle" or "search".
QString answererText(Method method);
/// A number with thin spaces between its thousands, if it is long.
QString grouped(QString number);
QString bytesText(std::size_t bytes);
QString secondsText(double seconds);
QString progressText(const Progress& progress);
/// Which builder was chosen, and why.
QString planText(const BuildPlan& plan);

/// How the products were taken, and whether that was as asked.
QString productsText(const ProductUse& use);

/// What ranking by search will cost, from sweepSeconds().
QString sweepText(std::optional<double> seconds);
QString lengthText(const LengthChoice& length);
/// "32 vertices · 47 edges · directed"
QString sizeText(const GraphData& data);

} // namespace byway
