#include "ui/window/notice_banner.h"

#include "ui/widgets/widgets.h"

#include <QPushButton>
#include <QToolButton>

namespace byway::ui {

NoticeBanner::NoticeBanner(Notices& notices, const char* detailsName)
    : notices_(notices), headline_(paragraph({}, "strong")), details_(paragraph()),
      choices_(rowOf({nullptr})) {
    details_->setObjectName(detailsName);
    details_->setTextInteractionFlags(Qt::TextSelectableByMouse);
    auto* close = new QToolButton;
    close->setText("✕");
    close->setAutoRaise(true);
    close->setAccessibleName(tr("Close this message"));
    connect(close, &QToolButton::clicked, this, [this] { notices_.post(std::nullopt); });

    QVBoxLayout* column = columnIn(this, 1);
    column->setContentsMargins(12, 4, 6, 7);
    setAttribute(Qt::WA_NoMousePropagation);
    setCursor(Qt::ArrowCursor);
    more_->setAutoRaise(true);

    connect(more_, &QToolButton::clicked, this, [this] { unfold(true); });
    buttons_->setLayout(choices_);
    column->addLayout(rowOf({headline_, more_, close}, headline_));
    column->addWidget(details_);
    column->addWidget(buttons_);
    connect(&notices, &Notices::changed, this, &NoticeBanner::refresh);
    hide();
}

void NoticeBanner::unfold(bool isOpen) {
    constexpr int kWidest = 640;
    more_->setVisible(!isOpen);
    headline_->setVisible(isOpen);
    details_->setVisible(isOpen && !details_->text().isEmpty());
    buttons_->setVisible(isOpen);
    layout()->setContentsMargins(isOpen ? QMargins(12, 4, 6, 7) : QMargins(4, 1, 4, 1));
    setMaximumWidth(isOpen ? std::max(kWidest, buttons_->sizeHint().width() + 20)
                           : more_->sizeHint().width() + 44);
}

void NoticeBanner::refresh() {
    const auto& notice = notices_.current();
    setVisible(notice.has_value());
    for (QPushButton* old : findChildren<QPushButton*>()) {
        // Deletion is deferred, since a click on this button may have caused the call.
        old->hide();
        old->setParent(nullptr);
        old->deleteLater();
    }
    if (!notice)
        return;
    setRole(this,
            std::array{"notice", "warning", "error"}.at(static_cast<std::size_t>(notice->kind)));
    headline_->setText(notice->headline);
    details_->setText((QStringList{notice->details.join(u' ')} + notice->preview).join("\n    "));

    for (const Notice::Choice& choice : notice->choices) {
        auto* button = new QPushButton(plainMenuText(choice.text));
        choices_->insertWidget(choices_->count() - 1, button);
        connect(button, &QPushButton::clicked, this, [this, take = choice.take] {
            notices_.post(std::nullopt);
            take();
        });
    }
    more_->setText(plainMenuText(fontMetrics().elidedText(notice->foldedText.simplified(),
                                                          Qt::ElideRight, 330)) +
                   " ▾");
    unfold(notice->foldedText.isEmpty());
}

} // namespace byway::ui
