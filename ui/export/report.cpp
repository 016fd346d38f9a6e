#include "ui/export/report.h"

#include "core/model/text.h"
#include "ui/export/picture.h"
#include "ui/export/report_pdf.h"

#include <QFileInfo>

namespace byway::ui {

Report::Report(const Workspace& workspace, const Canvas& canvas)
    : input_{workspace.document.origin().name(),
             QFileInfo(workspace.document.origin().path).fileName(), QDate::currentDate(),
             workspace.findings.findings()},
      oracle_(workspace.engine.solver() ? workspace.engine.solver()->oracle() : std::nullopt),
      drawing_(canvas.drawing()), overlay_(canvas.stillOverlay()) {}

bool Report::canEncode(const QString& path) {
    return isOneOf(QFileInfo(path).suffix(), {u"html", u"htm", u"pdf"});
}

QByteArray Report::encode(const QString& path, const Control& control) const {
    if (!canEncode(path))
        throw InputError(tr("%1: the name must end in .html or .pdf").arg(path));
    ReportInput input = input_;
    const ReportPage page = reportOf(input, contextWith(oracle_, control));
    Overlay overlay = overlay_;
    overlay.heat = heatOf(input.findings);
    overlay.priorities = false;
    const Picture picture = Picture::fitting({900, 780}, drawing_, overlay);
    if (path.endsWith(u".pdf", Qt::CaseInsensitive))
        return reportPdf(page, picture.toImage());
    return htmlOf(page,
                  "data:image/png;base64," +
                      QString::fromLatin1(picture.encode("map.png").toBase64()),
                  picture.size())
        .toUtf8();
}

} // namespace byway::ui
