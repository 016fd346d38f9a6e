#include "core/io/formats/formats.h"
#include "core/io/tables/decimal_marks.h"

#include <QRegularExpression>

namespace byway::io {
namespace {

struct TypedEdge {
    enum class Way { Forward, Both, Unstated };

    QString tail;
    QString head;
    QString length;
    Way way = Way::Unstated;
};
using TypedEdges = std::optional<QList<TypedEdge>>;

const QString kTypedNumber = R"([-+]?\d+(?:\.\d+)?(?:[eE][-+]?\d+)?)";

/// Reads "B", "B: 4", "B (4)", "B = 4 km", "B, 4" or "B 4".
std::optional<std::pair<QString, QString>> headAndLength(const QString& text) {
    static const QRegularExpression item(
        R"(\A([^,;:=()\[\]|\t\x22]+?)(?:(?:\h*[,:=(\[\t]\h*(?:[a-z]+\h*[:=]?\h*)?()" +
        kTypedNumber + R"((?:,\d+)?(?:\h*\p{L}+)?)\h*[)\]]?)|\h+()" + kTypedNumber + R"())?\z)");
    const auto match = item.match(text.trimmed());
    return match.hasMatch()
               ? std::optional(std::pair(match.captured(1), match.captured(2) + match.captured(3)))
               : std::nullopt;
}

/// Reads "A -> B: 4", a chain such as "A -> B -> C", or several heads, as in "A -> B: 4, C: 1".
TypedEdges arrowsIn(const QString& row) {
    static const QRegularExpression arrow(
        R"(\h*(<-+>|<=>|↔|-+>|=>|→|<-+|←|--+|(?<=\h)[-–—](?=\h))\h*)");
    static const QRegularExpression nextHead(R"(,\h*(?=[^\d\h-]|\d+\h*[:(]))");
    static const QRegularExpression separator(R"([,;|\t\x22])");
    const QStringList parts = row.split(arrow);
    if (parts.size() < 2)
        return std::nullopt;
    QList<TypedEdge> edges;
    for (qsizetype i = 0; const QRegularExpressionMatch& match : arrow.globalMatch(row)) {
        const QString sign = match.captured(1);
        const bool leadsBack = sign.startsWith(u'<') || sign == u"←";
        const bool leadsAhead = sign.endsWith(u'>') || sign == u"→";
        const QString& tail = parts[i++];
        if (tail.isEmpty() || tail.contains(separator))
            return std::nullopt;
        const bool isLast = i + 1 == parts.size();
        for (const QString& item : isLast ? parts[i].split(nextHead) : QStringList{parts[i]}) {
            const auto head = isLast ? headAndLength(item) : std::pair(item, QString());
            if (!head)
                return std::nullopt;
            edges.append(
                {tail, head->first, head->second,
                 leadsBack == leadsAhead ? TypedEdge::Way::Both : TypedEdge::Way::Forward});
            if (leadsBack && !leadsAhead)
                std::swap(edges.last().tail, edges.last().head);
        }
    }
    // It is not clear which edge of a chain a length at its end belongs to.
    return parts.size() > 2 && !edges.last().length.isEmpty() ? std::nullopt : TypedEdges(edges);
}

/// Reads a vertex and its neighbours with their lengths: "1 2,7 3,9", "A: (B, 7), (C, 9)" or
/// "A: B(7), C(9)". A vertex may have none.
TypedEdges neighboursIn(const QString& row) {
    static const QRegularExpression start(R"(\A([^\s,;:()]+)(?:\h*:\h*\[?|\h+|\z))");
    static const QRegularExpression item(R"((?|\(\h*([^\s,;:()]+)\h*,\h*()" + kTypedNumber +
                                         R"()\h*\)|([^\s,;:()]+)(?:,|:\h*|\h*\()()" + kTypedNumber +
                                         R"()\)?)(?:[,;]?\h+|[,;\]]?\z|(?<=\)),))");
    const auto tail = start.match(row);
    if (!tail.hasMatch())
        return std::nullopt;
    QList<TypedEdge> edges{{tail.captured(1)}};
    for (qsizetype at = tail.capturedEnd(); at < row.size();) {
        const auto match = item.match(row, at, QRegularExpression::NormalMatch,
                                      QRegularExpression::AnchorAtOffsetMatchOption);
        if (!match.hasMatch())
            return std::nullopt;
        edges.append({tail.captured(1), match.captured(1), match.captured(2)});
        at = match.capturedEnd();
    }
    return edges;
}

/// An entry with no head only names a vertex.
TypedEdges typedEdgesIn(QStringView line) {
    constexpr qsizetype kLongestRow = 100'000;
    static const QRegularExpression ending(R"(;?\h*((^|\h)(#|//).*)?$)");
    if (line.size() > kLongestRow)
        return std::nullopt;
    const QString row = line.toString().remove(ending);
    if (row.isEmpty())
        return QList<TypedEdge>();
    const TypedEdges arrows = arrowsIn(row);
    return arrows ? arrows : neighboursIn(row);
}

} // namespace

bool isTypedList(const QString& start) {
    constexpr qsizetype kLinesJudged = 20;
    QList<Line> lines = linesOf(start);
    // The last line may have been cut short.
    lines = lines.mid(0, start.size() > 60'000 ? std::min(lines.size() - 1, kLinesJudged)
                                               : kLinesJudged);
    qsizetype misfits = 0;
    qsizetype arrows = 0;
    qsizetype lists = 0;
    for (const Line& line : std::as_const(lines)) {
        const TypedEdges edges = typedEdgesIn(line.text);
        misfits += edges ? 0 : 1;
        if (!edges || edges->isEmpty())
            continue;
        // One pair after a name could be a row of a table, whose first name has a blank in it.
        const bool isArrow = edges->first().way != TypedEdge::Way::Unstated;
        arrows += isArrow ? 1 : 0;
        const bool isList =
            !isArrow && (edges->size() > 2 || (edges->size() == 2 && line.text.contains(u':')));
        lists += isList ? 1 : 0;
    }
    // A stray line among such rows is reported with its number, where a table would hide it.
    return arrows + lists > 2 * misfits;
}

void readTypedList(ImportContext& context) {
    for (const auto& [line, content] : linesOf(context.text())) {
        const TypedEdges edges = typedEdgesIn(content);
        static const QRegularExpression likeEdge(R"([>→]|\S,\S)");
        if (!edges && context.data.vertices.isEmpty() && !content.toString().contains(likeEdge)) {
            context.warn(tr("Line %1 was passed over as a title: %2.")
                             .arg(QString::number(line), quoted(content)));
            continue;
        }
        if (!edges)
            throw InputError(tr("expected an edge such as “A -> B: 4”, or a vertex and its "
                                "neighbours, such as “A B,4 C,1”"),
                             line);
        for (const auto& [tail, head, length, way] : *edges) {
            context.vertex(tail, line);
            if (head.isEmpty())
                continue;
            const bool directed = way == TypedEdge::Way::Unstated ? context.assumeDirection(true)
                                                                  : way == TypedEdge::Way::Forward;
            context.set(context.addEdge(tail, head, directed, line), "weight", length, line);
        }
    }
    if (context.data.edges.isEmpty())
        throw InputError(tr("there is no edge such as “A -> B: 4”"), 1);
    findDecimalMarks(context, u' ');
}

} // namespace byway::io
