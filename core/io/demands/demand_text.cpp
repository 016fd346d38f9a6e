#include "core/io/demands/demand_formats.h"
#include "core/io/formats/json_tree.h"
#include "core/io/formats/sndlib.h"
#include "core/io/formats/xml.h"

#include <QRegularExpression>

namespace byway::io {
namespace {

void readTntpTrips(ImportContext& context, const QString& text, DemandCollector& demands) {
    QStringView origin;
    std::optional<double> stated;
    double sum = 0;
    for (const auto& [line, whole] : linesOf(text)) {
        const QStringView content = whole.left(whole.indexOf(u'~')).trimmed();
        if (content.startsWith(u"<TOTAL OD FLOW>", Qt::CaseInsensitive))
            stated = toReal(content.sliced(content.indexOf(u'>') + 1).trimmed());
        if (content.startsWith(u"Origin", Qt::CaseInsensitive))
            origin = content.sliced(QStringView(u"Origin").size()).trimmed();
        if (content.startsWith(u'<') || content.startsWith(u"Origin", Qt::CaseInsensitive))
            continue;
        for (const QStringView entry : content.split(u';', Qt::SkipEmptyParts)) {
            const QList<QStringView> parts = entry.split(u':');
            if (entry.trimmed().isEmpty())
                continue;
            if (parts.size() != 2 || origin.isEmpty())
                throw InputError(
                    tr("expected “Origin N”, and then entries such as “destination : volume;”"),
                    line);
            demands.add(origin, parts[0].trimmed(), parts[1].trimmed(), line);
            sum += toReal(parts[1].trimmed()).value_or(0);
        }
    }
    if (stated && std::abs(*stated - sum) > 1e-3 * *stated)
        context.warn(tr("The trips add up to %1, but their header says %2.")
                         .arg(realText(sum), realText(*stated)));
}

void readRepetitaDemands(ImportContext& context, const QString& text, DemandCollector& demands) {
    const QList<Line> lines = linesOf(text);
    const QStringList columns = lines.value(1).text.toString().toLower().simplified().split(u' ');
    const std::array wanted{columns.indexOf("src"), columns.indexOf("dest"), columns.indexOf("bw")};
    if (std::ranges::min(wanted) < 0)
        throw InputError(tr("expected “label src dest bw”"), lines.value(1, lines.first()).number);
    for (const auto& [line, content] : lines.mid(2)) {
        const QList<QStringView> words = wordsOf(content);
        if (words.size() != columns.size())
            throw InputError(tr("expected “%1”").arg(columns.join(u' ')), line);
        demands.add(words[wanted[0]], words[wanted[1]], words[wanted[2]], line);
    }
    if (const auto stated = toCount(wordsOf(lines.first().text).value(1));
        stated && stated != lines.size() - 2)
        context.warn(tr("There are %1 demands, but their header says %2.")
                         .arg(lines.size() - 2)
                         .arg(*stated));
}

/// SNDlib counts a demand in its own routing unit.
QString sndlibVolume(const QString& value, const QString& routingUnit) {
    const auto unit = toReal(routingUnit);
    return unit > 0 && unit != 1.0 && toReal(value) ? realText(*toReal(value) * *unit) : value;
}

void readSndlibDemands(const QString& text, DemandCollector& demands) {
    for (const auto& [line, words] : sndlibRows(text, u"DEMANDS")) {
        if (words.size() < 5)
            throw InputError(tr("expected “demand ( source target ) unit volume …”"), line);
        demands.add(words[1], words[2], sndlibVolume(words[4], words[3]), line);
    }
}

void readSndlibXmlDemands(const ImportContext& context, const QString& text,
                          DemandCollector& demands) {
    XmlReader xml(context, text, u"network");
    xml.forEachChild([&](const QString& part) {
        if (part != u"demands")
            return;
        xml.forEachChild([&](const QString& /*demand*/) {
            const int line = xml.line();
            QHash<QString, QString> values;
            xml.forEachChild(
                [&](const QString& element) { values.insert(element, xml.readText().trimmed()); });
            demands.add(values.value("source"), values.value("target"),
                        sndlibVolume(values.value("demandValue"), values.value("routingUnit")),
                        line);
        });
    });
    xml.finish();
}

/// TopoHub nests volumes by source and then by target. A list of objects is read too.
void readJsonDemands(const JsonNode& root, DemandCollector& demands) {
    const JsonNode* graph = root.member({u"graph"});
    const JsonNode* inner = (graph ? *graph : root).member({u"demands"});
    const JsonNode& all = inner ? *inner : root;
    for (const JsonNode& item : all.children) {
        const JsonNode* source = item.member({u"source", u"origin", u"from"});
        const JsonNode* target = item.member({u"target", u"destination", u"to"});
        const JsonNode* volume = item.member({u"volume", u"demand", u"value"});
        if (all.kind == JsonNode::Kind::Array && source && target && volume)
            demands.add(source->asText(), target->asText(), volume->asText(), item.line);
        else if (all.kind == JsonNode::Kind::Array || item.kind != JsonNode::Kind::Object)
            throw InputError(tr("expected volumes by source and then by target, or a list of "
                                "objects with a source, a target and a volume"),
                             item.line);
        else
            for (const JsonNode& entry : item.children)
                demands.add(item.name, entry.name, entry.asText(), entry.line);
    }
}

} // namespace

void readDemandText(ImportContext& context, const QString& text, DemandCollector& demands) {
    const auto has = [&](const char* pattern) {
        return text.contains(
            QRegularExpression(pattern, QRegularExpression::MultilineOption |
                                            QRegularExpression::CaseInsensitiveOption));
    };
    if (has(R"(\A\s*+(\{|\[\s*+\{))"))
        readJsonDemands(parseJson(context, text), demands);
    else if (has(R"(^\h*+(<NUMBER OF ZONES>|Origin\h*+\d++\h*+$))"))
        readTntpTrips(context, text, demands);
    else if (has(R"(\A\s*+<)"))
        readSndlibXmlDemands(context, text, demands);
    else if (has(R"(\A\s*+DEMANDS\h++\d++\h*+$)"))
        readRepetitaDemands(context, text, demands);
    else if (has(R"(^\h*+DEMANDS\h*+\()"))
        readSndlibDemands(text, demands);
    else
        readDemandTable(context, splitTable(context, text), demands);
}

} // namespace byway::io
