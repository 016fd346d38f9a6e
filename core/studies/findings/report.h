#pragma once

#include "core/report/report_page.h"
#include "core/studies/findings/findings.h"

#include <QDate>

namespace byway {

struct ReportInput {
    QString title;
    /// This is the file's name, with no folder. It is empty for an example or a drawn graph.
    QString file;
    QDate date;
    Findings findings;
};

/// First runs the studies that are quick enough and have no result yet, and keeps those results in
/// `input`. Throws Cancelled.
ReportPage reportOf(ReportInput& input, const StudyContext& context);

} // namespace byway
