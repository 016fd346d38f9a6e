#include "core/model/text_pool.h"

#include "core/model/wkt.h"

namespace byway {

std::span<const QPointF> TextPool::line(quint32 number) const {
    if (number + 1 >= pointEnds_.size())
        return {};
    return {points_.data() + pointEnds_[number], points_.data() + pointEnds_[number + 1]};
}

quint32 TextPool::intern(QStringView added) {
    if (const auto known = find(added))
        return *known;
    const auto number = static_cast<quint32>(size());
    index_.insert(hashOf(added), number);
    if (const auto parts = parseLines(added); !parts.isEmpty()) {
        pointEnds_.resize(number + 1, points_.size());
        points_ << joinParts(parts).points;
        pointEnds_ << points_.size();
    }
    characters_ += added;
    ends_ << characters_.size();
    return number;
}

} // namespace byway
