#include "ui/canvas/inline_editor.h"

#include "ui/widgets/widgets.h"

#include <QKeyEvent>

namespace byway::ui {

InlineEditor::InlineEditor(QWidget* canvas) : QLineEdit(canvas) {
    setAlignment(Qt::AlignCenter);
    setAccessibleName(tr("New value"));
    hide();
    connect(this, &QLineEdit::textEdited, this, [this] { showFieldError(this, {}); });
}

void InlineEditor::open(QPointF centre, const QString& text, Accept accept) {
    accept_ = std::move(accept);
    showFieldError(this, {});
    setText(text);
    selectAll();
    QRect box(0, 0, std::clamp(fontMetrics().horizontalAdvance(text) + 40, 84, 240),
              sizeHint().height());
    box.moveCenter(centre.toPoint());
    box.moveLeft(std::max(0, std::min(box.left(), parentWidget()->width() - box.width())));
    setGeometry(box);
    show();
    setFocus();
}

void InlineEditor::dismiss() {
    accept_ = nullptr;
    // While a menu is open, hasFocus() is false.
    if (window()->focusWidget() == this)
        parentWidget()->setFocus();
    hide();
    parentWidget()->update();
}

void InlineEditor::commit() {
    // The callback is moved out first, because an accepted edit dismisses this editor while the
    // call is running.
    const Accept accept = std::exchange(accept_, nullptr);
    if (const auto problem = accept ? accept(text()) : std::nullopt) {
        accept_ = accept;
        showFieldError(this, *problem);
    } else {
        dismiss();
    }
}

void InlineEditor::keyPressEvent(QKeyEvent* event) {
    if (event->key() == Qt::Key_Escape)
        dismiss();
    else if (event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter)
        commit();
    else
        QLineEdit::keyPressEvent(event);
    event->accept();
}

void InlineEditor::focusOutEvent(QFocusEvent* event) {
    QLineEdit::focusOutEvent(event);
    if (event->reason() != Qt::PopupFocusReason && event->reason() != Qt::ActiveWindowFocusReason)
        commit();
}

} // namespace byway::ui
