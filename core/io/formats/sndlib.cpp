#include "core/io/formats/sndlib.h"

#include "core/io/formats/formats.h"
#include "core/io/formats/xml.h"

namespace byway::io {
namespace {

const QStringList kSndlibLinkValues{"capacity", "capacity_cost", "routing_cost", "setup_cost"};

void readSndlibLink(ImportContext& context, XmlReader& xml) {
    const int line = xml.line();
    const QString id = xml.attribute("id");
    QHash<QString, QString> values;
    xml.forEachChild([&](const QString& element) {
        values.insert(element, xml.readText([&](const QString& inner) {
                                      if (element == u"preInstalledModule")
                                          values.insert(inner, xml.readText().trimmed());
                                  })
                                   .trimmed());
    });
    const EdgeId edge =
        context.addEdge(values.value("source"), values.value("target"), false, line);
    context.data.fileEdgeIds.set(index(edge), id);
    for (qsizetype i = 0; const char* element : {"capacity", "cost", "routingCost", "setupCost"})
        context.set(edge, kSndlibLinkValues[i++], values.value(element), line);
}

void readSndlibNode(ImportContext& context, XmlReader& xml, bool isGeographic) {
    const VertexId vertex = context.declareVertex(xml.requiredAttribute("id"), xml.line());
    xml.forEachChild([&](const QString& /*coordinates*/) {
        xml.forEachChild([&](const QString& axis) {
            const QString name = !isGeographic ? axis : axis == u"x" ? "longitude" : "latitude";
            context.set(vertex, name, xml.readText().trimmed(), xml.line());
        });
    });
}

} // namespace

void readSndlibXml(ImportContext& context) {
    XmlReader xml(context, u"network");
    xml.forEachChild([&](const QString& part) {
        if (part != u"networkStructure")
            return;
        xml.forEachChild([&](const QString& /*list*/) {
            const bool isGeographic = xml.attribute("coordinatesType") == u"geographical";
            xml.forEachChild([&](const QString& element) {
                if (element == u"node")
                    readSndlibNode(context, xml, isGeographic);
                else if (element == u"link")
                    readSndlibLink(context, xml);
            });
        });
    });
    xml.finish();
    context.warnOfUndeclared();
    context.assumeDirection(false);
}

QList<SndlibRow> sndlibRows(const QString& text, QStringView section) {
    QList<SndlibRow> rows;
    bool isInside = false;
    qsizetype depth = 0;
    int last = 1;
    for (const auto& [line, content] : linesOf(text)) {
        QString row = content.toString().section(u'#', 0, 0);
        const bool isHeading = depth == 0 && row.contains(u'(');
        depth += row.count(u'(') - row.count(u')');
        last = line;
        // A second bracket holds a link's modules, which would slide into any missing value.
        row = row.section(u'(', 0, 1).replace(u'(', u' ').replace(u')', u' ').simplified();
        if (isHeading)
            isInside = isOneOf(row, {section});
        else if (isInside && !row.isEmpty())
            rows.append({line, row.split(u' ')});
    }
    if (depth != 0)
        throw InputError(tr("the brackets do not close; the file may have been cut short"), last);
    return rows;
}

void readSndlib(ImportContext& context) {
    for (const auto& [line, words] : sndlibRows(context.text(), u"NODES")) {
        const VertexId vertex = context.declareVertex(words[0], line);
        context.set(vertex, "x", words.value(1), line);
        context.set(vertex, "y", words.value(2), line);
    }
    for (const auto& [line, words] : sndlibRows(context.text(), u"LINKS")) {
        if (words.size() < 3)
            throw InputError(tr("expected “link ( source target ) capacity …”"), line);
        const EdgeId edge = context.addEdge(words[1], words[2], false, line);
        context.data.fileEdgeIds.set(index(edge), words[0]);
        for (qsizetype i = 0; i < kSndlibLinkValues.size(); ++i)
            context.set(edge, kSndlibLinkValues[i], words.value(3 + i), line);
    }
    if (context.data.vertices.isEmpty())
        throw InputError(tr("there is no NODES section; open the network's own file"), 1);
    context.warnOfUndeclared();
    context.assumeDirection(false);
}

} // namespace byway::io
