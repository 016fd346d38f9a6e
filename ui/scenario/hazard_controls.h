#pragma once

#include "ui/charts/curve_view.h"
#include "ui/document/workspace.h"

#include <QCheckBox>
#include <QComboBox>
#include <QLabel>
#include <QLineEdit>
#include <QSlider>

namespace byway::ui {

/// Sets the rules of the scenario's last hazard, under the curve of its harm.
class HazardControls : public QWidget {
    Q_OBJECT

public:
    explicit HazardControls(Workspace& workspace);

private:
    const Hazard* hazard() const;
    const HazardCurve* curve() const;
    void setThreshold(double above);
    void choosePolygons(int choice);
    void showCurve();
    void refresh();

    Workspace& workspace_;
    QCheckBox* bridges_ = new QCheckBox(tr("Bridges stay open"));
    QComboBox* polygons_ = new QComboBox;
    CurveView* chart_ = new CurveView("hazardCurve");
    QWidget* threshold_ = new QWidget;
    QSlider* slider_ = new QSlider(Qt::Horizontal);
    QLineEdit* typed_ = new QLineEdit;
    QLabel* unit_;
    QLabel* verdict_;
    /// The controls were last filled from this. Its exposure may be of an earlier graph.
    std::shared_ptr<const HazardCurve> shown_;
    /// Each of the choices of polygons makes these rules.
    std::vector<Hazard> choices_;
};

} // namespace byway::ui
