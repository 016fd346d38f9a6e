#include "core/io/demands/find_demands.h"

#include "core/io/demands/demand_formats.h"
#include "core/io/reader/end_names.h"
#include "core/io/side_tables/side_tables.h"

#include <QFileInfo>
#include <QRegularExpression>

namespace byway::io {
namespace {

/// A document lists its demands by source, and must read back equal.
void sortBySource(DemandList& demands) {
    std::ranges::stable_sort(demands.entries, {}, &Demand::source);
}

void collectDemands(ImportContext& context, const QString& origin,
                    const std::function<void(DemandCollector&)>& read) {
    DemandCollector demands(context);
    read(demands);
    context.data.demands = demands.finish(origin.simplified());
    sortBySource(context.data.demands);
}

QString demandSheetAmong(const QStringList& sheets) {
    const auto named = std::ranges::find_if(sheets, namesDemands);
    return named == sheets.end() ? QString() : *named;
}

/// `name` is that of a file, or of a sheet in the graph's own workbook.
void readDemandFile(ImportContext& context, const QString& name) {
    withFileName(context.otherSheets.contains(name) ? QString() : QFileInfo(name).fileName(), [&] {
        const SideFile file =
            readSideFile(context, name, namesDemands, SourceFiles::Wanted::Demands);
        collectDemands(context, file.name, [&](DemandCollector& demands) {
            if (const auto* text = std::get_if<QString>(&file.content))
                readDemandText(context, *text, demands);
            else
                readDemandTable(context, file.table(context), demands);
        });
    });
}

/// Returns whether the graph's own file holds demands.
bool readOwnDemands(ImportContext& context, const QString& format) {
    static const QRegularExpression sndlib(R"(^\h*+DEMANDS\h*+\(\s*+[^\s)]|<demand\s)",
                                           QRegularExpression::MultilineOption |
                                               QRegularExpression::CaseInsensitiveOption);
    static const QRegularExpression json(R"(\A\s*+(\{\s*+[^\s}]|\[\s*+\{))");
    if (!context.data.demands.isEmpty())
        return true;
    if (const QString sheet = demandSheetAmong(context.otherSheets); !sheet.isEmpty()) {
        readDemandFile(context, sheet);
        return true;
    }
    const bool isSndlib = format.startsWith(u"sndlib");
    const QString text = isSndlib
                             ? context.text()
                             : context.data.attributes.findAny({u"demands"}).value_or(QString());
    if (!text.contains(isSndlib ? sndlib : json))
        return false;
    collectDemands(context, tr("the file's own"),
                   [&](DemandCollector& demands) { readDemandText(context, text, demands); });
    return true;
}

/// Returns the name of a file beside the graph's that is named for demands, or an empty string.
QString demandFileBeside(ImportContext& context) {
    static const QRegularExpression role(R"([._-]?(net(work)?|edges?|links?)(?![a-z]).*$)",
                                         QRegularExpression::CaseInsensitiveOption);
    const QString whole = QFileInfo(context.files.name).completeBaseName();
    const QString stem = "(" + QRegularExpression::escape(whole) + "|" +
                         QRegularExpression::escape(QString(whole).remove(role)) + ")";
    const QString tail =
        R"((demands?|trips|od)([._-]?(matrix|table|\d+))?\.(tntp|txt|dat|csv|tsv|xlsx))";
    for (const QString& pattern : {stem + "[._-]?" + tail, stem + R"((\.\d+)?\.demands)", tail}) {
        const QStringList found = context.files.findAll(pattern);
        if (found.size() > 1)
            context.warn(tr("Other files of demands, which were not read: %1.")
                             .arg(found.mid(1, 8).join(", ")));
        if (!found.isEmpty())
            return found.first();
    }
    return {};
}

void takeAnyDemands(ImportContext& context, const QString& format) {
    try {
        if (readOwnDemands(context, format))
            return;
        if (const QString beside = demandFileBeside(context); !beside.isEmpty())
            readDemandFile(context, beside);
    } catch (const InputError& error) {
        context.warn(tr("The demands were not read. %1").arg(error.message()));
    }
}

QString tellOfDemands(ImportContext& context, const QString& format) {
    // What is wrong with demands that nobody asked for must not stop the graph from opening.
    const ImportMessages before = context.messages;
    QString where;
    try {
        where = readOwnDemands(context, format) ? tr("in this file") : demandFileBeside(context);
        where = where.isEmpty() || !context.data.demands.isEmpty()
                    ? where
                    : tr("beside this file, in %1").arg(where);
        context.messages = before;
    } catch (const InputError& error) {
        context.warn(tr("The file's demands were not read. %1").arg(error.message()));
    }
    if (where.isEmpty())
        return {};
    const QString note = tr("There are demands %1, which were not asked for. byway-cli counts them "
                            "with --demands auto.")
                             .arg(where);
    context.note(note);
    return note;
}

} // namespace

void sendBothWays(DemandList& demands) {
    Total total = 0;
    for (const Demand& demand : QList(demands.entries)) {
        total += Total{2} * demand.volume;
        if (demand.source != demand.target)
            demands.entries.append({demand.target, demand.source, demand.volume});
    }
    auto& gravity = demands.gravity;
    if (gravity)
        gravity->timesForth = gravity->timesBack += gravity->timesForth;
    if (total > Demands::kMostVolume || (gravity && !Demands::isValid(*gravity)))
        throw InputError(tr("sent both ways, the volumes are too large to add up exactly"));
    demands.origin = tr("%1, sent both ways").arg(demands.origin);
    sortBySource(demands);
}

QString findDemands(ImportContext& context, const QString& format) {
    const QString& asked = context.options.demands;
    if (asked.isEmpty() && context.options.takesAnyDemands) {
        takeAnyDemands(context, format);
        return {};
    }
    if (asked.isEmpty())
        return tellOfDemands(context, format);
    if (context.otherSheets.contains(asked)) {
        readDemandFile(context, asked);
    } else if (asked != u"auto") {
        readDemandFile(context, askedPath(asked));
    } else if (!readOwnDemands(context, format)) {
        const QString beside = demandFileBeside(context);
        if (beside.isEmpty())
            throw InputError(tr("there are no demands in this file, or beside it"), {},
                             tr("Name a file with --demands, or model them with --gravity "
                                "ATTRIBUTE or --nearest ATTRIBUTE=VALUE."));
        readDemandFile(context, beside);
    }
    context.note(
        tr("Demands read: %1 (%2).")
            .arg(QString::number(context.data.demands.count()), context.data.demands.origin));
    return {};
}

} // namespace byway::io
