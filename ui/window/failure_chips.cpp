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
    setMinimumWidth(110);
    onEvent(this, QEvent::Resize, [this] { refresh(); });
    refresh();
}

bool FailureChips::eventFilter(QObject* /*watched*/, QEvent* event) {
    if (event->type() == QEvent::KeyPress &&
        static_cast<QKeyEvent*>(event)->key() == Qt::Key_Backspace &&
        !static_cast<QKeyEvent*>(event)->isAutoRepeat() && field->text().isEmpty() &&
        !shown_.isEmpty())
        removeChange(workspace_.document.scenario().changes.size() - 1);
    return false;
}

void FailureChips::removeChange(std::size_t position) {
    std::vector<Change> changes = workspace_.document.scenario().changes;
    changes.erase(changes.begin() + std::ptrdiff_t(position));
    workspace_.setChanges(std::move(changes));
}

void FailureChips::refresh() {
    constexpr int kRoomToType = 70;
    constexpr int kChipPadding = 30;
    // A name that is cut shorter than this no longer tells one street from another.
    constexpr int kLeastNameWidth = 90;
    const std::vector<Change>& changes = workspace_.document.scenario().changes;
    const int room = width() - kRoomToType;
    QStringList parts;
    int needed = 0;
    for (Change change : changes) {
        // The factor comes first, where a narrow chip does not cut it off.
        const auto factor = std::exchange(change.factor, std::nullopt);
        parts << (!factor                             ? QString()
                  : factor->of == Factor::Of::Lengths ? factorSign(*factor) + u' '
                                                      : tr("%1 of ").arg(factorSign(*factor))) +
                     changeName(workspace_.document.snapshot(), change).simplified();
        needed +=
            std::min(fontMetrics().horizontalAdvance(parts.last()), kLeastNameWidth) + kChipPadding;
        if (needed > room)
            break;
    }
    // Too many to read are one chip, which opens their list.
    const bool isSummary = needed > room && changes.size() > 1;
    if (isSummary)
        parts = {tr("%1 changes").arg(changes.size())};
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
        const int share = kLeastNameWidth + (room - needed) / int(shown_.size());
        chip->setText(isSummary
                          ? name + " ▸"
                          : plainMenuText(fontMetrics().elidedText(name, Qt::ElideRight, share)) +
                                " ✕");
        chip->setToolTip(plainTip(isSummary ? tr("List them in the Scenario tab")
                                            : tr("Undo this change: %1").arg(name)));
        chip->setMinimumWidth(20);
        chip->setSizePolicy(QSizePolicy::Maximum, QSizePolicy::Fixed);
        row_->insertWidget(row_->count() - 1, chip);
        connect(chip, &QToolButton::clicked, this, [this, isSummary, which = i++] {
            if (isSummary)
                emit listWanted();
            else
                removeChange(which);
        });
    }
}

} // namespace byway::ui
