#pragma once

#include "explain/explanation.h"
#include "explain/facts.h"
#include "lookahead/string_sets.h"

// Why a symbol is nullable, and why a token is in FIRST or FOLLOW, or is not.
namespace parselab {

Explanation whyNullable(const Facts& facts, SymbolId symbol);
Explanation whyInFirst(const Facts& facts, SymbolId symbol, SymbolId token);
Explanation whyInFollow(const Facts& facts, SymbolId symbol, SymbolId token);

// The same for FIRSTk or FOLLOWk: a shortest chain of rules, each with the part of the string that it passes on.
Explanation whyInStringSet(const Facts& facts, const StringSets& sets, std::size_t k, bool isFirst, SymbolId symbol,
                           TokenString member);

// These add the shortest chain of rules to another explanation. The token must be in the set.
void addFirstChain(const Facts& facts, std::span<const SymbolId> symbols, SymbolId token, Explanation& explanation);
void addFollowChain(const Facts& facts, SymbolId symbol, SymbolId token, Explanation& explanation);

// ", since A and B can vanish", or nothing for no symbols.
Phrase sinceTheyVanish(const Facts& facts, std::span<const SymbolId> symbols);

}  // namespace parselab
