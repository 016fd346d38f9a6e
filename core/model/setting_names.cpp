#include "core/model/setting_names.h"

#include "core/oracles/registry/builders.h"

#include <QStringList>

namespace byway {

QString methodName(std::optional<Method> method) {
    if (!method)
        return "auto";
    return method == Method::Search ? "search" : builderFor(*method).name;
}

std::vector<std::optional<Method>> methodChoices() {
    std::vector<std::optional<Method>> choices{std::nullopt};
    for (const Builder& builder : builders())
        choices.emplace_back(builder.method);
    choices.emplace_back(Method::Search);
    return choices;
}

std::optional<std::optional<Method>> methodFromName(QStringView word) {
    for (const std::optional<Method> method : methodChoices())
        if (word == methodName(method))
            return std::make_optional(method);
    return std::nullopt;
}

QString productsName(Products products) {
    static const QStringList words{"auto", "minplus", "algebraic"};
    return words.at(static_cast<int>(products));
}

std::optional<Products> productsFromName(QStringView word) {
    for (const Products products : {Products::Auto, Products::MinPlus, Products::Algebraic})
        if (word == productsName(products))
            return products;
    return std::nullopt;
}

} // namespace byway
