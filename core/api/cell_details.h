#pragma once

#include "api/fields.h"

// One cell in full: its entries, the items or rules behind them, and what precedence did.
namespace parselab::api {

Json cellDetails(Subject& subject, Place place);
Json gotoDetails(Subject& subject, StateId state, SymbolId nonterminal);

Json setAsideJson(const ParseTable& table, const Cell& cell);

}  // namespace parselab::api
