#include "core/model/setting_names.h"

#include <QStringList>

namespace byway {

QString methodName(std::optional<Method> method) {
    if (!method)
        return "auto";
    switch (*method) {
    case Method::Ren:
        return "ren";
    case Method::Direct:
        return "direct";
    case Method::Search:
        break;
    }
    return "search";
}

std::optional<std::optional<Method>> methodFromName(QStringView word) {
    for (const std::optional<Method> method : std::initializer_list<std::optional<Method>>{
             std::nullopt, Method::Ren, Method::Direct, Method::Search})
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
