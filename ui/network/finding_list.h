#pragma once

#include "core/report/table.h"

#include <QListWidget>

namespace byway::ui {

/// Lists findings, each as a name, a bar and a figure. Long names wrap.
class FindingList : public QListWidget {
    Q_OBJECT

public:
    /// The list asks for room for `leastRows` rows. If `areGains`, its bars are green.
    FindingList(const QString& accessibleName, int leastRows, bool areGains = false);

    const std::vector<ListRow>& rows() const { return rows_; }
    /// The list stays scrolled to where it was.
    void setRows(const std::vector<ListRow>& rows);
    /// Marks a row, or none, and emits nothing.
    void mark(std::optional<std::size_t> row);

    int figureWidth() const { return figureWidth_; }
    void doItemsLayout() override;
    QSize sizeHint() const override;
    QSize minimumSizeHint() const override { return sizeHint(); }

signals:
    void chosen(std::size_t row);
    void hovered(std::optional<std::size_t> row);

private:
    std::vector<ListRow> rows_;
    int leastRows_;
    int figureWidth_ = 0;
    bool isMarking_ = false;
};

} // namespace byway::ui
