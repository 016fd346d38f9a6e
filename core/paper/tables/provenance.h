#pragma once

#include "core/paper/tables/level.h"
#include "core/paper/tables/tables.h"

namespace byway {

/// Records how a value was found: in a sample, over a bridging vertex, or over a heavy arc.
using Witness = std::variant<SampleId, VertexId, ArcId>;

/// Records which failure each slot is for, and how its value was found.
class Provenance {
public:
    /// `tables` must outlive this.
    explicit Provenance(const Tables& tables, const Stage& stage = {});

    bool isSegment(Slot slot) const { return entries_[slot].role == Role::Segment; }
    /// For a segment this is its y, once one is chosen. `u` is the source of the slot's pair.
    Fault fault(VertexId u, Slot slot) const;
    void chooseY(Slot segment, VertexId y) { entries_[segment].vertex = toSmall(index(y)); }

    /// A slot that is marked as cut is known to have no path, and stays empty.
    bool isCut(Slot slot) const { return entries_[slot].witnessKind == kCut; }
    void markCut(Slot slot) { entries_[slot].witnessKind = kCut; }

    Witness witness(Slot slot) const;
    void setWitness(Slot slot, Witness witness);

    std::size_t bytes() const { return entries_.bytes(); }
    static constexpr std::size_t kBytesPerSlot = 8;

private:
    static constexpr std::uint8_t kCut = std::variant_size_v<Witness>;
    enum class Role : std::uint8_t { Vertex, Segment, LastArc };
    struct Entry {
        std::uint32_t witness;
        /// This is the failed vertex, or the head of the failed arc.
        Small vertex;
        Role role;
        std::uint8_t witnessKind;
    };
    static_assert(sizeof(Entry) == kBytesPerSlot);

    const ShortestPaths* paths_;
    Buffer<Entry> entries_;
};

} // namespace byway
