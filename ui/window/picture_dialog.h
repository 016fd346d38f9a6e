#pragma once

#include "ui/export/picture.h"

#include <QCheckBox>
#include <QDialog>
#include <QDoubleSpinBox>

namespace byway::ui {

/// Asks how wide a picture should be, and how large its type.
class PictureDialog : public QDialog {
    Q_OBJECT

public:
    PictureDialog(QWidget* parent, bool offersCaption);

    PictureSize pictureSize() const;
    bool wantsCaption() const { return caption_->isChecked(); }

private:
    QCheckBox* caption_ = new QCheckBox(tr("&Caption with the answer and its terms"));
    QDoubleSpinBox* width_ = new QDoubleSpinBox;
    QDoubleSpinBox* type_ = new QDoubleSpinBox;
};

} // namespace byway::ui
