#pragma once

#include "explain/explanation.h"
#include "explain/subject.h"

// Why a cell holds what it does, or nothing.
namespace parselab {

// Without chains there is one line for each entry, and for each comparison of precedence.
Explanation whyCell(Subject& subject, Place place, bool withChains);
Explanation whyGoto(Subject& subject, StateId state, SymbolId nonterminal);

// Whether the body of a predicted rule gives the cell's look-ahead by itself, with no help from what follows it.
bool isPredictedByFirst(const Subject& subject, Place place, RuleId rule);

}  // namespace parselab
