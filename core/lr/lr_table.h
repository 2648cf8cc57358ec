#pragma once

#include <memory>
#include <optional>
#include <vector>

#include "analysis/sets.h"
#include "lr/automaton.h"
#include "lr/lalr.h"

namespace parselab {

enum class LrMethod { kLr0, kSlr1, kLalr1, kLr1 };

// What precedence made of a clash between a shift and one reduction.
struct Settlement {
  enum class Choice { kShift, kReduce, kError };
  RuleId rule;
  Choice choice;
};

struct Cell {
  std::vector<Action> actions;  // Yacc's default first; more than one is a conflict
  std::vector<Action> setAside;
  std::vector<Settlement> settlements;
};

struct ConflictCounts {
  std::size_t shiftReduce = 0;
  std::size_t reduceReduce = 0;

  // As Bison counts: a cell is one shift/reduce conflict at most, and one reduce/reduce for each extra reduction.
  // Accepting stands for shifting the end marker.
  void add(const Cell& cell);
};

// An LR table. Its cells are worked out when asked for, from the automaton and the look-ahead of each reduction,
// which is all that the methods differ in. The grammar and sets must outlive it.
class LrTable {
 public:
  struct Place {
    StateId state;
    SymbolId token;
  };

  // `automaton` is the canonical one for kLr1, and the LR(0) one otherwise.
  LrTable(const Grammar& grammar, const Sets& sets, std::shared_ptr<const Automaton> automaton, LrMethod method);

  [[nodiscard]] LrMethod method() const { return method_; }
  [[nodiscard]] const Automaton& automaton() const { return *automaton_; }
  // States that Bison would drop as unreachable are numbered from here up, and have no row.
  [[nodiscard]] std::size_t rowCount() const { return rowCount_; }

  // Fills `cell`, whose buffers the caller can reuse.
  void findCell(StateId state, SymbolId token, Cell& cell) const;
  // The terminals under which a row has any entry.
  [[nodiscard]] std::vector<Word> tokensOf(StateId state) const;
  // The look-aheads of a state's `index`th reduction.
  [[nodiscard]] Bits lookaheadsOf(StateId state, std::size_t index) const;
  // A shift that was set aside may lead to a state with no row, and is then just "s".
  [[nodiscard]] std::string textOf(Action action) const {
    return action.is(Action::Kind::kShift) && action.target() >= rowCount_ ? "s" : action.text();
  }
  // Only for kLalr1.
  [[nodiscard]] const LalrLookaheads& lalr() const { return *lalr_; }

  [[nodiscard]] const std::vector<Place>& conflicts() const { return conflicts_; }
  [[nodiscard]] const std::vector<Place>& settled() const { return settled_; }  // left with one action by precedence
  [[nodiscard]] ConflictCounts counts() const { return counts_; }

  // Judged without precedence, and with every state.
  [[nodiscard]] bool hasClashes() const { return hasClashes_; }
  [[nodiscard]] bool hasShiftClashes() const { return hasShiftClashes_; }

 private:
  void findLookaheads();
  void findConflicts();
  void recordClash(Place place, const Cell& cell);
  void dropUnreachableStates();

  const Grammar& grammar_;
  const Sets& sets_;
  std::shared_ptr<const Automaton> automaton_;
  LrMethod method_;
  std::size_t rowCount_;

  std::vector<Word> allTerminals_;
  std::vector<Word> onlyEndMarker_;
  std::optional<LalrLookaheads> lalr_;

  std::vector<Place> conflicts_;
  std::vector<Place> settled_;
  std::vector<TransitionId> lostShifts_;
  ConflictCounts counts_;
  bool hasClashes_ = false;
  bool hasShiftClashes_ = false;
};

}  // namespace parselab
