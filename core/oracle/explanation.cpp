#include "core/oracle/explanation.h"

namespace byway {
namespace {

void collectHits(const Piece& piece, std::vector<Piece::Bridged>& hits) {
    if (const auto* hit = std::get_if<Piece::Bridged>(&piece.origin))
        hits.push_back(*hit);
    for (const Piece& part : piece.parts)
        collectHits(part, hits);
}

} // namespace

std::vector<Piece::Bridged> Explanation::bridgingHits() const {
    std::vector<Piece::Bridged> hits;
    if (unfolding)
        collectHits(*unfolding, hits);
    return hits;
}

} // namespace byway
