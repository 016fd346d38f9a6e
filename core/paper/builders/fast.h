#pragma once

#include "core/paper/builders/build_observer.h"
#include "core/paper/builders/truncated_oracle.h"

namespace byway {

/// Implements the paper's Fast(D): an oracle with the radius of D, and O(1) queries.
///
/// All levels fill one set of tables in place. A value below a level's radius is final, so a Fast
/// stays right while later ones are built over it.
class Fast final : public TruncatedOracle {
public:
    /// Asks `slow` for every slot that is still empty. `tables` must outlive this.
    Fast(Tables& tables, Provenance& provenance, const TruncatedOracle& slow,
         const Stage& stage = {}, const BuildObserver& observer = {});

    Length radius() const override { return radius_; }
    void answer(VertexId source, std::span<Question> questions) const override;

    Length distance(VertexId u, VertexId v, auto fault) const {
        return std::min(tables_->distance(u, v, fault), radius_);
    }
    const Tables& tables() const { return *tables_; }

private:
    const Tables* tables_;
    Length radius_;
};

} // namespace byway
