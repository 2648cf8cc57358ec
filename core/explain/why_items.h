#pragma once

#include "explain/explanation.h"
#include "explain/subject.h"

// Why a state exists, why it holds an item, and why that has a look-ahead.
namespace parselab {

Explanation whyState(Subject& subject, StateId state);
Explanation whyItem(Subject& subject, StateId state, ItemId item);
Explanation whyLookahead(Subject& subject, StateId state, ItemId item, TokenString lookahead);

// Adds where a look-ahead that the item has comes from under the subject's method.
void addLookaheadChain(Subject& subject, StateId state, ItemId item, TokenString lookahead, Explanation& explanation);

// The symbols that lead along a path of states.
std::vector<SymbolId> prefixOf(const Automaton& automaton, const std::vector<StateId>& path);

}  // namespace parselab
