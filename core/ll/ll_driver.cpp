#include "ll/ll_driver.h"

namespace parselab {

FrameId LlDriver::begin(Stacks& stacks) const { return stacks.push(Stacks::kBottom, grammar_.start()); }

void LlDriver::findActions(const Frame& top, SymbolId token, std::vector<Action>& actions) const {
  actions.clear();
  if (grammar_.isNonterminal(top.symbol)) {
    table_.findActions(top.symbol, token, actions);
  } else if (top.symbol == token) {
    actions.push_back(Action::match());
  } else if (!top.symbol.exists() && token == grammar_.endMarker()) {
    actions.push_back(Action::accept());
  }
}

Driver::Move LlDriver::apply(Stacks& stacks, FrameId top, SymbolId /*token*/, Action action) const {
  const Frame popped = stacks[top];
  top = popped.below;
  if (action.is(Action::Kind::kPredict)) {
    const std::vector<SymbolId>& body = grammar_.rule(action.rule()).rhs;
    for (std::size_t at = body.size(); at-- > 0;) top = stacks.push(top, body[at]);
  }
  return {top, popped.symbol, popped.depth};
}

}  // namespace parselab
