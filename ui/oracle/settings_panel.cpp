#include "ui/oracle/settings_panel.h"

#include "core/oracles/registry/builders.h"
#include "core/report/wording.h"
#include "ui/document/edits.h"
#include "ui/oracle/experiments_card.h"
#include "ui/widgets/widgets.h"

namespace byway::ui {

SettingsPanel::SettingsPanel(Workspace& workspace)
    : workspace_(workspace), plan_(paragraph()), cost_(paragraph({}, "muted")) {
    plan_->setObjectName("plan");
    auto* builder = new Card(tr("Builder"));
    builder->add(builder_);
    builder_->setObjectName("builder");
    builder_->setAccessibleName(tr("Builder"));
    builder_->addItem(tr("Automatic"), "auto");
    for (const Builder& each : builders())
        builder_->addItem(byway::tr(each.title), each.name);
    builder_->addItem(tr("Search: no oracle"), "search");
    connect(builder_, &QComboBox::activated, this, [this] {
        workspace_.edit(edits::changeSetting(tr("Change Builder"), &Settings::builder,
                                             *methodFromName(builder_->currentData().toString())));
    });
    builder->add(fast_);
    fast_->setObjectName("fast");
    fast_->setToolTip(tr("Ask this oracle once for each cell of the paper's tables, and answer "
                         "from those in constant time"));
    connect(fast_, &QCheckBox::clicked, this, [this](bool isFast) {
        workspace_.edit(
            edits::changeSetting(tr("Change Observation 1.1"), &Settings::fast, isFast));
    });
    builder_->setToolTip(tr("Which oracle to build. All give the same answers"));
    builder_->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    products_->setToolTip(tr("How Ren's builder multiplies matrices to solve its samples"));
    builder->add(products_);
    products_->setObjectName("products");
    products_->setAccessibleName(tr("Matrix products"));
    // The items are in the order of Products.
    products_->addItems({tr("Products: automatic"), tr("Products: min-plus, on vector lanes"),
                         tr("Products: algebraic, over BLAS")});
    connect(products_, &QComboBox::activated, this, [this](int row) {
        workspace_.edit(edits::changeSetting(tr("Change Products"), &Settings::products,
                                             static_cast<Products>(row)));
    });
    builder->add(plan_);
    builder->add(cost_);

    QVBoxLayout* column = columnIn(this);
    column->addWidget(builder);
    column->addWidget(new ExperimentsCard(workspace));
    column->addStretch(1);

    connect(&workspace.engine, &Engine::stateChanged, this, &SettingsPanel::refresh);
    refresh();
}

void SettingsPanel::refresh() {
    const auto& build = workspace_.engine.build();
    const bool isBuilt = build && build->oracle;
    const Settings& settings = workspace_.document.data().settings;
    builder_->setCurrentIndex(builder_->findData(methodName(settings.builder)));
    products_->setCurrentIndex(static_cast<int>(settings.products));
    products_->setEnabled(settings.builder.value_or(Method::Ren) == Method::Ren);
    fast_->setChecked(settings.fast);
    fast_->setVisible(settings.builder && takesFast(*settings.builder));
    plan_->setText(workspace_.engine.stateText());
    cost_->setVisible(isBuilt && build->oracle->isFull());
    if (isBuilt)
        cost_->setText(tr("Built in %1; holds %2.")
                           .arg(secondsText(build->seconds), bytesText(build->oracle->bytes())) +
                       (build->products ? u' ' + productsText(*build->products) : QString()));
}

} // namespace byway::ui
