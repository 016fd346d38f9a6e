#include "core/io/conventions/conventions.h"
#include "core/io/conventions/travel_times.h"
#include "core/model/coordinates.h"
#include "core/model/length_names.h"
#include "core/model/lengths.h"
#include "core/model/missing_coordinates.h"
#include "core/model/numbers.h"
#include "core/model/units.h"

namespace byway::io {
namespace {

enum class Contents { Blank, Zeros, Numbers, Words };

/// Where most values are numbers, one that is not is a fault to report, and no reason for hops.
Contents contentsOf(const Column& column) {
    constexpr qsizetype kValuesJudged = 2000;
    qsizetype balance = 0;
    qsizetype judged = 0;
    bool allZero = true;
    for (qsizetype row = 0; row < column.rowLimit() && (allZero || judged < kValuesJudged); ++row) {
        const QStringView text = column.textView(row);
        if (!column.has(row) || (column.isText(row) && (meansMissing(text) || meansInfinite(text))))
            continue;
        ++judged;
        balance += !column.isText(row) || looksNumeric(splitUnit(text).number) ? 1 : -1;
        allZero &= column.isText(row) ? toReal(column.text(row).replace(u',', u'.')) == 0.0
                                      : column.real(row) == 0.0;
    }
    return judged == 0    ? Contents::Blank
           : allZero      ? Contents::Zeros
           : balance >= 0 ? Contents::Numbers
                          : Contents::Words;
}

QStringList numericNames(const GraphData& data) {
    QStringList names = data.edgeAttributes.names();
    // NetworkX numbers parallel edges with a key. A column that many edges lack is no length.
    names.removeIf([&](const QString& name) {
        const Column& column = data.edgeAttributes[name];
        return name == u"key" || contentsOf(column) != Contents::Numbers ||
               data.edges.size() - column.valueCount() >
                   std::max<qsizetype>(2, data.edges.size() / 10);
    });
    return names;
}

/// Returns whether an attribute holds the lines' lengths as they would be on a plane.
bool isFlatLength(const GraphData& data, const QString& name, const Column& lines) {
    double stated = 0;
    double flat = 0;
    for (const EdgeId edge : data.edgeIds()) {
        stated += data.edgeAttributes[name].real(index(edge)).value_or(0);
        flat += Coordinates().length(lines.line(index(edge)));
    }
    return std::abs(stated - flat) < 0.01 * flat;
}

/// A GIS measures a layer in its own units, which on longitudes and latitudes are degrees.
bool isInDegrees(const GraphData& data, const QString& name) {
    // osm2pgrouting gives the length in degrees and in metres, and copies the first as the cost.
    const auto first = [&](const QString& column) {
        return std::abs(data.edgeAttributes[column].real(0).value_or(0));
    };
    if (first(name) == first("length") && first("length_m") > 20'000 * first(name) &&
        first("length_m") < 120'000 * first(name))
        return true;
    return data.lines() && coordinatesOf(data).areDegrees &&
           isFlatLength(data, name, *data.lines());
}

/// A projection such as Mercator's stretches what a GIS measures in it.
bool isStretched(const GraphData& data, const QString& name) {
    if (!data.attributes.find(kProjectedFrom) || !data.linesAsRead() ||
        !isFlatLength(data, name, *data.linesAsRead()))
        return false;
    const double perMetre = unitRatio("m", data.units.value("shape")).value_or(1);
    double stated = 0;
    double ground = 0;
    for (const EdgeId edge : data.edgeIds()) {
        stated += data.edgeAttributes[name].real(index(edge)).value_or(0);
        ground += perMetre * geodesicMetres(data.lines()->line(index(edge)));
    }
    return std::abs(stated - ground) > 0.02 * ground;
}

struct Candidates {
    /// These are named as lengths and hold some, the plainest first.
    QStringList real;
    /// These are named as lengths, but are all zero or all blank.
    QStringList unfilled;
    /// These are named as lengths, but most of their values are not numbers.
    QStringList wordy;
};

/// A column that no name gives away is still a length if it has a reverse, or holds quantities.
std::optional<int> rankOf(const GraphData& data, const QString& name, const QStringList& names) {
    constexpr int kLast = std::numeric_limits<int>::max();
    if (isOneOf(name, {u"label"}))
        return kLast;
    if (const auto rank = lengthRank(name))
        return rank;
    const bool isVague = isOneOf(name, {u"time", u"ab_time", u"fare", u"price", u"xlabel"});
    return isVague &&
                   (unitNamed(splitUnit(data.edgeAttributes[name].textView(0)).unit) ||
                    std::ranges::any_of(
                        names, [&](const QString& other) { return namesReverseOf(other, name); }))
               ? std::optional(kLast - 1)
               : std::nullopt;
}

bool isAllOnes(const GraphData& data, const QString& name) {
    const Column& column = data.edgeAttributes[name];
    return std::ranges::all_of(data.edgeIds(),
                               [&](EdgeId edge) { return column.real(index(edge)) == 1.0; });
}

Candidates findCandidates(ImportContext& context) {
    const GraphData& data = context.data;
    const bool guesses = context.options.allows(Guess::Length);
    std::multimap<int, QString> ranked;
    const QStringList names = data.edgeAttributes.names();
    for (const auto& [name, column] : data.edgeAttributes)
        if (const auto rank = rankOf(data, name, names);
            rank && (guesses || *rank < kPlainLengthRanks || isOneOf(name, {u"label"})))
            ranked.emplace(*rank, name);
    // The length is the main table's, if that has one.
    const auto isAdded = [&](const auto& entry) {
        return context.addedColumns.contains(entry.second);
    };
    if (!std::ranges::all_of(ranked, isAdded))
        std::erase_if(ranked, isAdded);
    Candidates found;
    for (const auto& [rank, name] : ranked) {
        const Contents contents = contentsOf(data.edgeAttributes[name]);
        if (guesses && (contents == Contents::Blank || contents == Contents::Zeros)) {
            if (contents == Contents::Zeros || !isOneOf(name, {u"label"}))
                found.unfilled << name;
        } else if (guesses && found.real.isEmpty() && isInDegrees(data, name)) {
            context.note(tr("%1 is in degrees, so it is not the length.").arg(quoted(name)));
        } else if (guesses && found.real.isEmpty() && isStretched(data, name)) {
            context.note(
                tr("%1 was measured on the map, and not on the ground, so it is not the length.")
                    .arg(quoted(name)));
        } else if (contents != Contents::Blank &&
                   (contents != Contents::Words || rank < kPlainLengthRanks)) {
            found.real << name;
        } else if (contents == Contents::Words && !isOneOf(name, {u"label"})) {
            found.wordy << name;
        }
    }
    // Gephi gives every edge a Weight of 1.
    if (guesses && found.real.size() > 1 && isOneOf(found.real.first(), {u"weight"}) &&
        !isOneOf(found.real.at(1), {u"label"}) && isAllOnes(data, found.real.first()))
        found.real.move(0, found.real.size() - 1);
    return found;
}

void reportNoLength(ImportContext& context, QStringList others) {
    std::ranges::stable_partition(others, namesTravelTime);
    Finding finding{
        .text =
            tr("No attribute is named as a length, so each edge counts 1. These could serve: %1.")
                .arg(others.mid(0, 12).join(", ")),
        .isSerious = namesTravelTime(others.first())};
    for (const QString& name : others.mid(0, 3))
        finding.mends << ReadChoice::lengthFrom(name, tr("Use %1").arg(quoted(name)));
    context.report(finding);
}

LengthChoice guessLength(ImportContext& context) {
    const GraphData& data = context.data;
    const auto [real, unfilled, wordy] = findCandidates(context);
    if (!unfilled.isEmpty() && (!real.isEmpty() || context.prefersShape))
        context.note(tr("%1 is zero or blank throughout, so it is not the length.")
                         .arg(quoted(unfilled.first())));
    const auto hasUnit = [&](const QString& name) {
        return !unitInName(name).isEmpty() ||
               !splitUnit(data.edgeAttributes[name].textView(0)).unit.isEmpty();
    };
    if (real.size() > 1) {
        // Beside a real distance, a bare weight may be a layout's, and a dist a district.
        const bool isDoubtful =
            isOneOf(real.first(), {u"weight", u"dist"}) && std::ranges::any_of(real, hasUnit);
        const QString choice = tr("The length is %1. These could also serve (--weight): %2.")
                                   .arg(quoted(real.first()), real.mid(1, 12).join(", "));
        isDoubtful ? context.warn(choice) : context.note(choice);
    }
    if (!real.isEmpty())
        return LengthChoice::of(real.first());
    if (context.prefersShape || (data.lines() && data.lines()->valueCount() == data.edges.size() &&
                                 context.options.allows(Guess::Length))) {
        context.note(tr("The file gives no lengths, so each edge is measured along its line."));
        return {LengthChoice::Kind::Shape, {}};
    }

    // Its first value that is no number is then reported, with the other lengths to choose from.
    if (!wordy.isEmpty())
        return LengthChoice::of(wordy.first());
    const QStringList others = numericNames(data);
    if (!unfilled.isEmpty()) {
        const bool isZero = contentsOf(data.edgeAttributes[unfilled.first()]) == Contents::Zeros;
        if ((isZero && others.isEmpty()) || (!isZero && !context.options.missingWeight.isEmpty()))
            return LengthChoice::of(unfilled.first());
        QList<ReadChoice> choices;
        for (const QString& name : others.mid(0, 3) +
                                       QStringList(hasCoordinates(data) ? 1 : 0, "geo") +
                                       QStringList{"hops"})
            choices << ReadChoice::lengthFrom(name, tr("Use %1").arg(quoted(name)));
        throw ImportQuestion(
            (isZero ? tr("%1 is zero on every edge") : tr("%1 is blank on every edge"))
                .arg(quoted(unfilled.first())),
            data.edges.first().line, choices);
    }
    if (others.isEmpty())
        context.note(hasCoordinates(data)
                         ? tr("The file gives no lengths, so each edge counts 1; great-circle "
                              "kilometres could serve.")
                         : tr("The file gives no lengths, so each edge counts 1."));
    else
        reportNoLength(context, others);
    return {};
}

} // namespace

void chooseLength(ImportContext& context) {
    const QString& asked =
        context.options.weight.isEmpty() ? context.suggestedWeight : context.options.weight;
    if (asked == kTravelTime && canEstimateTravelTimes(context.data))
        context.warn(estimateTravelTimes(context.data));
    if (!asked.isEmpty())
        context.data.length = namedLength(context.data, asked);
    else if (!context.data.edges.isEmpty())
        context.data.length = guessLength(context);
}

} // namespace byway::io
