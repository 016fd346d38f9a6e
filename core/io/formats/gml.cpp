#include "core/io/formats/formats.h"
#include "core/io/reader/scanner.h"

#include <QRegularExpression>

namespace byway::io {
namespace {

/// GML writes other characters as HTML does.
QString withoutEntities(QStringView text) {
    static const QRegularExpression entity(R"(&(?:#(\d{1,7})|#[xX]([[:xdigit:]]{1,6})|(\w+));)");
    // From U+00A0 on, in order.
    static const QStringList latin =
        QString(
            "nbsp iexcl cent pound curren yen brvbar sect uml copy ordf laquo not shy reg macr "
            "deg plusmn sup2 sup3 acute micro para middot cedil sup1 ordm raquo frac14 frac12 "
            "frac34 iquest Agrave Aacute Acirc Atilde Auml Aring AElig Ccedil Egrave Eacute Ecirc "
            "Euml Igrave Iacute Icirc Iuml ETH Ntilde Ograve Oacute Ocirc Otilde Ouml times Oslash "
            "Ugrave Uacute Ucirc Uuml Yacute THORN szlig agrave aacute acirc atilde auml aring "
            "aelig ccedil egrave eacute ecirc euml igrave iacute icirc iuml eth ntilde ograve "
            "oacute ocirc otilde ouml divide oslash ugrave uacute ucirc uuml yacute thorn yuml")
            .split(u' ');
    static const QHash<QString, char32_t> basic{
        {"amp", U'&'}, {"quot", U'"'}, {"lt", U'<'}, {"gt", U'>'}, {"apos", U'\''}};
    QString source = text.toString();
    if (!text.contains(u'&'))
        return source;
    QString result;
    qsizetype done = 0;
    for (const QRegularExpressionMatch& match : entity.globalMatch(source)) {
        const qsizetype inLatin = latin.indexOf(match.captured(3));
        const char32_t code = inLatin >= 0
                                  ? char32_t(0xa0 + inLatin)
                                  : basic.value(match.captured(3)) + match.captured(1).toUInt() +
                                        match.captured(2).toUInt(nullptr, 16);
        result += text.mid(done, match.capturedStart() - done);
        result += code > 0 ? QString::fromUcs4(&code, 1) : match.captured();
        done = match.capturedEnd();
    }
    return result + source.mid(done);
}

class GmlReader {
public:
    explicit GmlReader(ImportContext& context) : context_(context), scanner_(context.text) {}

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
            isString ? withoutEntities(scanner_.takeUntil(u"\"")) : readWord().toString();
        if (!isString && value.isEmpty())
            throw InputError(tr("%1 has no value").arg(quoted(key)), line);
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
        VertexRecord& vertex = context_.data.vertex(
            context_.declareVertex(takeRequired(attributes, u"id", line), line));
        vertex.label = attributes.take(u"label", Qt::CaseInsensitive).value_or(QString());
        vertex.home = toPoint(attributes.find(u"graphics.x").value_or(QString()),
                              attributes.find(u"graphics.y").value_or(QString()));
        vertex.attributes = attributes;
    }

    void readEdge() {
        const int line = scanner_.line();
        Attributes attributes = readAttributes();
        const VertexId tail = context_.vertex(takeRequired(attributes, u"source", line), line);
        EdgeRecord& edge = context_.addEdge(
            tail, context_.vertex(takeRequired(attributes, u"target", line), line), false, line);
        edge.id = attributes.take(u"id").value_or(QString());
        edge.attributes = attributes;
    }

    ImportContext& context_;
    Scanner scanner_;
};

} // namespace

void readGml(ImportContext& context) {
    GmlReader(context).read();
}

} // namespace byway::io
