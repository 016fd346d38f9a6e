#pragma once

#include "ui/document/workspace.h"
#include "ui/tables/element_field.h"

#include <QFrame>
#include <QHBoxLayout>

namespace byway::ui {

/// Shows each change as a chip that a click removes, and after them a field that adds another.
class FailureChips : public QFrame {
    Q_OBJECT

public:
    explicit FailureChips(Workspace& workspace);

    ElementField* const field;

signals:
    /// The user has clicked the chip that stands for more changes than there is room for.
    void listWanted();

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void removeChange(std::size_t position);
    void refresh();

    Workspace& workspace_;
    QHBoxLayout* row_;
    QStringList shown_;
    int widthShown_ = 0;
};

} // namespace byway::ui
