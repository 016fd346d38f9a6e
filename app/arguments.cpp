#include "app/arguments.h"

#include "core/model/setting_names.h"
#include "core/model/text.h"
#include "core/report/wording.h"

#include <QRegularExpression>

#include <cmath>
#include <cstdio>

namespace byway::app {

quint64 wholeNumber(const QString& option, const QString& word, quint64 least) {
    bool ok = false;
    const quint64 value = word.toULongLong(&ok);
    if (!ok || value < least)
        throw UsageError{tr("%1 takes a whole number from %2, not %3")
                             .arg(option, QString::number(least), quoted(word))};
    return value;
}

QString someText(const QString& option, const QString& word) {
    if (word.isEmpty())
        throw UsageError{tr("%1 cannot be empty").arg(option)};
    return word;
}

namespace {

Group condition(const QString& option, const QString& word) {
    if (word.indexOf(u'=') < 1 || word.endsWith(u'='))
        throw UsageError{tr("%1 takes ATTRIBUTE=VALUE, not %2").arg(option, quoted(word))};
    return {word.section(u'=', 0, 0), word.section(u'=', 1)};
}

Factor factorIn(const QString& option, const QString& word, Factor::Of what) {
    if (const auto factor = toFactor(word, what))
        return *factor;
    throw UsageError{
        tr("%1 takes a factor %2 a million, with at most nine decimal places, not %3")
            .arg(option, what == Factor::Of::Lengths ? tr("from 1 to") : tr("above 0 and up to"),
                 quoted(word))};
}

std::size_t memorySize(const QString& word) {
    static const QRegularExpression size(R"(^(\d{1,15}(?:\.\d+)?)\s*(?:([KMGT])i?)?B?$)",
                                         QRegularExpression::CaseInsensitiveOption);
    const auto match = size.match(word);
    if (!match.hasMatch())
        throw UsageError{tr("--memory takes a size such as 500M or 2G, not %1").arg(quoted(word))};
    const auto power = static_cast<double>(QString(" KMGT").indexOf(match.captured(2).toUpper()));
    return static_cast<std::size_t>(
        std::min(match.captured(1).toDouble() * std::pow(1024, power), 1e18));
}

} // namespace

void Arguments::add(const QString& name, const QString& values, const QString& help,
                    std::function<void(const QStringList&)> take) {
    options_.append({name, values, help, std::move(take)});
}

void Arguments::addFlag(const QString& name, const QString& help, bool& flag) {
    add(name, {}, help, [&flag](const QStringList&) { flag = true; });
}

void Arguments::addText(const QString& name, const QString& value, const QString& help,
                        QString& text) {
    add(name, value, help,
        [name, &text](const QStringList& words) { text = someText(name, words[0]); });
}

void Arguments::addCount(const QString& name, const QString& help,
                         std::optional<std::size_t>& count) {
    add(name, "N", help,
        [name, &count](const QStringList& words) { count = wholeNumber(name, words[0], 1); });
}

void Arguments::addReading(io::Request& request) {
    io::ReadOptions& reading = request.reading;
    addText("--format", "NAME", tr("the file's format, if its content does not tell"),
            reading.format);
    addText("--weight", "ATTRIBUTE|hops|geo|shape", tr("what counts as an edge's length"),
            reading.weight);
    for (const bool directed : {true, false}) {
        add(directed ? "--directed" : "--undirected", {},
            directed ? tr("read every edge as one-way") : tr("read every edge as two-way"),
            [&reading, directed](const QStringList&) {
                if (reading.directed == !directed)
                    throw UsageError{tr("--directed and --undirected exclude each other")};
                reading.directed = directed;
            });
    }
    addFlag("--merge-parallel", tr("keep only the lightest of parallel edges"),
            reading.mergeParallel);
    add("--missing-weight", "N", tr("the length of the edges that lack one"),
        [&reading](const QStringList& words) {
            if (const auto problem = lengthProblem(words[0]))
                throw UsageError{"--missing-weight: " + *problem};
            reading.missingWeight = words[0];
        });
    addFlag("--estimate-places",
            tr("for geo: put vertices with no coordinates among their neighbours"),
            reading.estimatesCoordinates);
    addFlag("--allow-negative", tr("take negative lengths as meant, if no cycle is negative"),
            reading.allowsNegative);
    addText("--unit", "NAME", tr("the unit of the length; values with their own are converted"),
            reading.unit);
    add("--no-guess", io::kGuessNames.join(u'|') + "|all",
        tr("turn guesses off; join several with commas"), [&reading](const QStringList& words) {
            for (const QString& word :
                 words[0] == u"all" ? io::kGuessNames : words[0].split(u',')) {
                if (!io::kGuessNames.contains(word))
                    throw UsageError{
                        tr("--no-guess takes %1 or all").arg(io::kGuessNames.join(", "))};
                reading.guessesOff.insert(static_cast<io::Guess>(io::kGuessNames.indexOf(word)));
            }
        });
    addTableOptions(reading);
    addMapOptions(reading);
    addMeaningOptions(reading);
    addMendOptions(reading);
    addText("--coordinates", "FILE", tr("take coordinates and lines from another network, by id"),
            request.coordinates);
}

void Arguments::addMeaningOptions(io::ReadOptions& reading) {
    const auto addConditions = [this](const QString& name, const QString& help,
                                      QList<Group>& list) {
        add(name, "ATTRIBUTE=VALUE", help,
            [name, &list](const QStringList& words) { list << condition(name, words[0]); });
    };
    addConditions("--keep-where", tr("read only the rows with that value"), reading.keepWhere);
    addConditions("--drop-where", tr("leave out the rows with that value"), reading.dropWhere);
    addConditions("--zones-where", tr("make zones of the vertices with that value"),
                  reading.zonesWhere);
    addText("--direction", "COLUMN", tr("the column that says which edges are one-way"),
            reading.directionColumn);
    add("--level", "COLUMN[,COLUMN]",
        tr("the column of the lines' levels, or the two of their ends'"),
        [&reading](const QStringList& words) {
            reading.levelColumns = words[0].split(u',');
            if (reading.levelColumns.size() > 2 || reading.levelColumns.contains(QString()))
                throw UsageError{tr("--level takes one column, or two with a comma between")};
        });
    add("--capacity-per", "lane|edge",
        tr("whether a capacity is for one lane or for the whole edge"),
        [&reading](const QStringList& words) {
            if (!isOneOf(words[0], {u"lane", u"edge"}))
                throw UsageError{tr("--capacity-per takes lane or edge")};
            reading.isCapacityPerLane = isOneOf(words[0], {u"lane"});
        });
    addText("--circuits", "COLUMN", tr("the column that says how many parallel edges a row is"),
            reading.circuitsColumn);
}

void Arguments::addMendOptions(io::ReadOptions& reading) {
    add("--add-edges", "FILE", tr("add the edges of another table, or sheet"),
        [&reading](const QStringList& words) {
            reading.addedTables << someText("--add-edges", words[0]);
        });
    add("--closed-at", "LENGTH", tr("leave out the edges of that length"),
        [&reading](const QStringList& words) {
            if (!toReal(words[0]))
                throw UsageError{tr("--closed-at takes a number")};
            reading.closingLengths << words[0];
        });
    add("--no-place", "X,Y", tr("take coordinates at that point as missing"),
        [&reading](const QStringList& words) {
            reading.placeholder = toPoint(words[0].section(u',', 0, 0), words[0].section(u',', 1));
            if (!reading.placeholder)
                throw UsageError{tr("--no-place takes two numbers, such as 0,0")};
        });
    addFlag("--drop-duplicates", tr("keep one of each edge that is there twice"),
            reading.dropsDuplicates);
    addFlag("--merge-ids", tr("merge ids that differ only by letter case or spacing"),
            reading.mergesIds);
    addFlag("--follow-lines", tr("let a one-way edge lead as its line is drawn"),
            reading.followsLines);
    addFlag("--largest-piece", tr("keep only the largest piece of the graph"),
            reading.keepsLargestPiece);
}

void Arguments::addMapOptions(io::ReadOptions& reading) {
    addFlag("--street-names", tr("name numbered junctions after their streets"),
            reading.namesJunctions);
    addText("--layer", "NAME", tr("the layer of lines in a GeoPackage"), reading.sheet);
    addText("--crs", "SYSTEM", tr("the coordinate system, such as EPSG:27700"), reading.crs);
    add("--ways", "car|all", tr("which highways to take from OpenStreetMap"),
        [&reading](const QStringList& words) {
            if (!isOneOf(words[0], {u"car", u"all"}))
                throw UsageError{tr("--ways takes car or all")};
            reading.readsAllWays = isOneOf(words[0], {u"all"});
        });
    add("--join", "DISTANCE", tr("join the loose ends of lines this near, in metres on a map"),
        [&reading](const QStringList& words) {
            reading.joinDistance = toReal(words[0]);
            if (!(reading.joinDistance > 0))
                throw UsageError{tr("--join takes a distance above 0")};
        });
}

void Arguments::addTableOptions(io::ReadOptions& reading) {
    add("--columns", "FROM,TO[,LENGTH]", tr("a table's columns, counted from 1"),
        [&reading](const QStringList& words) {
            QList<qsizetype> columns;
            for (const QString& word : words[0].split(u','))
                columns << qsizetype(
                               std::min<quint64>(wholeNumber("--columns", word, 1), 1 << 30)) -
                               1;
            if (columns.size() < 2 || columns.size() > 3 ||
                QSet(columns.begin(), columns.end()).size() < columns.size())
                throw UsageError{
                    tr("--columns takes two or three different numbers, such as 1,2,4")};
            reading.columns = {columns[0], columns[1],
                               columns.size() == 3 ? std::optional(columns[2]) : std::nullopt};
        });
    addText("--nodes", "FILE", tr("a table, or a sheet, of the vertices' names and coordinates"),
            reading.nodes);
    addText("--sheet", "NAME", tr("the sheet of a workbook, or the file in an archive"),
            reading.sheet);
    add("--header", {}, tr("a table's first row is a header"),
        [&reading](const QStringList&) { reading.hasHeader = true; });
    add("--no-header", {}, tr("a table's first row is an edge"),
        [&reading](const QStringList&) { reading.hasHeader = false; });
    add("--decimal", "point|comma", tr("a table's decimal mark"),
        [&reading](const QStringList& words) {
            if (!isOneOf(words[0], {u"point", u"comma"}))
                throw UsageError{tr("--decimal takes point or comma")};
            reading.decimalMark = isOneOf(words[0], {u"point"}) ? u'.' : u',';
        });
}

void Arguments::addBuilding(io::Request& request) {
    QStringList names;
    for (const auto method : methodChoices())
        names << methodName(method);
    add("--builder", names.join(u'|'), tr("how to build the oracle; search builds none"),
        [&request](const QStringList& words) {
            request.builder = methodFromName(words[0]);
            if (!request.builder)
                throw UsageError{tr("%1 is not a builder").arg(quoted(words[0]))};
        });
    add("--products", "auto|minplus|algebraic", tr("how the ren builder multiplies matrices"),
        [&request](const QStringList& words) {
            request.products = productsFromName(words[0]);
            if (!request.products)
                throw UsageError{tr("--products takes auto, minplus or algebraic")};
        });
    addFlag("--fast", tr("give a builder with no keys constant queries, by Observation 1.1"),
            request.fast);
    addLimits(request);
}

void Arguments::addLimits(io::Request& request) {
    add("--seed", "N", tr("the seed of every random choice"), [&request](const QStringList& words) {
        request.seed = wholeNumber("--seed", words[0], 0);
    });
    add("--threads", "N", tr("how many threads to work on"), [&request](const QStringList& words) {
        request.threads = int(std::min<quint64>(wholeNumber("--threads", words[0], 1), 4096));
    });
    add("--memory", "SIZE", tr("the most that the oracle may take, such as 2G"),
        [&request](const QStringList& words) { request.memoryBudget = memorySize(words[0]); });
}

void Arguments::addScenario(io::Request& request) {
    io::NamedScenario& scenario = request.scenario;
    add("--from", "A", tr("the source, by id or label"),
        [&scenario](const QStringList& words) { scenario.source = words[0]; });
    add("--to", "B", tr("the target"),
        [&scenario](const QStringList& words) { scenario.target = words[0]; });
    addChanges(request);
}

void Arguments::addChanges(io::Request& request) {
    using Named = io::NamedScenario;
    Named& scenario = request.scenario;
    add("--fail-vertex", "X", tr("fail a vertex"), [&scenario](const QStringList& words) {
        scenario.changes.emplace_back(Named::Vertex{words[0]});
    });
    add("--fail-edge", "A B", tr("fail the lightest edge from A to B"),
        [&scenario](const QStringList& words) {
            scenario.changes.emplace_back(Named::EdgeByEnds{words[0], words[1]});
        });
    add("--fail-edge-id", "K", tr("fail an edge by its id, or else its place in the file, from 0"),
        [&scenario](const QStringList& words) {
            scenario.changes.emplace_back(Named::EdgeById{words[0]});
        });
    add("--fail-link", "A B", tr("fail every edge between A and B, either way"),
        [&scenario](const QStringList& words) {
            scenario.changes.emplace_back(Named::LinkByEnds{words[0], words[1]});
        });
    add("--fail-where", "ATTRIBUTE=VALUE", tr("fail the vertices and edges with that value"),
        [&scenario](const QStringList& words) {
            scenario.changes.emplace_back(Named::Where{condition("--fail-where", words[0])});
        });
    add("--fail-near", "X,Y,RADIUS",
        tr("fail all within the radius: kilometres on a map, longitude first"),
        [&scenario](const QStringList& words) {
            const QStringList parts = words[0].split(u',');
            const auto centre = toPoint(parts.value(0).trimmed(), parts.value(1).trimmed());
            const auto radius = toReal(parts.value(2).trimmed());
            if (parts.size() != 3 || !centre || !(radius >= 0))
                throw UsageError{tr("--fail-near takes three numbers, such as 8.68,50.11,25")};
            scenario.changes.emplace_back(Area{*centre, *radius});
        });
    addHazards(scenario);
    const auto addFactors = [&](Factor::Of what, const QString& ofLink, const QString& where,
                                const QString& help) {
        add(ofLink, "A B FACTOR", help, [=, &scenario](const QStringList& words) {
            scenario.changes.emplace_back(
                Named::LinkByEnds{words[0], words[1], factorIn(ofLink, words[2], what)});
        });
        add(where, "ATTRIBUTE=VALUE FACTOR",
            what == Factor::Of::Lengths ? tr("multiply the length of every edge with that value")
                                        : tr("multiply the capacity of every edge with that value"),
            [=, &scenario](const QStringList& words) {
                scenario.changes.emplace_back(
                    Named::Where{condition(where, words[0]), factorIn(where, words[1], what)});
            });
    };
    addFactors(Factor::Of::Lengths, "--slow-link", "--slow-where",
               tr("multiply the length of every edge between A and B"));
    addFactors(Factor::Of::Capacity, "--capacity-link", "--capacity-where",
               tr("multiply the capacity of every edge between A and B"));
    add("--scenario", "NAME", tr("make the changes of a scenario that is saved in the document"),
        [&scenario](const QStringList& words) {
            scenario.changes.emplace_back(Named::Saved{words[0]});
        });
}

void Arguments::addHazards(io::NamedScenario& scenario) {
    // An option belongs to the last layer before it, or to the first if it comes before any.
    const auto last = [&scenario]() -> Hazard& {
        for (auto& change : scenario.changes | std::views::reverse)
            if (auto* hazard = std::get_if<Hazard>(&change))
                return *hazard;
        return std::get<Hazard>(scenario.changes.emplace_back(Hazard{}));
    };
    add("--fail-in", "FILE", tr("fail the edges that polygons, or a GeoTIFF, cover"),
        [&scenario, last](const QStringList& words) {
            if (!last().path.isEmpty())
                scenario.changes.emplace_back(Hazard{});
            last().path = someText("--fail-in", words[0]);
        });
    add("--above", "N", tr("with --fail-in: only where the value is greater"),
        [last](const QStringList& words) {
            last().above = toReal(words[0]);
            if (!last().above)
                throw UsageError{tr("--above takes a number, not %1").arg(quoted(words[0]))};
        });
    add("--hazard-value", "ATTRIBUTE",
        tr("with --above: the attribute that holds a polygon's value"),
        [last](const QStringList& words) {
            last().valueAttribute = someText("--hazard-value", words[0]);
        });
    add("--hazard-where", "ATTRIBUTE=VALUE",
        tr("with --fail-in: only the polygons with that value"), [last](const QStringList& words) {
            last().where << condition("--hazard-where", words[0]);
        });
    add("--spare", "ATTRIBUTE=VALUE", tr("with --fail-in: keep the edges with that value open"),
        [last](const QStringList& words) { last().spared << condition("--spare", words[0]); });
    lastChecks_ << [&scenario] {
        for (const auto& change : scenario.changes)
            if (const auto* hazard = std::get_if<Hazard>(&change); hazard && hazard->path.isEmpty())
                throw UsageError{
                    tr("--above, --hazard-value, --hazard-where and --spare go with --fail-in")};
    };
}

void Arguments::addDemands(io::Request& request) {
    addText("--demands", "FILE|auto", tr("the traffic; auto takes that in the file, or beside it"),
            request.reading.demands);
    addText("--volume", "COLUMN", tr("the column of the volumes, where a table has several"),
            request.reading.volume);
    addText("--gravity", "ATTRIBUTE",
            tr("model the traffic from a vertex attribute, such as population"), request.gravity);
    addFlag("--both-ways", tr("send each demand back as well"), request.bothWays);
}

void Arguments::addNearest(io::Request& request) {
    add("--nearest", "ATTRIBUTE=VALUE", tr("model trips to the nearest vertex with that value"),
        [&request](const QStringList& words) {
            request.nearest = condition("--nearest", words[0]);
        });
    addText("--population", "ATTRIBUTE", tr("with --nearest: how many trips start at each vertex"),
            request.population);
}

QStringList Arguments::parse(QStringList words) const {
    QStringList rest;
    while (!words.isEmpty()) {
        const QString word = words.takeFirst();
        if (word == u"--")
            break;
        if (!word.startsWith(u'-')) {
            rest << word;
            continue;
        }
        const QString name = word == u"-h" ? "--help" : word.section(u'=', 0, 0);
        const auto option = std::ranges::find(options_, name, &Option::name);
        if (option == options_.end())
            throw UsageError{tr("%1 is not an option here").arg(quoted(name))};
        const qsizetype count = option->values.split(u' ', Qt::SkipEmptyParts).size();
        if (word.contains(u'=') && count == 0)
            throw UsageError{tr("%1 takes no value").arg(name)};
        if (word.contains(u'='))
            words.prepend(word.section(u'=', 1));
        if (words.size() < count)
            throw UsageError{tr("%1 must be followed by %2").arg(name, option->values)};
        option->take(words.first(count));
        words.remove(0, count);
    }
    for (const auto& check : lastChecks_)
        check();
    return rest + words;
}

QString Arguments::help() const {
    QStringList lines;
    for (const Option& option : options_)
        lines << "  " + (option.name + u' ' + option.values + "  ").leftJustified(36) + option.help;
    return lines.join(u'\n');
}

void checkTraffic(const io::Request& request) {
    const std::array sources{!request.reading.demands.isEmpty(), !request.gravity.isEmpty(),
                             request.nearest.has_value()};
    if (std::ranges::count(sources, true) > 1)
        throw UsageError{tr("--demands, --gravity and --nearest exclude each other")};
    if (request.bothWays && (!request.wantsDemands() || request.nearest))
        throw UsageError{tr("--both-ways goes with --demands or --gravity")};
    if (!request.population.isEmpty() && !request.nearest)
        throw UsageError{tr("--population goes with --nearest")};
}

} // namespace byway::app
