#include "ui/window/failure_chips.h"

#include "ui/widgets/widgets.h"

#include <QKeyEvent>
#include <QToolButton>

namespace byway::ui {

FailureChips::FailureChips(Workspace& workspace)
    : field(new ElementField(workspace.document, ElementField::Takes::VerticesAndEdges)),
      workspace_(workspace), row_(rowOf({field}, field)) {
    setRole(this, "field");
    setLayout(row_);
    row_->setContentsMargins(3, 1, 1, 1);
    row_->setSpacing(3);
    field->setObjectName("failure");
    field->setAccessibleName(tr("Fails"));
    field->installEventFilter(this);
    connect(field, &ElementField::chosen, this, [this](const NamedFailure& added) {
        if (added.elements.empty())
            return;
        workspace_.addFailure(added);
        emit workspace_.view.revealWanted(added.elements);
        // The completer writes its choice into the field after this.
        QMetaObject::invokeMethod(field, &QLineEdit::clear, Qt::QueuedConnection);
    });
    connect(&workspace.document, &Document::scenarioChanged, this, &FailureChips::refresh);
    connect(&workspace.document, &Document::changed, this, &FailureChips::refresh);
    connect(&workspace.document, &Document::replaced, field,
            [this] { field->showVertex(std::nullopt); });
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    setMinimumWidth(170);
    onEvent(this, QEvent::Resize, [this] { refresh(); });
    refresh();
}

bool FailureChips::eventFilter(QObject* /*watched*/, QEvent* event) {
    if (event->type() == QEvent::KeyPress &&
        static_cast<QKeyEvent*>(event)->key() == Qt::Key_Backspace &&
        !static_cast<QKeyEvent*>(event)->isAutoRepeat() && field->text().isEmpty() &&
        !shown_.empty())
        workspace_.restore(std::vector(shown_.back().elements));
    return false;
}

void FailureChips::refresh() {
    constexpr int kRoomToType = 80;
    constexpr int kChipPadding = 34;
    std::vector<NamedFailure> parts =
        namedFailures(workspace_.document.snapshot(), workspace_.document.scenario().failures,
                      workspace_.findings.findings().failureNames);
    field->setPlaceholderText(parts.empty() ? tr("a name, a street, or A > B") : tr("and…"));
    if (parts == shown_ && width() == widthShown_)
        return;
    shown_ = std::move(parts);
    widthShown_ = width();
    for (QToolButton* old : findChildren<QToolButton*>("failureChip")) {
        // Deletion is deferred, since a click on this chip may have caused the call.
        old->hide();
        old->setParent(nullptr);
        old->deleteLater();
    }
    for (const NamedFailure& part : shown_) {
        auto* chip = new QToolButton;
        chip->setObjectName("failureChip");
        chip->setText(plainMenuText(fontMetrics().elidedText(
                          part.name.simplified(), Qt::ElideRight,
                          (width() - kRoomToType) / int(shown_.size()) - kChipPadding)) +
                      " ✕");
        chip->setToolTip(plainTip(tr("Restore %1").arg(part.name)));
        chip->setMinimumWidth(20);
        chip->setSizePolicy(QSizePolicy::Maximum, QSizePolicy::Fixed);
        row_->insertWidget(row_->count() - 1, chip);
        connect(chip, &QToolButton::clicked, this,
                [this, elements = part.elements] { workspace_.restore(elements); });
    }
}

} // namespace byway::ui
