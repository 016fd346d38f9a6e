#pragma once

#include "ui/document/workspace.h"
#include "ui/widgets/widgets.h"

#include <QPushButton>

namespace byway::ui {

/// Lists what the import found, each with its mends, and the other ways to read the file. It starts
/// folded unless a finding is serious.
class ReviewCard : public Card {
public:
    explicit ReviewCard(Workspace& workspace);

private:
    void refresh();
    QWidget* makeFinding(const io::Finding& finding);
    QPushButton* makeMend(const QString& title, const QList<io::ReadChoice>& choices,
                          const char* role = "");

    Workspace& workspace_;
    QWidget* content_ = nullptr;
    bool isUnfolded_ = false;
};

} // namespace byway::ui
