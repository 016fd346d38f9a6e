#pragma once

#include <QString>

#include <algorithm>
#include <array>
#include <map>
#include <optional>
#include <span>
#include <variant>

namespace byway {

/// One setting of a study: a switch, a count or a text. It is known by its address.
template <class T>
struct Option {
    /// The command line offers it by this flag, unless that is empty, with `value` after it.
    const char* flag = "";
    const char* value = "";
    const char* help = "";
};

using AnyOption =
    std::variant<const Option<bool>*, const Option<std::size_t>*, const Option<QString>*>;

class Options {
public:
    /// An option that is not set is false, 0 or empty.
    template <class T>
    T operator[](const Option<T>& option) const {
        const auto found = values_.find(&option);
        return found == values_.end() ? T{} : std::get<T>(found->second);
    }
    bool has(AnyOption option) const { return values_.contains(option); }

    template <class T>
    void set(const Option<T>& option, const std::type_identity_t<T>& value) {
        if (value == T{})
            values_.erase(&option);
        else
            values_[&option] = value;
    }

    Options only(std::span<const AnyOption> kept) const {
        Options result = *this;
        std::erase_if(result.values_, [&](const auto& entry) {
            return std::ranges::count(kept, entry.first) == 0;
        });
        return result;
    }

    bool operator==(const Options&) const = default;

private:
    std::map<AnyOption, std::variant<bool, std::size_t, QString>> values_;
};

// These are shared among studies, or are set by the window. One that only a single study knows of
// belongs in that study's file.

inline constexpr Option<std::size_t> kTop{"--top", "N",
                                          "how many rows to list; by default 10 as text"};
inline constexpr Option<std::size_t> kSample{"--sample", "N",
                                             "estimate from this many sources, drawn by the seed"};
inline constexpr Option<std::size_t> kExactTop{
    "--exact-top", "N", "with --sample: make the worst N of each list exact"};
/// See AnalysisOptions::allPairs.
inline constexpr Option<bool> kAllPairs;
inline constexpr Option<bool> kRanksLinks{"--links", "",
                                          "rank links: all the edges between two vertices, as one"};
inline constexpr Option<bool> kOverLinks{"--links", "",
                                         "fail whole links, and not each edge alone"};
inline constexpr Option<QString> kGroups{"--groups", "ATTRIBUTE",
                                         "rank the groups that share a value, such as a duct"};
inline constexpr Option<QString> kCapacity{"--capacity", "ATTRIBUTE",
                                           "what each edge can carry, each way"};
inline constexpr Option<bool> kWorst{"--worst", "", "find each arc's worst single edge failure"};
/// An impact routes the traffic too, before and after.
inline constexpr Option<bool> kRoutesTraffic;

inline constexpr Option<bool> kCongestion{
    "--congestion", "", "let the traffic settle where nobody gains by changing route"};
inline constexpr Option<QString> kGap{
    "--gap", "G", "with --congestion: how closely it must settle; 1e-6 by default"};
inline constexpr Option<std::size_t> kIterations{
    "--iterations", "N", "with --congestion: stop after this many, with rough figures"};
inline constexpr Option<std::size_t> kTries{
    "--tries", "N", "with --congestion: try only the likeliest N failures of each kind"};
inline constexpr Option<QString> kFreeFlowTime{
    "--free-flow-time", "ATTRIBUTE", "with --congestion: each edge's time when it is empty"};
inline constexpr Option<QString> kDelayFactor{
    "--bpr-b", "ATTRIBUTE", "with --congestion: each edge's b; 0.15 where it has none"};
inline constexpr Option<QString> kDelayPower{
    "--bpr-power", "ATTRIBUTE", "with --congestion: each edge's power; 4 where it has none"};
/// A study that takes congestion takes all of these, while the first is set.
inline constexpr std::array<AnyOption, 8> kCongestionOptions{
    &kCongestion,   &kGap,      &kIterations,  &kTries,
    &kFreeFlowTime, &kCapacity, &kDelayFactor, &kDelayPower};

/// These narrow the search for pairs of links, of which only the worst are kept.
inline constexpr Option<QString> kPairNames;
inline constexpr Option<bool> kOnlyCuts;
inline constexpr Option<bool> kOnlyDetours;
inline constexpr Option<bool> kByAddedTravel;

inline constexpr Option<QString> kCandidates{
    "--candidates", "FILE", "a table of links that could be built, with their lengths"};
inline constexpr Option<QString> kCandidateLength{"--length", "N",
                                                  "the length of each candidate that has none"};
inline constexpr Option<QString> kDecimalMark;
inline constexpr Option<QString> kRank{
    "--rank", "total|resilience",
    "rank by all the travel saved, or by that beyond an ordinary day's"};
inline constexpr Option<QString> kBudget{"--budget", "N",
                                         "choose links one after another, for this cost in all"};

inline constexpr Option<bool> kBeforeAfter{"--before-after", "",
                                           "measure the whole network before and after"};
inline constexpr Option<std::size_t> kPairsListed{"--pairs-listed", "N",
                                                  "how many of the pairs hit hardest to look for"};

/// While the window's slider is held, an impact leaves out the traffic, so as to keep up with it.
inline constexpr Option<bool> kIsDragging;
/// A hazard's result gets a picture of its layer.
inline constexpr Option<bool> kDrawsHazard;

inline constexpr Option<QString> kSites{"--sites", "ATTRIBUTE=VALUE|FILE",
                                        "the vertices, or a layer of points, to be reached"};
inline constexpr Option<QString> kWithin{"--within", "N",
                                         "the greatest distance, or time, that counts as access"};
inline constexpr Option<QString> kPopulation{
    "--population", "ATTRIBUTE", "how many people are at each vertex, or each place of --people"};
inline constexpr Option<QString> kPeople{"--people", "FILE",
                                         "a layer of points, or a table, of where people are"};

inline constexpr Option<QString> kVersus{"--with", "NAME", "the saved scenario to compare with"};
inline constexpr Option<QString> kVersusDesign{"--with-design", "FILE",
                                               "another design of the network, to compare with"};

inline constexpr Option<QString> kDisjoint{"--disjoint", "links|vertices",
                                           "what the routes may not share; links by default"};

inline constexpr Option<QString> kUnavailability{"--unavailability", "ATTRIBUTE",
                                                 "the share of the time that each edge is down"};
inline constexpr Option<QString> kUnavailabilityPerLength{
    "--unavailability-per-length", "P", "that share, for each unit of an edge's length"};
inline constexpr Option<QString> kTimeBetweenFailures{
    "--mtbf", "ATTRIBUTE|TIME", "the mean time from a repair to the next failure"};
inline constexpr Option<QString> kTimeToRepair{"--mttr", "ATTRIBUTE|TIME",
                                               "with --mtbf: the mean time to repair"};

} // namespace byway
