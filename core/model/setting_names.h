#pragma once

#include "core/oracles/registry/build.h"

#include <QString>

namespace byway {

/// Returns the word that `--builder` takes, a document holds, and `answered_by` gives.
QString methodName(std::optional<Method> method);
/// Lists the automatic choice, every builder, and search.
std::vector<std::optional<Method>> methodChoices();
/// Undoes methodName(). `auto` gives a choice with no method in it.
std::optional<std::optional<Method>> methodFromName(QStringView word);

/// Returns the word that `--products` takes, and the reverse.
QString productsName(Products products);
std::optional<Products> productsFromName(QStringView word);

} // namespace byway
