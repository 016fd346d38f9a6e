#include "ui/network/rate_chooser.h"

#include "core/model/units.h"
#include "core/studies/outages.h"
#include "ui/widgets/widgets.h"

namespace byway::ui {

RateChooser::RateChooser(Workspace& workspace, const QString& name) : workspace_(workspace) {
    way_->setObjectName(name + "Way");
    way_->setAccessibleName(tr("How often each edge is down"));
    way_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    rate_->setObjectName(name + "Rate");
    rate_->setAccessibleName(tr("The share of the time down, for each unit of length"));
    between_->setAccessibleName(tr("The mean time between failures: a time, or an attribute"));
    repair_->setAccessibleName(tr("The mean time to repair: a time, or an attribute"));
    for (QLineEdit* field : {rate_, between_, repair_}) {
        field->setMaximumWidth(90);
        field->setToolTip(field->accessibleName());
        connect(field, &QLineEdit::editingFinished, this, &RateChooser::apply);
    }
    setLayout(rowOf({way_, rate_, between_, repair_}, way_));
    connect(way_, &QComboBox::activated, this, &RateChooser::apply);
    const auto refill = [this] {
        if (isVisible())
            fill();
    };
    connect(&workspace.document, &Document::edited, this, refill);
    connect(&workspace.document, &Document::replaced, this, refill);
}

void RateChooser::showEvent(QShowEvent* /*event*/) {
    fill();
}

void RateChooser::fill() {
    const GraphData& graph = workspace_.document.data();
    const Options& options = workspace_.findings.findings().given.options;
    way_->clear();
    way_->addItem(graph.lengthUnit().isEmpty()
                      ? tr("time down, per unit of length")
                      : tr("share of time down, per %1").arg(singularUnit(graph.lengthUnit())));
    way_->addItem(tr("time to fail, and to repair"));
    for (const auto& [name, values] : graph.edgeAttributes)
        if (values.valueCount() > 0 && !values.texts().hasLines())
            way_->addItem(tr("share of time down: %1").arg(name), name);
    way_->setCurrentIndex(options.has(&kUnavailability) ? way_->findData(options[kUnavailability])
                          : options.has(&kTimeBetweenFailures) ? ByTimes
                                                               : ByLength);
    rate_->setText(options[kUnavailabilityPerLength]);
    rate_->setPlaceholderText(usualRatePerLength(workspace_.document.snapshot()));
    const bool hasTimes = options.has(&kTimeBetweenFailures);
    between_->setText(hasTimes ? options[kTimeBetweenFailures] : "365 days");
    repair_->setText(hasTimes ? options[kTimeToRepair] : "12 h");
    arrange();
}

void RateChooser::arrange() {
    rate_->setVisible(way_->currentIndex() == ByLength);
    for (QLineEdit* field : {between_, repair_})
        field->setVisible(way_->currentIndex() == ByTimes);
}

void RateChooser::apply() {
    arrange();
    workspace_.findings.changeOptions([this](Options& options) {
        const auto textFor = [this](const QLineEdit* field, Way way) {
            return way_->currentIndex() == way ? field->text().trimmed() : QString();
        };
        options.set(kUnavailability, way_->currentData().toString());
        options.set(kUnavailabilityPerLength, textFor(rate_, ByLength));
        options.set(kTimeBetweenFailures, textFor(between_, ByTimes));
        options.set(kTimeToRepair, textFor(repair_, ByTimes));
    });
}

} // namespace byway::ui
