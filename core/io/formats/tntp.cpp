#include "core/io/formats/feature_layer.h"
#include "core/io/formats/formats.h"
#include "core/io/reader/limits.h"
#include "core/model/length_names.h"

#include <QFileInfo>
#include <QRegularExpression>

#include <set>

namespace byway::io {
namespace {

QStringView beforeSemicolon(QStringView row) {
    return row.contains(u';') ? row.left(row.indexOf(u';')) : row;
}

/// "Free Flow Time (min)" becomes free_flow_time.
QStringList tntpColumnNames(QStringView header) {
    static const QRegularExpression unit(R"(\s*\([^)]*\))");
    // These names are known to be one, where blanks part the columns too.
    static const QRegularExpression inner(
        R"((?<=\binit|\bterm) (?=node)|(?<=\bfree) (?=flow)|(?<=flow) (?=time)|(?<=speed) (?=limit)|(?<=link) (?=type))");
    const QString plain =
        beforeSemicolon(header).toString().remove(unit).trimmed().toLower().replace(inner, "_");
    QStringList names;
    for (const QString& name : plain.split(plain.contains(u'\t') ? u'\t' : u' '))
        if (!name.trimmed().isEmpty())
            names << name.simplified().replace(u' ', u'_');
    return names;
}

/// An id too long to count with stays text.
std::optional<qint64> nodeNumber(QStringView word) {
    const auto number = toCount(word);
    return number == kLongestPath ? std::nullopt : number;
}

class TntpReader {
public:
    explicit TntpReader(ImportContext& context) : context_(context) {}

    void read() {
        QList<Line> links;
        for (const auto& [line, content] : linesOf(context_.text())) {
            if (content.startsWith(u'<'))
                readMetadata(content, line);
            else if (content.startsWith(u'~'))
                readHeader(content.mid(1));
            else if (!beforeSemicolon(content).trimmed().isEmpty())
                links.append({line, beforeSemicolon(content)});
        }
        if (links.isEmpty())
            throw InputError(tr("there are no links; open the network's _net file"), 1);

        addVertices(links);
        for (const auto& [line, content] : std::as_const(links))
            readLink(valuesOf(content), line);
        if (hasHeader_ && width_ != columns_.size())
            context_.warn(tr("The header names %1 columns, and the links have %2 values. Names "
                             "were given from the left.")
                              .arg(columns_.size())
                              .arg(*width_));
        if (statedNodes_)
            context_.expectVertices(*statedNodes_);
        if (statedLinks_)
            context_.expectEdges(*statedLinks_);
        for (const VertexId vertex : context_.data.vertexIds())
            context_.data.vertex(vertex).zone =
                toCount(context_.data.id(vertex)).value_or(kInfinite) < firstThrough_ &&
                firstThrough_ > 1;

        static const QRegularExpression net(R"([._-]?net(work)?(?![a-z]).*$)",
                                            QRegularExpression::CaseInsensitiveOption);
        const QString stem = QFileInfo(context_.files.name).completeBaseName().remove(net);
        context_.readCompanion(QRegularExpression::escape(stem) +
                                   R"([._-]?nodes?(?![a-z]).*\.(tntp|txt|dat|csv|geojson))",
                               [&](QStringView text) {
                                   text.trimmed().startsWith(u'{') ? readPoints(text)
                                                                   : readNodes(text);
                               });
    }

private:
    /// Nodes are usually numbered from 1, and all of those exist. Where the ids are scattered far
    /// beyond the count, only those that the links name do.
    void addVertices(const QList<Line>& links) {
        std::set<qint64> numbers;
        for (const Line& link : links) {
            const auto words = wordsOf(link.text);
            for (const qsizetype column : {tailColumn_, headColumn_})
                if (const auto number = nodeNumber(words.value(column)))
                    numbers.insert(*number);
        }
        const qint64 highest = numbers.empty() ? 0 : *numbers.rbegin();
        if (!numbers.contains(0) &&
            highest <= std::max<qint64>(statedNodes_.value_or(0), 2 * std::ssize(numbers)) &&
            !numbers.empty())
            context_.addNumberedVertices(std::max(highest, statedNodes_.value_or(0)), 1, 1);
        for (const qint64 number : numbers)
            context_.vertex(QString::number(number), 1);
    }

    static QString idOf(QStringView word) {
        return nodeNumber(word) ? QString::number(*nodeNumber(word)) : word.toString();
    }

    void readMetadata(QStringView content, int line) {
        const qsizetype close = content.indexOf(u'>');
        if (close < 0)
            throw InputError(tr("a metadata tag has no closing >"), line);
        const QString tag = content.mid(1, close - 1).toString().simplified().toUpper();
        const QStringView value = wordsOf(content.mid(close + 1)).value(0);
        if (tag == u"NUMBER OF NODES") {
            statedNodes_ = ImportContext::headerCount(value, kMostVertices, line);
        } else if (tag == u"ORIGINAL HEADER") {
            readUnits(content.mid(close + 1));
        } else if (tag == u"NUMBER OF LINKS") {
            statedLinks_ = ImportContext::headerCount(value, kMostEdges, line);
        } else if (tag == u"FIRST THRU NODE") {
            firstThrough_ = ImportContext::headerCount(value, kLongestPath, line);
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
        const bool isProse = names.value(tail) == u"from" && std::abs(head - tail) > 1;
        if (tail < names.size() && head < names.size() && !isProse) {
            hasHeader_ = true;
            readUnits(comment);
            columns_ = names;
            tailColumn_ = tail;
            headColumn_ = head;
        }
    }

    void readUnits(QStringView header) {
        static const QRegularExpression inBrackets(R"(\([^()/]*\))");
        const QString text = header.toString();
        for (const QRegularExpressionMatch& match : inBrackets.globalMatch(text)) {
            const QStringList names = tntpColumnNames(header.left(match.capturedEnd()));
            const QString name = names.value(names.size() - 1).replace("fftt", "free_flow_time");
            if (const QString unit = unitInName(QString(name + u' ' + match.captured()));
                !unit.isEmpty())
                context_.data.units.insert(name, unit);
        }
    }

    /// Tabs may be repeated for alignment, so two in a row are a blank value only where the row
    /// is otherwise short.
    [[nodiscard]] QList<QStringView> valuesOf(QStringView row) const {
        const QList<QStringView> words = wordsOf(row);
        QList<QStringView> cells = row.trimmed().split(u'\t');
        for (QStringView& cell : cells)
            cell = cell.trimmed();
        const qsizetype expected = width_.value_or(columns_.size());
        return words.size() < expected && cells.size() == expected ? cells : words;
    }

    void readLink(const QList<QStringView>& words, int line) {
        // With a value left out, the rest would slide into the wrong columns.
        width_ = width_.value_or(words.size());
        if (words.size() != *width_ || words.size() <= std::max(tailColumn_, headColumn_))
            throw InputError(tr("this link has %1 values, where %2 are expected")
                                 .arg(words.size())
                                 .arg(words.size() != *width_ ? *width_ : columns_.size()),
                             line);
        const EdgeId edge =
            context_.addEdge(idOf(words[tailColumn_]), idOf(words[headColumn_]), true, line);
        for (qsizetype i = 0; i < std::min(words.size(), columns_.size()); ++i)
            if (i != tailColumn_ && i != headColumn_ && !words[i].isEmpty())
                context_.set(edge, columns_.at(i), words[i], line);
    }

    void readPoints(QStringView text) {
        FeatureLayer layer = featuresInGeoJson(text.toUtf8());
        layer.moveToDegrees();
        bool hasAny = false;
        for (const auto& [properties, shapes] : std::as_const(layer.features)) {
            const QString id = properties.findAny({u"id", u"node", u"node_id"}).value_or(QString());
            if (const auto vertex = context_.findVertex(idOf(id));
                vertex && !shapes.points.isEmpty()) {
                context_.set(*vertex, QStringLiteral("x"), realText(shapes.points[0].x()), 1);
                context_.set(*vertex, QStringLiteral("y"), realText(shapes.points[0].y()), 1);
                hasAny = true;
            }
        }
        if (!hasAny)
            throw InputError(tr("no point has the id of a node"));
    }

    void readNodes(QStringView text) {
        bool isYFirst = false;
        for (const auto& [line, content] : linesOf(text)) {
            const QString row = beforeSemicolon(content).toString().replace(
                u',', content.count(u',') > 1 && !content.contains(u'\t') ? u' ' : u'.');
            const auto words = wordsOf(row);
            const auto vertex = context_.findVertex(idOf(words.value(0)));
            if (!vertex) {
                isYFirst |= isOneOf(words.value(1), {u"y", u"lat", u"latitude"});
                continue;
            }
            if (words.size() < 3 || !toReal(words[1]) || !toReal(words[2]))
                throw InputError(tr("expected “node x y”"), line);

            context_.set(*vertex, QStringLiteral("x"), words[isYFirst ? 2 : 1], line);
            context_.set(*vertex, QStringLiteral("y"), words[isYFirst ? 1 : 2], line);
        }
    }

    ImportContext& context_;
    QStringList columns_{"init_node", "term_node", "capacity", "length", "free_flow_time",
                         "b",         "power",     "speed",    "toll",   "link_type"};
    qsizetype tailColumn_ = 0;
    qsizetype headColumn_ = 1;
    std::optional<qsizetype> width_;
    bool hasHeader_ = false;

    std::optional<qint64> statedNodes_;
    std::optional<qint64> statedLinks_;
    qint64 firstThrough_ = 1;
};

} // namespace

void readTntp(ImportContext& context) {
    TntpReader(context).read();
}

} // namespace byway::io
