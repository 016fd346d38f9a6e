#include "core/io/reader/end_names.h"

#include "core/model/length_names.h"
#include "core/model/text.h"

#include <QRegularExpression>

namespace byway::io {
namespace {

QString normalizedName(const QString& name) {
    static const QRegularExpression noise(R"((?<=_id)\(\w+\)$|[^\p{L}\p{N}])");
    return name.left(80).toLower().remove(noise);
}

const QString kVertexWord =
    "(?:node|vertex|station|stop|city|town|router|switch|device|host|place|bus|site|pop|junction|"
    "jct|jnct|zone|airport|port|point|location|loc|substation|endpoint|end|intersection)";

/// Describes a column whose name could mean one end of an edge.
struct EndName {
    qsizetype column = 0;
    /// The word says which end, and the rest is what surrounds it.
    QString word;
    QString rest;
};

QList<EndName> findEndNames(const QStringList& names, bool isSource) {
    // A shapefile cuts names to ten letters, as in from_node_ and source_nod.
    static const QString rest =
        "(?:" + kVertexWord +
        "|n|no|nod|vert?e?|sta?t?i?o?|junct?i?o?)?(?:id?|name?|label|no|nr|num|number|code)?$";
    static const QRegularExpression source(
        "^(?|" + kVertexWord +
        "?(source|src|from|tail|origin|orig|start|begin|init|parent|von|quelle|origen|origine)" +
        rest + "|(u)$|([af]|us)(?:node|bus)(?:id)?$|(ref)inid$)");
    static const QRegularExpression target(
        "^(?|" + kVertexWord +
        "?(target|tgt|dst|dest|destinatio|destination|to|head|end|term|child|nach|ziel|destino)" +
        rest + "|(v)$|([btz]|ds)(?:node|bus)(?:id)?$|(nref)inid$)");
    QList<EndName> found;
    for (qsizetype i = 0; i < names.size(); ++i) {
        QString name = normalizedName(names[i]);
        if (const auto match = (isSource ? source : target).match(name); match.hasMatch())
            found.append({i, match.captured(1),
                          name.remove(match.capturedStart(1), match.capturedLength(1))});
    }
    return found;
}

/// A table may also say the source of its data, or the start and end of a period. So the two names
/// that best belong together win. Names that hardly do so score less than kNumberedScore.
constexpr int kNumberedScore = 4;
int scoreOf(const EndName& source, const EndName& target) {
    static const QRegularExpression usual(
        "^(source target|src (dst|tgt|dest)|from to|tail head|u v|orig\\w* dest\\w*|init term|"
        "parent child|von nach|quelle ziel|a [bz]|f t|us ds|ref nref)$");
    static const QRegularExpression vague("^(source d\\w+|(start|begin) end)$");
    const QString words = source.word + u' ' + target.word;
    const bool isAlike = source.rest == target.rest;
    if (isAlike && source.rest.isEmpty() && isOneOf(words, {u"source target", u"from to"}))
        return kNumberedScore + 3;
    if (words.contains(usual) || (words.contains(vague) && !source.rest.isEmpty()))
        return kNumberedScore + (isAlike ? 2 : 1);
    return (words.contains(vague) ? 2 : 0) + (isAlike ? 1 : 0);
}

/// Finds a pair such as bus0 and bus1, station1 and station2, or Node A and Node Z.
std::optional<EndColumns> findNumberedEnds(const QStringList& names) {
    static const QRegularExpression suffixed("^(" + kVertexWord +
                                             "(?:id)?|id|v|n)([012abzij])(?:id|name)?$");
    static const QRegularExpression prefixed("^([abzijodft])(" + kVertexWord + ")(?:id|name)?$");
    QHash<QString, qsizetype> found;
    for (qsizetype i = names.size(); i-- > 0;) {
        if (const auto match = suffixed.match(normalizedName(names[i])); match.hasMatch())
            found.insert(match.captured(1) + match.captured(2), i);
        else if (const auto other = prefixed.match(normalizedName(names[i])); other.hasMatch())
            found.insert(other.captured(2) + other.captured(1), i);
    }
    std::optional<EndColumns> first;
    for (const auto& [name, column] : found.asKeyValueRange())
        for (const char* pair : {"01", "12", "ab", "az", "ij", "od", "ft"})
            if (const QString second = name.chopped(1) + QLatin1Char(pair[1]);
                name.endsWith(QLatin1Char(pair[0])) && found.contains(second) &&
                (!first || column < first->source))
                first = {column, found.value(second)};
    return first;
}

} // namespace

std::optional<EndColumns> findEnds(const QStringList& names) {
    std::optional<EndColumns> best = findNumberedEnds(names);
    int bestScore = best ? kNumberedScore : -1;
    const QList<EndName> targets = findEndNames(names, false);
    for (const EndName& source : findEndNames(names, true)) {
        for (const EndName& target : targets) {
            if (const int score = scoreOf(source, target);
                score > bestScore && source.column != target.column) {
                best = {source.column, target.column};
                bestScore = score;
            }
        }
    }
    return best;
}

QStringList findEndLevels(const QStringList& names, const QStringList& asked) {
    static const QString level = "(z|zlev(el)?|elev(ation)?|(node)?level|gradesep\\w*)";
    static const QRegularExpression first("^((f|fr|from|start)" + level + '|' + level +
                                          "(f|from|start))$");
    static const QRegularExpression last("^((t|to|end)" + level + '|' + level + "(t|to|end))$");
    QStringList found;
    for (const QString& name : asked)
        found << findName(names, name).value_or(name);
    for (const QRegularExpression* pattern : {&first, &last})
        if (const auto name = std::ranges::find_if(
                names,
                [&](const QString& each) { return normalizedName(each).contains(*pattern); });
            name != names.end() && asked.isEmpty())
            found << *name;
    return found.size() == 2 ? found : QStringList();
}

bool namesVertices(const QString& name) {
    static const QRegularExpression vertices(
        "node|vert|station|site|bus|cit(y|ies)|junction|location",
        QRegularExpression::CaseInsensitiveOption);
    return name.contains(vertices);
}

bool namesDemands(const QString& name) {
    static const QRegularExpression demands(
        "^(?!.*(link|edge))(.*demand.*|trips?|traffic|(od|trip|traffic)(matrix|table|pairs)|od)$");
    return normalizedName(name).contains(demands);
}

std::optional<qsizetype> findEdgeId(const QStringList& names) {
    for (const char* wanted : {"id", "linkid", "edgeid", "arcid", "segmentid"})
        for (qsizetype i = 0; i < names.size(); ++i)
            if (bareName(names[i]) == QLatin1String(wanted))
                return i;
    return std::nullopt;
}

} // namespace byway::io
