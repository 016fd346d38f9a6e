#include "core/paper/builders/fast.h"

#include "core/paper/builders/segment_maxima.h"

namespace byway {
namespace {

/// Fills the empty slots of the pairs that start at one source.
class RowFiller {
public:
    RowFiller(Tables& tables, Provenance& provenance, const TruncatedOracle& slow, VertexId source,
              const BuildObserver& observer)
        : tables_(tables), paths_(tables.paths()), provenance_(provenance), slow_(slow), u_(source),
          observer_(observer) {}

    /// Fills Data (a) and (c), and the last arcs.
    void fillVertices() {
        for (const VertexId v : targetsInRadius()) {
            const PairSlots pair = tables_.slotsOf(u_, v);
            for (Slot slot = pair.begin; slot < pair.end; ++slot)
                if (tables_.excess(slot) == kInfinite && !provenance_.isSegment(slot) &&
                    !provenance_.isCut(slot))
                    ask(v, slot);
        }
        storeAnswers();
    }

    /// Fills Data (b). Needs Data (a) of every source.
    void fillSegments() {
        for (const VertexId v : targetsInRadius()) {
            const PairSlots pair = tables_.slotsOf(u_, v);
            for (std::size_t i = 0; i + 1 < pair.keys.size(); ++i) {
                if (tables_.excess(pair.segment(i)) == kInfinite &&
                    !provenance_.isCut(pair.segment(i))) {
                    if (observer_)
                        observer_(event::SearchBegun{{u_, v, pair.segment(i)}});
                    provenance_.chooseY(pair.segment(i), yOf(v, pair.keys[i], pair.keys[i + 1]));
                    ask(v, pair.segment(i));
                }
            }
        }
        storeAnswers();
    }

private:
    std::vector<VertexId> targetsInRadius() const {
        std::vector<VertexId> targets;
        for (const VertexId v : tables_.network().vertexIds())
            if (v != u_ && paths_.distance(u_, v) < slow_.radius())
                targets.push_back(v);
        return targets;
    }

    VertexId yOf(VertexId v, Key s, Key t) {
        const Length cap = slow_.radius() - paths_.distance(u_, v);
        const unsigned position = maxima_.search(v, s, t, cap, observer_).position;
        if (position == t.position)
            return VertexId{t.vertex};
        return std::get<VertexId>(provenance_.fault(u_, tables_.rejoinSlot(u_, t, position)));
    }

    void ask(VertexId v, Slot slot) {
        questions_.push_back({v, provenance_.fault(u_, slot)});
        asked_.push_back(slot);
        if (observer_) [[unlikely]]
            answerAlone({u_, v, slot});
    }

    /// An observer follows one question at a time. Answers never depend on how they are batched.
    void answerAlone(const Cell& cell) {
        const TruncatedOracle::Question& question = questions_.front();
        observer_(event::CellAsked{cell, question.fault});
        storeAnswers();
        observer_(event::Answered{question.distance});
        if (question.witness)
            observer_(event::CellFilled{cell, question.distance, *question.witness});
        else
            observer_(event::CellLeftOpen{cell});
        questions_.clear();
        asked_.clear();
    }

    void storeAnswers() {
        slow_.answer(u_, questions_);
        for (std::size_t i = 0; i < questions_.size(); ++i) {
            const auto& [target, fault, distance, witness] = questions_[i];
            if (witness) {
                tables_.setExcess(asked_[i], distance - paths_.distance(u_, target));
                provenance_.setWitness(asked_[i], *witness);
            }
        }
    }

    Tables& tables_;
    const ShortestPaths& paths_;
    Provenance& provenance_;
    const TruncatedOracle& slow_;
    VertexId u_;
    const BuildObserver& observer_;
    std::vector<TruncatedOracle::Question> questions_;
    std::vector<Slot> asked_;
    SegmentMaxima maxima_{tables_, u_};
};

} // namespace

Fast::Fast(Tables& tables, Provenance& provenance, const TruncatedOracle& slow, const Stage& stage,
           const BuildObserver& observer)
    : tables_(&tables), radius_(slow.radius()) {
    const std::size_t n = tables.paths().vertexCount();
    if (observer)
        observer(event::FastBegun{});
    forEachSource(n, stage.part(stage.phase, 0, 0.7), observer, [&](VertexId u) {
        RowFiller(tables, provenance, slow, u, observer).fillVertices();
    });
    forEachSource(n, stage.part(stage.phase, 0.7, 1), observer, [&](VertexId u) {
        RowFiller(tables, provenance, slow, u, observer).fillSegments();
    });
}

void Fast::answer(VertexId source, std::span<Question> questions) const {
    for (Question& question : questions)
        question.distance = distance(source, question.target, question.fault);
}

} // namespace byway
