#include <algorithm>

#include "api/operations.h"

namespace parselab::api {
namespace {

Json stateJson(Workspace& workspace, LrMethod method, StateId state, std::size_t mostItems) {
  const Grammar& grammar = workspace.grammar();
  const LrTable& table = workspace.lrTable(method);
  const Automaton& automaton = table.automaton();
  ItemSets& itemSets = workspace.itemSets(method);

  Json kernel = Json::array();
  Json closure = Json::array();
  const std::vector<ItemSets::Item> items = itemSets.of(state);
  for (const ItemSets::Item& item : std::span(items.data(), std::min(items.size(), mostItems))) {
    Json json = itemJson(grammar, item.item);
    if (!item.lookaheads.empty()) json.set("lookaheads", namesOf(grammar, item.lookaheads));
    (item.isKernel ? kernel : closure).push(json);
  }

  // Listed as their symbols first follow a dot, which is how a worked answer goes through them.
  Json transitions = Json::array();
  std::vector<bool> isListed(grammar.symbolCount());
  for (const ItemSets::Item& item : items) {
    const SymbolId symbol = grammar.afterDot(item.item);
    if (!symbol.exists() || isListed[symbol]) continue;
    isListed[symbol] = true;
    const StateId target = automaton.next(state, symbol);
    if (target < table.rowCount()) transitions.push(Json::object({{"symbol", grammar.name(symbol)}, {"to", target}}));
  }

  Json conflicts = Json::array();
  auto place = std::partition_point(table.conflicts().begin(), table.conflicts().end(),
                                    [&](LrTable::Place each) { return each.state < state; });
  for (; place != table.conflicts().end() && place->state == state; ++place) conflicts.push(grammar.name(place->token));

  const SymbolId enteredBy = automaton.accessingSymbol[state];
  return Json::object({{"number", state},
                       {"symbol", enteredBy.exists() ? Json(grammar.name(enteredBy)) : Json()},
                       {"itemCount", items.size()},
                       {"kernel", kernel},
                       {"closure", closure},
                       {"transitions", transitions},
                       {"predecessors", Json::array(itemSets.predecessors(state))},
                       {"conflicts", conflicts}});
}

}  // namespace

Json statesOp(const Call& call) {
  const LrMethod method = lrMethodOf(call.request);
  const LrTable& table = call.workspace.lrTable(method);
  const std::size_t mostItems = call.request.number("maxItems", call.workspace.grammar().itemCount());
  const auto describe = [&](std::size_t number) {
    return stateJson(call.workspace, method, stateNumbered(table, number), mostItems);
  };
  return Json::object(
      {{"stateCount", table.rowCount()},
       {"states", call.request.has("states") ? Json::array(call.request.numbers("states"), describe)
                                             : Json::array(call.request.page(table.rowCount()), describe)}});
}

}  // namespace parselab::api
