#include "ui/document/loader.h"

#include "core/io/report/summary.h"

#include <QFileInfo>

namespace byway::ui {

Loader::Loader(Document& document, Notices& notices) : document_(document), notices_(notices) {
    job_.onFailure = [this](const std::exception_ptr& failure) {
        notices_.error(tr("The file was not opened."), messageOf(failure));
        emit busyChanged();
        emit failed(messageOf(failure));
    };
}

void Loader::open(const io::Request& request) {
    job_.start([request](const Control& control) { return request.open(control); },
               [this, request](const io::Import& import) { finish(request, import); });
    emit busyChanged();
}

void Loader::openExample(const QString& name, io::Request request) {
    request.path = ":/examples/" + name + ".graphml";
    open(request);
}

void Loader::cancel() {
    job_.cancel();
    emit busyChanged();
}

void Loader::finish(const io::Request& request, const io::Import& import) {
    const QFileInfo file(request.path);
    if (request.path.startsWith(u":/"))
        document_.replace(
            import.snapshot,
            {import.snapshot.data().attributes.find(u"title").value_or(QString()), {}});
    else
        document_.replace(import.snapshot, {file.fileName(), file.absoluteFilePath()});

    const bool warns = !import.remarks.warnings.isEmpty();
    QStringList lines = io::summaryLines(import);
    const QString headline = lines.takeFirst();
    notices_.post(
        import.isDocument && !warns
            ? std::nullopt
            : std::optional(Notice{
                  warns ? Notice::Kind::Warning : Notice::Kind::Information, headline, lines, {}}));
    emit busyChanged();
}

} // namespace byway::ui
