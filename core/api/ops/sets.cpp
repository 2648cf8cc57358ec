#include "api/operations.h"

namespace parselab::api {

Json setsOp(const Call& call) {
  const Grammar& grammar = call.workspace.grammar();
  const Sets& sets = call.workspace.sets();
  const IdRange<SymbolId> rows = grammar.writtenNonterminals();
  const auto rowJson = [&](std::size_t index) {
    const SymbolId symbol(*rows.begin() + index);
    return Json::object({{"name", grammar.name(symbol)},
                         {"nullable", static_cast<bool>(sets.nullable[symbol])},
                         {"first", namesOf(grammar, sets.first[symbol])},
                         {"follow", namesOf(grammar, sets.follow[symbol])}});
  };
  return Json::object({{"rowCount", rows.size()}, {"rows", Json::array(call.request.page(rows.size()), rowJson)}});
}

}  // namespace parselab::api
