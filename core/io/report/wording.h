#pragma once

#include "core/io/import.h"

namespace byway::io {

/// The word that `--builder` takes, and `answered_by` gives.
QString methodWord(std::optional<Method> method);
/// The reverse: `auto` is a builder too, the one that is not yet chosen.
std::optional<std::optional<Method>> methodFromWord(QStringView word);

/// The word that `--products` takes, and the reverse.
QString productsWord(Products products);
std::optional<Products> productsFromWord(QStringView word);

/// The words that JSON gives for these.
QString caseWord(QueryCase queryCase);
QString termWord(TermKind kind);

QString bytesText(std::size_t bytes);
QString secondsText(double seconds);
QString progressText(const Progress& progress);
/// Which builder was chosen, and why.
QString planText(const BuildPlan& plan);

/// How the products were taken, and whether that was as asked.
QString productsText(const ProductUse& use);

/// What ranking by search will cost, from sweepSeconds().
QString sweepText(std::optional<double> seconds);
/// Nothing if every length is exact.
std::optional<QString> roundingText(const Weighing& weighing);
QString lengthText(const LengthChoice& length);
/// "32 vertices · 47 edges · directed"
QString sizeText(const GraphData& data);

} // namespace byway::io
