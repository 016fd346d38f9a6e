#pragma once

#include "core/model/graph_data.h"
#include "core/support/lazy.h"

namespace byway {

/// Holds the demands that a study counts. By default every ordered pair counts 1.
class Traffic {
public:
    Traffic() = default;
    explicit Traffic(DemandList list) : list_(std::move(list)) {}

    /// This is empty where all pairs count alike.
    const std::optional<DemandList>& list() const { return list_; }
    /// The first call sorts the demands, or adds up a model, so it belongs on a worker.
    const Demands& demands() const {
        return demands_.get([this] {
            return !list_           ? Demands()
                   : list_->gravity ? Demands::byGravity(*list_->gravity)
                                    : Demands({list_->entries.begin(), list_->entries.end()});
        });
    }

    bool operator==(const Traffic& other) const { return list_ == other.list_; }

private:
    std::optional<DemandList> list_;
    Lazy<Demands> demands_;
};

} // namespace byway
