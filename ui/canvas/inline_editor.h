#pragma once

#include <QLineEdit>

namespace byway::ui {

/// Edits a name or a length in place, in a small box on the canvas.
class InlineEditor : public QLineEdit {
    Q_OBJECT

public:
    /// Takes the text, or returns why it cannot.
    using Accept = std::function<std::optional<QString>(const QString&)>;

    explicit InlineEditor(QWidget* canvas);

    void open(QPointF centre, const QString& text, Accept accept);
    /// Closes the editor without accepting the text.
    void dismiss();

protected:
    void keyPressEvent(QKeyEvent* event) override;
    void focusOutEvent(QFocusEvent* event) override;

private:
    /// Stays open, with the reason, if the text is refused.
    void commit();

    Accept accept_;
};

} // namespace byway::ui
