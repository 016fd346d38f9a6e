#pragma once

#include "ui/document/workspace.h"

#include <QComboBox>
#include <QLineEdit>

namespace byway::ui {

/// Says how often edges are down: by their length, by an attribute, or by two times.
class RateChooser : public QWidget {
    Q_OBJECT

public:
    RateChooser(Workspace& workspace, const QString& name);

protected:
    void showEvent(QShowEvent* event) override;

private:
    /// The attributes come after these.
    enum Way { ByLength, ByTimes };

    void fill();
    void apply();
    void arrange();

    Workspace& workspace_;
    QComboBox* way_ = new QComboBox;
    QLineEdit* rate_ = new QLineEdit;
    QLineEdit* between_ = new QLineEdit;
    QLineEdit* repair_ = new QLineEdit;
};

} // namespace byway::ui
