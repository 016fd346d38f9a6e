#pragma once

#include "core/teaching/glossary.h"

#include <QLabel>
#include <QTextBrowser>

namespace byway::ui {

/// Lists the glossary in a window of its own.
class GlossaryWindow : public QTextBrowser {
    Q_OBJECT

public:
    /// Brings up the one that belongs to the window of `from`, at an entry if one is given.
    static void open(QWidget* from, std::optional<qsizetype> entry = {});

private:
    explicit GlossaryWindow(QWidget* parent);
    void fill();

    std::optional<qsizetype> entry_;
};

/// A paragraph in which the first use of each term links to the glossary. Its text is never read
/// as markup.
class Prose : public QLabel {
    Q_OBJECT

public:
    explicit Prose(const char* role = "");

    void setPlainText(const QString& text);
    const QString& plainText() const { return text_; }

private:
    QString text_;
};

} // namespace byway::ui
