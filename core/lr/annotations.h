#pragma once

#include <optional>
#include <set>
#include <vector>

#include "analysis/sets.h"
#include "lr/lalr.h"

// The first half of IELR(1): which look-aheads of which kernel items bear on each clash of the LALR(1) table.
namespace parselab {

// Where a kernel item's look-aheads come from, in a state that leads to the item's own.
struct LookaheadSource {
  Bits always;                            // tokens that follow whatever that state's look-aheads are
  std::span<const std::uint32_t> kernel;  // the kernel items of that state whose look-aheads it takes over
};

// Answers that for an LR(0) automaton.
class LookaheadFlow {
 public:
  LookaheadFlow(const Grammar& grammar, const Sets& sets, const Automaton& lr0, const GotoIndex& gotos);

  // `item` is in `state`, in its kernel or its closure.
  [[nodiscard]] LookaheadSource sourceOf(StateId state, ItemId item) const;

 private:
  const Grammar& grammar_;
  const Automaton& lr0_;
  const GotoIndex& gotos_;
  BitMatrix always_;                   // by goto
  Jagged<std::uint32_t> kernelItems_;  // by goto
  std::vector<std::uint32_t> counting_;
};

// One clash, as seen from a state on the way to it.
struct Annotation {
  struct Contribution {
    Action action;
    bool isAlways = false;
    std::vector<std::uint32_t> kernel;  // the action is in the cell if one of these items has the token

    bool operator<(const Contribution& other) const;
  };

  SymbolId token;
  std::vector<Contribution> contributions;  // a shift first, then reductions by rule

  bool operator<(const Annotation& other) const;

  // The action that the parser would take, given which contributions are made. None if there is none.
  template <class IsMade>
  [[nodiscard]] std::optional<Action> dominant(const Grammar& grammar, IsMade isMade) const {
    std::vector<Action> actions;
    for (const Contribution& each : contributions) {
      if (each.isAlways || isMade(each)) actions.push_back(each.action);
    }
    return winnerOf(grammar, std::move(actions));
  }

 private:
  [[nodiscard]] std::optional<Action> winnerOf(const Grammar& grammar, std::vector<Action> actions) const;
};

// By state. Annotations whose winner no splitting could change are left out.
std::vector<std::set<Annotation>> annotate(const Grammar& grammar, const Automaton& lr0, const LalrLookaheads& lalr,
                                           const LookaheadFlow& flow, Budget& budget);

}  // namespace parselab
