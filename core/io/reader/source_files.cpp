#include "core/io/reader/source_files.h"

#include "core/io/reader/archive.h"
#include "core/io/reader/decode.h"
#include "core/io/reader/foreign_formats.h"
#include "core/io/reader/import_messages.h"
#include "core/io/reader/limits.h"

#include <QDir>
#include <QFileInfo>
#include <QRegularExpression>

namespace byway::io {
namespace {

constexpr int kDeepestArchive = 3;

QRegularExpression anyCase(const QString& pattern) {
    return QRegularExpression(pattern, QRegularExpression::CaseInsensitiveOption);
}

QString withoutCompression(QString name) {
    return name.remove(anyCase(R"((\.(gz|bz2|xz|zip))+$)"));
}

} // namespace

SourceFiles::SourceFiles(QByteArray bytes, const QString& fileName, std::optional<QString> folder,
                         const ReadOptions& options, Control control, Wanted wanted)
    : main(std::move(bytes)), name(QFileInfo(fileName).fileName()), folder_(std::move(folder)),
      control_(std::move(control)) {
    qint64 room = kLargestFile;
    for (int depth = 0; isArchive(main); ++depth) {
        if (depth == kDeepestArchive)
            throw InputError(tr("archives nest more than %1 deep").arg(kDeepestArchive));
        const QMap<QString, QByteArray> files = unpack(std::exchange(main, {}), room, control_);
        for (const QByteArray& file : files)
            room -= file.size();
        name = withoutCompression(name);
        if (files.isEmpty() || files.contains({})) {
            main = files.value({});
            continue;
        }
        members_ = files;
        if (isWorkbook())
            return;
        const QString member = chooseMember(options, wanted);
        prefix_ = member.left(member.lastIndexOf(u'/') + 1);
        name = member.mid(prefix_.size());
        main = members_.take(member);
    }
}

QString SourceFiles::chooseMember(const ReadOptions& options, Wanted wanted) const {
    if (members_.contains("META-INF/manifest.xml"))
        throw InputError(tr("this is an OpenDocument file; save it as .xlsx or CSV"));
    QStringList names = members_.keys();
    for (const QString& member : std::as_const(names))
        if (member == options.sheet || QFileInfo(member).fileName() == options.sheet)
            return member;
    if (!names.filter(anyCase(R"((^|/)stop_times\.txt$)")).isEmpty() && wanted == Wanted::Graph)
        throw timetableError();
    // Each step leaves out what cannot be the graph, unless nothing would be left.
    const auto narrow = [&](const char* pattern, bool keeps) {
        const QRegularExpression test = anyCase(pattern);
        QStringList left = names;
        left.removeIf([&](const QString& member) { return member.contains(test) != keeps; });
        names = left.isEmpty() ? names : left;
    };
    narrow(
        R"((^|/)(\.(?!/)|__MACOSX|readme|notes?\.|about\.|licen[cs]e)|\.(md|pdf|png|jpg|html|dbf|shx|prj|cpg|qix|qmd|sb[nx]|shp\.xml|co)$)",
        false);
    if (wanted == Wanted::Demands) {
        narrow(R"((demands?|trips|(?<![a-z])od(?![a-z]))[^/]*$)", true);
        if (names.size() > 1)
            throw InputError(
                tr("it is not clear which of the archive's files holds the demands; unpack it"));
        return names.first();
    }
    narrow(
        R"((nodes?|vertex|vertices|stations?|(?<![a-z])bus(es)?|trips|flows?|demands?|config|geometry|coord\w*)[\d_-]*(\.[^/._]+)+$|\.demands$)",
        false);
    narrow(R"((^|/)link\.csv$)", true);
    if (names.size() == 1 && (options.sheet.isEmpty() || names.first().endsWith(".xlsx")))
        return names.first();
    QList<ReadChoice> choices;
    for (const QString& member : names.mid(0, 6))
        choices << ReadChoice::setting(member, flagWith("--sheet", member), &ReadOptions::sheet,
                                       member);
    throw ImportQuestion(
        options.sheet.isEmpty()
            ? tr("the archive holds %1 files that could be the graph").arg(names.size())
            : tr("the archive has no file %1").arg(quoted(options.sheet)),
        {}, choices);
}

QStringList SourceFiles::findAll(const QString& pattern) const {
    QStringList others;
    for (const QString& member : members_.keys())
        if (member.startsWith(prefix_))
            others << member.mid(prefix_.size());
    if (folder_)
        others << QDir(*folder_).entryList(QDir::Files, QDir::Name);
    const QRegularExpression wanted = anyCase(QRegularExpression::anchoredPattern(pattern));
    others.removeIf([&](const QString& other) {
        return withoutCompression(other) == name || !withoutCompression(other).contains(wanted);
    });
    others.removeDuplicates();
    return others;
}

QByteArray SourceFiles::readPacked(const QString& other) const {
    const QString beside = QDir(folder_.value_or(".")).filePath(other);
    return members_.contains(prefix_ + other)
               ? members_.value(prefix_ + other)
               : readFileBytes(QFileInfo::exists(beside) ? beside : other);
}

QByteArray SourceFiles::peek(const QString& other) const {
    constexpr qsizetype kPeeked = 4096;
    if (members_.contains(prefix_ + other))
        return members_.value(prefix_ + other).left(kPeeked);
    QFile file(QDir(folder_.value_or(".")).filePath(other));
    return QFileInfo(file).isFile() && file.open(QIODevice::ReadOnly) ? file.read(kPeeked)
                                                                      : QByteArray();
}

qint64 SourceFiles::sizeOf(const QString& other) const {
    return members_.contains(prefix_ + other)
               ? members_.value(prefix_ + other).size()
               : QFileInfo(QDir(folder_.value_or(".")).filePath(other)).size();
}

QByteArray SourceFiles::read(const QString& other) const {
    QByteArray bytes = readPacked(other);
    if (!isArchive(bytes))
        return bytes;
    const QMap<QString, QByteArray> files = unpack(bytes, kLargestFile, control_);
    if (files.size() != 1)
        throw InputError(
            tr("this is a workbook or an archive of several files; save the table as CSV"));
    return files.first();
}

} // namespace byway::io
