#include "lr/collection.h"

#include <algorithm>
#include <utility>

#include "lr/closure.h"
#include "support/hash_index.h"
#include "support/hot.h"
#include "support/progress.h"

namespace parselab {
namespace {

const char* adviceFor(bool isCanonical) {
  return isCanonical ? " Use LALR(1), which needs far fewer, or raise maxStates in the request."
                     : " Simplify the grammar, or raise maxStates in the request.";
}

// A few states can also be huge, so their items count as well.
Budget itemBudget(std::size_t mostStates, bool isCanonical) {
  const std::uint64_t items = std::uint64_t{limits::kItemsPerState} * std::max(mostStates, limits::kStates);
  return {items, "The states pass the limit of " + withCommas(items) + " items in all." + adviceFor(isCanonical)};
}

// Builds the states breadth first. The methods differ only in the closure that they pass in.
class CollectionBuilder {
 public:
  CollectionBuilder(const Grammar& grammar, ClosureFunction closure, std::size_t mostStates, bool isCanonical)
      : grammar_(grammar),
        closure_(std::move(closure)),
        mostStates_(mostStates),
        isCanonical_(isCanonical),
        budget_(itemBudget(mostStates, isCanonical)),
        groups_(grammar.symbolCount()),
        symbolSet_(wordsFor(grammar.symbolCount())),
        lookaheadsOfItem_(grammar.itemCount()),
        lastLoneKernel_(grammar.itemCount()) {}

  Automaton build(SetId startLookaheads) && {
    const LrItem start{grammar_.firstItem(RuleId(0)), startLookaheads};
    findState({&start, 1}, {});
    for (std::size_t state = 0; state < result_.stateCount(); ++state) {
      const auto items = closure_(result_.kernels[state]);
      // Canonical items carry sets, whose width is work too.
      budget_.spend(items.size() * (isCanonical_ ? 1 + grammar_.terminalCount() / 1024 : 1));
      groupBySymbol(items);
      addSuccessors();
      if (state % 2048 == 2047 && progressListener() != nullptr) progressListener()(result_.stateCount());
    }
    return std::move(result_);
  }

 private:
  // The items of the current state that have one symbol after the dot, as a run of `moved_`.
  struct Group {
    std::uint32_t begin = 0;
    std::uint32_t size = 0;
    StateId target;
  };

  struct LoneKernel {
    SetId lookaheads;
    StateId state;
  };

  PARSELAB_HOT void groupBySymbol(std::span<const LrItem> items) {
    symbols_.clear();
    complete_.clear();
    for (const auto [item, lookaheads] : items) {
      const SymbolId symbol = grammar_.afterDot(item);
      if (!symbol.exists()) {
        complete_.push_back({grammar_.ruleOf(item), lookaheads});
      } else if (groups_[symbol].size++ == 0) {
        symbols_.push_back(symbol);
        add(symbolSet_, symbol);
      }
    }
    std::sort(complete_.begin(), complete_.end(), [](Reduction a, Reduction b) { return a.rule < b.rule; });
    result_.reductions.appendRow(complete_);

    std::uint32_t begin = 0;
    for (const SymbolId symbol : symbols_) {
      groups_[symbol].begin = begin;
      begin += std::exchange(groups_[symbol].size, 0);
    }
    if (moved_.size() < begin) moved_.resize(begin);
    for (const auto [item, lookaheads] : items) {
      const SymbolId symbol = grammar_.afterDot(item);
      if (symbol.exists()) moved_[groups_[symbol].begin + groups_[symbol].size++] = {advanced(item), lookaheads};
    }
  }

  // The Dragon book numbers new states as their symbols first follow a dot; Bison, in symbol order.
  PARSELAB_HOT void addSuccessors() {
    if (grammar_.convention() == Convention::kTextbook) {
      for (const SymbolId symbol : symbols_) groups_[symbol].target = targetOn(symbol);
    }
    forEach<SymbolId>(symbolSet_, [&](SymbolId symbol) {
      const StateId known = groups_[symbol].target;
      result_.successors.push(known.exists() ? known : targetOn(symbol));
      groups_[symbol] = {};
    });
    result_.successors.endRow();
    clear(symbolSet_);
  }

  StateId targetOn(SymbolId symbol) {
    const std::span<const LrItem> kernel(moved_.data() + groups_[symbol].begin, groups_[symbol].size);
    if (kernel.size() > 1) return findState(kernel, symbol);
    // Most transitions of a real grammar read a keyword into a kernel of one item, and can skip the hashing.
    LoneKernel& last = lastLoneKernel_[kernel[0].item];
    if (last.lookaheads != kernel[0].lookaheads) last = {kernel[0].lookaheads, findState(kernel, symbol)};
    return last.state;
  }

  // A kernel keeps the order in which it was first met, so neither the hash nor the comparison depends on order.
  StateId findState(std::span<const LrItem> kernel, SymbolId symbol) {
    std::uint64_t hash = 0;
    for (const auto [item, lookaheads] : kernel) {
      hash += mix(std::uint64_t{lookaheads} << 32U | item);
      lookaheadsOfItem_[item] = lookaheads;
    }
    const auto [state, isNew] = index_.findOrAdd(hash, [&](std::uint32_t other) {
      const auto known = result_.kernels[other];
      return known.size() == kernel.size() && std::all_of(known.begin(), known.end(), [&](LrItem each) {
               return lookaheadsOfItem_[each.item] == each.lookaheads;
             });
    });
    for (const LrItem each : kernel) lookaheadsOfItem_[each.item] = {};

    if (isNew) {
      checkStateCount(state + 1, mostStates_, isCanonical_);
      budget_.spend(kernel.size());
      result_.kernels.appendRow(kernel);
      result_.accessingSymbol.push_back(symbol);
    }
    return StateId(state);
  }

  const Grammar& grammar_;
  ClosureFunction closure_;
  std::size_t mostStates_;
  bool isCanonical_;
  Budget budget_;
  Automaton result_;
  HashIndex index_;

  std::vector<Group> groups_;
  std::vector<SymbolId> symbols_;
  std::vector<Word> symbolSet_;
  std::vector<LrItem> moved_;
  std::vector<Reduction> complete_;
  std::vector<SetId> lookaheadsOfItem_;
  std::vector<LoneKernel> lastLoneKernel_;
};

// Bison makes its canonical states by splitting the LR(0) ones: going through the states by number, the first that
// it meets with a given core takes that core's number, and the others are numbered after all the cores.
std::vector<StateId> bisonOrder(const Automaton& lr1, const Automaton& lr0) {
  std::vector<StateId> order(lr0.stateCount());
  std::vector<StateId> coreOf(lr1.stateCount());
  order[0] = coreOf[0] = StateId(0);
  for (std::size_t number = 0; number < order.size(); ++number) {
    const auto targets = lr1.successors[order[number]];
    const auto cores = lr0.successors[coreOf[order[number]]];
    for (std::size_t i = 0; i < targets.size(); ++i) {
      if (coreOf[targets[i]].exists()) continue;
      coreOf[targets[i]] = cores[i];
      if (order[cores[i]].exists()) {
        order.push_back(targets[i]);
      } else {
        order[cores[i]] = targets[i];
      }
    }
  }
  return order;
}

}  // namespace

void checkStateCount(std::size_t states, std::size_t mostStates, bool isCanonical) {
  if (states <= mostStates) return;
  throw LimitExceeded(std::string(isCanonical ? "The canonical LR" : "The LR(0)") + " automaton passes the limit of " +
                      withCommas(mostStates) + " states." + adviceFor(isCanonical));
}

Automaton buildLr0(const Grammar& grammar, std::size_t mostStates) {
  Closure closure(grammar);
  return CollectionBuilder(
             grammar, [&](auto kernel) { return closure.of(kernel); }, mostStates, false)
      .build(SetPool::kEmpty);
}

Automaton buildCanonical(const Grammar& grammar, ClosureFunction closure, SetId atEnd, std::size_t mostStates) {
  Automaton automaton = CollectionBuilder(grammar, std::move(closure), mostStates, true).build(atEnd);
  if (grammar.convention() == Convention::kTextbook) return automaton;
  return reordered(automaton, bisonOrder(automaton, buildLr0(grammar, mostStates)));
}

Automaton buildLr1(const Grammar& grammar, const Sets& sets, std::size_t mostStates) {
  SetPool pool(grammar.terminalCount());
  const SetId atEnd = pool.intern(sets.follow[grammar.goal()]);
  Closure closure(grammar, sets, pool);
  Automaton automaton = buildCanonical(
      grammar, [&](auto kernel) { return closure.of(kernel); }, atEnd, mostStates);
  automaton.lookaheadSets = pool.release();
  return automaton;
}

}  // namespace parselab
