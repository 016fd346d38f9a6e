#include "core/routing/oracle.h"

#include <stdexcept>

namespace byway {
namespace {

const Control kNeverStopped;

QueryView viewOf(VertexId source, VertexId target, const std::optional<Failure>& failure) {
    return {source, target, failure ? std::span(&*failure, 1) : std::span<const Failure>()};
}

} // namespace

Distance Oracle::distance(VertexId source, VertexId target, std::optional<Failure> failure) const {
    return failure ? router_->distance(source, target, *failure)
                   : router_->distance({source, target, {}}, kNeverStopped);
}

void Oracle::distances(std::span<const SingleFailure> queries, std::span<Distance> answers) const {
    if (queries.size() != answers.size())
        throw std::invalid_argument("there must be room for one answer to each query");
    router_->distances(queries, answers);
}

std::optional<Path> Oracle::path(VertexId source, VertexId target,
                                 std::optional<Failure> failure) const {
    return router_->path(viewOf(source, target, failure), kNeverStopped);
}

Explanation Oracle::explain(VertexId source, VertexId target,
                            std::optional<Failure> failure) const {
    return router_->explain(viewOf(source, target, failure), kNeverStopped);
}

std::size_t Oracle::bytes() const {
    const auto [trees, keys, values, witnesses, samples] = size();
    return trees + keys + values + witnesses + samples;
}

} // namespace byway
