#include "ui/route/path_label.h"

#include "ui/widgets/theme.h"

#include <QEvent>

namespace byway::ui {

PathLabel::PathLabel(Workspace& workspace) : workspace_(workspace) {
    setTextFormat(Qt::RichText);
    setWordWrap(true);
    setMinimumWidth(40);
    setObjectName("path");
    setAccessibleName(tr("Path"));
    setContextMenuPolicy(Qt::NoContextMenu);
    connect(this, &QLabel::linkHovered, this, [this](const QString& link) {
        workspace_.view.setHighlight(link.isEmpty() ? Highlight{}
                                                    : Highlight{{VertexId{link.toUInt()}}, {}});
    });
    connect(&workspace.view, &ViewState::highlightChanged, this, &PathLabel::refresh);
}

void PathLabel::setPath(std::vector<VertexId> vertices) {
    vertices_ = std::move(vertices);
    setVisible(!vertices_.empty());
    refresh();
}

void PathLabel::refresh() {
    constexpr std::size_t kShownAtEachEnd = 12;
    constexpr qsizetype kLongestName = 40;
    const std::size_t count = vertices_.size();
    QStringList names;
    for (std::size_t i = 0; i < count; ++i) {
        if (i == kShownAtEachEnd && count > 2 * kShownAtEachEnd + 2) {
            names << tr("… %1 more …").arg(count - 2 * kShownAtEachEnd);
            i = count - kShownAtEachEnd;
        }
        const QColor backing =
            workspace_.view.highlight().holds(vertices_[i]) ? theme().band : theme().card;
        names << QString(
                     "<a href='%1' style='text-decoration:none; color:%2; background:%3'>%4</a>")
                     .arg(QString::number(index(vertices_[i])), theme().text.name(), backing.name(),
                          workspace_.document.snapshot()
                              .name(vertices_[i])
                              .left(kLongestName)
                              .replace(u' ', u'\u00a0')
                              .toHtmlEscaped());
    }
    setText(names.join("&nbsp;› "));
}

void PathLabel::changeEvent(QEvent* event) {
    QLabel::changeEvent(event);
    if (event->type() == QEvent::PaletteChange)
        refresh();
}

void PathLabel::leaveEvent(QEvent* /*event*/) {
    workspace_.view.setHighlight({});
}

} // namespace byway::ui
