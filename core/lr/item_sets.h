#pragma once

#include <vector>

#include "lr/closure.h"
#include "lr/lr_table.h"

namespace parselab {

// Works out whole item sets for display. A table keeps only the kernels.
class ItemSets {
 public:
  struct Item {
    ItemId item;
    bool isKernel;
    std::vector<SymbolId> lookaheads;
  };

  ItemSets(const Grammar& grammar, const Sets& sets, const LrTable& table);

  // In the order of the grammar's convention. LALR(1) and LR(1) give every item its look-aheads, and SLR(1) the
  // complete ones.
  std::vector<Item> of(StateId state);
  // Without the states that have no row.
  [[nodiscard]] std::vector<StateId> predecessors(StateId state) const;

 private:
  std::vector<Item> withLookaheads(StateId state);
  [[nodiscard]] std::vector<Word> lalrLookaheadsOf(StateId state, ItemId item) const;

  const Grammar& grammar_;
  const Sets& sets_;
  const LrTable& table_;
  Jagged<StateId> predecessors_;
  SetPool pool_;
  Closure closure_;
};

}  // namespace parselab
