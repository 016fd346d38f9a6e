#include "ui/window/import_errors.h"

#include "ui/widgets/widgets.h"
#include "ui/window/column_dialog.h"

namespace byway::ui {
namespace {

QList<io::ReadChoice> lengthChoices(const LengthError& error, const io::ReadOptions& tried) {
    constexpr qsizetype kMostOffered = 3;
    QList<io::ReadChoice> choices;
    const auto offer = [&](const QString& text, auto option, const auto& value) {
        choices << io::ReadChoice::setting(text, {}, option, value);
    };
    if (error.lack == LengthError::Missing::Coordinates && !tried.estimatesCoordinates)
        offer(tr("Estimate Coordinates from Neighbours"), &io::ReadOptions::estimatesCoordinates,
              true);
    if (error.lack == LengthError::Missing::Permission)
        offer(tr("Allow Negative Lengths"), &io::ReadOptions::allowsNegative, true);
    for (const QString& name : error.alternatives.mid(0, kMostOffered))
        offer(tr("Use %1").arg(quoted(name.left(20))), &io::ReadOptions::weight, name);
    offer(tr("Count Hops"), &io::ReadOptions::weight, "hops");
    if (error.lack == LengthError::Missing::Lengths)
        for (const char* length : {"1", "0"})
            offer(tr("Give Those %1").arg(length), &io::ReadOptions::missingWeight, length);
    return choices;
}

} // namespace

void showImportError(Workspace& workspace, QWidget* window, const QString& headline,
                     const std::exception_ptr& failure, const io::ReadOptions& tried,
                     const std::function<void(const io::ReadOptions&)>& retry) {
    Notice notice{Notice::Kind::Error, headline, {}, {}};
    try {
        std::rethrow_exception(failure);
    } catch (const LengthError& error) {
        if (error.lack != LengthError::Missing::Nothing)
            notice.kind = Notice::Kind::Warning; // It needs only a decision.
        notice.details << error.problem();
        notice.choices = noticeChoices(lengthChoices(error, tried), tried, retry);
        if (!error.cycle.isEmpty())
            notice.choices.prepend(
                {tr("Show the Cycle"),
                 [&workspace, tried, retry, ids = error.cycle, cause = error.cause()] {
                     // The graph can be drawn only with other lengths.
                     io::ReadOptions byHops = tried;
                     byHops.weight = "hops";
                     const auto show = [&workspace, ids, cause] {
                         if (workspace.document.data().length.kind == LengthChoice::Kind::Hops &&
                             workspace.showCycle(ids))
                             workspace.notices.post(Notice{
                                 Notice::Kind::Warning,
                                 tr("The cycle is selected, and lengths count hops for now."),
                                 {cause},
                                 {}});
                     };
                     // The retry may first ask about unsaved work, and may then be called off.
                     QObject::connect(
                         &workspace.document, &Document::changed, &workspace.view, show,
                         Qt::ConnectionType(Qt::QueuedConnection | Qt::SingleShotConnection));
                     retry(byHops);
                 }});
    } catch (const io::ImportQuestion& question) {
        notice = questionNotice(headline, question, tried, retry);
    } catch (const io::ColumnError& error) {
        auto* dialog = selfDeleting(new ColumnDialog(error, window));
        QObject::connect(dialog, &QDialog::accepted, window,
                         [dialog, tried, retry] { retry(dialog->applyTo(tried)); });
        return dialog->open();
    } catch (const std::exception&) {
        notice.details << messageOf(failure);
    }
    workspace.notices.post(notice);
}

} // namespace byway::ui
