#pragma once

#include "explain/item_graph.h"
#include "methods/tables.h"

namespace parselab {

// One method's table, with all that it takes to explain it.
struct Subject {
  Subject(const Facts& facts, Tables& tables, const Method& method)
      : facts(facts),
        grammar(facts.grammar),
        say(facts.say),
        tables(tables),
        method(method),
        table(tables.of(method)),
        graph(facts.grammar, method.isLr() ? &tables.states(method) : nullptr) {}

  const Facts& facts;
  const Grammar& grammar;
  const Speaker& say;
  Tables& tables;
  const Method& method;
  const ParseTable& table;
  ItemGraph graph;

  // Only for an LR method, and only for an LL one.
  [[nodiscard]] const StateTable& states() const { return *graph.table(); }
  [[nodiscard]] SymbolId nonterminalOf(StateId row) const {
    return static_cast<const PredictiveTable&>(table).nonterminalOf(row);
  }

  [[nodiscard]] std::vector<SymbolId> tokensAt(Place place) const { return table.heading(place.column).tokens(); }
};

}  // namespace parselab
