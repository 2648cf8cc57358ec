#pragma once

#include "ll/ll_table.h"
#include "trace/run.h"

namespace parselab {

// The predictive parser. The bottom of its stack stands for the end marker.
class LlDriver final : public Driver {
 public:
  LlDriver(const Grammar& grammar, const LlTable& table) : grammar_(grammar), table_(table) {}

  [[nodiscard]] std::size_t situationCount() const override { return grammar_.symbolCount(); }
  FrameId begin(Stacks& stacks) const override;
  void findActions(const Frame& top, SymbolId token, std::vector<Action>& actions) const override;
  Move apply(Stacks& stacks, FrameId top, SymbolId token, Action action) const override;

 private:
  const Grammar& grammar_;
  const LlTable& table_;
};

}  // namespace parselab
