#pragma once

#include "ui/network/ranking_page.h"
#include "ui/widgets/widgets.h"

namespace byway::ui {

/// Holds the Network tab's three pages, and the reports made from them.
class NetworkPanel : public Card {
    Q_OBJECT

public:
    using AskWhere =
        std::function<void(const QString& title, const QStringList& filters, const QString& tag,
                           const std::function<void(const QString&)>& write)>;

    NetworkPanel(Workspace& workspace, AskWhere askWhere);

private:
    void exportReport();
    void exportRanking();
    void exportScenarios();

    Workspace& workspace_;
    AskWhere askWhere_;
    RankingPage* ranking_;
};

} // namespace byway::ui
