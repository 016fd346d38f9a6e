#include "core/io/formats/formats.h"
#include "core/io/formats/xml.h"

namespace byway::io {
namespace {

/// Returns the element's XML attributes, with those in its <attributes> child.
Attributes matsimValues(XmlReader& xml) {
    Attributes values = xml.attributes();
    xml.forEachChild([&](const QString& /*attributes*/) {
        xml.forEachChild([&](const QString& /*attribute*/) {
            if (const QString name = xml.attribute("name"); !values.find(name))
                values.set(name, xml.readText());
        });
    });
    return values;
}

} // namespace

void readMatsim(ImportContext& context) {
    XmlReader xml(context, u"network");
    const auto readElement = [&](const QString& element) {
        const int line = xml.line();
        std::optional<Failure> added;
        if (element == u"node") {
            added = context.declareVertex(xml.requiredAttribute("id"), line);
        } else if (element == u"link") {
            added = context.addEdge(xml.requiredAttribute("from"), xml.requiredAttribute("to"),
                                    true, line);
            context.data.fileEdgeIds.set(qsizetype(numberOf(*added)), xml.attribute("id"));
        }
        for (const auto& [name, value] : added ? matsimValues(xml) : Attributes())
            if (!isOneOf(name, {u"id", u"from", u"to"}))
                context.set(*added, name, value, line);
    };
    xml.forEachChild([&](const QString& list) {
        if (list == u"nodes" || list == u"links")
            xml.forEachChild(readElement);
    });
    xml.finish();
    if (context.data.vertices.isEmpty())
        throw InputError(
            tr("the root element is “network”, but it has no nodes as MATSim or SNDlib lists them"),
            1);
    context.warnOfUndeclared();
    // MATSim's links are one-way whatever their `oneway` says, and its lengths are metres.
    context.isDirectionSettled = true;
    context.data.units.insert("length", "m");
    if (context.data.edgeAttributes["disallowedNextLinks"].valueCount() > 0)
        context.warn(tr("The links have turn restrictions, which are not applied."));
    if (context.data.edgeAttributes["modes"].texts().size() > 1)
        context.warn(tr("The links have different “modes”, and all were read as one network."));
}

} // namespace byway::io
