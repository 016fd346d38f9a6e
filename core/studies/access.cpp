#include "core/studies/access.h"

#include "core/io/layers/places.h"
#include "core/model/amounts.h"
#include "core/model/missing_coordinates.h"
#include "core/model/text.h"
#include "core/model/units.h"
#include "core/report/wording.h"
#include "core/studies/studies.h"

#include <QRegularExpression>

namespace byway {
namespace {

void setLimit(const QString& text, const GraphData& data, Access& access) {
    const auto [number, unit] = splitUnit(text);
    const QString own = data.lengthUnit();
    const auto ratio = unit.isEmpty() || unit == own ? 1 : unitRatio(unit, own);
    if (!(toReal(number) >= 0))
        throw InputError(tr("the limit must be a number, 0 or more, and not %1").arg(quoted(text)));
    if (!ratio)
        throw InputError(
            tr("the limit is in %1, but the length is %2").arg(unit, lengthText(data)));
    const QString converted = *ratio == 1 ? number.toString() : realText(*toReal(number) * *ratio);
    // Distances are whole units, so any finer digits of the limit are dropped, and never rounded
    // up.
    Decimal limit = toDecimal(converted).value_or(Decimal{});
    for (; limit.exponent < -access.scale.places(); ++limit.exponent)
        limit.digits /= 10;
    access.limit = access.scale.toUnits(limit).value_or(kLongestPath);
    access.limitText = withUnit(number.toString(), unit.isEmpty() ? own : unit);
}

/// Returns the people at each of `where`. That is each vertex, unless they come from a file.
Amounts readPeople(const StudyInput& input, std::vector<VertexId>& where, QStringList& warnings,
                   const Control& control) {
    const GraphData& data = input.snapshot.data();
    QString attribute = input.options[kPopulation];
    if (!input.options.has(&kPeople)) {
        where.assign(data.vertexIds().begin(), data.vertexIds().end());
        return attribute.isEmpty() ? Amounts{{where.size(), Decimal{1}}}
                                   : vertexAmounts(data, attribute);
    }
    AttributeTable table;
    for (const auto& [vertex, properties] :
         io::readPlaces(input.snapshot, input.options[kPeople], warnings, control)) {
        for (const auto& [name, value] : properties)
            table.set(std::ssize(where), name, value);
        where.push_back(vertex);
    }
    static const QRegularExpression usual("^(population|pop|people|persons|residents|inhabitants)$",
                                          QRegularExpression::CaseInsensitiveOption);
    return withFileName(input.options[kPeople], [&] {
        attribute = attribute.isEmpty() ? table.names().filter(usual).value(0)
                                        : attributeNamed(table.names(), attribute);
        if (attribute.isEmpty()) {
            warnings << tr("Each place of the people counts 1. --population names an attribute to "
                           "count instead.");
            return Amounts{{where.size(), Decimal{1}}};
        }
        return readAmounts(table[attribute], std::ssize(where), u'.', {}, [&](qsizetype row) {
            return tr("%1 of place number %2").arg(quoted(attribute), QString::number(row + 1));
        });
    });
}

void setPeople(const StudyInput& input, Access& access, const Control& control) {
    std::vector<VertexId> where;
    const Amounts amounts = readPeople(input, where, access.warnings, control);
    std::vector<Decimal> counts;
    counts.reserve(where.size());
    for (const auto& value : amounts.values)
        counts.push_back(value.value_or(Decimal{}));
    if (const auto lacking =
            std::ranges::count(amounts.values, false, &std::optional<Decimal>::has_value);
        lacking > 0)
        access.warnings
            << tr("Places with no number of people, which count as 0: %1.").arg(lacking);
    access.hasPeople = input.options.has(&kPeople) || input.options.has(&kPopulation);
    access.peopleScale = WeightScale(std::min(WeightScale::fitting(counts).places(), 6));
    access.people.resize(input.snapshot.graph().vertexCount());
    for (std::size_t i = 0; i < where.size(); ++i) {
        access.people[where[i]] += access.peopleScale.toUnits(counts[i]).value_or(kLongestPath);
        if (access.people[where[i]] >= kLongestPath)
            throw InputError(tr("the numbers of people are too large to add up"));
    }
}

StudyResultPtr findAccess(const StudyInput& input, const StudyContext& context) {
    const ChangedNetwork network(input.snapshot, input.scenario);
    auto access = std::make_shared<Access>();
    access->scenario = input.scenario;
    access->scale = network.scale;
    setLimit(input.options[kWithin], input.snapshot.data(), *access);
    access->sites =
        io::readSites(input.snapshot, input.options[kSites], access->warnings, context.control);
    setPeople(input, *access, context.control);
    access->before = nearestSites(*network.intact, access->sites, {}, context.control);
    if (context.control.report)
        context.control.report({Phase::ShortestPaths, 0, 0.5});
    access->after = nearestSites(*network.slowed, access->sites, network.failures, context.control);
    return access;
}

} // namespace

Amount Access::peopleWhere(const std::function<bool(VertexId)>& holds) const {
    Total some = 0;
    Total all = 0;
    for (const VertexId vertex : firstIds<VertexId>(people.size())) {
        some += holds(vertex) ? people[vertex] : 0;
        all += people[vertex];
    }
    return {
        .units = some, .scale = peopleScale, .share = double(some) / std::max(double(all), 1.0)};
}

Output Access::describe(const Snapshot& snapshot) const {
    Output output;
    const QString who = hasPeople ? tr("People") : tr("Vertices");
    const Amount all{peopleWhere([](VertexId) { return true; }).units, peopleScale};
    const Amount withinBefore = peopleWhere([this](VertexId v) { return isWithin(before[v]); });
    const Amount withinAfter = peopleWhere([this](VertexId v) { return isWithin(after[v]); });
    const Amount lost = peopleWhere([this](VertexId v) { return standingOf(v) == Standing::Lost; });
    const Amount cutOff = peopleWhere([this](VertexId v) { return before[v] && !after[v]; });
    Table& whole = output.figures;
    const QString unit = snapshot.data().lengthUnit();
    whole.addConstant("answered_by", {}, answeredBy);
    whole.addConstant("unit", {}, unit.isEmpty() ? Value() : unit);
    whole.addConstant("within", {}, Amount{limit, scale});
    whole.addConstant("lengths_estimated", {}, hasEstimatedLengths(snapshot.data()));
    whole.addConstant("sites", tr("Sites"), ElementSet::of(sites));
    whole.addConstant("population", who, all);
    whole.addConstant("within_before", tr("Within %1 of a site, before").arg(limitText),
                      withinBefore);
    whole.addConstant("within_after", tr("Within %1 of a site, after").arg(limitText), withinAfter);
    whole.addConstant("cut_off", tr("Cut off from every site"), cutOff);

    const auto text = [&](const Amount& amount) { return shownText(snapshot, amount); };
    output.conclusions << (scenario.changes.empty()
                               ? tr("%1 within %2 of a site: %3 of %4.")
                                     .arg(who, limitText, text(withinBefore), text(all))
                               : tr("%1 within %2 of a site: %3 before, and %4 in the scenario. So "
                                    "%5 no longer are. Cut off from every site: %6.")
                                     .arg(who, limitText, text(withinBefore), text(withinAfter),
                                          roughText(lost), roughText(cutOff)));
    if (hasEstimatedLengths(snapshot.data()))
        output.cautions << tr(
            "The times are estimates, from speed limits and classes of road, with no traffic.");
    output.notes << tr("Access is measured from each vertex to its nearest site, by search.");
    addTables(snapshot, output);
    return output;
}

void Access::addTables(const Snapshot& snapshot, Output& output) const {
    const auto vertexAt = [](std::size_t row) { return idAt<VertexId>(row); };
    const auto distance = [this](const std::optional<NearestSite>& way) {
        return way ? Amount{way->distance, scale} : Value();
    };
    const auto site = [](const std::optional<NearestSite>& way) {
        return way ? way->site : Value();
    };
    const QString unit = snapshot.data().lengthUnit();

    Table all("vertices", people.size(), vertexAt);
    all.add("id", tr("Vertex"), all.subject);
    all.add("name", {}, [=, &snapshot](std::size_t row) { return snapshot.name(vertexAt(row)); });
    all.add("population", hasPeople ? tr("People") : QString(),
            [this](std::size_t row) { return Amount{people.at(row), peopleScale}; });
    all.add("before", tr("Before"), [=, this](std::size_t row) { return distance(before.at(row)); })
        .unit = unit;
    all.add("after", {}, [=, this](std::size_t row) { return distance(after.at(row)); });
    all.add({}, tr("After"),
            [=, this](std::size_t row) {
                return after.at(row) ? distance(after.at(row)) : tr("cut off");
            })
        .unit = unit;
    all.add("site", tr("Nearest site"), [=, this](std::size_t row) { return site(after.at(row)); });
    all.add("site_before", {}, [=, this](std::size_t row) { return site(before.at(row)); });
    all.add("within_before", {}, [this](std::size_t row) { return isWithin(before.at(row)); });
    all.add("within_after", {}, [this](std::size_t row) { return isWithin(after.at(row)); });

    Table lost = all;
    lost.key = "lost";
    lost.title = tr("No longer within %1 of a site").arg(limitText);
    lost.caption = tr("no longer within %1").arg(limitText);
    std::erase_if(lost.rows, [=, this](std::size_t row) {
        return standingOf(vertexAt(row)) != Standing::Lost;
    });
    std::ranges::stable_sort(lost.rows, std::greater(), [this](std::size_t row) {
        return std::pair(people.at(row), after.at(row) ? after.at(row)->distance : kInfinite);
    });
    lost.listRow = [this, unit](std::size_t row) {
        const auto rough = [&](const NearestSite& way) {
            return withUnit(roughText(double(way.distance) / scale.unitsInOne()), unit);
        };
        const std::optional<NearestSite>& now = after.at(row);
        const QString was = tr("was %1").arg(rough(*before.at(row)));
        return ListRow{
            .detail =
                hasPeople
                    ? tr("people: %1 · %2").arg(roughText(Amount{people.at(row), peopleScale}), was)
                    : was,
            .figure = now ? rough(*now) : tr("cut off"),
            .share = hasPeople ? double(people.at(row))
                     : now     ? double(now->distance)
                               : 1,
            .isAlarm = !now,
            .isOfCuts = !now && !hasPeople};
    };
    lost.forms = lost.rows.empty() ? Forms() : Form::Text;
    all.forms = kDataForms;
    all.isWhole = true;
    output.tables = {lost, all};
}

const Study& accessStudy() {
    static const Study study{
        .command = "access",
        .purpose = "count who is within reach of a site, before and after",
        .options = {&kSites, &kWithin, &kPopulation, &kPeople},
        .inputs = Study::Attributes,
        .followsScenario = true,
        .takesTraffic = false,
        .listings = {{.title = "Access",
                      .tip = "Who is within reach of a hospital or a depot",
                      .table = "lost",
                      .place = Study::Listing::Place::Scenario}},
        .problemWith =
            [](const Options& options) {
                return options.has(&kSites) && options.has(&kWithin)
                           ? std::nullopt
                           : std::optional(tr("access needs --sites and --within"));
            },
        .whatIsLacking = [](const StudyInput& input) -> std::optional<QString> {
            if (!hasMarkedSites(input.snapshot.data()))
                return tr("Mark the sites first, such as hospitals or depots.");
            if (!input.options.has(&kWithin))
                return tr("Type how near a site must be.");
            return std::nullopt;
        },
        .compute = findAccess};
    return study;
}

} // namespace byway
