#include "exercise/marking.h"
#include "explain/why_relation.h"

namespace parselab {
namespace {

std::uint8_t relationsIn(const std::vector<std::string>& texts) {
  std::string text;
  for (const std::string& each : texts) text += each;
  const auto holds = [&](const char* plain, const char* dotted) {
    return text.find(plain) != std::string::npos || text.find(dotted) != std::string::npos;
  };
  return (holds("<", "⋖") ? kYields : 0) | (holds("=", "≐") ? kEquals : 0) | (holds(">", "⋗") ? kTakes : 0);
}

}  // namespace

Mistakes markRelations(const Grammar& grammar, const std::vector<WrittenRow>& answer) {
  const auto table = std::make_shared<const OperatorTable>(buildOperatorTable(grammar));
  const Handwriting handwriting(grammar);
  PrecedenceMatrix written(grammar.terminalCount());
  Mistakes mistakes;
  for (const WrittenRow& row : answer) {
    for (const auto& [heading, texts] : row.cells) {
      const std::uint8_t cell = relationsIn(texts);
      const auto [left, right] = std::pair(handwriting.symbol(row.name), handwriting.symbol(heading));
      if (grammar.isTerminal(left) && grammar.isTerminal(right)) {
        written.at(left, right) = cell;
      } else if (cell != 0) {
        mistakes.push_back({"unknown-symbol", row.name, heading, "The table has no such cell.",
                            saying("Its rows and columns are the terminals.")});
      }
    }
  }
  for (const SymbolId left : grammar.terminals()) {
    for (const SymbolId right : grammar.terminals()) {
      const std::uint8_t cell = written.at(left, right);
      if (cell == table->settled.at(left, right)) continue;
      const bool isPart = cell != 0 && (cell & table->settled.at(left, right)) == cell;
      const char* hint =
          isPart ? "That is right, but {0} and {1} have another relation too."
                 : "Can {1} come next after {0}? If so, which of them is in the handle that is reduced first?";
      mistakes.push_back({isPart ? "conflict-left-out" : (cell == 0 ? "missing-entry" : "wrong-entry"),
                          grammar.name(left), grammar.name(right), Speaker(grammar)(hint, {left, right}),
                          [&grammar, table, left, right] { return whyRelation(grammar, *table, left, right); }});
      checkMistakeCount(mistakes.size());
    }
  }
  return mistakes;
}

}  // namespace parselab
