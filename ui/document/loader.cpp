#include "ui/document/loader.h"

#include "core/model/generated.h"
#include "core/report/summary.h"
#include "ui/document/edits.h"

#include <QDir>

namespace byway::ui {

const QList<Example>& examples() {
    static const QList<Example> all = [] {
        QList<Example> found;
        for (const QFileInfo& file : QDir(":/examples").entryInfoList(QDir::Files, QDir::Name)) {
            const Attributes about = io::importFile(file.filePath()).snapshot.data().attributes;
            found.append({file.baseName(), about.find(u"title").value_or(file.baseName()),
                          about.find(u"description").value_or(QString())});
        }
        return found;
    }();
    return all;
}

Notice summaryNotice(const io::Import& import) {
    const QStringList lines = summaryLines(import);
    return {import.messages.warnings.isEmpty() ? Notice::Kind::Information : Notice::Kind::Warning,
            lines.first(),
            lines.mid(1),
            {}};
}

QList<Notice::Choice> noticeChoices(const QList<io::ReadChoice>& choices,
                                    const io::ReadOptions& tried,
                                    const std::function<void(const io::ReadOptions&)>& retry) {
    QList<Notice::Choice> buttons;
    for (const io::ReadChoice& choice : choices) {
        io::ReadOptions options = tried;
        choice.apply(options);
        buttons.append({choice.title.left(40), [retry, options] { retry(options); }});
    }
    return buttons;
}

Loader::Loader(Document& document, Notices& notices) : document_(document), notices_(notices) {
    connect(&document, &Document::edited, this, [this] {
        job_.cancel();
        emit busyChanged();
    });
    connect(&document, &Document::replaced, this, [this] { backdrop_.cancel(); });
    backdrop_.onFailure = [this](const std::exception_ptr& failure) {
        emit busyChanged();
        notices_.error(tr("No backdrop was added."), problemOf(failure));
    };
    job_.onFailure = [this](const std::exception_ptr& failure) {
        emit busyChanged();
        if (isAmending_)
            notices_.error(tr("Nothing was changed."), problemOf(failure));
        else
            emit failed(failure, request_);
    };
}

void Loader::open(const io::Request& request) {
    request_ = request;
    isAmending_ = false;
    io::Request forWindow = request;
    forWindow.reading.takesAnyDemands = true;
    forWindow.reading.namesJunctions = true;
    forWindow.reading.takesUnitFromMap = true;
    forWindow.reading.warnsOfOneWay = true;
    job_.start(
        [forWindow](const Control& control) { return forWindow.open(control); },
        [this, request](const io::Import& import) {
            const QFileInfo file(request.path);
            const bool isAltered = request.reading.directed || request.reading.mergeParallel;
            const bool isOwn =
                import.isDocument && import.format == u"graphml" && !isAltered && !import.wasPacked;
            Notice notice = summaryNotice(import);
            const QStringList& warnings = import.messages.warnings;
            emit warned(warnings);
            // Rounding changes no decision, so it needs no warning's colour.
            if (warnings.size() == 1 && warnings.first() == roundingText(import.snapshot.scaled()))
                notice.kind = Notice::Kind::Information;
            notice.foldedText =
                notice.kind == Notice::Kind::Information ? tr("How the file was read")
                : warnings.size() == 1
                    ? warnings.first()
                    : tr("%1 warnings: %2").arg(QString::number(warnings.size()), warnings.first());
            // Every figure hangs on the direction, so that question is not folded away.
            if (import.messages.doubtsDirection)
                notice = {
                    Notice::Kind::Warning, tr("Do these links run both ways?"), notice.details, {}};
            notice.choices = noticeChoices(import.messages.offers, request.reading,
                                           [this, request](const io::ReadOptions& options) {
                                               io::Request again = request;
                                               again.reading = options;
                                               emit reopenWanted(again);
                                           });
            adopt(import.snapshot, {file.fileName(), file.absoluteFilePath(), isOwn},
                  isOwn && import.messages.warnings.isEmpty() ? std::nullopt
                                                              : std::optional(notice));
        });
    emit busyChanged();
}

void Loader::openExample(const QString& name, io::Request request, std::function<void()> then) {
    const auto example = std::ranges::find(examples(), name, &Example::name);
    request.path = ":/examples/" + name + ".graphml";
    openAs(request, {example == examples().end() ? name : example->title, {}}, std::move(then));
}

void Loader::openAs(const io::Request& request, const Origin& origin, std::function<void()> then) {
    request_ = request;
    isAmending_ = false;
    job_.start([request](const Control& control) { return request.open(control).snapshot; },
               [this, origin, then = std::move(then)](const Snapshot& snapshot) {
                   adopt(snapshot, origin, std::nullopt);
                   if (then)
                       then();
               });
    emit busyChanged();
}

void Loader::openGenerated(const GeneratorOptions& recipe, const QString& title) {
    isAmending_ = false;
    job_.start(
        [recipe](const Control&) { return Snapshot(generatedData(recipe)); },
        [this, title](const Snapshot& snapshot) { adopt(snapshot, {title, {}}, std::nullopt); });
    emit busyChanged();
}

void Loader::amend(const QString& verb, const QString& what, const Amendment& change) {
    job_.start(
        [data = document_.data(), change](const Control& control) {
            std::pair result(data, QStringList());
            result.second = change(result.first, control);
            return result;
        },
        [this, verb, what](const std::pair<GraphData, QStringList>& result) {
            emit busyChanged();
            if (const auto reason = document_.apply(edits::replaceData(verb, result.first, what)))
                return notices_.error(tr("That change cannot be made."), *reason);
            notices_.warn(result.second);
            emit amended();
        });
    isAmending_ = true;
    emit busyChanged();
}

void Loader::readBackdrop(const QString& path, const std::function<void(io::Outlines)>& then) {
    backdrop_.start([path](const Control&) { return io::readOutlines(path); },
                    [this, then](io::Outlines outlines) {
                        then(std::move(outlines));
                        emit busyChanged();
                    });
    emit busyChanged();
}

void Loader::openBlank() {
    job_.cancel();
    adopt(Snapshot(blankGraph()), {tr("Untitled"), {}}, std::nullopt);
}

void Loader::cancel() {
    backdrop_.cancel();
    job_.cancel();
    emit busyChanged();
}

void Loader::adopt(const Snapshot& snapshot, const Origin& origin, std::optional<Notice> notice) {
    document_.replace(snapshot, origin);
    notices_.post(std::move(notice));
    emit busyChanged();
}

} // namespace byway::ui
