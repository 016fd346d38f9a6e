#pragma once

#include "core/oracle/level.h"
#include "core/paths/truncated_all_pairs.h"

namespace byway {

/// The subgraphs of D^0 and their short paths. Even samples drop vertices, odd ones edges.
struct Samples {
    Seed seed = 0;
    /// One element in this many is dropped.
    std::uint64_t oneIn = 2;
    IdVector<SampleId, TruncatedAllPairs> solved;

    bool drops(SampleId sample, VertexId vertex) const {
        return index(sample) % 2 == 0 && isDrawn(sample, index(vertex));
    }
    bool drops(SampleId sample, const Arc& arc) const {
        return index(sample) % 2 == 1 && isDrawn(sample, index(arc.link));
    }
    bool keeps(SampleId sample, const Arc& arc) const {
        return !drops(sample, arc) && !drops(sample, arc.tail) && !drops(sample, arc.head);
    }

    std::size_t bytes() const {
        std::size_t total = 0;
        for (const TruncatedAllPairs& sample : solved)
            total += sample.bytes();
        return total;
    }

private:
    bool isDrawn(SampleId sample, std::uint32_t element) const {
        return deriveSeed(seed, {index(sample), element}) % oneIn == 0;
    }
};

} // namespace byway
