#pragma once

#include "core/model/hash_index.h"

#include <QHash>
#include <QPointF>
#include <QString>

#include <span>

namespace byway {

/// Holds each distinct text once, numbered from 0. A text that spells a line is parsed as it is
/// added. Nothing is ever removed, so a number means the same in every later copy.
class TextPool {
public:
    qsizetype size() const { return ends_.size() - 1; }
    QStringView text(quint32 number) const {
        return QStringView(characters_).sliced(ends_[number], ends_[number + 1] - ends_[number]);
    }
    /// The span is empty unless the text spells a line.
    std::span<const QPointF> line(quint32 number) const;
    bool hasLines() const { return !points_.isEmpty(); }

    std::optional<quint32> find(QStringView wanted) const {
        return index_.find(hashOf(wanted), [&](quint32 number) { return text(number) == wanted; });
    }
    quint32 intern(QStringView added);

private:
    static quint32 hashOf(QStringView text) { return static_cast<quint32>(qHash(text)); }

    QString characters_;
    QList<qsizetype> ends_{0};
    HashIndex index_;
    QList<QPointF> points_;
    /// This list stops at the last text that is a line.
    QList<qsizetype> pointEnds_{0};
};

} // namespace byway
