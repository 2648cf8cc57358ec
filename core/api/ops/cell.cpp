#include <algorithm>
#include <cstdlib>

#include "api/cell_details.h"
#include "api/operations.h"
#include "support/spelling.h"

namespace parselab::api {
namespace {

SymbolId symbolNamed(const Grammar& grammar, IdRange<SymbolId> among, const std::string& name,
                     const std::string& what) {
  for (const SymbolId symbol : among) {
    if (grammar.name(symbol) == name) return symbol;
  }
  throw BadRequest("The table has no " + what + " " + cite(name) + ". Use a name from its reply.");
}

}  // namespace

Json cellOp(const Call& call) {
  const Grammar& grammar = call.workspace.grammar();
  const Method method = methodOf(call.request);
  const std::string& row = call.request.text("row");
  const std::string& symbol = call.request.text("symbol");
  if (!method) {
    const SymbolId nonterminal = symbolNamed(grammar, grammar.writtenNonterminals(), row, "row");
    return llCellDetails(call.workspace, {nonterminal, symbolNamed(grammar, grammar.terminals(), symbol, "column")});
  }
  if (row.empty() || !std::all_of(row.begin(), row.end(), isDigit)) {
    throw BadRequest("The table has no row " + cite(row) + ". The rows of an LR table are state numbers.");
  }
  const StateId state = stateNumbered(call.workspace.lrTable(*method), std::strtoul(row.c_str(), nullptr, 10));
  return lrCellDetails(call.workspace, *method,
                       {state, symbolNamed(grammar, {0, grammar.symbolCount()}, symbol, "column")});
}

}  // namespace parselab::api
