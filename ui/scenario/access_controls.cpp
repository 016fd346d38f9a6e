#include "ui/scenario/access_controls.h"

#include "core/io/amend.h"
#include "core/io/conventions/travel_times.h"
#include "core/io/layers/places.h"
#include "core/model/coordinates.h"
#include "core/model/length_names.h"
#include "core/model/missing_coordinates.h"
#include "core/model/units.h"
#include "core/studies/access.h"
#include "ui/document/edits.h"
#include "ui/tables/element_field.h"
#include "ui/widgets/widgets.h"

#include <QFileInfo>

namespace byway::ui {
namespace {

QString placeFilters() {
    return tr("Layers and tables (*.geojson *.json *.gpkg *.shp *.zip *.csv);;All files (*)");
}

} // namespace

AccessControls::AccessControls(Workspace& workspace)
    : workspace_(workspace), unit_(plainLabel({}, "muted")) {
    mark_->setObjectName("markSites");
    mark_->setCheckable(true);
    mark_->setToolTip(tr("Click the hospitals or depots on the map"));
    auto* named = new ElementField(workspace.document, ElementField::Takes::Vertices);
    named->setObjectName("siteName");
    named->setPlaceholderText(tr("or name one"));
    named->setAccessibleName(tr("A vertex to mark as a site"));
    within_->setObjectName("within");
    within_->setAccessibleName(tr("How near a site must be"));
    within_->setMaximumWidth(64);
    time_->setObjectName("useTravelTime");
    setRole(time_, "link");
    QPushButton* sites = menuLink(tr("More"), [this](QMenu& menu) { fillSitesMenu(menu); });
    sites->setObjectName("moreSites");
    QPushButton* people = menuLink(tr("People"), [this](QMenu& menu) { fillPeopleMenu(menu); });
    people->setObjectName("people");

    QVBoxLayout* column = columnIn(this, 6);
    column->addLayout(rowOf({mark_, named, sites}, named));
    column->addLayout(rowOf({plainLabel(tr("Within"), "muted"), within_, unit_, nullptr, people}));
    column->addWidget(time_);

    connect(mark_, &QPushButton::clicked, &workspace.view, &ViewState::setMarksSites);
    connect(&workspace.view, &ViewState::layersChanged, this,
            [this] { mark_->setChecked(workspace_.view.marksSites()); });
    connect(named, &ElementField::chosen, this, [this, named](const Change& found) {
        if (!found.elements.empty())
            workspace_.edit(edits::setSite(found.elements.list(), true));
        // The completer writes its choice into the field after this.
        QMetaObject::invokeMethod(named, &QLineEdit::clear, Qt::QueuedConnection);
    });
    connect(within_, &QLineEdit::textChanged, this, [this](const QString& text) {
        workspace_.findings.setOption(kWithin, text.trimmed());
    });
    // The next click is more likely to close a road than to mark one more site.
    connect(within_, &QLineEdit::textEdited, this,
            [this] { workspace_.view.setMarksSites(!hasMarkedSites(workspace_.document.data())); });
    connect(time_, &QPushButton::clicked, this, &AccessControls::useTravelTime);
    connect(&workspace.document, &Document::replaced, within_, &QLineEdit::clear);
    connect(&workspace.document, &Document::changed, this, &AccessControls::refresh);
}

void AccessControls::showEvent(QShowEvent* /*event*/) {
    refresh();
    // With no site yet, marking one is all that there is to do.
    workspace_.view.setMarksSites(!hasMarkedSites(workspace_.document.data()));
}

void AccessControls::hideEvent(QHideEvent* /*event*/) {
    workspace_.view.setMarksSites(false);
}

void AccessControls::fillSitesMenu(QMenu& menu) {
    constexpr quint32 kMostValues = 20;
    const GraphData& graph = workspace_.document.data();
    QMenu* byValue = menu.addMenu(tr("Mark by Attribute"));
    for (const auto& [name, column] : graph.vertexAttributes) {
        QStringList values;
        for (qsizetype row = 0; row < column.rowLimit() && values.size() <= kMostValues; ++row)
            if (column.has(row) && !values.contains(column.text(row)))
                values << column.text(row);
        // An attribute that is different at every vertex marks no kind of place.
        if (name == kSiteAttribute || values.size() > kMostValues ||
            values.size() == graph.vertices.size())
            continue;
        for (const QString& value : std::as_const(values)) {
            const QString choice = name + u'=' + value;
            byValue->addAction(plainMenuText(choice.left(60)), this,
                               [this, choice] { markSites(choice, choice); });
        }
    }
    byValue->setEnabled(!byValue->isEmpty());
    menu.addAction(tr("Mark from a Layer of Points…"), this, [this] {
        askWhatToRead(
            this, tr("Sites"), workspace_.document.origin().path,
            [this](const QString& path) { markSites(path, QFileInfo(path).fileName()); },
            placeFilters());
    });
    menu.addAction(tr("Unmark All Sites"), this, [this] {
        workspace_.edit({tr("Unmark All Sites"),
                         [](GraphData& edited) { edited.vertexAttributes.take(kSiteAttribute); }});
    });
}

void AccessControls::markSites(const QString& choice, const QString& name) {
    workspace_.view.setMarksSites(false);
    workspace_.loader.amend(
        tr("Mark Sites"), name,
        [choice, snapshot = workspace_.document.snapshot()](GraphData& edited,
                                                            const Control& control) {
            QStringList warnings;
            const auto sites = ElementSet::of(io::readSites(snapshot, choice, warnings, control));
            edits::setSite(sites.list(), true).change(edited);
            return warnings;
        });
}

void AccessControls::fillPeopleMenu(QMenu& menu) {
    const Options& chosen = workspace_.findings.findings().given.options;
    const auto count = [this](const QString& attribute, const QString& file) {
        workspace_.findings.changeOptions([&](Options& options) {
            options.set(kPopulation, attribute);
            options.set(kPeople, file);
        });
    };
    const auto offer = [&](const QString& text, const QString& attribute) {
        QAction* action =
            menu.addAction(plainMenuText(text), this, [count, attribute] { count(attribute, {}); });
        action->setCheckable(true);
        action->setChecked(!chosen.has(&kPeople) && chosen[kPopulation] == attribute);
    };
    offer(tr("Count Each Vertex Once"), {});
    const GraphData& graph = workspace_.document.data();
    for (const auto& [name, values] : graph.vertexAttributes)
        if (values.valueCount() > 0 && !isCoordinateName(name) &&
            (values.texts().size() == 0 || graph.decimalMarks.contains(kVertexPrefix + name)))
            offer(name, name);
    QAction* file = menu.addAction(tr("From a Layer or a Table…"), this, [this, count] {
        askWhatToRead(
            this, tr("People"), workspace_.document.origin().path,
            [count](const QString& path) { count({}, path); }, placeFilters());
    });
    file->setCheckable(true);
    file->setChecked(chosen.has(&kPeople));
}

bool AccessControls::offersTravelTime() const {
    const GraphData& graph = workspace_.document.data();
    if (unitRatio(graph.lengthUnit(), "min") || namesTravelTime(graph.length.name()))
        return false;
    return graph.edgeAttributes[io::kTravelTime].valueCount() > 0 ||
           io::canEstimateTravelTimes(graph);
}

void AccessControls::useTravelTime() {
    workspace_.loader.amend(
        tr("Change What Counts as Length"), io::kTravelTime, [](GraphData& edited, const Control&) {
            return io::changeLength(edited, {.weight = io::kTravelTime}).warnings;
        });
    within_->clear();
}

void AccessControls::refresh() {
    if (!isVisible())
        return;
    const GraphData& graph = workspace_.document.data();
    unit_->setText(hasEstimatedLengths(graph) ? tr("%1, estimated").arg(graph.lengthUnit())
                                              : graph.lengthUnit());
    time_->setVisible(offersTravelTime());
    time_->setText(io::canEstimateTravelTimes(graph) || graph.attributes.find(kEstimatedLength)
                       ? tr("Measure by Estimated Travel Time")
                       : tr("Measure by Travel Time"));
}

} // namespace byway::ui
