#include "ui/network/reading_dialog.h"

#include "core/model/capacities.h"
#include "ui/widgets/widgets.h"

#include <QCheckBox>
#include <QComboBox>
#include <QDialog>
#include <QFormLayout>
#include <QLineEdit>

namespace byway::ui {
namespace {

QStringList plainColumnsOf(const AttributeTable& table) {
    QStringList names = table.names();
    names.removeIf([&](const QString& name) { return table[name].texts().hasLines(); });
    return names;
}

QStringList someValuesOf(const Column& column) {
    constexpr qsizetype kRowsSeen = 5000;
    constexpr qsizetype kMostListed = 50;
    QStringList values;
    for (qsizetype row = 0;
         row < std::min(column.rowLimit(), kRowsSeen) && values.size() < kMostListed; ++row)
        if (column.has(row) && !values.contains(column.text(row)))
            values << column.text(row);
    values.sort();
    return values;
}

/// Each field adds a step to `steps_`, which writes its choice into the request.
class ReadingDialog : public QDialog {
public:
    ReadingDialog(Review::Reading read, QWidget* parent)
        : QDialog(parent), read_(std::move(read)), form_(new QFormLayout(this)) {
        setWindowTitle(tr("What the Columns Mean"));
        setMinimumWidth(460);
        form_->addRow(paragraph(tr("The file is read again with these choices.")));
        const io::ReadOptions& reading = read_.request.reading;
        addColumn(tr("&Length"), "lengthColumn", reading.weight,
                  [](io::Request& request, const QString& name) { request.reading.weight = name; });
        addColumn(tr("One-&way"), "directionColumn", reading.directionColumn,
                  [](io::Request& request, const QString& name) {
                      request.reading.directionColumn = name;
                      if (!name.isEmpty())
                          request.reading.directed.reset();
                  });
        addLevels();
        addCapacity();
        const QStringList vertexColumns = plainColumnsOf(read_.data.vertexAttributes);
        QStringList all = plainColumnsOf(read_.data.edgeAttributes) + vertexColumns;
        all.removeDuplicates();
        addCondition(tr("&Keep rows where"), "keep", all, &io::ReadOptions::keepWhere);
        addCondition(tr("&Drop rows where"), "drop", all, &io::ReadOptions::dropWhere);
        addCondition(tr("&Zones are where"), "zones", vertexColumns, &io::ReadOptions::zonesWhere);

        auto* system = new QLineEdit(reading.crs);
        system->setObjectName("crs");
        system->setPlaceholderText(tr("as the file says; or such as EPSG:27700"));
        form_->addRow(tr("Coordinate &system"), system);
        steps_.emplace_back(
            [system](io::Request& request) { request.reading.crs = system->text().trimmed(); });
        form_->addRow(okOrCancel(this));
    }

    io::Request request() const {
        io::Request request = read_.request;
        for (const auto& step : steps_)
            step(request);
        return request;
    }

private:
    static QComboBox* columnBox(const QString& name, const QString& none,
                                const QStringList& columns, const QString& chosen) {
        auto* box = new QComboBox;
        box->setObjectName(name);
        box->addItem(none, QString());
        for (const QString& column : columns)
            box->addItem(column, column);
        if (box->findData(chosen) < 0)
            box->addItem(chosen, chosen);
        box->setCurrentIndex(box->findData(chosen));
        return box;
    }

    QComboBox* edgeColumnBox(const QString& name, const QString& none,
                             const QString& chosen) const {
        return columnBox(name, none, plainColumnsOf(read_.data.edgeAttributes), chosen);
    }

    void addColumn(const QString& label, const QString& name, const QString& chosen,
                   const std::function<void(io::Request&, const QString&)>& take) {
        QComboBox* box = edgeColumnBox(name, tr("automatic"), chosen);
        form_->addRow(label, box);
        steps_.emplace_back(
            [box, take](io::Request& request) { take(request, box->currentData().toString()); });
    }

    void addLevels() {
        const QStringList& chosen = read_.request.reading.levelColumns;
        const std::array boxes{edgeColumnBox("levelColumn", tr("automatic"), chosen.value(0)),
                               edgeColumnBox("endLevelColumn", tr("the same"), chosen.value(1))};
        form_->addRow(tr("Le&vel"), boxes[0]);
        form_->addRow(tr("Level at the far &end"), boxes[1]);
        steps_.emplace_back([boxes](io::Request& request) {
            request.reading.levelColumns.clear();
            for (const QComboBox* box : boxes)
                if (boxes[0]->currentIndex() > 0 && box->currentIndex() > 0)
                    request.reading.levelColumns << box->currentData().toString();
        });
    }

    void addCapacity() {
        addColumn(tr("&Capacity"), "capacityColumn", read_.request.capacity,
                  [](io::Request& request, const QString& name) { request.capacity = name; });
        auto* perLane = new QCheckBox(tr("A capacity is that of one lane"));
        const bool wasPerLane = read_.data.attributes.find(kCapacityPerLane) == u"true";
        perLane->setChecked(wasPerLane);
        form_->addRow(QString(), perLane);
        steps_.emplace_back([perLane, wasPerLane](io::Request& request) {
            if (perLane->isChecked() != wasPerLane)
                request.reading.isCapacityPerLane = perLane->isChecked();
        });
    }

    /// Offers one more condition, and a tick for each that holds already.
    void addCondition(const QString& text, const QString& name, const QStringList& columns,
                      QList<Group> io::ReadOptions::* list) {
        QComboBox* column = columnBox(name + "Column", tr("choose a column"), columns, {});
        auto* value = new QComboBox;
        value->setObjectName(name + "Value");
        value->setAccessibleName(tr("The value"));
        value->setEditable(true);
        value->setEnabled(false);
        connect(column, &QComboBox::currentIndexChanged, value, [this, column, value] {
            const QString chosen = column->currentData().toString();
            const Column& ofEdges = read_.data.edgeAttributes[chosen];
            value->clear();
            value->addItems(someValuesOf(
                ofEdges.valueCount() > 0 ? ofEdges : read_.data.vertexAttributes[chosen]));
            value->setEnabled(!chosen.isEmpty());
        });
        auto* label = new QLabel(text);
        label->setBuddy(column);
        form_->addRow(label, rowOf({column, plainLabel(tr("is")), value}, value));

        QList<std::pair<Group, const QCheckBox*>> earlier;
        for (const Group& group : read_.request.reading.*list) {
            auto* tick = new QCheckBox(
                plainMenuText(tr("%1 is %2").arg(group.attribute, quoted(group.value))));
            tick->setChecked(true);
            form_->addRow(QString(), tick);
            earlier.append({group, tick});
        }
        steps_.emplace_back([=](io::Request& request) {
            QList<Group>& conditions = request.reading.*list = {};
            for (const auto& [group, tick] : earlier)
                if (tick->isChecked())
                    conditions << group;
            if (column->currentIndex() > 0 && !value->currentText().isEmpty())
                conditions.append({column->currentData().toString(), value->currentText()});
        });
    }

    Review::Reading read_;
    QFormLayout* form_;
    std::vector<std::function<void(io::Request&)>> steps_;
};

} // namespace

void askAboutColumns(Review& review, QWidget* window) {
    if (!review.reading())
        return;
    auto* dialog = selfDeleting(new ReadingDialog(*review.reading(), window));
    QObject::connect(dialog, &QDialog::accepted, &review,
                     [dialog, &review] { emit review.reopenWanted(dialog->request()); });
    dialog->open();
}

} // namespace byway::ui
