#pragma once

#include "core/report/findings.h"
#include "core/report/scenario_report.h"

#include <QDate>
#include <QSize>

namespace byway {

/// Holds all that a report is made from.
struct ReportInput {
    QString title;
    /// This is the file's name, with no folder. It is empty for an example or a drawn graph.
    QString file;
    QDate date;
    Findings findings;
    ScenarioAnswers scenarios;
    QString whyNoSuggestions;
};

/// Returns one page, in the subset of HTML that QTextDocument prints too. `mapUrl` is the source of
/// its one image, which is shown at `mapSize`, in pixels.
QString reportHtml(const ReportInput& input, const QString& mapUrl, QSize mapSize,
                   const Control& control = {});

} // namespace byway
