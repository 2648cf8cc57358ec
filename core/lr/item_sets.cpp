#include "lr/item_sets.h"

#include <algorithm>

namespace parselab {

ItemSets::ItemSets(const Grammar& grammar, const Sets& sets, const LrTable& table)
    : grammar_(grammar),
      sets_(sets),
      table_(table),
      predecessors_(predecessorsOf(table.automaton())),
      pool_(grammar.terminalCount()),
      closure_(table.method() == LrMethod::kLr1 ? Closure(grammar, sets, pool_) : Closure(grammar)) {}

std::vector<ItemSets::Item> ItemSets::of(StateId state) {
  std::vector<Item> items = withLookaheads(state);
  if (grammar_.convention() == Convention::kBison) {
    std::sort(items.begin(), items.end(),
              [](const Item& a, const Item& b) { return a.isKernel != b.isKernel ? a.isKernel : a.item < b.item; });
  }
  return items;
}

std::vector<StateId> ItemSets::predecessors(StateId state) const {
  std::vector<StateId> states;
  for (const StateId from : predecessors_[state]) {
    if (from < table_.rowCount()) states.push_back(from);
  }
  return states;
}

std::vector<ItemSets::Item> ItemSets::withLookaheads(StateId state) {
  const Automaton& automaton = table_.automaton();
  std::vector<LrItem> kernel(automaton.kernels[state].begin(), automaton.kernels[state].end());
  if (table_.method() == LrMethod::kLr1) {
    for (LrItem& each : kernel) each.lookaheads = pool_.intern(automaton.lookaheadSets[each.lookaheads]);
  }

  Budget budget(limits::kItemSetLookaheads, "The items of state " + std::to_string(state) + " pass the limit of " +
                                                withCommas(limits::kItemSetLookaheads) +
                                                " look-aheads. Look at the state under LR(0).");
  std::vector<Item> items;
  for (const LrItem each : closure_.of(kernel)) {
    Item item{each.item, items.size() < kernel.size(), {}};
    const auto list = [&](Bits set) {
      forEach<SymbolId>(set, [&](SymbolId token) { item.lookaheads.push_back(token); });
    };
    if (table_.method() == LrMethod::kLr1) {
      list(pool_.sets()[each.lookaheads]);
    } else if (table_.method() == LrMethod::kLalr1) {
      list(lalrLookaheadsOf(state, each.item));
    } else if (table_.method() == LrMethod::kSlr1 && !grammar_.afterDot(each.item).exists()) {
      list(sets_.follow[grammar_.rule(grammar_.ruleOf(each.item)).lhs]);
    }
    budget.spend(item.lookaheads.size());
    items.push_back(std::move(item));
  }
  return items;
}

// The look-aheads of A → α • β in q are the union of Follow(p, A) over the states p that reach q by α.
std::vector<Word> ItemSets::lalrLookaheadsOf(StateId state, ItemId item) const {
  const SymbolId lhs = grammar_.rule(grammar_.ruleOf(item)).lhs;
  std::vector<Word> lookaheads(sets_.follow.wordsPerRow());
  if (lhs == grammar_.goal()) {
    assign(lookaheads, sets_.follow[lhs]);
    return lookaheads;
  }

  // The automaton is deterministic, so two states entered by one symbol share no predecessor: nothing repeats.
  std::vector<StateId> origins{state};
  for (std::size_t back = grammar_.dotOf(item); back > 0; --back) {
    std::vector<StateId> earlier;
    for (const StateId each : origins)
      earlier.insert(earlier.end(), predecessors_[each].begin(), predecessors_[each].end());
    origins = std::move(earlier);
  }
  const LalrLookaheads& lalr = table_.lalr();
  for (const StateId origin : origins) addAll(lookaheads, lalr.follow[lalr.gotos.of(origin, lhs)]);
  return lookaheads;
}

}  // namespace parselab
