#include "ui/window/failure_chips.h"

#include "core/report/wording.h"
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
    connect(field, &ElementField::chosen, this, [this](const Change& added) {
        if (added.elements.empty())
            return;
        workspace_.addChange(added);
        emit workspace_.view.revealWanted(added.elements.list());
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
        !shown_.isEmpty())
        removeChip(shown_.size() - 1);
    return false;
}

void FailureChips::removeChip(qsizetype chip) {
    std::vector<Change> changes = workspace_.document.scenario().changes;
    changes.erase(changes.begin() + chip,
                  chip < kNamedChips ? changes.begin() + chip + 1 : changes.end());
    workspace_.setChanges(std::move(changes));
}

void FailureChips::refresh() {
    constexpr int kRoomToType = 80;
    constexpr int kChipPadding = 34;
    const std::vector<Change>& changes = workspace_.document.scenario().changes;
    QStringList parts;
    for (Change change : changes | std::views::take(kNamedChips)) {
        // The factor comes first, where a narrow chip does not cut it off.
        const auto factor = std::exchange(change.factor, std::nullopt);
        parts << (factor ? "×" + factorText(*factor) + u' ' : QString()) +
                     changeName(workspace_.document.snapshot(), change);
    }
    if (std::ssize(changes) > kNamedChips)
        parts << tr("%1 more").arg(std::ssize(changes) - kNamedChips);
    field->setPlaceholderText(parts.isEmpty() ? tr("a name, a street, or A > B") : tr("and…"));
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
    for (qsizetype i = 0; const QString& name : std::as_const(shown_)) {
        auto* chip = new QToolButton;
        chip->setObjectName("failureChip");
        chip->setText(plainMenuText(fontMetrics().elidedText(
                          name.simplified(), Qt::ElideRight,
                          (width() - kRoomToType) / int(shown_.size()) - kChipPadding)) +
                      " ✕");
        chip->setToolTip(plainTip(tr("Undo this change: %1").arg(name)));
        chip->setMinimumWidth(20);
        chip->setSizePolicy(QSizePolicy::Maximum, QSizePolicy::Fixed);
        row_->insertWidget(row_->count() - 1, chip);
        connect(chip, &QToolButton::clicked, this, [this, which = i++] { removeChip(which); });
    }
}

} // namespace byway::ui
