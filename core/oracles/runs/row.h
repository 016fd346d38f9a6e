#pragma once

#include "core/oracles/runs/packed_table.h"
#include "core/oracles/runs/run.h"
#include "core/support/control.h"
#include "core/support/memory.h"

namespace byway {

/// Answers every query from one source, in the network's own ids and lifted lengths. It is
/// immutable.
class alignas(64) Row {
public:
    using Allocate = std::function<std::shared_ptr<void>(std::size_t bytes)>;

    Row() = default;
    /// Throws Cancelled.
    Row(const NormalizedGraph& network, VertexId source, const Control& control,
        const Allocate& allocate = allocateZeroed);

    /// Names a failed vertex, or a failed arc with its head. Both take one path through a query,
    /// which spares it a mispredicted branch.
    struct Failed {
        explicit Failed(VertexId vertex = {}) : head(vertex) {}
        Failed(const NormalizedGraph& network, ArcId arc)
            : head(network.arc(arc).head), arcCode(index(arc) + 1) {}

        VertexId head;
        std::uint32_t arcCode = 0;
    };

    /// Both return kInfinite where there is no path.
    Length distance(VertexId v) const { return decoded(field(v, DistanceField)); }
    Length distance(VertexId v, Failed failed) const {
        if (!contains(v, failed))
            return distance(v);
        const std::uint64_t isArc = failed.arcCode != 0 ? 1 : 0;
        const Length viaHead = decoded(isArc * field(failed.head, ArcExcessField));
        const Length avoidingHead = v == failed.head ? kInfinite : excess(v, failed.head);
        return std::min(distance(v) + std::min(viaHead, avoidingHead), kInfinite);
    }

    /// Returns whether the path to `v` holds `failed`, ends included.
    bool contains(VertexId v, Failed failed) const {
        return field(v, RankField) - field(failed.head, RankField) <
                   field(failed.head, SizeField) &&
               (field(failed.head, ArcField) ^ failed.arcCode) * failed.arcCode == 0;
    }
    /// `v` must be reached, and not be the source.
    ArcId lastArc(VertexId v) const { return idAt<ArcId>(field(v, ArcField) - 1); }

    /// A query reads the records of two vertices, and then the runs of the failed one.
    void prefetch(VertexId v) const {
        prefetchLine(vertices_.address(index(v)));
        prefetchLine(vertices_.address(index(v) + 1) - 1);
    }
    void prefetchRuns(VertexId failed) const {
        const std::size_t first = field(failed, FirstRunField);
        const std::size_t count = field(failed, RunCountField);
        for (std::size_t quarter = 0; quarter < 4; ++quarter)
            prefetchLine(runs_.address(first + count * (2 * quarter + 1) / 8));
    }

    std::size_t treeBytes() const { return treeBytes_; }
    std::size_t bytes() const { return bytes_; }

private:
    enum : std::uint8_t {
        RankField,
        SizeField,
        DistanceField,
        ArcField,
        ArcExcessField,
        ClimbField,
        FirstRunField,
        RunCountField,
        FieldCount
    };
    /// A run's value is twice its encoded excess, plus one if it climbs.
    enum : std::uint8_t { FirstField, ValueField, RunFieldCount };

    /// Zero stands for "no path", which then needs no more bytes than any other length.
    static std::uint64_t encoded(Length length) { return length < kInfinite ? length + 1 : 0; }
    static Length decoded(std::uint64_t value) {
        return static_cast<Length>(std::min<std::uint64_t>(value - 1, kInfinite));
    }
    std::uint64_t field(VertexId v, std::size_t which) const {
        return vertices_.get(index(v), which);
    }

    /// Searches the runs of `failed`, which are stored last first. It must be strictly above `v`.
    Length excess(VertexId v, VertexId failed) const {
        const std::uint64_t value =
            runs_.find(field(failed, FirstRunField), field(failed, RunCountField),
                       field(v, RankField), ValueField);
        return decoded(value / 2) + static_cast<Length>(value % 2 * field(v, ClimbField));
    }

    PackedTable<FieldCount> vertices_;
    PackedTable<RunFieldCount> runs_;
    std::shared_ptr<void> memory_;
    std::size_t treeBytes_ = 0;
    std::size_t bytes_ = 0;
};

} // namespace byway
