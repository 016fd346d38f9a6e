#include "ui/export/report.h"

#include "core/model/text.h"
#include "ui/export/picture.h"

#include <QAbstractTextDocumentLayout>
#include <QBuffer>
#include <QFileInfo>
#include <QPdfWriter>
#include <QTextBlock>
#include <QTextCursor>
#include <QTextDocument>

namespace byway::ui {
namespace {

void keepHeadingsWithText(QTextDocument& document) {
    constexpr double kLeastBelow = 130;
    const double page = document.pageSize().height();
    for (QTextBlock block = document.begin(); block.isValid(); block = block.next()) {
        QTextBlockFormat format = block.blockFormat();
        if (format.headingLevel() > 0 &&
            std::fmod(document.documentLayout()->blockBoundingRect(block).top(), page) >
                page - kLeastBelow) {
            format.setPageBreakPolicy(QTextFormat::PageBreak_AlwaysBefore);
            QTextCursor(block).setBlockFormat(format);
        }
    }
}

int topOfMap(const QTextDocument& document) {
    const QTextBlock block = document.find(QString(QChar::ObjectReplacementCharacter)).block();
    return qRound(document.documentLayout()->blockBoundingRect(block).top());
}

QByteArray printed(const ReportInput& input, const QImage& map, const Control& control) {
    constexpr int kPixelsPerInch = 96;
    constexpr int kBelowMap = 30;
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    QPdfWriter pdf(&buffer);
    pdf.setCreator("Byway");
    pdf.setTitle(input.title);
    pdf.setResolution(kPixelsPerInch);
    pdf.setPageSize(QPageSize(QPageSize::A4));
    pdf.setPageMargins({16, 16, 16, 16}, QPageLayout::Millimeter);
    const QSize page(pdf.width(), pdf.height());
    QTextDocument document;
    document.documentLayout()->setPaintDevice(&pdf);
    document.setDefaultFont(QFont(sizedFont(12).family(), 9));
    document.addResource(QTextDocument::ImageResource, QUrl("map"), map);
    const auto layOut = [&](int height) {
        document.setHtml(
            reportHtml(input, "map",
                       map.size().scaled(page.width() - 10, height, Qt::KeepAspectRatio), control));
        document.setPageSize(page);
    };
    // The map takes what is left of the first page, unless that is too little to read it in.
    layOut(10);
    const int left = page.height() - topOfMap(document) - kBelowMap;
    const int usual = page.height() * 6 / 10;
    layOut(3 * left > page.height() ? std::min(left, usual) : usual);
    keepHeadingsWithText(document);
    document.print(&pdf);
    return buffer.data();
}

} // namespace

Report::Report(const Workspace& workspace, const Canvas& canvas)
    : input_{workspace.document.origin().name(),
             QFileInfo(workspace.document.origin().path).fileName(),
             QDate::currentDate(),
             workspace.findings.findings(),
             {}},
      solver_(workspace.engine.solver()), drawing_(canvas.drawing()),
      overlay_(canvas.stillOverlay()) {}

bool Report::canEncode(const QString& path) {
    return isOneOf(QFileInfo(path).suffix(), {u"html", u"htm", u"pdf"});
}

QByteArray Report::encode(const QString& path, const Control& control) const {
    if (!canEncode(path))
        throw InputError(tr("%1: the name must end in .html or .pdf").arg(path));
    ReportInput input = input_;
    Findings& findings = input.findings;
    const Solver solver = solver_ ? *solver_ : findings.snapshot.solver();
    input.scenarios = answerScenarios(findings.snapshot, solver, findings.traffic, control);
    if (!findings.effect && !findings.snapshot.data().scenario.failures().empty())
        findings.effect =
            std::make_shared<const FailureEffect>(findEffect(findings, false, control));
    if (!findings.suggestions && isQuickToPlan(findings.snapshot, findings.traffic)) {
        try {
            findings.suggestions = std::make_shared<const Suggestions>(
                findSuggestions(findings, {}, solver.oracle(), control));
        } catch (const InputError& error) {
            input.whyNoSuggestions = error.cause();
        }
    }

    Overlay overlay = overlay_;
    overlay.heat = heatOf(findings);
    overlay.priorities = false;
    const Picture picture = Picture::fitting({900, 780}, drawing_, overlay);
    if (path.endsWith(u".pdf", Qt::CaseInsensitive))
        return printed(input, picture.toImage(), control);
    return reportHtml(input,
                      "data:image/png;base64," +
                          QString::fromLatin1(picture.encode("map.png").toBase64()),
                      picture.size(), control)
        .toUtf8();
}

} // namespace byway::ui
