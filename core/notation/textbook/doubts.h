#pragma once

#include <string_view>
#include <vector>

#include "notation/textbook/symbol_table.h"
#include "notation/textbook/tokenizer.h"

// Notes on text that was read one way and may have been meant another.
namespace parselab::textbook {

// Terminals that may be misspelled nonterminals, or ε.
void reportDoubtfulTerminals(std::string_view text, const Draft& draft, const SymbolTable& symbols,
                             Diagnostics& diagnostics);

// Comments that look like the rest of a rule.
void reportDoubtfulComments(const std::vector<Comment>& comments, const SymbolTable& symbols, Diagnostics& diagnostics);

// A word that was cut into letters though it looks like a real word. `pieces` is what it became.
void reportDoubtfulSplits(Tokens words, Tokens pieces, Diagnostics& diagnostics);

}  // namespace parselab::textbook
