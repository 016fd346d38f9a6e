#pragma once

#include "core/model/candidates.h"
#include "core/report/harm_text.h"
#include "core/report/text_table.h"

namespace byway {

/// Holds what `advise` reports. Each form gives the `top` best candidates.
struct AdviceReport {
    const HarmText& figures;
    const Candidates& candidates;
    const Advice& advice;
    Method answeredBy = Method::Search;
    bool isOverLinks = false;
    /// This is the harm of those same failures, added up, which the savings are a share of.
    Harm harm;

    /// Returns the saving as a share of all the travel under those failures.
    double travelShare(const LinkSaving& saving) const;

    TextTable table(std::size_t top) const;
    /// Says what the table's figures count.
    QStringList notes() const;
    QString text(std::size_t top) const;
    QString csv(std::size_t top) const;
    io::Json json(std::size_t top) const;
};

} // namespace byway
