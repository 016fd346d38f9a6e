#include "core/io/formats/formats.h"

#include <QRegularExpression>
#include <QXmlStreamWriter>

namespace byway::io {
namespace {

/// Holds the keys of one domain, each with the narrowest GraphML type that all its values fit.
class KeyTable {
public:
    explicit KeyTable(QString domain) : domain_(std::move(domain)) {}

    void add(const Attributes& attributes) {
        static const QRegularExpression whole(R"(\A-?(0|[1-9]\d{0,17})\z)");
        static const QRegularExpression real(
            R"(\A-?(0|[1-9]\d*|(?=\.\d))(\.\d*)?([eE][-+]?\d+)?\z)");
        for (const auto& [name, value] : attributes) {
            if (!positions_.contains(name)) {
                positions_.insert(name, keys_.size());
                keys_.append({name});
            }
            Key& key = keys_[positions_.value(name)];
            key.isWhole = key.isWhole && whole.match(value).hasMatch();
            key.isReal = key.isReal && (key.isWhole || real.match(value).hasMatch());
            key.isBoolean = key.isBoolean && isOneOf(value, {u"true", u"false"});
        }
    }

    void declare(QXmlStreamWriter& xml, const GraphData& data) const {
        for (const Key& key : keys_) {
            xml.writeEmptyElement("key");
            xml.writeAttribute("id", idOf(key.name));
            xml.writeAttribute("for", domain_);
            xml.writeAttribute("attr.name", key.name);
            xml.writeAttribute("attr.type",
                               typeOf(key, data.declaredTypes.value(domain_ + u'/' + key.name)));
        }
    }

    void write(QXmlStreamWriter& xml, const Attributes& attributes) const {
        for (const auto& [name, value] : attributes) {
            xml.writeStartElement("data");
            xml.writeAttribute("key", idOf(name));
            xml.writeCharacters(value);
            xml.writeEndElement();
        }
    }

private:
    struct Key {
        QString name;
        bool isWhole = true;
        bool isReal = true;
        bool isBoolean = true;
    };

    QString idOf(const QString& name) const {
        return domain_[0] + QString::number(positions_.value(name));
    }

    static QString typeOf(const Key& key, const QString& declared) {
        if (declared == u"string" || key.name == u"label")
            return "string";
        if (isOneOf(declared, {u"float", u"double"}) && key.isReal)
            return declared;
        if (key.isWhole)
            return declared == u"int" ? declared : "long";
        return key.isReal ? "double" : key.isBoolean ? "boolean" : "string";
    }

    QString domain_;
    QList<Key> keys_;
    QHash<QString, qsizetype> positions_;
};

} // namespace

QByteArray writeGraphMl(const GraphData& data) {
    KeyTable graphKeys("graph");
    KeyTable nodeKeys("node");
    KeyTable edgeKeys("edge");
    graphKeys.add(data.attributes);
    for (const VertexId vertex : data.vertexIds())
        nodeKeys.add(data.labelledAttributesOf(vertex));
    for (const EdgeId id : data.edgeIds())
        edgeKeys.add(data.attributesOf(id));

    QByteArray bytes;
    QXmlStreamWriter xml(&bytes);
    xml.setAutoFormatting(true);
    xml.setAutoFormattingIndent(2);
    xml.writeStartDocument();
    xml.writeStartElement("graphml");
    xml.writeDefaultNamespace("http://graphml.graphdrawing.org/xmlns");
    for (const KeyTable* table : {&graphKeys, &nodeKeys, &edgeKeys})
        table->declare(xml, data);

    const bool directed = data.isDirected();
    xml.writeStartElement("graph");
    xml.writeAttribute("edgedefault", directed ? "directed" : "undirected");
    graphKeys.write(xml, data.attributes);
    for (const VertexId vertex : data.vertexIds()) {
        xml.writeStartElement("node");
        xml.writeAttribute("id", data.id(vertex));
        nodeKeys.write(xml, data.labelledAttributesOf(vertex));
        xml.writeEndElement();
    }
    for (const EdgeId id : data.edgeIds()) {
        const EdgeRecord& edge = data.edge(id);
        xml.writeStartElement("edge");
        if (!data.id(id).isEmpty())
            xml.writeAttribute("id", data.id(id));
        xml.writeAttribute("source", data.id(edge.tail));
        xml.writeAttribute("target", data.id(edge.head));
        if (edge.directed != directed)
            xml.writeAttribute("directed", "false");
        edgeKeys.write(xml, data.attributesOf(id));
        xml.writeEndElement();
    }
    xml.writeEndDocument();
    if (xml.hasError())
        throw InputError(
            tr("a name or a value holds a control character, which GraphML cannot store"));
    return bytes;
}

} // namespace byway::io
