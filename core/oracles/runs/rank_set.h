#pragma once

#include "core/oracles/runs/source_tree.h"

#include <bit>

namespace byway {

/// Holds a set of ranks as bits, and works on ranges of them a word at a time.
class RankSet {
public:
    explicit RankSet(Rank limit) : words_(limit / kBits + 1) {}

    bool contains(Rank rank) const { return (words_[rank / kBits] >> (rank % kBits) & 1) != 0; }
    void insert(Rank rank) { words_[rank / kBits] |= Word{1} << (rank % kBits); }

    /// Inserts the ranks from `first` up to `last`.
    void insert(Rank first, Rank last) {
        Word mask = kAll << (first % kBits);
        for (Rank word = first / kBits; word < last / kBits; ++word)
            words_[word] |= std::exchange(mask, kAll);
        words_[last / kBits] |= mask & ~(kAll << (last % kBits));
    }

    /// Erases ranks from `first` on, until `last` or one that is absent, and returns that rank.
    Rank eraseStretch(Rank first, Rank last) {
        Word mask = kAll << (first % kBits);
        for (Rank word = first / kBits;; ++word, mask = kAll) {
            Word stops = ~words_[word] & mask;
            if (word == last / kBits)
                stops |= Word{1} << (last % kBits);
            words_[word] &= ~(mask & (stops - 1) & ~stops);
            if (stops != 0)
                return word * kBits + static_cast<Rank>(std::countr_zero(stops));
        }
    }

    /// Visits and erases every rank, in order. All must lie from `first` up to `last`.
    void drain(Rank first, Rank last, auto visit) {
        for (Rank word = first / kBits; word <= last / kBits; ++word)
            for (Word bits = std::exchange(words_[word], 0); bits != 0; bits &= bits - 1)
                visit(word * kBits + static_cast<Rank>(std::countr_zero(bits)));
    }

private:
    using Word = std::uint64_t;
    static constexpr Rank kBits = 64;
    static constexpr Word kAll = ~Word{0};

    std::vector<Word> words_;
};

} // namespace byway
