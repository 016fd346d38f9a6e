#pragma once

#include "core/model/graph_data.h"

namespace byway {

/// Returns `text` as a plain number, if it is one where `mark` is the decimal mark. Its thousands
/// may be marked.
std::optional<QString> plainNumber(QStringView text, QChar mark);

/// Returns whether `text` is a number with either decimal mark.
bool looksNumeric(QStringView text);

/// Rewrites the numbers of one edge attribute plainly, by its entry in `data.decimalMarks`, which
/// is then removed. Returns that mark if any number changed.
std::optional<QChar> applyDecimalMark(GraphData& data, const QString& attribute);

} // namespace byway
