#pragma once

#include "ui/document/workspace.h"
#include "ui/window/element_field.h"

#include <QBoxLayout>

namespace byway::ui {

/// The row above the canvas: the scenario as text, and switches for the main overlays.
class ScenarioBar : public QWidget {
    Q_OBJECT

public:
    explicit ScenarioBar(Workspace& workspace);

private:
    ElementField* addField(const QString& caption, const char* name, ElementField::Takes takes,
                           const std::function<void(io::Scenario&, std::optional<Failure>)>& apply);
    void addSwitch(const QString& caption, const std::vector<Layer>& layers);
    void refresh();

    Workspace& workspace_;
    QHBoxLayout* row_;
    ElementField* source_ = nullptr;
    ElementField* target_ = nullptr;
    ElementField* failure_ = nullptr;
};

} // namespace byway::ui
