#pragma once

#include "core/graph/length.h"

#include <vector>

namespace byway {

/// This priority queue for Dijkstra picks the lesser child by arithmetic, where std::priority_queue
/// branches, and mispredicts half the time.
template <class Item>
class MinHeap {
public:
    struct Entry {
        Length key;
        Item item;
    };

    bool empty() const { return size_ == 0; }
    void clear() { size_ = 0; }
    Length leastKey() const { return size_ == 0 ? kInfinite : entries_[1].key; }

    void push(Length key, Item item) {
        if (++size_ + 1 >= entries_.size())
            entries_.resize(2 * size_ + 2);
        siftUp(size_, {key, item});
    }

    Entry pop() {
        const Entry least = entries_[1];
        const Entry last = entries_[size_--];
        // The last entry nearly always belongs at the bottom, so its place is sought from there.
        // Nothing is stored until that is known, since a load can be held up by an earlier store.
        std::size_t place = 1;
        for (std::size_t child = 2; child <= size_; child = 2 * place)
            place = child + static_cast<std::size_t>(
                                (entries_[child + 1].key < entries_[child].key) & (child < size_));
        while (place > 1 && last.key < entries_[place].key)
            place /= 2;
        for (Entry rising = last; place > 0; place /= 2)
            std::swap(rising, entries_[place]);
        return least;
    }

private:
    void siftUp(std::size_t hole, Entry entry) {
        for (; hole > 1 && entry.key < entries_[hole / 2].key; hole /= 2)
            entries_[hole] = entries_[hole / 2];
        entries_[hole] = entry;
    }

    /// The heap starts at index 1.
    std::vector<Entry> entries_;
    std::size_t size_ = 0;
};

} // namespace byway
