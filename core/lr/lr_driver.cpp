#include "lr/lr_driver.h"

namespace parselab {

void LrDriver::findActions(const Frame& top, SymbolId token, std::vector<Action>& actions) const {
  table_.findCell(top.state, token, cell_);
  actions.swap(cell_.actions);
}

Driver::Move LrDriver::apply(Stacks& stacks, FrameId top, SymbolId token, Action action) const {
  SymbolId symbol = token;
  if (action.is(Action::Kind::kReduce)) {
    const Rule& rule = grammar_.rule(action.rule());
    top = stacks.pop(top, rule.rhs.size());
    symbol = rule.lhs;
  }
  const Frame exposed = stacks[top];
  const TransitionId transition = table_.automaton().transition(exposed.state, symbol);
  return {stacks.push(top, symbol, table_.automaton().targetOf(transition)), transition, exposed.depth};
}

}  // namespace parselab
