#include "trace/run.h"

#include <algorithm>
#include <utility>

#include "support/hot.h"
#include "support/limits.h"

namespace parselab {
namespace {

// Spots a parser that will never read another token, at its first repetition.
class LoopGuard {
 public:
  explicit LoopGuard(std::size_t situations) : isOpen_(situations) {}

  PARSELAB_HOT bool repeats(const Driver::Move& move) {
    while (!open_.empty() && open_.back().floor > move.floor) closeLast();
    if (isOpen_[move.situation]) return true;
    isOpen_[move.situation] = true;
    open_.push_back(move);
    return false;
  }

  void reset() {
    while (!open_.empty()) closeLast();
  }

 private:
  void closeLast() {
    isOpen_[open_.back().situation] = false;
    open_.pop_back();
  }

  std::vector<bool> isOpen_;
  std::vector<Driver::Move> open_;
};

Budget stepBudget() {
  return {limits::kParseSteps,
          "The parse passes the limit of " + withCommas(limits::kParseSteps) + " steps. Try a shorter input."};
}

class Runner {
 public:
  Runner(const Grammar& grammar, const Driver& driver, const Choices& choices)
      : grammar_(grammar), driver_(driver), choices_(choices), guard_(driver.situationCount()) {}

  Trace parse(std::vector<SymbolId> input) && {
    trace_.input = std::move(input);
    FrameId top = driver_.begin(trace_.stacks);
    FrameId topAtLastRead = top;
    for (std::uint32_t position = 0;;) {
      const SymbolId token = trace_.lookahead(position, grammar_);
      const Action action = choose(top, token);
      trace_.steps.push_back({top, position, action});
      if (action.endsParse()) break;

      const Driver::Move move = apply(top, token, action);
      top = move.top;
      if (action.readsToken() && position < trace_.input.size()) {
        ++position;
        topAtLastRead = top;
        guard_.reset();
      } else if (guard_.repeats(move)) {
        return stopLoop(top, position);
      }
    }

    if (trace_.steps.back().action.is(Action::Kind::kAccept)) {
      trace_.outcome = Outcome::kAccepted;
    } else {
      findExpected(topAtLastRead);
    }
    return std::move(trace_);
  }

 private:
  Action defaultAction(FrameId top, SymbolId token) {
    actions_.clear();
    if (token.exists()) driver_.findActions(trace_.stacks[top], token, actions_);
    return actions_.empty() ? Action::error() : actions_.front();
  }

  PARSELAB_HOT Action choose(FrameId top, SymbolId token) {
    const Action byDefault = defaultAction(top, token);
    if (actions_.size() < 2) return byDefault;
    const auto step = static_cast<std::uint32_t>(trace_.steps.size());
    trace_.conflictSteps.push_back(step);
    const auto choice = choices_.find(step);
    if (choice == choices_.end()) return byDefault;
    for (const Action action : actions_) {
      if (action.text() != choice->second) continue;
      guard_.reset();  // the default would not repeat this move
      return action;
    }
    return byDefault;
  }

  PARSELAB_HOT Driver::Move apply(FrameId top, SymbolId token, Action action) {
    const std::size_t framesBefore = trace_.stacks.size();
    const Driver::Move move = driver_.apply(trace_.stacks, top, token, action);
    // A wide cell or a long rule is more work than one step, and must not slip under the limit.
    budget_.spend(1 + (trace_.stacks.size() - framesBefore + actions_.size()) / 8);
    return move;
  }

  Trace stopLoop(FrameId top, std::uint32_t position) {
    const auto last = std::find_if(trace_.steps.rbegin(), trace_.steps.rend(),
                                   [](const Step& step) { return step.action.appliesRule(); });
    if (last != trace_.steps.rend()) trace_.loopingRule = last->action.rule();
    trace_.steps.push_back({top, position, Action::error()});
    trace_.outcome = Outcome::kLooped;
    return std::move(trace_);
  }

  // SLR, LALR and LL tables may move on a wrong token before they notice it, and so lose options. Each terminal is
  // therefore tried from the stack as it stood when the last token was read.
  void findExpected(FrameId top) {
    budget_ = stepBudget();
    const std::size_t frames = trace_.stacks.size();
    const SymbolId rejected = trace_.lookahead(trace_.steps.back().position, grammar_);
    for (const SymbolId token : grammar_.terminals()) {
      if (token != rejected && canRead(top, token)) trace_.expected.push_back(token);
      trace_.stacks.truncate(frames);
    }
  }

  bool canRead(FrameId top, SymbolId token) {
    guard_.reset();
    for (;;) {
      const Action action = defaultAction(top, token);
      if (!action.appliesRule()) return !action.is(Action::Kind::kError);
      const Driver::Move move = apply(top, token, action);
      if (guard_.repeats(move)) return false;
      top = move.top;
    }
  }

  const Grammar& grammar_;
  const Driver& driver_;
  const Choices& choices_;
  LoopGuard guard_;
  Budget budget_ = stepBudget();
  Trace trace_;
  std::vector<Action> actions_;
};

}  // namespace

Trace run(const Grammar& grammar, const Driver& driver, std::vector<SymbolId> input, const Choices& choices) {
  return Runner(grammar, driver, choices).parse(std::move(input));
}

}  // namespace parselab
