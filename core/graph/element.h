#pragma once

#include "core/graph/query.h"

#include <algorithm>
#include <initializer_list>
#include <variant>
#include <vector>

namespace byway {

/// A vertex or an edge. A Failure is one that has failed.
using Element = std::variant<VertexId, EdgeId>;

/// Holds each element once, in the order given, which == ignores. It takes room only for its
/// members, so a list may have one for each row. An inner loop tests a FailureSet instead.
class ElementSet {
public:
    using value_type = Element;

    ElementSet() = default;
    ElementSet(std::initializer_list<Element> elements) : ElementSet(std::vector(elements)) {}
    ElementSet(std::vector<Element> elements);
    /// Is the reverse of all().
    template <class Id>
    static ElementSet of(const std::vector<Id>& ids) {
        return std::vector<Element>(ids.begin(), ids.end());
    }

    const std::vector<Element>& list() const { return elements_; }
    auto begin() const { return elements_.begin(); }
    auto end() const { return elements_.end(); }
    std::size_t size() const { return elements_.size(); }
    bool empty() const { return elements_.empty(); }
    Element front() const { return elements_.front(); }

    /// Lists the members of one kind.
    template <class Id>
    std::vector<Id> all() const {
        std::vector<Id> ids;
        for (const Element element : elements_)
            if (const auto* id = std::get_if<Id>(&element))
                ids.push_back(*id);
        return ids;
    }

    ElementSet operator+(const ElementSet& other) const;
    ElementSet operator-(const ElementSet& other) const;
    bool operator==(const ElementSet& other) const {
        return elements_ == other.elements_ || (size() == other.size() && (*this - other).empty());
    }

private:
    std::vector<Element> elements_;
};

} // namespace byway
