#include "api/cell_details.h"
#include "api/operations.h"

namespace parselab::api {
namespace {

Json totals(std::size_t rows, std::size_t cells, ConflictCounts counts, std::size_t settled) {
  const Json conflicts =
      Json::object({{"cells", cells}, {"shiftReduce", counts.shiftReduce}, {"reduceReduce", counts.reduceReduce}});
  return Json::object({{"rowCount", rows}, {"conflicts", conflicts}, {"settledCount", settled}});
}

Json llRow(const Grammar& grammar, const LlTable& table, SymbolId row) {
  Json cells = Json::object();
  std::vector<Action> actions;
  forEach<SymbolId>(table.tokensOf(row), [&](SymbolId token) {
    table.findActions(row, token, actions);
    cells.set(grammar.name(token), toJson(actions));
  });
  return Json::object({{"name", grammar.name(row)}, {"cells", cells}});
}

Json lrRow(const Grammar& grammar, const LrTable& table, StateId state) {
  Json cells = Json::object();
  Json setAside = Json::object();
  Cell cell;
  forEach<SymbolId>(table.tokensOf(state), [&](SymbolId token) {
    table.findCell(state, token, cell);
    cells.set(grammar.name(token), toJson(cell.actions));
    if (!cell.setAside.empty()) setAside.set(grammar.name(token), setAsideJson(table, cell));
  });
  for (const StateId target : table.automaton().gotos(state, grammar)) {
    cells.set(grammar.name(table.automaton().accessingSymbol[target]), toJson(std::vector{Action::goTo(target)}));
  }
  Json row = Json::object({{"name", std::to_string(state)}, {"cells", cells}});
  if (!setAside.isEmpty()) row.set("setAside", setAside);
  return row;
}

}  // namespace

Json tableOp(const Call& call) {
  const Grammar& grammar = call.workspace.grammar();
  if (const Method method = methodOf(call.request)) {
    const LrTable& table = call.workspace.lrTable(*method);
    Json reply = totals(table.rowCount(), table.conflicts().size(), table.counts(), table.settled().size());
    reply.set("rows", Json::array(call.request.page(table.rowCount()),
                                  [&](std::size_t i) { return lrRow(grammar, table, StateId(i)); }));
    return reply;
  }
  const LlTable& table = call.workspace.llTable();
  const IdRange<SymbolId> rows = grammar.writtenNonterminals();
  Json reply = totals(rows.size(), table.conflicts().size(), {}, 0);
  reply.set("rows", Json::array(call.request.page(rows.size()),
                                [&](std::size_t i) { return llRow(grammar, table, SymbolId(*rows.begin() + i)); }));
  return reply;
}

}  // namespace parselab::api
