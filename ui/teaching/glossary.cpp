#include "ui/teaching/glossary.h"

#include "core/io/request.h"
#include "ui/widgets/theme.h"
#include "ui/widgets/widgets.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QRegularExpression>
#include <QShortcut>
#include <QToolTip>

namespace byway::ui {
namespace {

/// Returns `text` as HTML. A link's address is `#` and the number of its entry.
QString linked(const QString& text, QSet<qsizetype> done = {}) {
    static const QRegularExpression terms = [] {
        QStringList forms;
        for (const GlossaryEntry& entry : glossary())
            forms += entry.forms;
        std::ranges::sort(forms, std::greater(), [](const QString& form) { return form.size(); });
        for (QString& form : forms)
            form = QRegularExpression::escape(form);
        return QRegularExpression("(?<![\\w-])(" + forms.join(u'|') + ")(?![\\w-])",
                                  QRegularExpression::UseUnicodePropertiesOption);
    }();
    QString html;
    qsizetype copied = 0;
    for (const QRegularExpressionMatch& match : terms.globalMatch(text)) {
        const qsizetype entry =
            std::ranges::find_if(
                glossary(),
                [&](const GlossaryEntry& each) { return each.forms.contains(match.captured()); }) -
            glossary().begin();
        if (done.contains(entry))
            continue;
        done.insert(entry);
        html += text.mid(copied, match.capturedStart() - copied).toHtmlEscaped() +
                QString("<a href='#%1' style='color:%2; text-decoration:none'>%3</a>")
                    .arg(QString::number(entry), theme().accent.name(),
                         match.captured().toHtmlEscaped());
        copied = match.capturedEnd();
    }
    return html.append(text.mid(copied).toHtmlEscaped()).replace(u'\n', "<br>");
}

} // namespace

const QList<GlossaryEntry>& glossary() {
    static const QList<GlossaryEntry> all = [] {
        QList<GlossaryEntry> entries;
        const QJsonArray file =
            QJsonDocument::fromJson(io::readTextFile(":/glossary.json").text.toUtf8()).array();
        for (const QJsonValue given : file) {
            GlossaryEntry entry{given["term"].toString(), given["forms"].toVariant().toStringList(),
                                given["meaning"].toString(), given["paper"].toString()};
            // A word may also start a sentence. A symbol, such as n, keeps its case.
            for (const QString& form : QStringList(entry.forms))
                if (form.size() > 1)
                    entry.forms << form.left(1).toUpper() + form.mid(1);
            entries << entry;
        }
        std::ranges::sort(entries, {},
                          [](const GlossaryEntry& entry) { return entry.term.toLower(); });
        return entries;
    }();
    return all;
}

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
        html +=
            QString("<table width='100%' cellpadding='7' bgcolor='%1'><tr><td><a "
                    "name='%2'><b>%3</b></a><br>%4<br>"
                    "<span style='color:%5'>%6</span></td></tr></table>")
                .arg((i == entry_ ? theme().accentFill : theme().card).name(), QString::number(i),
                     entry.term.toHtmlEscaped(), linked(entry.meaning, {i}), theme().muted.name(),
                     (entry.inPaper.isEmpty() ? tr("Byway's own: not in the paper.")
                                              : tr("In the paper: %1").arg(entry.inPaper))
                         .toHtmlEscaped());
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
    window->show();
    window->fill();
    window->raise();
    window->activateWindow();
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
