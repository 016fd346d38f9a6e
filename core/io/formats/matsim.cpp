#include "core/io/formats/formats.h"
#include "core/io/formats/xml.h"
#include "core/model/capacities.h"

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

/// The period is written as hours, minutes and seconds, or as seconds alone.
void takeCapacityPeriod(ImportContext& context, const QString& period, int line) {
    if (period.isEmpty())
        return;
    double hours = 0;
    for (double size = period.contains(u':') ? 1 : 1.0 / 3600;
         const QString& part : period.split(u':')) {
        if (!toReal(part))
            throw InputError(
                tr("the capperiod %1 is no time, such as 01:00:00").arg(quoted(period)), line);
        hours += *toReal(part) * std::exchange(size, size / 60);
    }
    context.data.units.insert("capacity", "veh/h");
    if (hours != 1)
        context.data.attributes.set(kCapacityHours, realText(hours));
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
        if (list == u"links" && context.options.allows(Guess::Capacity))
            takeCapacityPeriod(context, xml.attribute("capperiod"), xml.line());
        if (list == u"nodes" || list == u"links")
            xml.forEachChild(readElement);
        else if (list == u"attributes")
            xml.forEachChild([&](const QString& /*attribute*/) {
                if (xml.attribute("name") == u"coordinateReferenceSystem")
                    context.statedSystem = xml.readText();
            });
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
    // A link with no modes is for cars.
    for (const EdgeId edge : context.data.edgeIds())
        if (const Column& modes = context.data.edgeAttributes["modes"];
            modes.valueCount() > 0 && !modes.has(index(edge)))
            context.data.setAttribute(edge, "modes", u"car");
}

} // namespace byway::io
