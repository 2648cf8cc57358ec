#pragma once

#include <string_view>
#include <vector>

#include "grammar/grammar.h"
#include "support/diagnostics.h"

namespace parselab {

// A string to parse, as terminals.
struct Input {
  std::vector<SymbolId> tokens;  // no symbol for a word that is no terminal
  std::vector<Span> spans;
  Diagnostics diagnostics;
};

// Splits at spaces, and then wherever it must to get terminals. A last end marker is dropped.
Input readInput(const Grammar& grammar, std::string_view text);

}  // namespace parselab
