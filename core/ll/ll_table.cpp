#include "ll/ll_table.h"

namespace parselab {

LlTable::LlTable(const Grammar& grammar, const Sets& sets)
    : grammar_(grammar), sets_(sets), predictors_(grammar.ruleCount(), grammar.terminalCount()) {
  Budget budget = conflictBudget();
  std::vector<Word> seen(predictors_.wordsPerRow());
  std::vector<Word> contested(seen.size());
  for (const SymbolId row : grammar.writtenNonterminals()) {
    clear(seen);
    clear(contested);
    for (const RuleId rule : grammar.rulesOf(row)) {
      const MutableBits predictors = predictors_[rule];
      if (sets.addFirstOf(grammar.rule(rule).rhs, predictors)) addAll(predictors, sets.follow[row]);
      addNotingRepeats(seen, predictors, contested);
    }
    forEach<SymbolId>(contested, [&](SymbolId token) {
      budget.spend(2);
      conflicts_.push_back({row, token});
    });
  }
}

void LlTable::findActions(SymbolId row, SymbolId token, std::vector<Action>& actions) const {
  actions.clear();
  for (const RuleId rule : grammar_.rulesOf(row)) {
    if (has(predictors_[rule], token)) actions.push_back(Action::predict(rule));
  }
}

std::vector<Word> LlTable::tokensOf(SymbolId row) const {
  std::vector<Word> tokens(predictors_.wordsPerRow());
  for (const RuleId rule : grammar_.rulesOf(row)) addAll(tokens, predictors_[rule]);
  return tokens;
}

bool LlTable::beginsWith(RuleId rule, SymbolId token) const {
  for (const SymbolId symbol : grammar_.rule(rule).rhs) {
    if (has(sets_.first[symbol], token)) return true;
    if (!sets_.nullable[symbol]) break;
  }
  return false;
}

}  // namespace parselab
