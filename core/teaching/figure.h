#pragma once

#include "core/report/wording.h"
#include "core/teaching/facts.h"
#include "core/teaching/strip.h"

#include <QPointF>

namespace byway {

/// Holds what the learner has done to a figure.
struct FigureState {
    int slider = 0;
    int presses = 0;
    /// These were clicked on the graph since the last press, in order.
    std::vector<Failure> clicks;

    /// Returns `query` with only the last click that `mayFail` as its failure, if there is one.
    Query withLastClick(Query query, const auto& mayFail) const {
        for (const Failure click : clicks)
            if (mayFail(click))
                query.failures = {click};
        return query;
    }
};

/// Holds a picture that the learner can act on, as it looks in one state. It is the graph with the
/// step's marks, or else its curves, its matrices or its bars.
struct Figure {
    struct Curve {
        QString name;
        QList<QPointF> points;
        bool isDashed = false;
    };
    struct Matrix {
        QString title;
        /// The first row and column are headings.
        QList<QStringList> cells;
        std::optional<qsizetype> markedRow;
        std::optional<qsizetype> markedColumn;
        /// A sketch shows only a shape, in small empty cells.
        bool isSketch = false;
    };

    Step step;
    bool showsGraph = false;
    QList<Curve> curves;
    QString across;
    QString up;
    QList<Matrix> matrices;
    /// These go under the graph, and beside it.
    std::optional<Strip> strip;
    QStringList pseudocode;
    /// This replaces the kind's `most`, where the graph decides it.
    std::optional<int> sliderMost;
    /// A page's claims may name these.
    QHash<QString, QString> facts;
};

/// Rounds to a whole number, and spaces its thousands.
QString groupedCount(auto count) {
    return grouped(QString::number(static_cast<double>(count), 'f', 0));
}

struct FigureKind {
    QString key;
    Figure (*make)(const WalkthroughInput&, const FigureState&);
    /// A control with no title is not shown.
    QString sliderTitle;
    int least = 0;
    int most = 0;
    int start = 0;
    QString buttonTitle;
    /// This is the hint on the canvas, for a figure that takes clicks.
    QString clickHint;
};

/// These are about the query, the cells, finding a cell, the ladder, the bound, its costs, the
/// other oracles, and the hierarchy.
QList<FigureKind> queryFigures();
QList<FigureKind> cellFigures();
QList<FigureKind> locationFigures();
QList<FigureKind> ladderFigures();
QList<FigureKind> boundFigures();
QList<FigureKind> costFigures();
QList<FigureKind> familyFigures();
QList<FigureKind> hierarchyFigures();

inline std::optional<FigureKind> figureKind(const QString& key) {
    for (const FigureKind& kind : queryFigures() + cellFigures() + locationFigures() +
                                      ladderFigures() + boundFigures() + costFigures() +
                                      familyFigures() + hierarchyFigures())
        if (kind.key == key)
            return kind;
    return std::nullopt;
}

} // namespace byway
