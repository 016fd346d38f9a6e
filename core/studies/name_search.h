#pragma once

#include <QStringList>

namespace byway {

/// Finds the names that hold what was typed. Case does not count, any dash or arrow matches any
/// other, and parts with "and" between them may come in any order.
class NameSearch {
public:
    explicit NameSearch(const QString& typed);

    /// Has a bit for each part that `name` holds.
    quint64 partsIn(const QString& name) const;
    quint64 allParts() const { return (quint64{1} << parts_.size()) - 1; }
    bool matches(const QString& name) const { return partsIn(name) == allParts(); }

private:
    QStringList parts_;
};

} // namespace byway
