#include "core/report/wording.h"

#include "core/model/failure_sets.h"
#include "core/model/length_names.h"
#include "core/model/missing_coordinates.h"
#include "core/model/streets.h"
#include "core/model/text.h"

#include <QFileInfo>
#include <QLocale>

namespace byway {

QString productsText(const ProductUse& use) {
    const QStringList routines{tr("Zwick's algorithm"), tr("Seidel's algorithm"),
                               tr("Shoshan and Zwick's algorithm")};
    const QString text = (use.asked == Products::Algebraic
                              ? tr("The samples were solved by %1, over ordinary products.")
                              : tr("The samples were solved by %1, over min-plus products."))
                             .arg(routines.at(static_cast<int>(use.routine)));
    return use.fellBack ? text + u' ' +
                              tr("Some lengths were too large for an ordinary product to be exact; "
                                 "those products fell back to min-plus.")
                        : text;
}

QString caseName(QueryCase queryCase) {
    static const QStringList words{"endpoint_failed",   "unreachable", "no_failure",
                                   "off_path",          "key_vertex",  "covered_by_source",
                                   "covered_by_target", "three_terms", "searched",
                                   "own_terms",         "guided"};
    return words.at(static_cast<int>(queryCase));
}

QString termName(TermKind kind) {
    return QStringList{"rejoin", "leave", "bypass"}.at(static_cast<int>(kind));
}

QString answererText(Method method) {
    return method == Method::Search      ? tr("search")
           : method == Method::Hierarchy ? tr("the hierarchy")
                                         : tr("the oracle");
}

QString grouped(QString number) {
    const qsizetype whole = number.contains(u'.') ? number.indexOf(u'.') : number.size();
    for (qsizetype at = whole - 3; whole > 4 && at > (number.startsWith(u'-') ? 1 : 0); at -= 3)
        number.insert(at, u'\u2009');
    return number;
}

QString roughText(Total total, const WeightScale& scale) {
    Total unit = 1;
    for (int place = 0; place < scale.places() && (total < 0 ? -total : total) / unit >= 1000;
         ++place)
        unit *= 10;
    return QString::fromStdString(
        scale.format((total + (total < 0 ? -unit : unit) / 2) / unit * unit));
}

QString percentText(double share) {
    const double percent = 100 * share;
    return percent > 0 && percent < 0.01 ? tr("<0.01%")
           : percent >= 99.95 && percent < 100 - 1e-9
               ? tr(">99.9%")
               : QString::number(percent, 'f', percent < 1 && percent > 0 ? 2 : 1) + u'%';
}

QString signedPercentText(double share) {
    return (share < 0 ? u'−' : u'+') + percentText(std::abs(share));
}

QStringList linkNameParts(const Snapshot& snapshot, EdgeId edge, QChar between, bool isReversed) {
    const QString own = streetOf(snapshot.data(), edge);
    // On Mill Lane, the junction "High Street & Mill Lane" is High Street.
    const auto end = [&](VertexId vertex) {
        QString name = snapshot.name(vertex);
        if (own.isEmpty() || !name.contains(kBetweenStreets))
            return name;
        if (name.startsWith(own + kBetweenStreets))
            return name.mid(own.size() + kBetweenStreets.size());
        return name.remove(kBetweenStreets + own);
    };
    const EdgeRecord& record = snapshot.data().edge(edge);
    const QString tail = end(isReversed ? record.head : record.tail);
    const QString head = end(isReversed ? record.tail : record.head);
    const QString gap = (tail + head).contains(u' ') ? " " : "";
    const QString ends = tail + gap + between + gap + head;
    return own.isEmpty() ? QStringList{ends} : QStringList{withDirectionClosed(own), ends};
}

QString linkName(const Snapshot& snapshot, EdgeId edge, QChar between, bool isReversed) {
    const QStringList parts = linkNameParts(snapshot, edge, between, isReversed);
    return parts.size() == 1 ? parts[0] : tr("%1 (%2)").arg(parts[0], parts[1]);
}

QString elementName(const Snapshot& snapshot, Failure element) {
    const auto* edge = std::get_if<EdgeId>(&element);
    if (!edge || snapshot.data().name(*edge).isEmpty())
        return snapshot.name(element);
    return linkName(snapshot, *edge, snapshot.data().edge(*edge).directed ? u'→' : u'–');
}

namespace {

QString hazardName(const Hazard& hazard) {
    const QString name = QFileInfo(hazard.path).completeBaseName();
    return hazard.above ? tr("%1 over %2").arg(name, realText(*hazard.above)) : name;
}

QString elementsName(const Snapshot& snapshot, const ElementSet& elements) {
    constexpr qsizetype kMostNamed = 3;
    if (const auto* edge = elements.size() > 1 ? std::get_if<EdgeId>(&*elements.begin()) : nullptr)
        if (const EdgeRecord& ends = snapshot.data().edge(*edge);
            linkBetween(snapshot.data(), ends.tail, ends.head).edges == elements)
            return linkName(snapshot, *edge);
    return listText(elements, kMostNamed,
                    [&](Element each) { return elementName(snapshot, each); });
}

} // namespace

QString changeName(const Snapshot& snapshot, const Change& change) {
    const auto* group = std::get_if<Group>(&change.origin);
    const auto* area = std::get_if<Area>(&change.origin);
    QString name = !change.name.isEmpty() ? change.name
                   : group                ? group->attribute + u'=' + group->value
                   : change.hazard()      ? hazardName(*change.hazard())
                   : area                 ? tr("the area of radius %1 round %2,%3")
                                .arg(realText(area->radius), realText(area->centre.x()),
                                     realText(area->centre.y()))
                          : elementsName(snapshot, change.elements);
    name = withDirectionClosed(name);
    if (!change.factor)
        return name;
    return (change.scales(Factor::Of::Lengths) ? tr("%1 slowed %2") : tr("%1 at %2 capacity"))
        .arg(name, factorSign(*change.factor));
}

QString changesText(const Snapshot& snapshot, std::span<const Change> changes) {
    constexpr qsizetype kMostNamed = 3;
    return listText(changes, kMostNamed,
                    [&](const Change& each) { return changeName(snapshot, each); });
}

QString scenarioText(const Snapshot& snapshot, const Scenario& scenario) {
    std::vector<Change> failing;
    std::vector<Change> slowing;
    std::vector<Change> hazards;
    for (const Change& change : scenario.changes)
        (change.factor ? slowing : change.hazard() ? hazards : failing).push_back(change);
    QStringList parts;
    if (!failing.empty())
        parts << tr("without %1").arg(changesText(snapshot, failing));
    if (!hazards.empty())
        parts << (hazards.size() == 1 ? tr("with the hazard %1") : tr("with the hazards %1"))
                     .arg(changesText(snapshot, hazards));
    if (!slowing.empty())
        parts << tr("with %1").arg(changesText(snapshot, slowing));
    return parts.join(tr(", and "));
}

QString listText(QStringList names, Conjunction conjunction) {
    const QString last = names.isEmpty() ? tr("none") : names.takeLast();
    return names.isEmpty() ? last
                           : (conjunction == Conjunction::And ? tr("%1 and %2") : tr("%1 or %2"))
                                 .arg(names.join(", "), last);
}

QString sampleName(SampleId sample) {
    return (index(sample) % 2 == 0 ? tr("vertex sample %1") : tr("edge sample %1"))
        .arg(index(sample) / 2 + 1);
}

QString bytesText(std::size_t bytes) {
    return QLocale::c().formattedDataSize(static_cast<qint64>(bytes), 1);
}

QString secondsText(double seconds) {
    if (seconds < 1)
        return tr("%1 ms").arg(std::max(0.1, seconds * 1000), 0, 'f', seconds < 0.01 ? 1 : 0);
    if (seconds < 120)
        return tr("%1 s").arg(seconds, 0, 'f', seconds < 10 ? 1 : 0);
    return seconds < 7200 ? tr("%1 min").arg(seconds / 60, 0, 'f', 0)
                          : tr("%1 h").arg(seconds / 3600, 0, 'f', 0);
}

namespace {

QString phaseText(const Progress& progress) {
    switch (progress.phase) {
    case Phase::ShortestPaths:
        return tr("Finding shortest paths");
    case Phase::KeyVertices:
        return tr("Finding key vertices");
    case Phase::Sampling:
        return tr("Solving sampled subgraphs");
    case Phase::Filling:
        return tr("Filling level %1").arg(progress.level);
    case Phase::Certifying:
        return tr("Checking level %1").arg(progress.level);
    case Phase::Covering:
        return tr("Failing the covered vertices");
    case Phase::Segments:
        return tr("Finding the segments' maxima");
    case Phase::Ranking:
        return tr("Ranking every failure");
    case Phase::Rows:
        return tr("Building each source's row");
    case Phase::Routing:
        return tr("Routing the demands");
    case Phase::Pricing:
        return tr("Pricing the new links");
    case Phase::Ordering:
        return tr("Ordering the vertices for the hierarchy");
    case Phase::Comparing:
        return tr("Comparing the distances before and after");
    case Phase::Refining:
        return tr("Making the top rows exact");
    case Phase::Exposing:
        return tr("Laying the hazard over the network");
    case Phase::Branching:
        return tr("Going through the likeliest failures");
    case Phase::Exporting:
        return tr("Writing the file");
    case Phase::Settling:
        return tr("Letting the traffic settle");
    case Phase::Repairing:
        return tr("Trying orders of repair");
    case Phase::Checking:
        break;
    }
    return tr("Checking against Dijkstra");
}

} // namespace

QString progressText(const Progress& progress) {
    // The time left is the whole ranking's, and would be read as that of its top rows.
    return progress.secondsLeft && progress.phase != Phase::Refining
               ? tr("%1, about %2 left")
                     .arg(phaseText(progress), secondsText(std::max(*progress.secondsLeft, 1.0)))
               : phaseText(progress);
}

QString planText(const BuildPlan& plan) {
    if (plan.method == Method::Runs)
        return (plan.reason == BuildPlan::Reason::Requested
                    ? tr("The runs builder was asked for. ")
                    : tr("The graph is past what the paper's own builder does at once, so Byway's "
                         "own runs oracle answers. ")) +
               tr("It builds a source's row when that is asked for, and keeps every row if all fit "
                  "in %1.")
                   .arg(bytesText(plan.memoryBudget));
    const QString time = secondsText(plan.estimate.seconds);
    const QString memory = bytesText(plan.estimate.bytes);
    switch (plan.reason) {
    case BuildPlan::Reason::Requested:
        return plan.method == Method::Search ? tr("No oracle is built, as asked; Dijkstra answers.")
                                             : tr("The %1 builder was asked for: about %2 and %3.")
                                                   .arg(methodName(plan.method), time, memory);
    case BuildPlan::Reason::SmallEnough:
        return tr("The graph is small enough for the paper's own builder: about %1 and %2.")
            .arg(time, memory);
    case BuildPlan::Reason::TooSlowForRen:
        return tr("The graph is past what the paper's own builder does at once, so Bernstein and "
                  "Karger's fills the same tables: about %1 and %2.")
            .arg(time, memory);
    case BuildPlan::Reason::TooManyRuns:
        return tr("The runs oracle would be slow to build for this graph, so the %1 builder takes "
                  "its place: about %2 and %3.")
            .arg(methodName(plan.method), time, memory);
    case BuildPlan::Reason::QuickestForWork:
        return tr("For these queries, %1 is quickest.").arg(answererText(plan.method));
    default:
        return tr("%1, so Dijkstra answers.").arg(refusalText(plan).chopped(1));
    }
}

QString refusalText(const BuildPlan& plan) {
    switch (plan.reason) {
    case BuildPlan::Reason::TooLarge:
        return tr("An oracle would need about %1 and the budget is %2.")
            .arg(bytesText(plan.estimate.bytes), bytesText(plan.memoryBudget));
    case BuildPlan::Reason::WeightsTooLarge:
        return tr("These lengths, with zeros among them, are too large for the oracle's tables.");
    case BuildPlan::Reason::TooSlow:
        return tr("The graph is too large for that builder, which would take about %1.")
            .arg(secondsText(plan.estimate.seconds));
    case BuildPlan::Reason::NoSmallSeparators:
        return tr("The hierarchy needs a graph that a few vertices can split in two, and this is "
                  "not one.");
    case BuildPlan::Reason::WeightsTooFine:
        return tr("That builder needs coarser lengths, or hops: its polynomials have a term for "
                  "each step of the last decimal place.");
    default:
        return tr("Memory ran out while the oracle was being built.");
    }
}

QString lengthText(const LengthChoice& length) {
    switch (length.kind) {
    case LengthChoice::Kind::Attribute:
        return length.attribute;
    case LengthChoice::Kind::Hops:
        return tr("hops");
    case LengthChoice::Kind::Shape:
        return tr("shape");
    case LengthChoice::Kind::GreatCircle:
        break;
    }
    return tr("great-circle km");
}

QString lengthText(const GraphData& data) {
    const QString unit = data.units.value(data.length.name());
    return (hasEstimatedLengths(data) ? tr("estimated ") : QString()) + lengthText(data.length) +
           (unit.isEmpty() || unit == unitInName(data.length.attribute) ? QString()
                                                                        : " (" + unit + u')');
}

QString sizeText(const GraphData& data) {
    const auto directed = std::ranges::count(data.edges, true, &EdgeRecord::directed);
    return QStringList{counted(data.vertices.size(), tr("%1 vertex"), tr("%1 vertices")),
                       counted(data.edges.size(), tr("%1 edge"), tr("%1 edges")),
                       directed == data.edges.size() ? tr("directed")
                       : directed == 0               ? tr("undirected")
                                                     : tr("mixed")}
        .join(" · ");
}

} // namespace byway
