#include "api/operations.h"

namespace parselab::api {

Json setsOp(const Call& call) {
  const Grammar& grammar = call.workspace.grammar();
  const Sets& sets = call.workspace.tables().sets();
  const std::optional<StringSets> longer =
      lookaheadOf(call.request) > 1 ? std::optional(stringSetsOf(call.workspace, call.request)) : std::nullopt;
  const IdRange<SymbolId> rows = grammar.writtenNonterminals();
  const auto rowJson = [&](std::size_t index) {
    const SymbolId symbol(*rows.begin() + index);
    return Json::object(
        {{"name", grammar.name(symbol)},
         {"nullable", static_cast<bool>(sets.nullable[symbol])},
         {"first", longer ? namesOf(grammar, longer->first[symbol]) : namesOf(grammar, sets.first[symbol])},
         {"follow", longer ? namesOf(grammar, longer->follow[symbol]) : namesOf(grammar, sets.follow[symbol])}});
  };
  return Json::object({{"rowCount", rows.size()}, {"rows", Json::array(call.request.page(rows.size()), rowJson)}});
}

}  // namespace parselab::api
