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
    column->addLayout(rowOf({headline_, close}, headline_));
    column->addWidget(details_);
    column->addLayout(choices_);
    connect(&notices, &Notices::changed, this, &NoticeBanner::refresh);
    hide();
}

void NoticeBanner::refresh() {
    const auto& notice = notices_.current();
    setVisible(notice.has_value());
    for (QPushButton* old : findChildren<QPushButton*>()) {
        // Deletion is deferred, since a click on this button may have caused the call.
        old->setParent(nullptr);
        old->deleteLater();
    }
    if (!notice)
        return;
    setRole(this,
            std::array{"notice", "warning", "error"}.at(static_cast<std::size_t>(notice->kind)));
    headline_->setText(notice->headline);
    details_->setText((QStringList{notice->details.join(u' ')} + notice->preview).join("\n    "));
    details_->setVisible(!notice->details.isEmpty());
    for (const Notice::Choice& choice : notice->choices) {
        auto* button = new QPushButton(plainMenuText(choice.text));
        choices_->insertWidget(choices_->count() - 1, button);
        connect(button, &QPushButton::clicked, this, [this, take = choice.take] {
            notices_.post(std::nullopt);
            take();
        });
    }
}

} // namespace byway::ui
