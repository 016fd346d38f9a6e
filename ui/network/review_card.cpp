#include "ui/network/review_card.h"

#include "core/report/wording.h"
#include "ui/network/reading_dialog.h"

namespace byway::ui {
namespace {

QPushButton* reviewButton(const QString& text, const char* role,
                          const std::function<void()>& react) {
    auto* button = new QPushButton;
    button->setText(plainMenuText(button->fontMetrics().elidedText(text, Qt::ElideRight, 230)));
    setRole(button, role);
    QObject::connect(button, &QPushButton::clicked, button, react);
    return button;
}

/// Fills each row with as many buttons as the narrowest panel has room for.
void addWrapped(QVBoxLayout* column, const QList<QPushButton*>& buttons) {
    constexpr int kRoom = 260;
    QHBoxLayout* row = nullptr;
    int used = 0;
    for (QPushButton* button : buttons) {
        const int width = button->fontMetrics().horizontalAdvance(button->text()) + 14;
        if (!row || used + width > kRoom) {
            column->addLayout(row = rowOf({nullptr}));
            row->setSpacing(10);
            used = 0;
        }
        row->insertWidget(row->count() - 1, button);
        used += width;
    }
}

} // namespace

ReviewCard::ReviewCard(Workspace& workspace) : workspace_(workspace) {
    setObjectName("review");
    connect(&workspace.review, &Review::changed, this, [this] {
        isUnfolded_ = workspace_.review.holdsRanking();
        refresh();
    });
    connect(&workspace.review, &Review::wanted, this, [this] {
        isUnfolded_ = true;
        refresh();
    });
    hide();
}

QPushButton* ReviewCard::makeMend(const QString& title, const QList<io::ReadChoice>& choices,
                                  const char* role) {
    QStringList flags;
    for (const io::ReadChoice& choice : choices)
        flags << choice.flag;
    QPushButton* button =
        reviewButton(title, role, [this, choices] { workspace_.review.mend(choices); });
    button->setToolTip(plainTip(tr("Reads the file again, with %1").arg(flags.join(u' '))));
    return button;
}

QWidget* ReviewCard::makeFinding(const io::Finding& finding) {
    constexpr std::size_t kMostLit = 2000;
    auto* frame = new QFrame;
    setRole(frame, finding.isSerious ? "warning" : "term");
    QVBoxLayout* lines = columnIn(frame, 5);
    lines->setContentsMargins(8, 6, 8, 7);
    lines->addWidget(paragraph(finding.isSerious ? "▲ " + finding.text : finding.text));
    QList<QPushButton*> buttons;
    const bool isOnlySerious = finding.isSerious && !finding.needsChoice &&
                               std::ranges::count_if(workspace_.review.reading()->messages.findings,
                                                     &io::Finding::isSerious) == 1;
    for (const io::ReadChoice& mend : finding.mends)
        buttons << makeMend(mend.title, {mend},
                            isOnlySerious && buttons.isEmpty() ? "primary" : "");
    if (!finding.elements.empty())
        buttons << reviewButton(tr("Show"), "link", [this, elements = finding.elements] {
            workspace_.view.select(ElementSet(elements).list());
            emit workspace_.view.revealWanted(elements);
        });
    addWrapped(lines, buttons);
    if (finding.elements.size() <= kMostLit) {
        onEvent(frame, QEvent::Enter, [this, elements = finding.elements] {
            workspace_.view.setHighlight({elements, {}});
        });
        onEvent(frame, QEvent::Leave, [this] { workspace_.view.setHighlight({}); });
    }
    return frame;
}

void ReviewCard::refresh() {
    if (content_) {
        // Deletion is deferred, since a click on one of its buttons may have caused the call.
        content_->hide();
        content_->setParent(nullptr);
        std::exchange(content_, nullptr)->deleteLater();
    }
    const Review::Reading* read = workspace_.review.reading();
    setVisible(read && !(read->messages.findings.isEmpty() && read->messages.offers.isEmpty()));
    if (isHidden())
        return;
    const QList<io::Finding>& findings = read->messages.findings;
    const bool isHeld = workspace_.review.holdsRanking();
    content_ = add(new QWidget);
    QVBoxLayout* lines = columnIn(content_, 6);

    QHBoxLayout* top = rowOf(
        {plainLabel(isHeld ? tr("Check this before ranking") : tr("Review"), "heading"), nullptr});
    if (!findings.isEmpty() && !isHeld)
        top->addWidget(reviewButton(counted(findings.size(), tr("%1 finding"), tr("%1 findings")) +
                                        (isUnfolded_ ? " ▴" : " ▾"),
                                    "link", [this] {
                                        isUnfolded_ = !isUnfolded_;
                                        refresh();
                                    }));
    lines->addLayout(top);
    // With nothing found, the card is only a line of other ways to read the file.
    top->itemAt(0)->widget()->setVisible(!findings.isEmpty());
    lines->setSpacing(findings.isEmpty() ? 0 : 6);
    if (isHeld) {
        QList<io::ReadChoice> likeliest;
        for (const io::Finding& finding : findings)
            if (finding.isSerious && !finding.needsChoice && !finding.mends.isEmpty())
                likeliest << finding.mends.first();
        QList<QPushButton*> buttons;
        if (likeliest.size() > 1 &&
            likeliest.size() == std::ranges::count_if(findings, &io::Finding::isSerious))
            buttons << makeMend(likeliest.size() == 2 ? tr("Mend Both ▲") : tr("Mend Each ▲"),
                                likeliest, "primary");
        addWrapped(lines, buttons << reviewButton(tr("Rank It as Read"), "",
                                                  [this] { workspace_.review.accept(); }));
    }
    for (const io::Finding& finding : isUnfolded_ ? findings : QList<io::Finding>())
        lines->addWidget(makeFinding(finding));

    QList<QPushButton*> others;
    for (const io::ReadChoice& offer : read->messages.offers)
        others << makeMend(offer.title, {offer}, "link");
    addWrapped(lines, others << reviewButton(tr("Columns…"), "link", [this] {
                          askAboutColumns(workspace_.review, window());
                      }));
}

} // namespace byway::ui
