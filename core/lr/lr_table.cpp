#include "lr/lr_table.h"

#include <algorithm>
#include <utility>

namespace parselab {
namespace {

using Choice = Settlement::Choice;

std::optional<Choice> choiceByPrecedence(const Grammar& grammar, RuleId rule, SymbolId token) {
  const LevelId ofRule = grammar.rule(rule).level;
  const LevelId ofToken = grammar.symbol(token).level;
  if (!ofRule.exists() || !ofToken.exists()) return std::nullopt;
  if (ofRule != ofToken) return ofToken > ofRule ? Choice::kShift : Choice::kReduce;
  switch (grammar.parts().levels[ofToken].associativity) {
    case Associativity::kLeft:
      return Choice::kReduce;
    case Associativity::kRight:
      return Choice::kShift;
    case Associativity::kNonassoc:
      return Choice::kError;
    case Associativity::kNone:
      break;
  }
  return std::nullopt;
}

// As in Bison, the reductions meet the shift in rule order, and those after the one that beats it are not judged.
void applyPrecedence(const Grammar& grammar, SymbolId token, Cell& cell) {
  const Action shift = cell.actions.front();
  std::optional<Choice> lastChoice;
  std::size_t kept = 1;
  for (std::size_t i = 1; i < cell.actions.size(); ++i) {
    const Action reduction = cell.actions[i];
    const bool shiftStands = !lastChoice || lastChoice == Choice::kShift;
    const auto choice = shiftStands ? choiceByPrecedence(grammar, reduction.rule(), token) : std::nullopt;
    if (choice) {
      lastChoice = choice;
      cell.settlements.push_back({reduction.rule(), *choice});
      if (choice != Choice::kShift) cell.setAside.push_back(shift);
    }
    if (!choice || choice == Choice::kReduce) {
      cell.actions[kept++] = reduction;
    } else {
      cell.setAside.push_back(reduction);
    }
  }
  cell.actions.resize(kept);

  if (lastChoice == Choice::kReduce) {
    cell.actions.erase(cell.actions.begin());
  } else if (lastChoice == Choice::kError) {
    cell.actions.front() = Action::error();
    // The error overrules other reductions too, though two of them still conflict with each other.
    if (cell.actions.size() == 2) {
      cell.setAside.push_back(cell.actions.back());
      cell.actions.pop_back();
    }
  }
}

bool isShiftLike(Action action) { return action.is(Action::Kind::kShift) || action.is(Action::Kind::kAccept); }

}  // namespace

void ConflictCounts::add(const Cell& cell) {
  if (cell.actions.size() < 2) return;
  const bool beginsWithReduction = cell.actions.front().is(Action::Kind::kReduce);
  shiftReduce += isShiftLike(cell.actions.front()) ? 1 : 0;
  reduceReduce += cell.actions.size() - (beginsWithReduction ? 1 : 2);
}

LrTable::LrTable(const Grammar& grammar, const Sets& sets, std::shared_ptr<const Automaton> automaton, LrMethod method)
    : grammar_(grammar),
      sets_(sets),
      automaton_(std::move(automaton)),
      method_(method),
      rowCount_(automaton_->stateCount()),
      allTerminals_(wordsFor(grammar.terminalCount())),
      onlyEndMarker_(allTerminals_.size()) {
  for (const SymbolId terminal : grammar.terminals()) add(allTerminals_, terminal);
  add(onlyEndMarker_, grammar.endMarker());
  findLookaheads();
  findConflicts();
  if (grammar.convention() == Convention::kBison && !grammar.parts().keepsUnreachableStates) dropUnreachableStates();
}

void LrTable::findLookaheads() {
  if (method_ == LrMethod::kLalr1) lalr_ = lalrLookaheads(grammar_, sets_.nullable, *automaton_);
}

Bits LrTable::lookaheadsOf(StateId state, std::size_t index) const {
  const Reduction reduction = automaton_->reductions[state][index];
  if (reduction.rule == RuleId(0)) return onlyEndMarker_;
  switch (method_) {
    case LrMethod::kLr0:
      return allTerminals_;
    case LrMethod::kSlr1:
      return sets_.follow[grammar_.rule(reduction.rule).lhs];
    case LrMethod::kLalr1:
      return lalr_->ofReduction[automaton_->reductions.startOf(state) + index];
    case LrMethod::kLr1:
      break;
  }
  return automaton_->lookaheadSets[reduction.lookaheads];
}

void LrTable::findCell(StateId state, SymbolId token, Cell& cell) const {
  cell.actions.clear();
  cell.setAside.clear();
  cell.settlements.clear();

  const auto reductions = automaton_->reductions[state];
  const bool accepts = token == grammar_.endMarker() && !reductions.empty() && reductions[0].rule == RuleId(0);
  if (accepts) {
    cell.actions.push_back(Action::accept());
    if (grammar_.shiftsEndMarker()) return;  // the input is over, so nothing can rival accepting
  }
  const StateId target = automaton_->next(state, token);
  if (target.exists()) cell.actions.push_back(Action::shift(target));
  for (std::size_t i = accepts ? 1 : 0; i < reductions.size(); ++i) {
    if (has(lookaheadsOf(state, i), token)) cell.actions.push_back(Action::reduce(reductions[i].rule));
  }
  if (target.exists() && cell.actions.size() > 1) applyPrecedence(grammar_, token, cell);
}

std::vector<Word> LrTable::tokensOf(StateId state) const {
  std::vector<Word> tokens(allTerminals_.size());
  for (const StateId target : automaton_->shifts(state, grammar_)) add(tokens, automaton_->accessingSymbol[target]);
  for (std::size_t i = 0; i < automaton_->reductions[state].size(); ++i) addAll(tokens, lookaheadsOf(state, i));
  return tokens;
}

// Set operations find the few tokens with more than one action, and only those cells are worked out.
void LrTable::findConflicts() {
  conflicts_.clear();
  settled_.clear();
  lostShifts_.clear();
  counts_ = {};

  Budget budget = conflictBudget();
  std::vector<Word> seen(allTerminals_.size());
  std::vector<Word> contested(seen.size());
  Cell cell;
  for (const StateId state : IdRange<StateId>(0, rowCount_)) {
    const std::size_t reductions = automaton_->reductions[state].size();
    if (reductions == 0) continue;
    clear(seen);
    clear(contested);
    for (const StateId target : automaton_->shifts(state, grammar_)) add(seen, automaton_->accessingSymbol[target]);
    budget.spend(reductions * (seen.size() / 32));
    for (std::size_t i = 0; i < reductions; ++i) addNotingRepeats(seen, lookaheadsOf(state, i), contested);
    forEach<SymbolId>(contested, [&](SymbolId token) {
      findCell(state, token, cell);
      budget.spend(1 + std::max(cell.actions.size(), reductions / 4));
      recordClash({state, token}, cell);
    });
  }
}

void LrTable::recordClash(Place place, const Cell& cell) {
  if (cell.actions.size() < 2 && cell.settlements.empty()) return;
  hasClashes_ = true;
  hasShiftClashes_ = hasShiftClashes_ || !cell.settlements.empty() || isShiftLike(cell.actions.front());
  (cell.actions.size() > 1 ? conflicts_ : settled_).push_back(place);
  counts_.add(cell);
  if (!cell.settlements.empty() && cell.settlements.back().choice != Choice::kShift) {
    lostShifts_.push_back(automaton_->transition(place.state, place.token));
  }
}

// Bison removes the states that only lost shifts lead to, and closes up the numbers. Their look-aheads have had
// their effect by then, so here they move to the end of the automaton instead of leaving it.
void LrTable::dropUnreachableStates() {
  if (lostShifts_.empty()) return;
  std::vector<bool> isLost(automaton_->successors.values().size());
  for (const TransitionId transition : lostShifts_) isLost[transition] = true;

  std::vector<bool> isReached(rowCount_);
  std::vector<StateId> reached{StateId(0)};
  isReached[0] = true;
  for (std::size_t i = 0; i < reached.size(); ++i) {
    std::size_t transition = automaton_->successors.startOf(reached[i]);
    for (const StateId target : automaton_->successors[reached[i]]) {
      if (isLost[transition++] || isReached[target]) continue;
      isReached[target] = true;
      reached.push_back(target);
    }
  }
  if (reached.size() == rowCount_) return;

  std::vector<StateId> order;
  for (const bool wanted : {true, false}) {
    for (const StateId state : automaton_->states()) {
      if (isReached[state] == wanted) order.push_back(state);
    }
  }
  automaton_ = std::make_shared<Automaton>(reordered(*automaton_, order));
  rowCount_ = reached.size();
  findLookaheads();
  findConflicts();
}

}  // namespace parselab
