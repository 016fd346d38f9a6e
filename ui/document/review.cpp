#include "ui/document/review.h"

namespace byway::ui {

Review::Review(const Document& document) : document_(document) {
    connect(&document, &Document::replaced, this, [this] {
        wasCurrent_ = reading() != nullptr;
        emit changed();
    });
    connect(&document, &Document::edited, this, [this] {
        const bool isCurrent = reading() != nullptr;
        if (std::exchange(wasCurrent_, isCurrent) != isCurrent)
            emit changed();
    });
}

void Review::expect(std::optional<Reading> reading) {
    reading_ = std::move(reading);
    isAccepted_ = false;
}

const Review::Reading* Review::reading() const {
    const GraphData& now = document_.data();
    const bool isSame =
        reading_ && now.edges.size() == reading_->data.edges.size() &&
        now.nextSerial == reading_->data.nextSerial && now.ids.isCopyOf(reading_->data.ids) &&
        now.length == reading_->data.length && now.demands == reading_->data.demands &&
        now.edges == reading_->data.edges && now.edgeAttributes == reading_->data.edgeAttributes;
    return isSame ? &*reading_ : nullptr;
}

bool Review::holdsRanking() const {
    return !isAccepted_ && reading_ &&
           std::ranges::any_of(reading_->messages.findings, &io::Finding::isSerious) && reading();
}

void Review::accept() {
    if (!std::exchange(isAccepted_, true))
        emit changed();
}

void Review::mend(const QList<io::ReadChoice>& choices) {
    if (!reading_)
        return;
    io::Request again = reading_->request;
    for (const io::ReadChoice& choice : choices)
        choice.apply(again.reading);
    emit reopenWanted(again);
}

} // namespace byway::ui
