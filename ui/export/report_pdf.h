#pragma once

#include "core/report/ranking_report.h"
#include "core/report/scenario_report.h"

namespace byway::ui {

/// Returns a PDF with the heat map on the first page, followed by the worst vertices and edges, and
/// the saved scenarios.
QByteArray reportPdf(const QString& title, const Snapshot& snapshot, const WeakPoints& points,
                     const ScenarioAnswers& outcomes);

} // namespace byway::ui
