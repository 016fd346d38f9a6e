#pragma once

#include <QList>

#include <bit>
#include <optional>

namespace byway {

/// Finds items that are stored elsewhere, and numbered from 0, by their hashes. Unlike a QHash it
/// holds no keys, so it takes 8 bytes a slot and is copied in one block.
class HashIndex {
public:
    explicit HashIndex(qsizetype expected = 0)
        : slots_(qsizetype(std::bit_ceil(quint64(2 * expected + 8)))) {}

    std::optional<quint32> find(quint32 hash, auto isMatch) const {
        for (qsizetype at = hash & mask(); slots_[at].itemPlusOne != 0; at = (at + 1) & mask())
            if (slots_[at].hash == hash && isMatch(slots_[at].itemPlusOne - 1))
                return slots_[at].itemPlusOne - 1;
        return std::nullopt;
    }

    void insert(quint32 hash, quint32 item) {
        if (2 * ++count_ > slots_.size())
            for (const QList<Slot> old = std::exchange(slots_, QList<Slot>(2 * slots_.size()));
                 const Slot slot : old)
                if (slot.itemPlusOne != 0)
                    put(slot);
        put({hash, item + 1});
    }

private:
    struct Slot {
        quint32 hash = 0;
        quint32 itemPlusOne = 0;
    };

    qsizetype mask() const { return slots_.size() - 1; }

    void put(Slot slot) {
        qsizetype at = slot.hash & mask();
        while (slots_.at(at).itemPlusOne != 0)
            at = (at + 1) & mask();
        slots_[at] = slot;
    }

    QList<Slot> slots_;
    qsizetype count_ = 0;
};

} // namespace byway
