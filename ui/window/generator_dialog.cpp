#include "ui/window/generator_dialog.h"

#include "ui/widgets/widgets.h"

#include <QFormLayout>

namespace byway::ui {

GeneratorDialog::GeneratorDialog(QWidget* parent) : QDialog(parent), joining_(joiningChooser()) {
    constexpr int kMostVertices = 250'000;
    constexpr int kMostDenseVertices = 1'500;
    constexpr int kHeaviest = 1'000'000'000;
    setWindowTitle(tr("New from a Generator"));
    setMinimumWidth(360);
    // The items are in the order of Family.
    family_->addItems({tr("Grid"), tr("Ring with chords"), tr("Random geometric"), tr("Layered"),
                       tr("Dense random"), tr("Sparse random")});
    const GeneratorOptions usual;
    vertices_->setRange(2, kMostVertices);
    vertices_->setValue(static_cast<int>(usual.vertices));
    least_->setRange(0, kHeaviest);
    least_->setValue(static_cast<int>(usual.leastWeight));
    most_->setRange(least_->value(), kHeaviest);
    most_->setValue(static_cast<int>(usual.mostWeight));
    joining_->setCurrentIndex(joining_->findData(static_cast<int>(usual.joining)));
    seed_->setRange(0, std::numeric_limits<int>::max());
    seed_->setValue(static_cast<int>(usual.seed));

    auto* form = new QFormLayout(this);
    form->addRow(tr("&Kind"), family_);
    form->addRow(tr("&Vertices, about"), vertices_);
    form->addRow(tr("&Shortest edge"), least_);
    form->addRow(tr("&Longest edge"), most_);
    form->addRow(tr("&Edges"), joining_);
    form->addRow(tr("See&d"), seed_);
    form->addRow(okOrCancel(this));

    connect(least_, &QSpinBox::valueChanged, most_, &QSpinBox::setMinimum);
    connect(family_, &QComboBox::currentIndexChanged, this, [this] {
        vertices_->setMaximum(recipe().family == Family::Dense ? kMostDenseVertices
                                                               : kMostVertices);
    });
}

GeneratorOptions GeneratorDialog::recipe() const {
    return {static_cast<Family>(family_->currentIndex()),
            static_cast<std::size_t>(vertices_->value()),
            least_->value(),
            most_->value(),
            static_cast<Joining>(joining_->currentData().toInt()),
            static_cast<Seed>(seed_->value())};
}

QComboBox* joiningChooser() {
    auto* chooser = new QComboBox;
    chooser->addItem(GeneratorDialog::tr("→ One-way"), static_cast<int>(Joining::OneArc));
    chooser->addItem(GeneratorDialog::tr("⇄ Two-way"), static_cast<int>(Joining::TwoArcs));
    chooser->addItem(GeneratorDialog::tr("— Undirected"), static_cast<int>(Joining::Undirected));
    chooser->setAccessibleName(GeneratorDialog::tr("Kind of new edges"));
    return chooser;
}

} // namespace byway::ui
