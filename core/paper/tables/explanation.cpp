#include "core/paper/tables/explanation.h"

namespace byway {
namespace {

void collectHits(const Piece& piece, std::vector<Piece::Bridged>& hits) {
    if (const auto* hit = std::get_if<Piece::Bridged>(&piece.origin))
        hits.push_back(*hit);
    for (const Piece& part : piece.parts)
        collectHits(part, hits);
}

} // namespace

const Piece& Piece::storedPart() const {
    if (!std::holds_alternative<Joined>(origin))
        return *this;
    return *std::ranges::find_if(
        parts, [](const Piece& part) { return !std::holds_alternative<Intact>(part.origin); });
}

std::vector<Piece::Bridged> Explanation::bridgingHits() const {
    std::vector<Piece::Bridged> hits;
    if (unfolding)
        collectHits(*unfolding, hits);
    return hits;
}

} // namespace byway
