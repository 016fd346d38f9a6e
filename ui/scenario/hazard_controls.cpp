#include "ui/scenario/hazard_controls.h"

#include "core/model/text.h"
#include "ui/network/work_line.h"
#include "ui/widgets/widgets.h"

namespace byway::ui {

HazardControls::HazardControls(Workspace& workspace)
    : workspace_(workspace), unit_(plainLabel({}, "muted")), verdict_(paragraph({}, "muted")) {
    // The middle of the handle then lies under the curve's mark.
    constexpr int kHalfHandle = 7;
    bridges_->setObjectName("spareBridges");
    bridges_->setToolTip(tr("A layer gives the water under a bridge, and not on it"));
    polygons_->setObjectName("hazardPolygons");
    polygons_->setAccessibleName(tr("Which polygons close edges"));
    polygons_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    slider_->setObjectName("threshold");
    slider_->setAccessibleName(tr("The threshold"));
    typed_->setObjectName("thresholdText");
    typed_->setAccessibleName(tr("The threshold, as a number"));
    typed_->setMaximumWidth(64);
    verdict_->setObjectName("hazardVerdict");

    QVBoxLayout* ofThreshold = columnIn(threshold_, 2);
    QHBoxLayout* track = rowOf({slider_});
    track->setContentsMargins(CurveView::kLeftInset - kHalfHandle, 0,
                              CurveView::kRightInset - kHalfHandle, 2);
    ofThreshold->addWidget(chart_);
    ofThreshold->addLayout(track);
    QHBoxLayout* rules =
        rowOf({plainLabel(tr("Closed where the value is over"), "muted"), typed_, unit_, nullptr});
    ofThreshold->addLayout(rules);
    ofThreshold->addWidget(verdict_);
    QVBoxLayout* column = columnIn(this, 4);
    column->addLayout(rowOf({bridges_, polygons_}, polygons_));
    column->addWidget(new WorkLine(workspace.findings, "hazard", [] { return &hazardStudy(); }));
    column->addWidget(threshold_);

    connect(slider_, &QSlider::valueChanged, this, [this](int step) {
        if (curve() && std::cmp_less(step, curve()->points.size()))
            setThreshold(curve()->points[step].threshold);
    });
    for (const auto signal : {&QSlider::sliderPressed, &QSlider::sliderReleased})
        connect(slider_, signal, this, [this] {
            workspace_.findings.changeOptions(
                [this](Options& options) { options.set(kIsDragging, slider_->isSliderDown()); });
        });
    connect(typed_, &QLineEdit::editingFinished, this, [this] {
        const auto above = toReal(typed_->text().trimmed().replace(u',', u'.'));
        showFieldError(typed_, above ? QString() : tr("This must be a number."));
        if (above && typed_->isModified()) {
            typed_->setModified(false);
            setThreshold(*above);
        }
    });
    connect(bridges_, &QCheckBox::clicked, this, [this](bool spares) {
        Hazard next = *hazard();
        next.spared.removeIf(
            [this](const Group& group) { return shown_->bridges.contains(group); });
        if (spares)
            next.spared << shown_->bridges;
        workspace_.changeHazard(next);
    });
    connect(polygons_, &QComboBox::activated, this, &HazardControls::choosePolygons);
    connect(&workspace.document, &Document::scenarioChanged, this, &HazardControls::refresh);
    connect(&workspace.findings, &FindingsRunner::statusChanged, this, &HazardControls::refresh);
    refresh();
}

const Hazard* HazardControls::hazard() const {
    const Scenario& scenario = workspace_.document.scenario();
    const auto last = lastHazardIn(scenario);
    return last ? scenario.changes[*last].hazard() : nullptr;
}

const HazardCurve* HazardControls::curve() const {
    return workspace_.findings.findings().resultAs<HazardCurve>(hazardStudy());
}

void HazardControls::setThreshold(double above) {
    if (!curve() || !hazard())
        return;
    std::vector<Change> changes = workspace_.document.scenario().changes;
    Change& change = changes[lastHazardIn(workspace_.document.scenario()).value()];
    std::get<Hazard>(change.origin).above = above;
    change.elements = curve()->closedAbove(above);
    workspace_.setChanges(std::move(changes));
}

void HazardControls::choosePolygons(int choice) {
    Hazard next = choices_.at(choice);
    next.spared = hazard()->spared;
    workspace_.changeHazard(next);
}

void HazardControls::showCurve() {
    const io::Exposure& exposure = shown_->exposure;
    std::vector<double> shares;
    for (const HazardCurve::Point& point : shown_->points)
        shares.push_back(shown_->shareAt(point));
    slider_->setRange(0, std::max(static_cast<int>(shares.size()) - 1, 0));
    chart_->setCurve(shares,
                     shown_->figures.hasDemands ? tr("traffic cut off") : tr("pairs cut apart"));
    unit_->setText(exposure.unit);
    verdict_->setText(shares.empty() ? QString() : shown_->verdict());

    polygons_->clear();
    choices_.clear();
    // With a threshold and no attribute named, the polygons' only numbers are their values.
    const QString inUse = exposure.hasValues && shown_->hazard.valueAttribute.isEmpty()
                              ? exposure.numericAttributes.value(0)
                              : shown_->hazard.valueAttribute;
    std::optional<int> current;
    const auto offer = [&](const QString& text, const Hazard& rules) {
        if (isOneOf(rules.valueAttribute, {inUse}) && rules.where == shown_->hazard.where)
            current = polygons_->count();
        polygons_->addItem(text);
        choices_.push_back(rules);
    };
    const QString& path = shown_->hazard.path;
    offer(tr("Close what any polygon touches"), {path});
    for (const QString& name : exposure.numericAttributes)
        offer(tr("Close by the value of %1").arg(name), {path, 0, name});
    for (const Group& kind : exposure.kinds)
        offer(tr("Close only where %1 is %2").arg(kind.attribute, kind.value),
              {.path = path, .where = {kind}});
    if (!current)
        offer(tr("Close by the polygons that were asked for"), shown_->hazard);
    polygons_->setCurrentIndex(current.value_or(polygons_->count() - 1));
}

void HazardControls::refresh() {
    const Hazard* rules = hazard();
    setVisible(rules != nullptr);
    if (!rules)
        return;
    const QSignalBlocker quiet(slider_);
    const auto& layer = workspace_.view.hazard();
    const bool hasLayer = layer && layer->hazard.path == rules->path &&
                          !workspace_.findings.status(hazardStudy()).failure;
    if (hasLayer && std::exchange(shown_, layer) != layer)
        showCurve();
    bridges_->setVisible(hasLayer && !shown_->bridges.isEmpty());
    polygons_->setVisible(hasLayer && choices_.size() > 1);
    threshold_->setVisible(hasLayer && !shown_->points.empty());
    if (!hasLayer)
        return;
    // The last curve stays while the next is worked out, but is not to be acted on.
    threshold_->setEnabled(curve() != nullptr);
    if (!workspace_.loader.isBusy() || curve() != shown_.get())
        bridges_->setChecked(std::ranges::all_of(
            shown_->bridges, [&](const Group& group) { return rules->spared.contains(group); }));

    const double above = rules->above.value_or(0);
    const auto& points = shown_->points;
    const auto step = std::ranges::lower_bound(points, above, {}, &HazardCurve::Point::threshold);
    slider_->setValue(static_cast<int>(step - points.begin()));
    // A threshold that was typed may lie between two steps, where the curve has no figure.
    chart_->setMarked(step != points.end() && step->threshold == above
                          ? std::optional<std::size_t>(step - points.begin())
                          : std::nullopt);
    if (!typed_->hasFocus() || !typed_->isModified())
        typed_->setText(realText(above));
}

} // namespace byway::ui
