#pragma once

#include "core/io/report/table_report.h"

namespace byway::ui {

/// The heat map on the first page; then the worst vertices and edges, and the saved scenarios.
QByteArray reportPdf(const QString& title, const io::Snapshot& snapshot, const WeakPoints& points,
                     const io::Outcomes& outcomes);

} // namespace byway::ui
