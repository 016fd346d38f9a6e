#include "core/io/reader/road_rules.h"

#include "core/model/failure_sets.h"
#include "core/model/text.h"

#include <QRegularExpression>

namespace byway::io {
namespace {

/// The first of these keys that a way has decides.
const QStringList kCarKeys{"motorcar", "motor_vehicle", "vehicle", "access"};

bool isClosedToCars(const Tags& tags, const QString& direction) {
    for (const QString& key : kCarKeys) {
        for (const QString& value : {tags(key + u':' + direction), tags(key)}) {
            if (value.isEmpty())
                continue;
            return std::ranges::all_of(value.split(u';'), [](const QString& word) {
                return isOneOf(word.trimmed(),
                               {u"no", u"private", u"agricultural", u"forestry", u"emergency",
                                u"psv", u"bus", u"taxi", u"military", u"official", u"restricted"});
            });
        }
    }
    return false;
}

/// A line with no class may be one that the user drew, unless it comes from OpenStreetMap or says
/// what else it is.
bool isSomethingElse(const Attributes& properties) {
    if (tagIn(properties, "route") == u"ferry")
        return isClosedToCars([&](const QString& key) { return tagIn(properties, key); },
                              "forward");
    return std::ranges::any_of(
        QStringList{"waterway", "railway", "aerialway", "barrier", "man_made", "power", "boundary",
                    "natural", "route", "osm_id", "@id"},
        [&](const QString& key) { return !tagIn(properties, key).isEmpty(); });
}

bool hasOtherDirectionColumn(const Attributes& properties) {
    static const QRegularExpression direction("dir|(one_|two_?)way",
                                              QRegularExpression::CaseInsensitiveOption);
    return std::ranges::any_of(properties,
                               [](const auto& item) { return item.name.contains(direction); });
}

} // namespace

QString tagIn(const Attributes& properties, const QString& key) {
    // A shapefile cuts names to ten letters, and Geofabrik has its own name for the class.
    constexpr qsizetype kLongestName = 10;
    const QString plain = QString(key).replace(u':', u'_');
    auto value =
        properties.findAny({key, plain, key.contains(u':') ? key : key.left(kLongestName)});
    if (!value && key == u"highway")
        value = properties.findAny({u"fclass"});
    if (const auto packed = value ? std::nullopt : properties.findAny({u"other_tags", u"tags"})) {
        static const QRegularExpression tag(
            R"(\x22([^\x22]*)\x22\s*(?:=>|:)\s*\x22([^\x22]*)\x22)");
        for (const auto& match : tag.globalMatch(packed->contains(key) ? *packed : QString()))
            if (match.capturedView(1) == key)
                value = match.captured(2);
    }
    // OSMnx lists the classes of the ways that it has merged.
    if (key == u"highway" && value && value->startsWith(u'[')) {
        const QStringList classes = valuesIn(*value);
        const auto road = std::ranges::find_if(
            classes, [](const QString& each) { return usualSpeedOn(each).has_value(); });
        value = road == classes.end() ? classes.value(0) : *road;
    }
    return value && !meansMissing(*value) ? *value : QString();
}

std::optional<double> usualSpeedOn(const QString& highway) {
    static const QHash<QString, double> speeds{
        {"motorway", 110}, {"motorway_link", 60}, {"trunk", 90},        {"trunk_link", 50},
        {"primary", 60},   {"primary_link", 40},  {"secondary", 50},    {"secondary_link", 40},
        {"tertiary", 40},  {"tertiary_link", 30}, {"unclassified", 30}, {"residential", 30},
        {"road", 30},      {"service", 15},       {"living_street", 10}};
    return speeds.contains(highway) ? std::optional(speeds[highway]) : std::nullopt;
}

bool isOtherHighway(const QString& highway) {
    static const QStringList classes{
        "footway", "steps",     "path",        "cycleway",     "pedestrian", "bridleway",
        "track",   "corridor",  "platform",    "elevator",     "busway",     "bus_guideway",
        "raceway", "escape",    "via_ferrata", "construction", "proposed",   "abandoned",
        "disused", "rest_area", "services"};
    return classes.contains(highway) || highway.startsWith(u"track_grade");
}

bool isForCars(const Tags& tags) {
    return usualSpeedOn(tags("highway")) && tags("service") != u"emergency_access" &&
           tags("area") != u"yes" && tags("impassable") != u"yes" &&
           tags("status") != u"impassable" &&
           !(isClosedToCars(tags, "forward") && isClosedToCars(tags, "backward"));
}

QString oneWayForCars(const Tags& tags) {
    const bool isClosedForward = isClosedToCars(tags, "forward");
    if (isClosedForward != isClosedToCars(tags, "backward"))
        return isClosedForward ? "-1" : "yes";
    for (const char* key : {"oneway:motorcar", "oneway:motor_vehicle", "oneway:vehicle", "oneway"})
        if (QString value = tags(key); !value.isEmpty())
            return value;
    return tags("highway") == u"motorway" || isOneOf(tags("junction"), {u"roundabout", u"circular"})
               ? "yes"
               : QString();
}

double levelByTags(const Attributes& properties) {
    const auto has = [&](const char* key) {
        const QString value = tagIn(properties, key);
        return !value.isEmpty() && toYesOrNo(value) != false;
    };
    const double layer = toReal(tagIn(properties, "layer")).value_or(0);
    return layer != 0 ? layer : has("bridge") ? 1 : has("tunnel") ? -1 : 0;
}

bool passesAtAnotherLevel(const Attributes& line, const Attributes& end) {
    return levelByTags(line) != 0 && levelByTags(end) == 0;
}

QList<qsizetype> applyRoadRules(ImportContext& context, const QList<Attributes*>& lines) {
    QStringList classes;
    for (const Attributes* line :
         context.options.allows(Guess::Roads) ? lines : QList<Attributes*>())
        classes << tagIn(*line, "highway");
    // A column of that name may hold something else, such as the numbers of routes.
    const auto roads = std::ranges::count_if(
        classes, [](const QString& name) { return usualSpeedOn(name).has_value(); });
    if (roads == 0 || 2 * (roads + std::ranges::count_if(classes, isOtherHighway)) <
                          classes.size() - classes.count(QString()))
        return {};

    const bool setsDirections =
        !context.options.readsAllWays && std::ranges::none_of(lines, [](const Attributes* line) {
            return hasOtherDirectionColumn(*line);
        });
    QList<qsizetype> leftOut;
    for (qsizetype i = 0; i < lines.size(); ++i) {
        context.throwIfCancelled();
        const Tags tags = [line = lines[i]](const QString& key) { return tagIn(*line, key); };
        const bool isKnown = usualSpeedOn(classes[i]) || isOtherHighway(classes[i]);
        if (classes[i].isEmpty() ? isSomethingElse(*lines[i])
                                 : isKnown && !context.options.readsAllWays && !isForCars(tags))
            leftOut << i;
        else if (const QString oneWay = oneWayForCars(tags);
                 setsDirections && oneWay != tags("oneway"))
            lines[i]->set(findName(lines[i]->names(), "oneway").value_or("oneway"), oneWay);
    }
    if (leftOut.isEmpty())
        return {};
    Finding finding{
        tr("Lines that are no highways by their OpenStreetMap tags, and were left out: %1.")};
    if (!context.options.readsAllWays)
        finding = {tr("Lines that are no roads for cars by their OpenStreetMap tags, and were left "
                      "out: %1."),
                   {ReadChoice::setting(tr("Read Every Highway"), "--ways all",
                                        &ReadOptions::readsAllWays, true)}};
    finding.text = finding.text.arg(leftOut.size());
    finding.mends << ReadChoice::without(Guess::Roads, tr("Read Every Line"));
    context.report(finding);
    return leftOut;
}

} // namespace byway::io
