#include "core/paper/builders/ren_builder.h"

#include "core/paper/builders/certificate.h"
#include "core/paper/builders/cut_slots.h"
#include "core/paper/builders/extend.h"
#include "core/paper/builders/sampled_oracle.h"

#include <stdexcept>

namespace byway {
namespace {

constexpr double kBaseShare = 0.1;

class LadderBuilder {
public:
    LadderBuilder(Tables& tables, const LadderPlan& plan, const Stage& stage,
                  BuildObserver observer = {})
        : tables_(tables), plan_(plan), stage_(stage), observer_(std::move(observer)),
          ladder_{{}, {}, Provenance(tables, stage.part(Phase::KeyVertices, 0, 0.01))} {}

    Ladder build(const auto& base) && {
        markCutSlots(tables_, ladder_.provenance, stage_.part(Phase::KeyVertices, 0.01, 0.01));
        if (observer_)
            reportLayout(tables_, ladder_.provenance, observer_);
        buildBase(base);
        while (!complete_)
            buildNextLevel();
        report(event::Finished{});
        return std::move(ladder_);
    }

private:
    void report(const BuildEvent& event) const {
        if (observer_)
            observer_(event);
    }

    void buildBase(const Multiplier& multiplier) {
        const Stage stage = stage_.part(Phase::Sampling, 0.01, kBaseShare);
        Level level{plan_.baseRadius(), {}};
        SampledOracle base(tables_.paths(), level.radius, plan_.sampleSeed());
        // A second try keeps the first one's samples.
        for (std::size_t taken = 0, wanted = plan_.samplesPerKind();; taken = wanted, wanted *= 2) {
            report(event::LevelBegun{0, level.radius, {}});
            base.addSamples(wanted - taken, multiplier, stage.part(Phase::Sampling, 0, 0.8));
            for (std::size_t sample = 2 * taken; sample < 2 * wanted; ++sample)
                report(event::SampleSolved{idAt<SampleId>(sample)});
            if (attempt(base, 0, level, stage.part(Phase::Filling, 0.8, 1))) {
                ladder_.samples = std::move(base).takeSamples();
                return;
            }
        }
    }

    void buildBase(const BaseMaker& makeBase) {
        Level level{plan_.baseRadius(), {}};
        for (bool isExact = false; !isExact;)
            isExact = attempt(*makeBase(level.attempts), 0, level,
                              stage_.part(Phase::Filling, 0.01, kBaseShare));
    }

    void buildNextLevel() {
        const Fast lower = *fast_;
        const Length lo = lower.radius();
        const Length hi = nextRadius(lo);
        Stage stage = stage_.part(Phase::Filling, shareBelow(lo), shareBelow(hi));
        stage.level = ladder_.levels.size();
        Level level{hi, plan_.bridgingSet(stage.level, lo, hi)};
        for (double& rate = level.bridgingSet.rate;; rate = std::min(1.0, 2 * rate)) {
            report(event::LevelBegun{stage.level, hi, level.bridgingSet});
            const Extend extend(lower, hi, level.bridgingSet.members(tables_.paths().vertexCount()),
                                stage.control, observer_);
            if (attempt(extend, lo, level, stage))
                return;
            if (rate == 1)
                throw std::logic_error("a level missed with every vertex in its bridging set");
        }
    }

    /// Adds `level` to the ladder if `slow` gives it no miss.
    bool attempt(const TruncatedOracle& slow, Length lo, Level& level, const Stage& stage) {
        ++level.attempts;
        fast_.emplace(tables_, ladder_.provenance, slow, stage.part(Phase::Filling, 0, 0.8),
                      observer_);
        const Certificate certificate = certify(tables_, ladder_.provenance, lo, level.radius,
                                                stage.part(Phase::Certifying, 0.8, 1), observer_);
        report(event::LevelChecked{certificate.misses, certificate.settled});
        if (certificate.misses > 0 && plan_.certifies()) {
            discardFrom(tables_, lo, stage.part(Phase::Certifying, 1, 1));
            report(event::LevelDiscarded{});
            return false;
        }
        level.settled = certificate.settled;
        // What an uncertified level missed may never be found.
        complete_ = certificate.complete || level.radius > tables_.network().pathBound();
        ladder_.levels.push_back(level);
        return true;
    }

    /// Estimates progress: the work done lags a little behind the share of pairs within a radius.
    double shareBelow(Length radius) const {
        const ShortestPaths& paths = tables_.paths();
        double below = 0;
        double connected = 1;
        for (std::size_t u = 0; u < paths.vertexCount(); u += paths.vertexCount() / 32 + 1) {
            for (const TreeNode& node : paths.outTree(idAt<VertexId>(u))) {
                below += node.distance + node.distance / 2 < radius ? 1 : 0;
                connected += node.isReachable() ? 1 : 0;
            }
        }
        return kBaseShare + (0.98 - kBaseShare) * below / connected;
    }

    Tables& tables_;
    const LadderPlan& plan_;
    const Stage& stage_;
    BuildObserver observer_;
    Ladder ladder_;
    std::optional<Fast> fast_;
    bool complete_ = false;
};

} // namespace

Ladder buildLadder(Tables& tables, const LadderPlan& plan, const Multiplier& multiplier,
                   const Stage& stage, const BuildObserver& observer) {
    return LadderBuilder(tables, plan, stage, observer).build(multiplier);
}

Ladder buildLadder(Tables& tables, const LadderPlan& plan, const BaseMaker& makeBase,
                   const Stage& stage) {
    return LadderBuilder(tables, plan, stage).build(makeBase);
}

} // namespace byway
