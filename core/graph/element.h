#pragma once

#include "core/graph/query.h"

#include <algorithm>
#include <initializer_list>
#include <variant>
#include <vector>

namespace byway {

/// A vertex or an edge. A Failure is one that has failed.
using Element = std::variant<VertexId, EdgeId>;

/// Holds each element once, in order: the vertices, and then the edges. It takes room only for its
/// members, so a list may have one for each row. An inner loop tests a FailureSet instead.
class ElementSet {
public:
    using value_type = Element;

    ElementSet() = default;
    ElementSet(std::initializer_list<Element> elements) : ElementSet(std::vector(elements)) {}
    ElementSet(std::vector<Element> elements) : elements_(std::move(elements)) {
        std::ranges::sort(elements_);
        elements_.erase(std::ranges::unique(elements_).begin(), elements_.end());
    }

    const std::vector<Element>& list() const { return elements_; }
    auto begin() const { return elements_.begin(); }
    auto end() const { return elements_.end(); }
    std::size_t size() const { return elements_.size(); }
    bool empty() const { return elements_.empty(); }
    Element front() const { return elements_.front(); }
    bool contains(Element element) const { return std::ranges::binary_search(elements_, element); }

    /// Lists the members of one kind.
    template <class Id>
    std::vector<Id> all() const {
        std::vector<Id> ids;
        for (const Element element : elements_)
            if (const auto* id = std::get_if<Id>(&element))
                ids.push_back(*id);
        return ids;
    }

    friend ElementSet operator+(ElementSet a, const ElementSet& b) {
        a.elements_.insert(a.elements_.end(), b.begin(), b.end());
        return std::move(a.elements_);
    }
    friend ElementSet operator-(ElementSet a, const ElementSet& b) {
        std::erase_if(a.elements_, [&](Element element) { return b.contains(element); });
        return a;
    }
    bool operator==(const ElementSet&) const = default;

private:
    std::vector<Element> elements_;
};

} // namespace byway
