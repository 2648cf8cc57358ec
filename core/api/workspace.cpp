#include "api/workspace.h"

#include <utility>

#include "analysis/defects.h"
#include "ll/ll_driver.h"
#include "lr/collection.h"
#include "lr/lr_driver.h"
#include "notation/read.h"

namespace parselab::api {

Workspace::Workspace(std::string text, const Reading& fixed, std::size_t mostStates)
    : text_(std::move(text)),
      fixed_(fixed),
      mostStates_(mostStates),
      currentMostStates_(mostStates),
      source_(readGrammar(text_, fixed)),
      lines_(text_) {
  if (source_.grammar) reportDefects(*source_.grammar, source_.diagnostics);
}

bool Workspace::isFor(const std::string& text, const Reading& fixed, std::size_t mostStates) const {
  return mostStates_ == mostStates && fixed_ == fixed && text_ == text;
}

bool Workspace::isLarge() const {
  constexpr std::size_t kMany = 20'000;
  const auto isLargeAutomaton = [](const auto& automaton) {
    return automaton && automaton->successors.values().size() > kMany;
  };
  return text_.size() > kMany || isLargeAutomaton(lr0_) || isLargeAutomaton(lr1_) ||
         (lastParse_ && lastParse_->text.size() + lastParse_->trace.steps.size() > kMany);
}

const Sets& Workspace::sets() {
  if (!sets_) sets_ = computeSets(grammar());
  return *sets_;
}

const LlTable& Workspace::llTable() {
  if (!llTable_) llTable_.emplace(grammar(), sets());
  return *llTable_;
}

const LrTable& Workspace::lrTable(LrMethod method) {
  const bool isCanonical = method == LrMethod::kLr1;
  std::shared_ptr<const Automaton>& automaton = isCanonical ? lr1_ : lr0_;
  if (!automaton) {
    automaton = std::make_shared<const Automaton>(isCanonical ? buildLr1(grammar(), sets(), currentMostStates_)
                                                              : buildLr0(grammar(), currentMostStates_));
  }
  checkStateCount(automaton->stateCount(), currentMostStates_, isCanonical);
  std::optional<LrTable>& table = lrTables_[static_cast<std::size_t>(method)];
  if (!table) table.emplace(grammar(), sets(), automaton, method);
  return *table;
}

ItemSets& Workspace::itemSets(LrMethod method) {
  const LrTable& table = lrTable(method);
  std::optional<ItemSets>& itemSets = itemSets_[static_cast<std::size_t>(method)];
  if (!itemSets) itemSets.emplace(grammar(), sets(), table);
  return *itemSets;
}

std::unique_ptr<Driver> Workspace::driver(Method method) {
  if (method) return std::make_unique<LrDriver>(grammar(), lrTable(*method));
  return std::make_unique<LlDriver>(grammar(), llTable());
}

const Parse& Workspace::parse(Method method, const std::string& input, const Choices& choices) {
  const std::unique_ptr<Driver> parser = driver(method);
  if (!lastParse_ || lastParse_->method != method || lastParse_->text != input || lastParse_->choices != choices) {
    lastParse_.reset();
    Input tokens = readInput(grammar(), input);
    Trace trace = run(grammar(), *parser, tokens.tokens, choices);
    lastParse_ = {method, input, choices, std::move(tokens), std::move(trace)};
  }
  return *lastParse_;
}

}  // namespace parselab::api
