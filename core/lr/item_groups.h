#pragma once

#include <utility>

#include "lr/automaton.h"

namespace parselab {

// Items grouped by the symbol after the dot, each with its dot moved over it. The buffers serve one set after another.
class ItemGroups {
 public:
  explicit ItemGroups(const Grammar& grammar)
      : grammar_(grammar), runs_(grammar.symbolCount()), symbolSet_(wordsFor(grammar.symbolCount())) {}

  void assign(std::span<const LrItem> items) {
    for (const SymbolId symbol : symbols_) runs_[symbol] = {};
    clear(symbolSet_);
    symbols_.clear();
    complete_.clear();
    for (const auto [item, lookaheads] : items) {
      const SymbolId symbol = grammar_.afterDot(item);
      if (!symbol.exists()) {
        complete_.push_back({grammar_.ruleOf(item), lookaheads});
      } else if (runs_[symbol].size++ == 0) {
        mention(symbol);
      }
    }

    std::uint32_t begin = 0;
    for (const SymbolId symbol : symbols_) {
      runs_[symbol].begin = begin;
      begin += std::exchange(runs_[symbol].size, 0);
    }
    if (moved_.size() < begin) moved_.resize(begin);
    for (const auto [item, lookaheads] : items) {
      const SymbolId symbol = grammar_.afterDot(item);
      if (symbol.exists()) moved_[runs_[symbol].begin + runs_[symbol].size++] = {advanced(item), lookaheads};
    }
  }

  // Lists a symbol even if no item has it.
  void mention(SymbolId symbol) {
    if (!has(symbolSet_, symbol)) symbols_.push_back(symbol);
    add(symbolSet_, symbol);
  }

  // In the order in which they first came.
  [[nodiscard]] const std::vector<SymbolId>& symbols() const { return symbols_; }
  template <class Visit>
  void forEachSorted(Visit visit) const {
    forEach<SymbolId>(symbolSet_, visit);
  }
  [[nodiscard]] std::span<const LrItem> movedOver(SymbolId symbol) const {
    return {moved_.data() + runs_[symbol].begin, runs_[symbol].size};
  }
  [[nodiscard]] const std::vector<Reduction>& complete() const { return complete_; }

 private:
  struct Run {
    std::uint32_t begin = 0;
    std::uint32_t size = 0;
  };

  const Grammar& grammar_;
  std::vector<Run> runs_;
  std::vector<Word> symbolSet_;
  std::vector<SymbolId> symbols_;
  std::vector<LrItem> moved_;
  std::vector<Reduction> complete_;
};

}  // namespace parselab
