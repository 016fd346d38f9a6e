#pragma once

#include "core/analysis/analysis_options.h"
#include "core/analysis/harm.h"

namespace byway {

/// Sums one failure's Harm over sources, with the squares that its standard errors need.
struct HarmSum {
    Harm harm;
    Total cutSquares = 0;
    Total addedSquares = 0;

    void add(const HarmSum& other) {
        harm.add(other.harm);
        cutSquares += other.cutSquares;
        addedSquares += other.addedSquares;
    }
};

/// Takes the sources that have demand in a seeded random order, so that any first few are a fair
/// sample. It sums in integers, so no result depends on the thread count.
class SourceSample {
public:
    SourceSample(const Graph& graph, const AnalysisOptions& options);
    /// Drops the sources that others stand for. No sample may have been asked for.
    void dropIf(auto isFolded) { sourceCount_ -= std::erase_if(sources_, isFolded); }

    /// These are the sources to visit, out of sourceCount().
    std::span<const VertexId> sources() const { return sources_; }
    std::size_t sourceCount() const { return sourceCount_; }
    bool hasAllPairs() const { return hasAllPairs_; }

    /// Adds all that one source loses.
    void add(HarmSum& sum, const Harm& ofSource) const {
        sum.add({ofSource, square(ofSource.demandCut), square(ofSource.addedTravel >> shift_)});
    }
    /// Scales a sum over the first `done` sources up to all of them. It is exact if that is all.
    Harm estimate(const HarmSum& sum, std::size_t done) const;
    /// A sample that shows no spread does not prove that there is none: by the rule of three, 3 in
    /// `done` sources may differ. Returns the standard error to allow, for each unit that they do.
    double unseenError(std::size_t done) const {
        return 1.5 * static_cast<double>(sourceCount_ - done) / static_cast<double>(done);
    }

    /// `intact` sums SourceHarm::intact().
    SampleTotals sampleTotals(const HarmSum& intact, std::size_t done) const {
        const Harm totals = estimate(intact, done);
        return {done,
                sourceCount_,
                totals.demandCut,
                totals.addedTravel,
                isAsked_ || done < sourceCount_,
                hasAllPairs_};
    }

private:
    static Total square(Total value) {
        return Total{static_cast<Length>(value)} * static_cast<Length>(value);
    }

    std::vector<VertexId> sources_;
    std::size_t sourceCount_ = 0;
    bool isAsked_;
    bool hasAllPairs_;
    /// Travel loses this many low bits before it is squared, so that the squares cannot overflow.
    int shift_ = 0;
};

} // namespace byway
