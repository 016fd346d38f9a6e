#include "core/oracles/runs/row_store.h"

#include "core/graph/parallel_vertices.h"

namespace byway {
namespace {

/// More recent rows than this would rarely be asked for again.
constexpr std::size_t kMostRecentBytes = std::size_t{256} << 20;
constexpr std::size_t kLargestBlock = std::size_t{128} << 20;

} // namespace

std::shared_ptr<const Row> RowStore::get(VertexId source, const Control& control) {
    if (const Row* row = filled(source))
        return {std::shared_ptr<void>(), row};
    std::unique_lock lock(mutex_);
    if (!positions_[source]) {
        // Two threads may build the same row, which is better than one waiting uncancellably.
        lock.unlock();
        auto row = std::make_shared<const Row>(network_, source, control);
        lock.lock();
        if (!positions_[source]) {
            recentBytes_ += row->bytes();
            treeBytes_ += row->treeBytes();
            positions_[source] = recent_.emplace(recent_.begin(), source, std::move(row));
            trimRecent();
        }
    }
    recent_.splice(recent_.begin(), recent_, *positions_[source]);
    return recent_.front().second;
}

void RowStore::trimRecent() {
    const std::size_t room = isFull() ? 0 : std::min(kMostRecentBytes, budget_ - filledBytes_);
    for (; recentBytes_ > room && recent_.size() > 1; recent_.pop_back()) {
        const auto& [source, row] = recent_.back();
        recentBytes_ -= row->bytes();
        treeBytes_ -= row->treeBytes();
        positions_[source].reset();
    }
}

void RowStore::fill(std::size_t expectedBytes, const Stage& stage) {
    if (expectedBytes > budget_)
        return;
    const std::scoped_lock onlyFiller(filling_);
    // Rows are cut from large blocks, which get huge pages.
    std::shared_ptr<void> block;
    std::size_t blockSize = 0;
    std::size_t used = 0;
    const auto allocate = [&](std::size_t bytes) {
        const std::scoped_lock lock(mutex_);
        if (filledBytes_ + bytes > budget_ - budget_ / 32)
            throw std::bad_alloc();
        if (used + bytes > blockSize) {
            blockSize = std::max(bytes, std::min(expectedBytes + expectedBytes / 4, kLargestBlock));
            block = allocateZeroed(blockSize);
            used = 0;
        }
        filledBytes_ += bytes;
        trimRecent();
        return std::shared_ptr<void>(block, static_cast<std::byte*>(block.get()) +
                                                std::exchange(used, used + bytes));
    };
    try {
        parallelForVertices(filled_.size(), stage, [&](VertexId source) {
            if (filled(source))
                return;
            filled_[source] = Row(network_, source, stage.control, allocate);
            isFilled_[source].store(true, std::memory_order_release);
            treeBytes_ += filled_[source].treeBytes();
            ++filledCount_;
        });
    } catch (const std::bad_alloc&) {
        return; // The remaining rows are built on demand.
    }
    const std::scoped_lock lock(mutex_);
    trimRecent();
}

} // namespace byway
