#include "app/gui/outputs.h"

#include "core/io/save.h"
#include "core/model/text.h"
#include "ui/export/homework_files.h"
#include "ui/export/report.h"
#include "ui/export/slides.h"
#include "ui/web/graph_page.h"
#include "ui/web/web_file.h"

#include <QBuffer>
#include <QFileInfo>

namespace byway::app {
namespace {

double numberWithin(const QString& option, const QString& word, double least, double most) {
    const auto value = toReal(word);
    if (!(value >= least && value <= most))
        throw UsageError{tr("%1 takes a number from %2 to %3").arg(option).arg(least).arg(most)};
    return *value;
}

bool isPng(const QString& path) {
    QFile file(path);
    return file.open(QIODevice::ReadOnly) && file.read(4) == "\x89PNG";
}

bool hasSuffix(const QString& path, std::initializer_list<QStringView> suffixes) {
    return isOneOf(QFileInfo(path).suffix(), suffixes);
}

WalkthroughKind walkthroughNamed(const QString& key) {
    QStringList keys;
    for (const WalkthroughKind& kind : walkthroughKinds()) {
        if (kind.key == key)
            return kind;
        keys << kind.key;
    }
    throw UsageError{tr("--walkthrough takes one of %1").arg(keys.join(", "))};
}

ui::Slides slidesOf(const ui::Workspace& workspace, const WalkthroughKind& kind) {
    const auto input = workspace.walkthroughInput();
    if (!input)
        throw InputError(tr("--export-steps needs a source and a target, and no slowed edge"));
    const Walkthrough walkthrough = kind.make(*input);
    if (walkthrough.pseudocode.isEmpty())
        throw InputError(walkthrough.steps.first().sentence);
    return {input->snapshot, walkthrough, kind.title};
}

} // namespace

void Outputs::addTo(Arguments& arguments) {
    arguments.addText("--report", "OUT.html|pdf", tr("write a report of the findings, and exit"),
                      report);
    arguments.addText("--screenshot", "OUT.png", tr("write a picture of the window, and exit"),
                      screenshot);
    arguments.addText("--export", "OUT.svg|pdf|png|tex|html",
                      tr("write a picture of the graph, or an interactive page, and exit"),
                      picture);
    arguments.addFlag(
        "--explain",
        tr("show the keys, priorities and hits; a picture gets the terms as a caption"), explains);
    using Size = ui::PictureSize;
    arguments.add("--width", "MM", tr("with --export: the picture's width, in millimetres"),
                  [&](const QStringList& values) {
                      pictureSize.widthMillimetres = numberWithin(
                          "--width", values[0], Size::kLeastMillimetres, Size::kMostMillimetres);
                  });
    arguments.add("--type-size", "POINTS", tr("with --export: the size of its labels"),
                  [&](const QStringList& values) {
                      pictureSize.typePoints = numberWithin("--type-size", values[0],
                                                            Size::kLeastPoints, Size::kMostPoints);
                  });
    arguments.addText("--export-steps", "OUT.pdf|html|svg",
                      tr("write a walkthrough as slides, a page or an animation, and exit"), steps);
    arguments.addText("--walkthrough", "query|ladder|samples|search|trees",
                      tr("with --export-steps: which one"), walkthrough);
    arguments.addText("--export-homework", "OUT.pdf|xml",
                      tr("write exercises as a sheet or as Moodle XML, and exit"), homework);
    arguments.addText("--export-solutions", "OUT.pdf", tr("write their solutions, and exit"),
                      solutions);
    arguments.addCount("--variant", tr("which set of exercises; the default is 1"), variant);
}

void Outputs::check() const {
    if (!picture.isEmpty() && !ui::Picture::canEncode(picture) && !ui::isWebPage(picture))
        throw UsageError{tr("the name after --export must end in .svg, .pdf, .png, .tex or .html")};
    if (!report.isEmpty() && !ui::Report::canEncode(report))
        throw UsageError{tr("the name after --report must end in .html or .pdf")};
    if (QFileInfo(screenshot).size() > 0 && !screenshot.endsWith(".png", Qt::CaseInsensitive) &&
        !isPng(screenshot))
        throw UsageError{
            tr("--screenshot would replace %1, which is no picture").arg(quoted(screenshot))};
    if (!steps.isEmpty() && !ui::Slides::canEncode(steps))
        throw UsageError{tr("the name after --export-steps must end in .pdf, .html or .svg")};
    if (!homework.isEmpty() && !hasSuffix(homework, {u"pdf", u"xml"}))
        throw UsageError{tr("the name after --export-homework must end in .pdf or .xml")};
    if (!solutions.isEmpty() && (!hasSuffix(solutions, {u"pdf"}) || solutions == homework))
        throw UsageError{tr("--export-solutions needs a .pdf file of its own")};
    walkthroughNamed(walkthrough);
}

QStringList Outputs::paths() const {
    QStringList all{report, picture, screenshot, steps, homework, solutions};
    all.removeAll(QString());
    return all;
}

void Outputs::write(const ui::Workspace& workspace, ui::MainWindow& window) const {
    const Snapshot& snapshot = workspace.document.snapshot();
    const QString title = workspace.document.origin().name();
    const auto put = [](const QString& path,
                        const std::function<QByteArray(const Control&)>& encode) {
        if (!path.isEmpty())
            io::writeAtomically(path, encode(TerminalProgress().control));
    };
    put(report, [&](const Control& control) {
        return ui::Report(workspace, window.canvas()).encode(report, control);
    });
    put(picture, [&](const Control& control) {
        return ui::isWebPage(picture) ? ui::graphPage(snapshot, title, control)
                                      : ui::Picture(window.canvas(), pictureSize,
                                                    explains ? ui::captionOf(workspace) : QString())
                                            .encode(picture);
    });
    put(steps, [&](const Control& control) {
        return slidesOf(workspace, walkthroughNamed(walkthrough)).encode(steps, control);
    });
    using enum ui::HomeworkFile;
    put(homework, [&](const Control& control) {
        return ui::encodeHomework(hasSuffix(homework, {u"xml"}) ? Moodle : Sheet, snapshot, title,
                                  variant.value_or(1), control);
    });
    put(solutions, [&](const Control& control) {
        return ui::encodeHomework(Solutions, snapshot, title, variant.value_or(1), control);
    });
    put(screenshot, [&](const Control&) {
        QBuffer png;
        window.grab().save(&png, "PNG");
        return png.data();
    });
}

} // namespace byway::app
