#include "core/io/formats/formats.h"
#include "core/io/reader/limits.h"

#include <QFileInfo>
#include <QRegularExpression>

namespace byway::io {
namespace {

QStringView beforeSemicolon(QStringView row) {
    return row.contains(u';') ? row.left(row.indexOf(u';')) : row;
}

/// "Free Flow Time (min)" becomes free_flow_time.
QStringList tntpColumnNames(QStringView header) {
    static const QRegularExpression unit(R"(\s*\([^)]*\))");
    const QString plain = beforeSemicolon(header).toString().remove(unit).trimmed().toLower();
    QStringList names;
    for (const QString& name : plain.split(plain.contains(u'\t') ? u'\t' : u' '))
        if (!name.trimmed().isEmpty())
            names << name.simplified().replace(u' ', u'_');
    return names;
}

class TntpReader {
public:
    explicit TntpReader(ImportContext& context) : context_(context) {}

    void read() {
        for (const auto& [line, content] : linesOf(context_.text())) {
            if (content.startsWith(u'<'))
                readMetadata(content, line);
            else if (content.startsWith(u'~'))
                readHeader(content.mid(1));
            else if (const auto words = wordsOf(beforeSemicolon(content)); !words.isEmpty())
                readLink(words, line);
        }
        if (context_.data.edges.isEmpty())
            throw InputError(tr("there are no links; open the network's _net file"), 1);

        if (statedLinks_)
            context_.expectEdges(*statedLinks_);
        for (qint64 i = 0; i < std::min<qint64>(firstThrough_ - 1, context_.data.vertices.size());
             ++i)
            context_.data.vertices[i].zone = true;

        static const QRegularExpression net(R"(net(?=\.[^./]*$))",
                                            QRegularExpression::CaseInsensitiveOption);
        for (const char* word : {"node", "Node", "nodes"})
            context_.readCompanion(QString(context_.path).replace(net, word),
                                   [&](QStringView text) { readNodes(text); });
    }

private:
    void readMetadata(QStringView content, int line) {
        const qsizetype close = content.indexOf(u'>');
        if (close < 0)
            throw InputError(tr("a metadata tag has no closing >"), line);
        const QString tag = content.mid(1, close - 1).toString().simplified().toUpper();
        const QStringView value = wordsOf(content.mid(close + 1)).value(0);
        if (tag == u"NUMBER OF NODES") {
            context_.addNumberedVertices(ImportContext::headerCount(value, kMostVertices, line), 1,
                                         line);
        } else if (tag == u"NUMBER OF LINKS") {
            statedLinks_ = ImportContext::headerCount(value, kMostEdges, line);
        } else if (tag == u"FIRST THRU NODE") {
            firstThrough_ = ImportContext::headerCount(value, kMostVertices, line);
        } else if (tag == u"TOTAL OD FLOW") {
            throw InputError(tr("this is a table of trips; open the network's _net file"), line);
        }
    }

    /// Any comment may be the header; one that names both ends is.
    void readHeader(QStringView comment) {
        const QStringList names = tntpColumnNames(comment);
        const auto find = [&](std::initializer_list<QStringView> choices) {
            return std::ranges::find_if(names, [&](const auto& n) { return isOneOf(n, choices); }) -
                   names.begin();
        };
        const qsizetype tail = find({u"init_node", u"tail", u"from"});
        const qsizetype head = find({u"term_node", u"head", u"to"});
        if (tail < names.size() && head < names.size()) {
            columns_ = names;
            tailColumn_ = tail;
            headColumn_ = head;
        }
    }

    void readLink(const QList<QStringView>& words, int line) {
        // With a value left out, the rest would slide into the wrong columns.
        width_ = width_.value_or(words.size());
        if (words.size() != *width_ || words.size() <= std::max(tailColumn_, headColumn_))
            throw InputError(tr("this link has %1 values, where %2 are expected")
                                 .arg(words.size())
                                 .arg(words.size() != *width_ ? *width_ : columns_.size()),
                             line);
        const VertexId tail = context_.growingVertex(words[tailColumn_], line);
        const EdgeId edge =
            context_.addEdge(tail, context_.growingVertex(words[headColumn_], line), true, line);
        for (qsizetype i = 0; i < std::min(words.size(), columns_.size()); ++i)
            if (i != tailColumn_ && i != headColumn_)
                context_.set(edge, columns_.at(i), words[i], line);
    }

    void readNodes(QStringView text) {
        for (const auto& [line, content] : linesOf(text)) {
            const auto words = wordsOf(beforeSemicolon(content));
            if (words.isEmpty() || !toCount(words[0]))
                continue;
            if (words.size() < 3 || !toReal(words[1]) || !toReal(words[2]))
                throw InputError(tr("expected “node x y”"), line);
            const VertexId vertex = context_.numberedVertex(words[0], line);
            context_.set(vertex, QStringLiteral("x"), words[1], line);
            context_.set(vertex, QStringLiteral("y"), words[2], line);
        }
    }

    ImportContext& context_;
    QStringList columns_{"init_node", "term_node", "capacity", "length", "free_flow_time",
                         "b",         "power",     "speed",    "toll",   "link_type"};
    qsizetype tailColumn_ = 0;
    qsizetype headColumn_ = 1;
    std::optional<qsizetype> width_;

    std::optional<qint64> statedLinks_;
    qint64 firstThrough_ = 1;
};

} // namespace

void readTntp(ImportContext& context) {
    TntpReader(context).read();
}

} // namespace byway::io
