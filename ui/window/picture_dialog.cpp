#include "ui/window/picture_dialog.h"

#include "ui/widgets/widgets.h"

#include <QComboBox>
#include <QFormLayout>

namespace byway::ui {

PictureDialog::PictureDialog(QWidget* parent, bool offersCaption) : QDialog(parent) {
    setWindowTitle(tr("Export Picture"));
    // The least width stands for the canvas's own zoom.
    width_->setRange(PictureSize::kLeastMillimetres - 1, PictureSize::kMostMillimetres);
    width_->setSpecialValueText(tr("as on screen"));
    width_->setSuffix(tr(" mm"));
    width_->setDecimals(0);
    type_->setRange(PictureSize::kLeastPoints, PictureSize::kMostPoints);
    type_->setSuffix(tr(" pt"));
    type_->setDecimals(1);
    auto* uses = new QComboBox;
    uses->addItem(tr("The screen"), QSizeF(0, PictureSize{}.typePoints));
    uses->addItem(tr("One column of a paper"), QSizeF(85, 7));
    uses->addItem(tr("The width of a page"), QSizeF(170, 8));
    uses->addItem(tr("A slide"), QSizeF(240, 12));
    const auto takeUse = [this, uses] {
        width_->setValue(uses->currentData().toSizeF().width());
        type_->setValue(uses->currentData().toSizeF().height());
    };
    connect(uses, &QComboBox::currentIndexChanged, this, takeUse);
    takeUse();

    auto* form = new QFormLayout(this);
    form->addRow(tr("&For"), uses);
    form->addRow(tr("&Width"), width_);
    form->addRow(tr("&Type size"), type_);
    form->addRow(caption_);
    caption_->setEnabled(offersCaption);
    form->addRow(okOrCancel(this));
}

PictureSize PictureDialog::pictureSize() const {
    return {width_->value() == width_->minimum() ? std::nullopt : std::optional(width_->value()),
            type_->value()};
}

} // namespace byway::ui
