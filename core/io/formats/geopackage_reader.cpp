#include "core/io/formats/formats.h"
#include "core/io/formats/geopackage.h"
#include "core/io/reader/end_names.h"
#include "core/io/reader/line_network.h"
#include "core/model/text.h"

#include <QRegularExpression>

namespace byway::io {
namespace {

using Layer = GeoPackage::Layer;

QList<Layer> layersNamed(QList<Layer> layers, Layer::Kind kind, const QString& pattern) {
    const QRegularExpression name(pattern, QRegularExpression::CaseInsensitiveOption);
    layers.removeIf(
        [&](const Layer& layer) { return layer.kind != kind || !layer.name.contains(name); });
    return layers;
}

QString exactly(const QString& name) {
    return QRegularExpression::anchoredPattern(QRegularExpression::escape(name));
}

/// Fails if a layer that cannot be read is wanted, and otherwise warns of it and takes it out.
void dropUnreadLayers(ImportContext& context, QList<Layer>& layers) {
    const ReadOptions& options = context.options;
    const bool isAsked = !options.sheet.isEmpty() && options.sheet != context.files.name;
    const bool hasLines = !layersNamed(layers, Layer::Kind::Lines, {}).isEmpty();
    for (const Layer& layer : std::as_const(layers)) {
        if (!layer.error)
            continue;
        if (!hasLines || isOneOf(layer.name, {options.sheet, options.nodes}) ||
            (!isAsked && isOneOf(layer.name, {u"edges", u"links", u"lines"})))
            throw InputError(*layer.error);
        context.warn(layer.warning());
    }
    layers.removeIf([](const Layer& layer) { return layer.error.has_value(); });
}

Layer chooseLineLayer(const ImportContext& context, const QList<Layer>& layers) {
    const QList<Layer> all = layersNamed(layers, Layer::Kind::Lines, {});
    if (all.isEmpty())
        throw InputError(tr("the GeoPackage has no layer of lines"));
    const QString asked =
        context.options.sheet == context.files.name ? QString() : context.options.sheet;
    const QList<Layer> named = layersNamed(
        all, Layer::Kind::Lines, asked.isEmpty() ? "^(edges|links|lines)$" : exactly(asked));
    if (named.size() == 1 || (asked.isEmpty() && all.size() == 1))
        return named.size() == 1 ? named.first() : all.first();
    QList<ReadChoice> choices;
    for (const Layer& layer : all.mid(0, 8))
        choices << ReadChoice::setting(layer.name, flagWith("--layer", layer.name),
                                       &ReadOptions::sheet, layer.name);
    throw ImportQuestion(
        asked.isEmpty() ? tr("several layers could hold the links")
                        : tr("the GeoPackage has no layer of lines named %1").arg(quoted(asked)),
        {}, choices);
}

std::optional<Layer> choosePointLayer(ImportContext& context, const QList<Layer>& layers,
                                      const Layer& lines) {
    const QString& asked = context.options.nodes;
    if (asked.isEmpty() && !context.options.allows(Guess::Nodes))
        return std::nullopt;
    const QList<Layer> named =
        layersNamed(layers, Layer::Kind::Points,
                    asked.isEmpty() ? "node|vert|junction|station|bus(es)?$" : exactly(asked));
    if (named.isEmpty())
        return std::nullopt;
    context.hasUsedNodesOption = !asked.isEmpty();
    if (named.first().system == lines.system)
        return named.first();
    context.warn(
        tr("The layer %1 is in another coordinate system than the lines, and was not read.")
            .arg(quoted(named.first().name)));
    return std::nullopt;
}

} // namespace

void readGeoPackage(ImportContext& context) {
    const GeoPackage package(context.bytes(), context.control());
    for (const QString& warning : writeAheadWarnings(context.files))
        context.warn(warning);
    QList<Layer> layers = package.layers();
    dropUnreadLayers(context, layers);
    const Layer lines = chooseLineLayer(context, layers);
    context.note(tr("The edges come from the layer %1.").arg(quoted(lines.name)));
    context.statedSystem = lines.system;

    LineNetwork network(context);
    qsizetype skipped = 0;
    const auto read = [&](const Layer& layer) {
        package.forEachFeature(layer, [&](const Attributes& given, const Shapes& shapes, int row) {
            Attributes properties;
            for (const auto& [name, value] : given)
                context.set(properties, name, value, row);
            for (const QPointF point : shapes.points)
                network.addPoint(point, properties);
            if (layer.kind == Layer::Kind::Lines &&
                (!shapes.lines.isEmpty() || namesBothEnds(properties.names())))
                network.addLines(shapes.lines, properties, row, shapes.heights);
            else if (shapes.points.isEmpty())
                ++skipped;
            if (shapes.hasArcs)
                context.warnIfLength("shape", tr("Arcs of circles were measured straight between "
                                                 "the points that define them."));
            return true;
        });
        layers.removeIf([&](const Layer& other) { return other.name == layer.name; });
    };
    read(lines);
    if (const auto points = choosePointLayer(context, layers, lines)) {
        read(*points);
        context.note(tr("Vertices are described by the layer %1.").arg(quoted(points->name)));
    }
    if (skipped > 0)
        context.warn(
            tr("Shapes that are neither lines nor points, and were left out: %1.").arg(skipped));
    QStringList others;
    for (const Layer& layer : std::as_const(layers))
        others << layer.name;
    if (!others.isEmpty())
        context.note(tr("Layers that were not read: %1.").arg(others.mid(0, 12).join(", ")));
    network.build(false);
}

} // namespace byway::io
