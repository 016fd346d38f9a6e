#pragma once

#include "ui/export/picture.h"

#include <QDialog>
#include <QDoubleSpinBox>

namespace byway::ui {

/// Asks how wide a picture should be, and how large its type.
class PictureDialog : public QDialog {
    Q_OBJECT

public:
    explicit PictureDialog(QWidget* parent);

    PictureSize pictureSize() const;

private:
    QDoubleSpinBox* width_ = new QDoubleSpinBox;
    QDoubleSpinBox* type_ = new QDoubleSpinBox;
};

} // namespace byway::ui
