#pragma once

#include "core/report/table.h"
#include "ui/widgets/widgets.h"

namespace byway::ui {

/// Shows each sentence as a paragraph, in the colour of its tone and with its sign.
class Sentences : public QWidget {
public:
    explicit Sentences(const QString& name) : column_(columnIn(this, 3)) { setObjectName(name); }

    void setSentences(const QList<Sentence>& sentences) {
        while (labels_.size() < sentences.size())
            column_->addWidget(labels_.emplace_back(paragraph()));
        for (qsizetype i = 0; i < labels_.size(); ++i) {
            const Sentence sentence = sentences.value(i);
            const auto tone = static_cast<std::size_t>(sentence.tone);
            labels_[i]->setText(std::array{"", "✓ ", "▲ "}.at(tone) + sentence.text);
            setRole(labels_[i], std::array{"", "good", "bad"}.at(tone));
            labels_[i]->setVisible(i < sentences.size());
        }
        setVisible(!sentences.isEmpty());
    }

private:
    QVBoxLayout* column_;
    QList<QLabel*> labels_;
};

} // namespace byway::ui
