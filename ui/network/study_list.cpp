#include "ui/network/study_list.h"

#include "ui/network/work_line.h"
#include "ui/widgets/widgets.h"

namespace byway::ui {

StudyList::StudyList(Workspace& workspace, FindingsRunner::Place place, const QString& name)
    : list(new FindingList(tr("The rows of the study"), 4)), workspace_(workspace), place_(place),
      caption_(paragraph({}, "muted")), captionRow_(rowOf({caption_}, caption_)) {
    FindingsRunner& runner = workspace.findings;
    search->setObjectName(name + "Search");
    search->setPlaceholderText(tr("Name…"));
    search->setAccessibleName(tr("List only the names that hold this"));
    search->setClearButtonEnabled(true);
    search->setMaximumWidth(110);
    attribute_->setObjectName(name + "Attribute");
    attribute_->setAccessibleName(tr("The attribute that the list goes by"));
    attribute_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    list->setObjectName(name);
    caption_->setObjectName(name + "Caption");
    caption_->setAlignment(Qt::AlignRight | Qt::AlignVCenter);

    QVBoxLayout* column = columnIn(this, 6);
    column->addWidget(attribute_);
    column->addWidget(new WorkLine(runner, name, [this] { return filter().tab.study; }));
    column->addLayout(captionRow_);
    column->addWidget(list, 1);

    connect(search, &QLineEdit::textChanged, this, [this](const QString& text) {
        changeFilter([&](RowFilter& next) { next.text = text.trimmed(); });
    });
    connect(attribute_, &QComboBox::activated, this, [this] {
        list->scrollToTop();
        workspace_.findings.setOption(*filter().tab.listing->attribute,
                                      attribute_->currentData().toString());
    });
    // The row is copied, since choosing it may refill the list.
    connect(list, &FindingList::chosen, this,
            [this](std::size_t i) { emit chosen(ListRow(list->rows().at(i))); });
    connect(list, &FindingList::hovered, this, [this](std::optional<std::size_t> i) {
        workspace_.view.setHighlight(i ? Highlight{list->rows().at(*i).shows.list(), {}}
                                       : Highlight{});
    });
    connect(&runner, &FindingsRunner::changed, this, &StudyList::showRows);
    connect(&runner, &FindingsRunner::startedOver, this, &StudyList::showChoices);
    connect(&workspace.document, &Document::replaced, this, [this] {
        search->clear();
        showChoices();
    });
    showChoices();
}

void StudyList::addBeforeCaption(QWidget* widget) {
    captionRow_->insertWidget(0, widget);
}

void StudyList::changeFilter(const std::function<void(RowFilter&)>& change) {
    RowFilter next = filter();
    change(next);
    list->scrollToTop();
    workspace_.findings.setFilter(next);
    showChoices();
}

void StudyList::showChoices() {
    attribute_->clear();
    if (const Study::Listing& listing = *filter().tab.listing; listing.attribute) {
        for (const auto& [title, value] : listing.choices(workspace_.document.data()))
            attribute_->addItem(title, value);
        attribute_->setCurrentIndex(
            std::max(0, attribute_->findData(
                            workspace_.findings.findings().given.options[*listing.attribute])));
    }
    attribute_->setVisible(attribute_->count() >
                           (place_ == FindingsRunner::Place::Network ? 0 : 1));
}

void StudyList::showRows() {
    const FindingsRunner::Shown& shown = workspace_.findings.shown();
    const bool isOwn = shown.tab == filter().tab;
    caption_->setText(isOwn ? shown.ranking.caption : QString());
    list->setRows(isOwn ? shown.ranking.rows : std::vector<ListRow>());
    emit rowsChanged();
}

} // namespace byway::ui
