#include "core/io/formats/formats.h"
#include "core/io/tables/decimal_marks.h"

#include <QRegularExpression>
#include <QSet>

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
        R"(\A([^,;:=()\[\]|\t\x22]+?)(?:(?:\h*[,:=(\[\t]\h*(?:(?:w|weight|len|length|cost|dist|distance|label)\h*[:=]?\h*)?()" +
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

/// In rows such as "A-B 4" the hyphen may be part of a name, unless names turn up on both its
/// sides.
bool joinsByHyphens(const QList<Line>& lines) {
    static const QRegularExpression row(R"(^(\w+)-(\w+)[\h,:=]+\d+(\.\d+)?$)");
    QSet<QString> tails;
    QSet<QString> heads;
    for (const Line& line : lines) {
        const auto match = row.match(line.text.toString());
        if (!match.hasMatch() && !line.text.startsWith(u'#'))
            return false;
        if (match.hasMatch()) {
            tails << match.captured(1);
            heads << match.captured(2);
        }
    }
    return tails.intersects(heads) &&
           std::ranges::none_of(tails, [](const QString& name) { return toCount(name) > 1900; });
}

/// The first lines show the form. The last of them may have been cut short.
QList<Line> firstLinesOf(QStringView text) {
    constexpr qsizetype kLinesJudged = 20;
    constexpr qsizetype kCharactersJudged = 60'000;
    const QList<Line> lines = linesOf(text.left(kCharactersJudged));
    return lines.mid(
        0, std::min(lines.size() - (text.size() > kCharactersJudged ? 1 : 0), kLinesJudged));
}

/// An entry with no head only names a vertex.
TypedEdges typedEdgesIn(QStringView line, bool hasHyphens) {
    constexpr qsizetype kLongestRow = 100'000;
    // In "Gate #2" the mark starts no comment.
    static const QRegularExpression ending(R"(;?\h*((\h#(?!\d)|^#|(^|\h)//).*)?$)");
    if (line.size() > kLongestRow)
        return std::nullopt;
    static const QRegularExpression onArrow(R"(^([^,;]+?)\h+-+\(?()" + kTypedNumber +
                                            R"()\)?-(-*>?)\h*([^,;]+)$)");
    QString row = line.toString().remove(ending).replace(onArrow, R"(\1 -\3 \4: \2)");
    if (hasHyphens)
        row.replace(u'-', " - ");
    if (row.isEmpty())
        return QList<TypedEdge>();
    const TypedEdges arrows = arrowsIn(row);
    return arrows ? arrows : neighboursIn(row);
}

} // namespace

bool isTypedList(const QString& start) {
    const QList<Line> lines = firstLinesOf(start);
    const bool hasHyphens = joinsByHyphens(lines);
    qsizetype misfits = 0;
    qsizetype arrows = 0;
    qsizetype lists = 0;
    for (const Line& line : lines) {
        const TypedEdges edges = typedEdgesIn(line.text, hasHyphens);
        misfits += edges ? 0 : 1;
        if (!edges || edges->isEmpty())
            continue;
        // One pair after a name could be a row of a table, whose first name has a blank in it.
        const bool isArrow = edges->first().way != TypedEdge::Way::Unstated;
        arrows += isArrow ? 1 : 0;
        const bool isList =
            !isArrow && (edges->size() > 2 || (edges->size() == 2 && line.text.contains(u": ")));
        lists += isList ? 1 : 0;
    }
    // A stray line among such rows is reported with its number, where a table would hide it.
    return arrows + lists > 2 * misfits;
}

void readTypedList(ImportContext& context) {
    const bool hasHyphens = joinsByHyphens(firstLinesOf(context.text()));
    for (const auto& [line, content] : linesOf(context.text())) {
        const TypedEdges edges = typedEdgesIn(content, hasHyphens);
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
