#pragma once

#include "core/io/tables/table.h"

namespace byway::io {

/// Gives the vertices the names, coordinates and attributes that `table` lists, and adds those that
/// no edge has. `name` stands for the table in messages. Throws InputError.
void applyNodeTable(ImportContext& context, Table table, const QString& name);

/// Runs `read`. Unless the user asked for the table, a fault in it is a warning and changes
/// nothing.
void withNodeTable(ImportContext& context, bool isAsked, const std::function<void()>& read);

} // namespace byway::io
