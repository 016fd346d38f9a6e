#include "core/analysis/lane_harm.h"

// Highway compiles this file once for each instruction set, by including it again.
#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "core/analysis/lane_harm.cpp"
#include <hwy/foreach_target.h>
#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace byway::HWY_NAMESPACE {

namespace hn = hwy::HWY_NAMESPACE;

template <class Lane>
using RowTag = hn::CappedTag<Lane, kLaneCount>;

template <class Word>
HWY_INLINE Word sumOf(hn::Vec<RowTag<Word>> words) {
    return hn::GetLane(hn::SumOfLanes(RowTag<Word>(), words));
}

/// Returns whether the row holds a notable pair.
template <class Lane>
HWY_INLINE bool addChangedRow(LaneHarm<Lane>& harm, const Lane* before, const Lane* after,
                              typename LaneHarm<Lane>::Target& target) {
    using Word = LaneHarm<Lane>::Word;
    const RowTag<Lane> d;
    const RowTag<Word> words;
    const RowTag<typename LaneHarm<Lane>::Real> reals;
    const auto noPath = hn::Set(d, kNoPathIn<Lane>);
    const auto id = hn::Set(d, static_cast<Lane>(index(target.vertex)));
    const auto firstCut = hn::Set(d, target.bar.firstCut);
    const auto leastGain = hn::Set(reals, target.bar.leastGain);
    auto wrapped = hn::Zero(words);
    auto upperHalves = hn::Zero(words);
    auto notable = hn::FirstN(d, 0);
    std::size_t cuts = 0;
    std::size_t detours = 0;
    for (std::size_t at = 0; at < kLaneCount; at += hn::Lanes(d)) {
        const auto was = hn::Load(d, before + at);
        const auto is = hn::Load(d, after + at);
        const auto isLonger = hn::Lt(was, is);
        const auto isCut = hn::And(isLonger, hn::Eq(is, noPath));
        const auto isDetour = hn::AndNot(isCut, isLonger);
        const auto added = hn::IfThenElseZero(isDetour, hn::Sub(is, was));

        const auto word = hn::BitCast(words, added);
        const auto upper = hn::ShiftRight<LaneHarm<Lane>::kHalfBits>(word);
        wrapped = hn::Add(wrapped, word);
        upperHalves = hn::Add(upperHalves, upper);
        Word* ownWrapped = harm.addedWrapped.data() + at;
        Word* ownUpper = harm.addedUpperHalves.data() + at;
        hn::Store(hn::Add(hn::Load(words, ownWrapped), word), words, ownWrapped);
        hn::Store(hn::Add(hn::Load(words, ownUpper), upper), words, ownUpper);
        Lane* ownCuts = harm.cuts.data() + at;
        hn::Store(hn::Sub(hn::Load(d, ownCuts), hn::VecFromMask(d, isCut)), d, ownCuts);
        cuts += hn::CountTrue(d, isCut);
        detours += hn::CountTrue(d, isDetour);

        const auto gain = hn::Min(hn::Load(reals, harm.leastGains.data() + at), leastGain);
        const auto isFar = hn::RebindMask(
            d, hn::Ge(hn::ConvertTo(reals, added), hn::Mul(gain, hn::ConvertTo(reals, was))));
        const auto isLight = hn::Lt(added, hn::Load(d, harm.leastAdded.data() + at));
        const auto isFirst = hn::Or(hn::Lt(id, hn::Load(d, harm.firstCuts.data() + at)),
                                    hn::Lt(hn::Load(d, harm.sources.data() + at), firstCut));
        notable = hn::Or(notable, hn::Or(hn::And(isCut, isFirst),
                                         hn::AndNot(hn::AndNot(isFar, isLight), isDetour)));
    }
    target.added += LaneHarm<Lane>::wholeSum(sumOf<Word>(wrapped), sumOf<Word>(upperHalves));
    target.cut += static_cast<std::uint32_t>(cuts);
    harm.detoured += detours;
    return !hn::AllFalse(d, notable);
}

template <class Lane>
std::uint32_t addRows(LaneHarm<Lane>& harm, const Lanes<Lane>* before, const Lanes<Lane>* after,
                      std::span<typename LaneHarm<Lane>::Target> targets) {
    using Word = LaneHarm<Lane>::Word;
    const RowTag<Lane> d;
    const RowTag<Word> words;
    const auto noPath = hn::Set(d, kNoPathIn<Lane>);
    auto wrapped = hn::Zero(words);
    auto upperHalves = hn::Zero(words);
    auto unrouted = hn::Zero(d);
    std::uint32_t changedRows = 0;
    for (std::size_t row = 0; row < targets.size(); ++row) {
        auto differences = hn::Zero(d);
        for (std::size_t at = 0; at < kLaneCount; at += hn::Lanes(d)) {
            const auto was = hn::Load(d, before[row].data() + at);
            const auto word = hn::BitCast(words, was);
            wrapped = hn::Add(wrapped, word);
            upperHalves = hn::Add(upperHalves, hn::ShiftRight<LaneHarm<Lane>::kHalfBits>(word));
            unrouted = hn::Sub(unrouted, hn::VecFromMask(d, hn::Eq(was, noPath)));
            differences = hn::Or(differences, hn::Xor(was, hn::Load(d, after[row].data() + at)));
        }
        changedRows |= (hn::AllTrue(d, hn::Eq(differences, hn::Zero(d))) ? 0U : 1U) << row;
    }
    const Word missing = sumOf<Word>(hn::BitCast(words, unrouted));
    harm.routed += targets.size() * kLaneCount - missing;
    harm.travel += LaneHarm<Lane>::wholeSum(sumOf<Word>(wrapped), sumOf<Word>(upperHalves)) -
                   Total{missing} * kNoPathIn<Lane>;

    std::uint32_t notableRows = 0;
    for (; changedRows != 0; changedRows &= changedRows - 1) {
        const std::size_t row = hwy::Num0BitsBelowLS1Bit_Nonzero32(changedRows);
        notableRows |=
            (addChangedRow(harm, before[row].data(), after[row].data(), targets[row]) ? 1U : 0U)
            << row;
    }
    return notableRows;
}

// Highway dispatches plain functions only.
std::uint32_t addNarrowRows(LaneHarm<std::int32_t>& harm, const Lanes<std::int32_t>* before,
                            const Lanes<std::int32_t>* after,
                            std::span<LaneHarm<std::int32_t>::Target> targets) {
    return addRows(harm, before, after, targets);
}
std::uint32_t addWideRows(LaneHarm<std::int64_t>& harm, const Lanes<std::int64_t>* before,
                          const Lanes<std::int64_t>* after,
                          std::span<LaneHarm<std::int64_t>::Target> targets) {
    return addRows(harm, before, after, targets);
}

} // namespace byway::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace byway {

HWY_EXPORT(addNarrowRows);
HWY_EXPORT(addWideRows);

template <class Lane>
std::uint32_t LaneHarm<Lane>::add(const Lanes<Lane>* before, const Lanes<Lane>* after,
                                  std::span<Target> targets) {
    if constexpr (sizeof(Lane) == sizeof(std::int32_t))
        return HWY_DYNAMIC_DISPATCH(addNarrowRows)(*this, before, after, targets);
    else
        return HWY_DYNAMIC_DISPATCH(addWideRows)(*this, before, after, targets);
}

template struct LaneHarm<std::int32_t>;
template struct LaneHarm<std::int64_t>;

} // namespace byway
#endif
