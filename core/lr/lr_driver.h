#pragma once

#include "lr/lr_table.h"
#include "trace/run.h"

namespace parselab {

// The shift-reduce parser, the same for every LR method.
class LrDriver final : public Driver {
 public:
  LrDriver(const Grammar& grammar, const LrTable& table) : grammar_(grammar), table_(table) {}

  [[nodiscard]] std::size_t situationCount() const override { return table_.automaton().successors.values().size(); }
  FrameId begin(Stacks& /*stacks*/) const override { return Stacks::kBottom; }
  void findActions(const Frame& top, SymbolId token, std::vector<Action>& actions) const override;
  Move apply(Stacks& stacks, FrameId top, SymbolId token, Action action) const override;

 private:
  const Grammar& grammar_;
  const LrTable& table_;
  mutable Cell cell_;  // a buffer, so that a step allocates nothing
};

}  // namespace parselab
