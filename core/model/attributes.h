#pragma once

#include <QList>
#include <QStringList>

#include <algorithm>
#include <optional>

namespace byway {

/// Holds the named values of the graph, or of one vertex or edge, exactly as the file gave them.
class Attributes {
public:
    struct Item {
        QString name;
        QString value;
        bool operator==(const Item&) const = default;
    };

    std::optional<QString> find(QStringView name,
                                Qt::CaseSensitivity cs = Qt::CaseSensitive) const {
        for (const Item& item : items_)
            if (item.name.size() == name.size() && name.compare(item.name, cs) == 0)
                return item.value;
        return std::nullopt;
    }
    /// Returns the value of the first of `names` that is present, in any letter case.
    std::optional<QString> findAny(std::initializer_list<QStringView> names) const {
        for (const QStringView name : names)
            if (auto value = find(name, Qt::CaseInsensitive))
                return value;
        return std::nullopt;
    }

    void set(const QString& name, const QString& value) {
        const auto item = std::ranges::find(items_, name, &Item::name);
        if (item == items_.end())
            items_.append({name, value});
        else
            item->value = value;
    }
    std::optional<QString> take(QStringView name, Qt::CaseSensitivity cs = Qt::CaseSensitive) {
        for (qsizetype i = 0; i < items_.size(); ++i)
            if (name.compare(items_.at(i).name, cs) == 0)
                return items_.takeAt(i).value;
        return std::nullopt;
    }

    QStringList names() const {
        QStringList all;
        for (const Item& item : items_)
            all << item.name;
        return all;
    }
    auto begin() const { return items_.begin(); }
    auto end() const { return items_.end(); }
    qsizetype size() const { return items_.size(); }

    /// Order does not count.
    bool operator==(const Attributes& other) const {
        return std::ranges::is_permutation(items_, other.items_);
    }

private:
    QList<Item> items_;
};

} // namespace byway
