#include "core/io/formats/entities.h"
#include "core/io/formats/formats.h"
#include "core/io/reader/scanner.h"

namespace byway::io {
namespace {

class GmlReader {
public:
    explicit GmlReader(ImportContext& context) : context_(context), scanner_(context.text()) {}

    void read() {
        int graphs = 0;
        for (skipComments(); !scanner_.atEnd(); skipComments()) {
            const QString key = readKey();
            Attributes ignored;
            if (isOneOf(key, {u"graph"}) && ++graphs == 1)
                readGraph();
            else
                readValue(key, ignored, false);
        }
        context_.expectOneGraph(graphs, scanner_.line());
        context_.warnOfUndeclared();
    }

private:
    void skipComments() {
        for (scanner_.skipBlanks(); scanner_.peek() == u'#'; scanner_.skipBlanks())
            scanner_.skipLine();
    }

    QStringView readWord() {
        return scanner_.takeWhile(
            [](QChar c) { return !c.isSpace() && c != u'[' && c != u']' && c != u'"'; });
    }

    QString readKey() {
        context_.throwIfCancelled();
        const QStringView key = readWord();
        if (key.isEmpty() || !(key[0].isLetter() || key[0] == u'_'))
            throw InputError(
                tr("expected a key, not %1").arg(quoted(key.isEmpty() ? scanner_.take(1) : key)),
                scanner_.line());
        skipComments();
        return key.toString();
    }

    void readList(const std::function<void(const QString&)>& readItem) {
        const int opened = scanner_.line();
        if (!scanner_.skip(u"["))
            throw InputError(tr("expected ["), opened);
        scanner_.nested([&] {
            for (skipComments(); !scanner_.skip(u"]"); skipComments()) {
                if (scanner_.atEnd())
                    throw InputError(tr("this [ is never closed"), opened);
                readItem(readKey());
            }
        });
    }

    /// A list's items are kept under dotted names, such as graphics.x.
    void readValue(const QString& key, Attributes& attributes, bool keeps) {
        const int line = scanner_.line();
        if (scanner_.peek() == u'[')
            return readList(
                [&](const QString& inner) { readValue(key + u'.' + inner, attributes, keeps); });
        const bool isString = scanner_.skip(u"\"");
        const QString value =
            isString ? decodeEntities(scanner_.takeUntil(u"\"")) : readWord().toString();
        if (!isString && value.isEmpty())
            throw InputError(tr("%1 has no value").arg(quoted(key)), line);
        if (const auto earlier = attributes.find(key); earlier && *earlier != value)
            context_.warnIfLength(key,
                                  tr("An element gives %1 more than once; the last value was used.")
                                      .arg(quoted(key)));
        if (keeps)
            context_.set(attributes, key, value, line);
    }

    Attributes readAttributes() {
        Attributes attributes;
        readList([&](const QString& key) { readValue(key, attributes, true); });
        return attributes;
    }

    static QString takeRequired(Attributes& attributes, QStringView key, int line) {
        if (const auto value = attributes.take(key, Qt::CaseInsensitive))
            return *value;
        throw InputError(tr("the key %1 is missing").arg(key), line);
    }

    void readGraph() {
        GraphData& data = context_.data;
        readList([&](const QString& key) {
            if (isOneOf(key, {u"node"}))
                readNode();
            else if (isOneOf(key, {u"edge"}))
                readEdge();
            else
                readValue(key, data.attributes, true);
        });
        const auto stated = data.attributes.take(u"directed", Qt::CaseInsensitive);
        const auto directed = stated ? toBoolean(*stated) : context_.assumeDirection(false);
        if (!directed)
            throw InputError(tr("directed is %1, not 0 or 1").arg(quoted(*stated)),
                             scanner_.line());
        for (EdgeRecord& edge : data.edges)
            edge.directed = *directed;
    }

    void readNode() {
        const int line = scanner_.line();
        Attributes attributes = readAttributes();
        const VertexId vertex = context_.declareVertex(takeRequired(attributes, u"id", line), line);
        context_.data.labels.set(
            index(vertex), attributes.take(u"label", Qt::CaseInsensitive).value_or(QString()));
        context_.data.vertex(vertex).home =
            toPoint(attributes.find(u"graphics.x").value_or(QString()),
                    attributes.find(u"graphics.y").value_or(QString()));
        context_.data.setAttributes(vertex, attributes);
    }

    void readEdge() {
        const int line = scanner_.line();
        Attributes attributes = readAttributes();
        const QString tail = takeRequired(attributes, u"source", line);
        const EdgeId edge =
            context_.addEdge(tail, takeRequired(attributes, u"target", line), false, line);
        context_.data.fileEdgeIds.set(index(edge), attributes.take(u"id").value_or(QString()));
        context_.data.setAttributes(edge, attributes);
    }

    ImportContext& context_;
    Scanner scanner_;
};

} // namespace

void readGml(ImportContext& context) {
    GmlReader(context).read();
}

} // namespace byway::io
