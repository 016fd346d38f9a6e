#include "core/io/formats/formats.h"
#include "core/io/formats/json_tree.h"
#include "core/io/reader/end_names.h"
#include "core/io/reader/line_network.h"

#include <QRegularExpression>

namespace byway::io {
namespace {

class GeoJsonReader {
public:
    explicit GeoJsonReader(ImportContext& context) : context_(context), network_(context) {}

    void read() {
        // A sequence of features has one on each line, and no collection around them.
        static const QRegularExpression sequence(R"(\A\s*+\{[^\n]*\}\h*+\n\s*+\{)");
        // RFC 8142 puts a record separator before each.
        const QString text = QString(context_.text()).remove(u'\x1e');
        const JsonNode root = parseJson(
            context_,
            text.left(1 << 20).contains(sequence)
                ? u'[' + text.trimmed().split(u'\n', Qt::SkipEmptyParts).join(",\n") + u']'
                : text);
        readObject(root);
        for (const JsonNode* holder : {&root, root.member({u"properties"})})
            if (const JsonNode* more =
                    holder ? holder->member({u"exceededTransferLimit"}) : nullptr;
                more && more->asText() == u"true")
                context_.warn(tr("The download is incomplete: its server's limit was reached."));
        if (skipped_ > 0)
            context_.warn(tr("Shapes that are neither lines nor points, and were left out: %1.")
                              .arg(skipped_));
        // RFC 7946 has degrees only, but older files name another system.
        if (const JsonNode* system = root.member({u"crs"})) {
            const JsonNode* about = system->member({u"properties"});
            const JsonNode* name = about ? about->member({u"name", u"code", u"href"}) : system;
            context_.statedSystem = name ? name->asText() : QString();
        }
        network_.build(context_.statedSystem.isEmpty());
    }

private:
    static QPointF pointIn(const JsonNode& position) {
        const auto point = position.children.size() < 2
                               ? std::nullopt
                               : toPoint(position.children[0].text, position.children[1].text);
        if (!point)
            throw InputError(tr("expected a position, as [longitude, latitude]"), position.line);
        return *point;
    }

    QList<QPointF> lineIn(const JsonNode& positions) {
        QList<QPointF> line;
        for (const JsonNode& position : positions.children) {
            line << pointIn(position);
            if (const auto height =
                    position.children.size() > 2 ? toReal(position.children[2].text) : std::nullopt)
                heights_ << *height;
        }
        return line;
    }

    void readFeature(const JsonNode& feature) {
        Attributes properties;
        if (const JsonNode* id = feature.member({u"id"}))
            context_.set(properties, "id", id->asText(), id->line);
        if (const JsonNode* listed = feature.member({u"properties"}))
            for (const JsonNode& property : listed->children)
                context_.set(properties, property.name, property.asText(), property.line);
        if (const JsonNode* geometry = feature.member({u"geometry"});
            geometry && geometry->kind == JsonNode::Kind::Object)
            readGeometry(*geometry, properties);
        else if (namesBothEnds(properties.names()))
            network_.addLines({}, properties, feature.line);
        else
            ++skipped_;
    }

    static QString typeOf(const JsonNode& object) {
        return object.member({u"type"}) ? object.member({u"type"})->text : QString();
    }

    void readObject(const JsonNode& object) {
        // Geometries outside a feature have no properties to share, so each is a line of its own.
        const JsonNode* list = object.kind == JsonNode::Kind::Array
                                   ? &object
                                   : object.member({u"features", u"geometries"});
        if (typeOf(object) == u"Feature")
            readFeature(object);
        else if (!list)
            readGeometry(object, {});
        else
            for (const JsonNode& member : list->children)
                readObject(member);
    }

    void readGeometry(const JsonNode& geometry, const Attributes& properties) {
        if (const auto parts = readParts(geometry, properties); !parts.isEmpty())
            network_.addLines(parts, properties, geometry.line, std::exchange(heights_, {}));
    }

    /// Returns the geometry's lines, and adds its points.
    QList<QList<QPointF>> readParts(const JsonNode& geometry, const Attributes& properties) {
        const QString type = typeOf(geometry);
        const JsonNode* coordinates = geometry.member({u"coordinates"});
        QList<QList<QPointF>> parts;
        if (const JsonNode* members = geometry.member({u"geometries"})) {
            for (const JsonNode& member : members->children)
                parts << readParts(member, properties);
        } else if (coordinates && type == u"Point") {
            if (!coordinates->children.empty())
                network_.addPoint(pointIn(*coordinates), properties);
        } else if (coordinates && type == u"LineString") {
            parts << lineIn(*coordinates);
        } else if (coordinates && type == u"MultiLineString") {
            // With no parts it is still an edge, if its properties name the ends.
            parts.emplace_back();
            for (const JsonNode& part : coordinates->children)
                parts << lineIn(part);
        } else {
            ++skipped_;
        }
        return parts;
    }

    ImportContext& context_;
    LineNetwork network_;
    /// These belong to the geometry that is being read.
    QList<double> heights_;
    qsizetype skipped_ = 0;
};

} // namespace

void readGeoJson(ImportContext& context) {
    GeoJsonReader(context).read();
}

} // namespace byway::io
