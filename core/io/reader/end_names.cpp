#include "core/io/reader/end_names.h"

#include "core/model/length_names.h"
#include "core/model/text.h"

#include <QRegularExpression>

namespace byway::io {
namespace {

QString squeezed(const QString& name) {
    static const QRegularExpression noise(R"([^\p{L}\p{N}])");
    return name.left(80).toLower().remove(noise);
}

const QString kVertexWord =
    "(?:node|vertex|station|stop|city|town|router|switch|device|host|place|bus|site|pop|junction|"
    "jct|airport|port|point|location|loc|substation|endpoint|end|intersection)";

std::optional<qsizetype> findEnd(const QStringList& names, bool isSource) {
    // A shapefile cuts names to ten letters, as in from_node_ and source_nod.
    static const QString rest =
        "(?:" + kVertexWord +
        "|n|no|nod|vert?e?|sta?t?i?o?|junct?i?o?)?(?:id?|name?|label|no|nr|num|number|code)?$";
    static const QRegularExpression source(
        "^" + kVertexWord +
        "?(?:source|src|from|tail|origin|orig|start|begin|init|parent|von|quelle|origen|origine)" +
        rest + "|^(?:u|[af]node(?:id)?|fbus)$");
    static const QRegularExpression target(
        "^" + kVertexWord +
        "?(?:target|tgt|dst|dest|destinatio|destination|to|head|end|term|child|nach|ziel|destino)" +
        rest + "|^(?:v|[btz]node(?:id)?|tbus)$");
    // Of "start", which may be a time, and "source", the plainest word wins.
    for (qsizetype i = 0; i < names.size(); ++i)
        if (isSource ? isOneOf(names[i], {u"source", u"from"})
                     : isOneOf(names[i], {u"target", u"to"}))
            return i;
    for (qsizetype i = 0; i < names.size(); ++i)
        if ((isSource ? source : target).match(squeezed(names[i])).hasMatch())
            return i;
    return std::nullopt;
}

/// Finds a pair such as bus0 and bus1, station1 and station2, or Node A and Node Z.
std::optional<EndColumns> findNumberedEnds(const QStringList& names) {
    static const QRegularExpression suffixed("^(" + kVertexWord +
                                             "(?:id)?|id|v|n)([012abzij])(?:id|name)?$");
    static const QRegularExpression prefixed("^([abzij])(" + kVertexWord + ")(?:id|name)?$");
    QHash<QString, qsizetype> found;
    for (qsizetype i = names.size(); i-- > 0;) {
        if (const auto match = suffixed.match(squeezed(names[i])); match.hasMatch())
            found.insert(match.captured(1) + match.captured(2), i);
        else if (const auto other = prefixed.match(squeezed(names[i])); other.hasMatch())
            found.insert(other.captured(2) + other.captured(1), i);
    }
    std::optional<EndColumns> first;
    for (const auto& [name, column] : found.asKeyValueRange())
        for (const char* pair : {"01", "12", "ab", "az", "ij"})
            if (const QString second = name.chopped(1) + QLatin1Char(pair[1]);
                name.endsWith(QLatin1Char(pair[0])) && found.contains(second) &&
                (!first || column < first->source))
                first = {column, found.value(second)};
    return first;
}

} // namespace

std::optional<EndColumns> findEnds(const QStringList& names) {
    const auto source = findEnd(names, true);
    const auto target = findEnd(names, false);
    return source && target && source != target ? EndColumns{*source, *target}
                                                : findNumberedEnds(names);
}

std::optional<qsizetype> findEdgeId(const QStringList& names) {
    for (const char* wanted : {"id", "linkid", "edgeid", "arcid", "segmentid"})
        for (qsizetype i = 0; i < names.size(); ++i)
            if (wordsOfName(names[i]).join(QString()) == QLatin1String(wanted))
                return i;
    return std::nullopt;
}

} // namespace byway::io
