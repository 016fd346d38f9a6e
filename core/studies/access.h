#pragma once

#include "core/analysis/access.h"
#include "core/studies/study.h"

namespace byway {

/// The window marks sites with this vertex attribute.
inline const QString kSiteAttribute = "access_site";
inline bool hasMarkedSites(const GraphData& data) {
    return data.vertexAttributes[kSiteAttribute].valueCount() > 0;
}

/// How far each vertex is from its nearest site, before and after a scenario.
class Access final : public StudyResult {
public:
    /// `Lost` was within the limit, and is now beyond it or cut off.
    enum class Standing { Within, Lost, Beyond };

    Output describe(const Snapshot& snapshot) const override;
    Standing standingOf(VertexId vertex) const {
        return isWithin(after[vertex])    ? Standing::Within
               : isWithin(before[vertex]) ? Standing::Lost
                                          : Standing::Beyond;
    }

    Scenario scenario;
    std::vector<VertexId> sites;
    IdVector<VertexId, std::optional<NearestSite>> before;
    IdVector<VertexId, std::optional<NearestSite>> after;
    WeightScale scale;
    Length limit = 0;
    /// This is the limit as people read it, such as "15 min".
    QString limitText;
    /// Without a population, each vertex counts 1.
    bool hasPeople = false;
    IdVector<VertexId, Length> people;
    WeightScale peopleScale;

private:
    bool isWithin(const std::optional<NearestSite>& way) const {
        return way && way->distance <= limit;
    }
    Amount peopleWhere(const std::function<bool(VertexId)>& holds) const;
    void addTables(const Snapshot& snapshot, Output& output) const;
};

} // namespace byway
