#pragma once

#include "api/fields.h"

// One cell in full: its entries, the items or rules behind them, and what precedence did.
namespace parselab::api {

Json llCellDetails(Workspace& workspace, LlTable::Place place);
// The place's symbol may be a nonterminal, for a goto.
Json lrCellDetails(Workspace& workspace, LrMethod method, LrTable::Place place);

Json setAsideJson(const LrTable& table, const Cell& cell);

}  // namespace parselab::api
