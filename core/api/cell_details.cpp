#include "api/cell_details.h"

#include <array>

namespace parselab::api {
namespace {

ItemId completeItem(const Grammar& grammar, RuleId rule) {
  return ItemId(grammar.firstItem(rule) + grammar.rule(rule).rhs.size());
}

// The items that call for an action. Those of a shift or goto are its target's kernel, one step back.
Json itemsBehind(const Grammar& grammar, const LrTable& table, Action action) {
  Json items = Json::array();
  if (action.is(Action::Kind::kShift) || action.is(Action::Kind::kGoto)) {
    for (const LrItem each : table.automaton().kernels[action.target()])
      items.push(itemJson(grammar, ItemId(each.item - 1)));
  } else if (!action.is(Action::Kind::kError)) {
    items.push(itemJson(grammar, completeItem(grammar, action.is(Action::Kind::kAccept) ? RuleId(0) : action.rule())));
  }
  return items;
}

// The name that gives a rule its precedence: the one after %prec, or its last terminal.
Json precedenceNameOf(const Grammar& grammar, const Rule& rule) {
  if (!rule.precName.empty()) return rule.precName;
  const SymbolId last = grammar.lastTerminalOf(rule);
  return last.exists() ? Json(grammar.name(last)) : Json();
}

Json levelJson(LevelId level) { return level.exists() ? Json(level) : Json(); }

// How each reduction compares with the shift, also where that settled nothing.
Json precedenceJson(const Grammar& grammar, SymbolId token, const Cell& cell, bool hasShift) {
  constexpr std::array<const char*, 3> kChoices = {"shift", "reduce", "error"};
  Json list = Json::array();
  const auto push = [&](RuleId id, const Json& choice) {
    list.push(Json::object({{"rule", id},
                            {"ruleSymbol", precedenceNameOf(grammar, grammar.rule(id))},
                            {"ruleLevel", levelJson(grammar.rule(id).level)},
                            {"tokenLevel", levelJson(grammar.symbol(token).level)},
                            {"choice", choice}}));
  };
  for (const Settlement& each : cell.settlements) push(each.rule, kChoices[static_cast<std::size_t>(each.choice)]);
  if (!hasShift || grammar.parts().levels.empty()) return list;
  for (const Action action : cell.actions) {
    if (action.is(Action::Kind::kReduce)) push(action.rule(), {});
  }
  return list;
}

Json lrKindOf(const Cell& cell) {
  ConflictCounts counts;
  counts.add(cell);
  if (counts.shiftReduce > 0) return "shift/reduce";
  return counts.reduceReduce > 0 ? Json("reduce/reduce") : Json();
}

}  // namespace

Json setAsideJson(const LrTable& table, const Cell& cell) {
  return Json::array(cell.setAside, [&](Action action) { return table.textOf(action); });
}

Json lrCellDetails(Workspace& workspace, LrMethod method, LrTable::Place place) {
  const Grammar& grammar = workspace.grammar();
  const LrTable& table = workspace.lrTable(method);
  Cell cell;
  if (grammar.isTerminal(place.token)) {
    table.findCell(place.state, place.token, cell);
  } else if (const StateId target = table.automaton().next(place.state, place.token); target.exists()) {
    cell.actions = {Action::goTo(target)};
  }

  Json reasons = Json::array();
  for (const std::vector<Action>* actions : {&cell.actions, &cell.setAside}) {
    for (const Action action : *actions) {
      reasons.push(Json::object({{"entry", table.textOf(action)}, {"items", itemsBehind(grammar, table, action)}}));
    }
  }
  const bool hasShift = !cell.actions.empty() && cell.actions[0].is(Action::Kind::kShift);
  return Json::object({{"row", std::to_string(place.state)},
                       {"symbol", grammar.name(place.token)},
                       {"kind", lrKindOf(cell)},
                       {"entries", toJson(cell.actions)},
                       {"setAside", setAsideJson(table, cell)},
                       {"reasons", reasons},
                       {"precedence", precedenceJson(grammar, place.token, cell, hasShift)}});
}

Json llCellDetails(Workspace& workspace, LlTable::Place place) {
  const Grammar& grammar = workspace.grammar();
  const LlTable& table = workspace.llTable();
  std::vector<Action> actions;
  table.findActions(place.row, place.token, actions);

  Json reasons = Json::array();
  std::size_t byFirst = 0;
  for (const Action action : actions) {
    const bool begins = table.beginsWith(action.rule(), place.token);
    byFirst += begins ? 1 : 0;
    Json items = Json::array();
    items.push(itemJson(grammar, grammar.firstItem(action.rule())));
    reasons.push(Json::object({{"entry", action.text()}, {"items", items}, {"by", begins ? "first" : "follow"}}));
  }
  // Two nullable bodies share ε in their FIRST sets, so books count that as FIRST/FIRST too.
  const Json kind = actions.size() < 2 ? Json() : Json(byFirst == 1 ? "first/follow" : "first/first");
  return Json::object({{"row", grammar.name(place.row)},
                       {"symbol", grammar.name(place.token)},
                       {"kind", kind},
                       {"entries", toJson(actions)},
                       {"setAside", Json::array()},
                       {"reasons", reasons},
                       {"precedence", Json::array()}});
}

}  // namespace parselab::api
