#include "core/paper/tables/priorities.h"

#include <algorithm>
#include <bit>

namespace byway {

Priority drawPriority(Seed seed, std::uint64_t key) {
    const int heads = std::countr_one(deriveSeed(seed, {0, key}));
    return static_cast<Priority>(std::min<int>(heads + 1, kTopPriority));
}

Priorities drawPriorities(Seed seed, std::size_t vertexCount) {
    Priorities priorities;
    for (std::size_t v = 0; v < vertexCount; ++v)
        priorities.push_back(drawPriority(seed, v));
    return priorities;
}

std::vector<VertexId> keyVertices(std::span<const VertexId> path, const Priorities& priorities) {
    std::vector<bool> isKey(path.size());
    const auto markRecords = [&](auto positions) {
        Priority highest = 0;
        for (const std::size_t position : positions) {
            if (priorities[path[position]] > highest) {
                highest = priorities[path[position]];
                isKey[position] = true;
            }
        }
    };
    const auto positions = std::views::iota(std::size_t{0}, path.size());
    markRecords(positions);
    markRecords(positions | std::views::reverse);
    std::vector<VertexId> keys;
    for (const std::size_t position : positions)
        if (isKey[position])
            keys.push_back(path[position]);
    return keys;
}

} // namespace byway
