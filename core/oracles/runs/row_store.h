#pragma once

#include "core/oracles/runs/row.h"

#include <atomic>
#include <list>
#include <mutex>

namespace byway {

/// Builds each source's Row when it is first asked for, and keeps the recent ones. fill() keeps
/// them all instead, where they are read without a lock. Any number of threads may use one store.
class RowStore {
public:
    /// The sources are the first `sourceCount` vertices. `network` must outlive this.
    RowStore(const NormalizedGraph& network, std::size_t sourceCount, std::size_t budget)
        : network_(network), budget_(budget), filled_(sourceCount), isFilled_(sourceCount),
          positions_(sourceCount) {}

    /// Returns null unless fill() has built the row.
    const Row* filled(VertexId source) const {
        return isFilled_[source].load(std::memory_order_acquire) ? &filled_[source] : nullptr;
    }
    /// Throws Cancelled.
    std::shared_ptr<const Row> get(VertexId source, const Control& control);

    /// Builds every row, if `expectedBytes` is within the budget. It stops early if they prove
    /// larger.
    void fill(std::size_t expectedBytes, const Stage& stage);
    bool isFull() const { return filledCount_ == filled_.size(); }

    std::size_t treeBytes() const { return treeBytes_; }
    std::size_t bytes() const { return filledBytes_ + recentBytes_; }

private:
    using Recent = std::list<std::pair<VertexId, std::shared_ptr<const Row>>>;

    /// Drops the oldest recent rows, other than the latest, until the rest fit. Needs `mutex_`.
    void trimRecent();

    const NormalizedGraph& network_;
    std::size_t budget_;
    std::atomic<std::size_t> treeBytes_ = 0;

    std::mutex filling_;
    IdVector<VertexId, Row> filled_;
    IdVector<VertexId, std::atomic<bool>> isFilled_;
    std::atomic<std::size_t> filledCount_ = 0;
    std::atomic<std::size_t> filledBytes_ = 0;

    std::mutex mutex_;
    /// The latest row comes first.
    Recent recent_;
    IdVector<VertexId, std::optional<Recent::iterator>> positions_;
    std::atomic<std::size_t> recentBytes_ = 0;
};

} // namespace byway
