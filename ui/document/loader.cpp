#include "ui/document/loader.h"

#include "core/model/generated.h"
#include "core/report/summary.h"
#include "core/report/wording.h"
#include "ui/document/edits.h"

#include <QDir>

namespace byway::ui {

const QList<Example>& examples() {
    static const QList<Example> all = [] {
        QList<Example> found;
        for (const QFileInfo& file :
             QDir(":/examples").entryInfoList({"*.graphml"}, QDir::Files, QDir::Name)) {
            const GraphData data =
                io::importFile(file.filePath(), {.takesAnyDemands = true}).snapshot.data();
            const Attributes& about = data.attributes;
            found.append({file.baseName(), about.find(u"title").value_or(file.baseName()),
                          about.find(u"description").value_or(QString()), !data.demands.isEmpty()});
        }
        return found;
    }();
    return all;
}

Notice summaryNotice(io::Import import) {
    import.messages.findings.clear();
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

Notice questionNotice(const QString& headline, const io::ImportQuestion& question,
                      const io::ReadOptions& tried,
                      const std::function<void(const io::ReadOptions&)>& retry) {
    return {Notice::Kind::Warning,
            headline,
            {question.problem()},
            noticeChoices(question.choices, tried, retry),
            question.preview};
}

Loader::Loader(Document& document, Notices& notices, Notices& reminders, Review& review)
    : document_(document), notices_(notices), reminders_(reminders), review_(review) {
    connect(&document, &Document::edited, this, [this] {
        job_.cancel();
        emit busyChanged();
    });
    connect(&document, &Document::replaced, this, [this] { layer_.cancel(); });
}

void Loader::signalFailureOf(const io::Request& request) {
    job_.onFailure = [this, request](const std::exception_ptr& failure) {
        emit busyChanged();
        emit failed(failure, request);
    };
}

void Loader::open(const io::Request& request) {
    signalFailureOf(request);
    io::Request forWindow = request;
    forWindow.reading.takesAnyDemands = true;
    forWindow.reading.namesJunctions = true;
    forWindow.reading.takesUnitFromMap = true;
    job_.start(
        [forWindow](const Control& control) { return forWindow.open(control); },
        [this, request](const io::Import& import) {
            const QFileInfo file(request.path);
            const bool isOwn = import.isDocument && import.format == u"graphml" &&
                               !request.reading.altersDocument() && !import.wasPacked;
            Notice notice = summaryNotice(import);
            const QStringList& warnings = import.messages.warnings;
            emit warned(import.messages.allWarnings());
            // Rounding is always warned of, but changes no decision, so it needs no warning's
            // colour.
            if (warnings.size() == 1 && import.snapshot.scaled().rounded > 0)
                notice.kind = Notice::Kind::Information;
            notice.foldedText =
                notice.kind == Notice::Kind::Information ? tr("How the file was read")
                : warnings.size() == 1
                    ? warnings.first()
                    : tr("%1 warnings: %2").arg(QString::number(warnings.size()), warnings.first());
            // A route hides the Network tab, where the review is.
            if (const qsizetype count = import.messages.findings.size();
                count > 0 && import.snapshot.data().scenario.source) {
                const QString told = counted(count, tr("The review has %1 finding"),
                                             tr("The review has %1 findings"));
                notice.kind = Notice::Kind::Warning;
                notice.foldedText = told;
                // Every answer may hang on a serious one, so that is not folded away.
                if (const io::Finding& first = import.messages.findings.first(); first.isSerious)
                    notice = {Notice::Kind::Warning, told, QStringList{first.text} + warnings, {}};
                notice.choices = {{tr("Open the Review"), [this] { emit review_.wanted(); }}};
            }
            adopt(import.snapshot, {file.fileName(), file.absoluteFilePath(), isOwn},
                  isOwn && warnings.isEmpty() ? std::nullopt : std::optional(notice),
                  import.isDocument ? std::nullopt
                                    : std::optional(Review::Reading{request, import.messages,
                                                                    import.snapshot.data()}));
        });
    emit busyChanged();
}

void Loader::openExample(const QString& name, io::Request request, std::function<void()> then) {
    const auto example = std::ranges::find(examples(), name, &Example::name);
    request.path = ":/examples/" + name + ".graphml";
    openAs(request, {example == examples().end() ? name : example->title, {}}, std::move(then));
}

void Loader::openAs(const io::Request& request, const Origin& origin, std::function<void()> then) {
    openMade([request](const Control& control) { return request.open(control).snapshot; }, origin,
             std::move(then), request);
}

void Loader::openMade(const std::function<Snapshot(const Control&)>& make, const Origin& origin,
                      std::function<void()> then, const io::Request& request) {
    signalFailureOf(request);
    job_.start(make, [this, origin, then = std::move(then)](const Snapshot& snapshot) {
        adopt(snapshot, origin, std::nullopt);
        if (then)
            then();
    });
    emit busyChanged();
}

void Loader::openGenerated(const GeneratorOptions& recipe, const QString& title) {
    openMade([recipe](const Control&) { return Snapshot(generatedData(recipe)); }, {title, {}});
}

void Loader::amend(const QString& verb, const QString& what, const Amendment& change,
                   const io::ReadOptions& tried,
                   const std::function<void(const io::ReadOptions&)>& retry) {
    job_.onFailure = [this, tried, retry](const std::exception_ptr& failure) {
        emit busyChanged();
        const QString headline = tr("Nothing was changed.");
        try {
            std::rethrow_exception(failure);
        } catch (const io::ImportQuestion& question) {
            notices_.post(retry ? questionNotice(headline, question, tried, retry)
                                : Notice{Notice::Kind::Error, headline, {question.problem()}});
        } catch (const std::exception&) {
            notices_.error(headline, problemOf(failure));
        }
    };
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
    emit busyChanged();
}

void Loader::openBlank() {
    job_.cancel();
    adopt(Snapshot(blankGraph()), {tr("Untitled"), {}}, std::nullopt);
}

void Loader::cancel() {
    aside_.cancel();
    layer_.cancel();
    job_.cancel();
    emit busyChanged();
}

void Loader::adopt(const Snapshot& snapshot, const Origin& origin, std::optional<Notice> notice,
                   std::optional<Review::Reading> reading) {
    review_.expect(std::move(reading));
    document_.replace(snapshot, origin);
    notices_.post(std::move(notice));
    emit busyChanged();
}

} // namespace byway::ui
