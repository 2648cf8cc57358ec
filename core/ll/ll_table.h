#pragma once

#include <vector>

#include "analysis/sets.h"
#include "grammar/grammar.h"
#include "trace/action.h"

namespace parselab {

// The LL(1) table, kept as the terminals that predict each rule. The grammar and sets must outlive it.
class LlTable {
 public:
  struct Place {
    SymbolId row;
    SymbolId token;
  };

  LlTable(const Grammar& grammar, const Sets& sets);

  // Replaces `actions` with the cell's predictions, in rule order.
  void findActions(SymbolId row, SymbolId token, std::vector<Action>& actions) const;
  // The terminals under which a row has any entry.
  [[nodiscard]] std::vector<Word> tokensOf(SymbolId row) const;
  // Whether `token` is in FIRST of the rule's body. If not, the rule is in the cell by way of FOLLOW.
  [[nodiscard]] bool beginsWith(RuleId rule, SymbolId token) const;
  [[nodiscard]] const std::vector<Place>& conflicts() const { return conflicts_; }

 private:
  const Grammar& grammar_;
  const Sets& sets_;
  BitMatrix predictors_;
  std::vector<Place> conflicts_;
};

}  // namespace parselab
