#pragma once

// The public interface of byway::core. The headers that this one brings in may move.

#include "core/builders/build.h"
#include "core/graph/search.h"
