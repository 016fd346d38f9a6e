#include "ui/teaching/figure_view.h"

#include "ui/widgets/theme.h"

namespace byway::ui {
namespace {

QString tableOf(const Figure::Matrix& matrix) {
    QString html = "<p align='center'><b>" + matrix.title.toHtmlEscaped() +
                   (matrix.isSketch ? "</b></p><table cellspacing='2' style='font-size:14px'>"
                                    : "</b></p><table cellspacing='3' cellpadding='7'>");
    const qsizetype first = matrix.isSketch ? 1 : 0;
    for (qsizetype row = first; row < matrix.cells.size(); ++row) {
        html += "<tr>";
        for (qsizetype column = first; column < matrix.cells[row].size(); ++column) {
            const bool isMarked = matrix.markedRow.value_or(row) == row &&
                                  matrix.markedColumn.value_or(column) == column;
            const bool isHeading = row == 0 || column == 0;
            const QColor marked =
                matrix.markedRow && matrix.markedColumn ? theme().replacementFill : theme().band;
            html += QString("<td align='center' width='%1' style='background:%2; color:%3'>%4</td>")
                        .arg(matrix.isSketch ? "18"
                             : column == 0   ? "30"
                                             : "68",
                             (isHeading  ? theme().card
                              : isMarked ? marked
                                         : theme().chip)
                                 .name(),
                             (isHeading ? theme().muted : theme().text).name(),
                             matrix.cells[row][column].toHtmlEscaped());
        }
        html += "</tr>";
    }
    return html + "</table>";
}

} // namespace

FigureView::FigureView() {
    matrices_->setTextFormat(Qt::RichText);
    matrices_->setAlignment(Qt::AlignCenter);
    matrices_->setObjectName("matrices");
    add(plot_, 1);
    add(matrices_, 1);
    add(bars_, 1);
}

void FigureView::showFigure(const Figure& figure) {
    // If two kinds of figure showed at once, even briefly, the window would grow to hold both.
    if (figure.matrices.isEmpty())
        matrices_->hide();
    if (figure.curves.isEmpty())
        plot_->hide();
    bars_->showStep(figure.step);
    plot_->setVisible(!figure.curves.isEmpty());
    matrices_->setVisible(!figure.matrices.isEmpty());
    QList<Plot::Series> series;
    for (const Figure::Curve& curve : figure.curves)
        series.append({curve.name, curve.points, curve.isDashed});
    if (!series.isEmpty())
        plot_->setData({figure.across, Plot::Scale::Close}, {figure.up, Plot::Scale::Close},
                       series);
    // The product sits to the right of the first factor and below the second, where its row and
    // column meet.
    if (figure.matrices.size() == 3)
        matrices_->setText(QString("<table align='center' "
                                   "cellspacing='14'><tr><td></td><td>%2</td></tr><tr><td>%1</"
                                   "td><td>%3</td></tr></table>")
                               .arg(tableOf(figure.matrices[0]), tableOf(figure.matrices[1]),
                                    tableOf(figure.matrices[2])));
}

} // namespace byway::ui
