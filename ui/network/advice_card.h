#pragma once

#include "ui/document/workspace.h"
#include "ui/network/finding_list.h"
#include "ui/widgets/widgets.h"

#include <QLineEdit>
#include <QPushButton>

namespace byway::ui {

/// Suggests new links, previews each on the canvas, and adds the chosen one.
class AdviceCard : public Card {
    Q_OBJECT

public:
    explicit AdviceCard(Workspace& workspace);

    /// The card shows only once it has been asked for, so its owner places this button.
    QPushButton* suggestButton() const { return suggest_; }

protected:
    void hideEvent(QHideEvent* event) override;
    void showEvent(QShowEvent* event) override;

private:
    std::optional<CandidateLink> linkAt(std::optional<std::size_t> row) const;
    void suggest(const QString& table);
    void askForTable();
    void askForLength();
    /// Returns the attribute that the loads are set against, if any are shown.
    QString capacityShown() const;
    void addChosen();
    void refresh();

    Workspace& workspace_;
    QLabel* caption_;
    FindingList* list_;
    QPushButton* suggest_ = new QPushButton(tr("Suggest Links"));
    QPushButton* add_ = new QPushButton(tr("Add This Link"));
    QLineEdit* budget_ = new QLineEdit;
    std::optional<std::size_t> chosen_;
};

} // namespace byway::ui
