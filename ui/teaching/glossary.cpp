#include "ui/teaching/glossary.h"

#include "ui/widgets/theme.h"
#include "ui/widgets/widgets.h"

#include <QShortcut>
#include <QToolTip>

namespace byway::ui {
namespace {

/// Returns `text` as HTML. A link's address is `#` and the number of its entry.
QString linked(const QString& text, const QSet<qsizetype>& unlinked = {}) {
    QString html;
    for (const auto& [words, entry] : termsIn(text, unlinked))
        html +=
            entry ? QString("<a href='#%1' style='color:%2; text-decoration:none'>%3</a>")
                        .arg(QString::number(*entry), theme().accent.name(), words.toHtmlEscaped())
                  : words.toHtmlEscaped();
    return html.replace(u'\n', "<br>");
}

} // namespace

GlossaryWindow::GlossaryWindow(QWidget* parent) : QTextBrowser(parent) {
    setWindowFlag(Qt::Window);
    setWindowTitle(tr("Glossary"));
    setOpenLinks(false);
    document()->setDocumentMargin(14);
    resize(qRound(440 * typeScale()), 480);
    connect(this, &QTextBrowser::anchorClicked, this,
            [this](const QUrl& link) { open(parentWidget(), link.fragment().toInt()); });
    new QShortcut(QKeySequence::Cancel, this, this, &QWidget::close);
    onEvent(this, QEvent::PaletteChange, [this] { fill(); });
}

void GlossaryWindow::fill() {
    QString html;
    for (qsizetype i = 0; i < glossary().size(); ++i) {
        const GlossaryEntry& entry = glossary()[i];
        html += QString("<table width='100%' cellpadding='7' bgcolor='%1'><tr><td><a "
                        "name='%2'><b>%3</b></a><br>%4<br>"
                        "<span style='color:%5'>%6</span></td></tr></table>")
                    .arg((i == entry_ ? theme().accentFill : theme().card).name(),
                         QString::number(i), entry.term.toHtmlEscaped(), linked(entry.meaning, {i}),
                         theme().muted.name(), entry.origin().toHtmlEscaped());
    }
    setHtml(html);
    if (entry_)
        scrollToAnchor(QString::number(*entry_));
}

void GlossaryWindow::open(QWidget* from, std::optional<qsizetype> entry) {
    auto* window =
        from->window()->findChild<GlossaryWindow*>(QString(), Qt::FindDirectChildrenOnly);
    if (!window)
        window = new GlossaryWindow(from->window());
    window->entry_ = entry;
    bringUp(*window);
    window->fill();
}

Prose::Prose(const char* role) {
    setTextFormat(Qt::RichText);
    setWordWrap(true);
    setMinimumWidth(40);
    setProperty("role", QString::fromLatin1(role));
    setTextInteractionFlags(Qt::LinksAccessibleByMouse);
    connect(this, &QLabel::linkActivated, this,
            [this](const QString& link) { GlossaryWindow::open(this, link.mid(1).toInt()); });
    connect(this, &QLabel::linkHovered, this, [this](const QString& link) {
        QToolTip::showText(QCursor::pos(),
                           link.isEmpty() ? QString()
                                          : plainTip(glossary().at(link.mid(1).toInt()).meaning),
                           this);
    });
    onEvent(this, QEvent::PaletteChange, [this] {
        // An empty one must not load the glossary while the window starts.
        if (!text_.isEmpty())
            setText(linked(text_));
    });
}

void Prose::setPlainText(const QString& text) {
    if (std::exchange(text_, text) != text)
        setText(linked(text));
    setAccessibleName(text);
    setVisible(!text.isEmpty());
}

} // namespace byway::ui
