#include "core/studies/hazard.h"

#include "core/analysis/exact_cuts.h"
#include "core/analysis/impact.h"
#include "core/model/text.h"
#include "core/model/units.h"
#include "core/report/wording.h"
#include "core/studies/studies.h"
#include "core/support/parallel.h"

#include <QFileInfo>

#include <cmath>

namespace byway {
namespace {

constexpr Option<bool> kCurve{"--curve", "", "with --fail-in: what is cut off at each threshold"};

std::vector<double> thresholdsFor(const HazardCurve& curve) {
    constexpr double kMostSteps = 200;
    double least = 0;
    double most = 0;
    for (const EdgeId edge : curve.exposed) {
        least = std::min(least, *curve.exposure.values[edge]);
        most = std::max(most, *curve.exposure.values[edge]);
    }
    if (!std::isnormal(most - least))
        return {0, 1};
    const double finest = (most - least) / kMostSteps;
    const double power = std::pow(10.0, std::floor(std::log10(finest)));
    const double step = power * (finest <= power       ? 1
                                 : finest <= 2 * power ? 2
                                 : finest <= 5 * power ? 5
                                                       : 10);
    std::vector<double> thresholds;
    for (auto i = std::llround(std::floor(least / step));
         thresholds.empty() || thresholds.back() < most; ++i)
        thresholds.push_back(QString::number(double(i) * step, 'g', 10).toDouble());
    return thresholds;
}

void forgetThreshold(Scenario& scenario) {
    if (const auto last = lastHazardIn(scenario)) {
        Change& change = scenario.changes[*last];
        change.elements = {};
        // For polygons, having a threshold at all says that they have values.
        if (auto& above = std::get<Hazard>(change.origin).above)
            above = 0;
    }
}

StudyResultPtr traceHazard(const StudyInput& input, const StudyContext& context) {
    Scenario others = input.scenario;
    forgetThreshold(others);
    const auto last = lastHazardIn(others);
    if (!last)
        throw InputError(tr("a curve needs a hazard"), {}, tr("Give one with --fail-in."));
    const GraphData& data = input.snapshot.data();
    auto curve = std::make_shared<HazardCurve>();
    curve->hazard = *others.changes[*last].hazard();
    if (!QFileInfo(curve->hazard.path).isFile())
        throw InputError(tr("the layer's file, %1, is gone; what it closed stays closed")
                             .arg(curve->hazard.path));
    curve->exposure = io::readExposure(
        data, curve->hazard,
        input.options[kDrawsHazard] ? io::WithPicture::Yes : io::WithPicture::No, context.control);
    curve->bridges = io::bridgeGroups(data);
    if (!curve->exposure.hasValues)
        return curve;

    Hazard lowest = curve->hazard;
    lowest.above = std::numeric_limits<double>::lowest();
    curve->exposed = curve->exposure.closedBy(lowest, data).all<EdgeId>();
    for (const double threshold : thresholdsFor(*curve))
        curve->points.push_back({threshold});
    const ChangedNetwork network(input.snapshot, others);
    SampleTotals sampleTotals;
    parallelFor(curve->points.size(), {context.control, Phase::Exposing}, [&](std::size_t i) {
        HazardCurve::Point& point = curve->points[i];
        FailureList failures = curve->closedAbove(point.threshold);
        point.closed = failures.size();
        failures.insert(failures.end(), network.failures.begin(), network.failures.end());
        const CutDemand counted =
            countCutDemand(*network.intact, failures, input.traffic.demands(),
                           std::numeric_limits<std::size_t>::max(), context.control)
                .value();
        point.cut = counted.cut;
        if (i == 0)
            sampleTotals.routedDemand = counted.routed;
    });
    curve->figures = {input.snapshot, input.traffic, network, sampleTotals};
    return curve;
}

} // namespace

std::vector<Element> HazardCurve::closedAbove(double threshold) const {
    std::vector<Element> closed;
    std::ranges::copy_if(exposed, std::back_inserter(closed),
                         [&](EdgeId edge) { return exposure.values[edge] > threshold; });
    return closed;
}

QString HazardCurve::verdict() const {
    const auto highestWith = [&](double share) {
        QString text;
        for (const Point& point : points)
            if (shareAt(point) >= share)
                text = withUnit(realText(point.threshold), exposure.unit);
        return text;
    };
    const QString what = figures.hasDemands ? tr("the traffic") : tr("the pairs");
    const QString tenth = highestWith(0.1);
    const QString half = highestWith(0.5);
    if (tenth.isEmpty())
        return tr("Even a threshold of %1 cuts off less than a tenth of %2.")
            .arg(withUnit(realText(points.front().threshold), exposure.unit), what);
    if (half == tenth)
        return tr("A threshold of %1 or less cuts off at least half of %2.").arg(half, what);
    return half.isEmpty()
               ? tr("A threshold of %1 or less cuts off at least a tenth of %2.").arg(tenth, what)
               : tr("A threshold of %1 or less cuts off at least a tenth of %2, and %3 or less at "
                    "least half.")
                     .arg(tenth, what, half);
}

Output HazardCurve::describe(const Snapshot& /*snapshot*/) const {
    constexpr std::size_t kRowsForPeople = 10;
    Output output;
    Table all("thresholds", points.size());
    all.add("above", tr("Threshold"),
            [this](std::size_t row) { return Real{points[row].threshold, 10}; })
        .unit = exposure.unit;
    all.add("failed_edges", tr("Edges closed"),
            [this](std::size_t row) { return countOf(points[row].closed); });
    all.add(figures.hasDemands ? "demand_cut" : "pairs_cut",
            figures.hasDemands ? tr("Demand cut") : tr("Pairs cut"),
            [this](std::size_t row) { return figures.cut({.demandCut = points[row].cut}); });
    all.isWhole = all.isComplete = true;

    Table some = all;
    some.key = "some_thresholds";
    some.title = tr("%1, by threshold").arg(QFileInfo(hazard.path).fileName());
    some.forms = Form::Text;
    std::erase_if(some.rows, [stride = points.size() / kRowsForPeople + 1](std::size_t row) {
        return row % stride != 0;
    });
    some.leftOut = points.size() - some.rows.size();
    all.forms = kCsvForms | Form::Json;
    output.tables = {all, some};
    if (points.empty())
        output.notes << tr("The polygons have no value, so there is no threshold to vary.");
    else
        output.conclusions << verdict();
    return output;
}

const Study& hazardStudy() {
    static const Study study{.command = "impact",
                             .purpose = "trace what a hazard cuts off at each threshold",
                             .askedBy = &kCurve,
                             .options = {&kCurve, &kDrawsHazard},
                             .inputs = Study::Attributes,
                             .isAboutScenario = true,
                             .whatIsLacking =
                                 [](const StudyInput& input) {
                                     return lastHazardIn(input.scenario)
                                                ? std::nullopt
                                                : std::optional(tr("Add a hazard first."));
                                 },
                             .simplify = forgetThreshold,
                             .runsUnasked =
                                 [](const StudyInput& input) {
                                     return lastHazardIn(input.scenario) ? Study::Unasked::Always
                                                                         : Study::Unasked::Never;
                                 },
                             .compute = traceHazard};
    return study;
}

} // namespace byway
