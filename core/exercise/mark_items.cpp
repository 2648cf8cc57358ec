#include <algorithm>

#include "exercise/marking.h"
#include "explain/why_items.h"

namespace parselab {
namespace {

// Each item with its look-aheads. They count only under the methods whose items have their own.
using ItemTable = std::map<std::uint32_t, std::set<std::uint32_t>>;

class ItemMarker {
 public:
  ItemMarker(Subject& subject, const std::vector<WrittenRow>& answer)
      : subject_(subject),
        grammar_(subject.grammar),
        answer_(answer),
        handwriting_(grammar_),
        states_(subject, answer),
        hasLookaheads_(subject.method.lr > LrMethod::kSlr1 && subject.method.k == 1) {}

  Mistakes run() && {
    Budget budget(limits::kMarkedCells, "The item sets pass the limit of " + withCommas(limits::kMarkedCells) +
                                            " items for marking. Use a smaller grammar.");
    for (const StateId state : subject_.table.rows()) {
      ItemTable& items = right_.emplace_back();
      for (const ShownItem& each : subject_.states().itemsOf(state)) {
        budget.spend(1 + each.lookaheads.size());
        std::set<std::uint32_t>& lookaheads = items[each.item];
        for (const TokenString string : hasLookaheads_ ? each.lookaheads : StringSet()) lookaheads.insert(string[0]);
      }
      auto& edges = problem_.states.emplace_back();
      for (const auto [symbol, target] : subject_.states().transitionsOf(state)) edges[symbol] = target;
    }
    for (const WrittenRow& row : answer_) read(row);
    problem_.localCost = [&](std::size_t row, StateId state) { return costOf(row, state); };
    states_.match(problem_, mistakes_);
    for (std::size_t row = 0; row < answer_.size(); ++row) {
      if (!states_.stateOf(row).exists()) continue;
      markItems(row, states_.stateOf(row));
      markTransitions(row, states_.stateOf(row));
    }
    return std::move(mistakes_);
  }

 private:
  void read(const WrittenRow& row) {
    const auto unreadable = [&](const std::string& text, const char* what) {
      mistakes_.push_back({"unreadable", row.name, text, cite(text) + what,
                           saying("Write an item as A -> a . B, with any look-aheads after a comma.")});
    };
    ItemTable& items = written_.emplace_back();
    for (const std::string& text : row.items) {
      std::vector<std::string> words;
      const ItemId item = handwriting_.item(text, words);
      if (!item.exists()) {
        unreadable(text, " is no item of the grammar.");
        continue;
      }
      std::set<std::uint32_t>& lookaheads = items[item];
      for (const std::string& word : hasLookaheads_ ? words : std::vector<std::string>()) {
        grammar_.isTerminal(handwriting_.symbol(word)) ? void(lookaheads.insert(handwriting_.symbol(word)))
                                                       : unreadable(word, " is no terminal.");
      }
    }
    auto& edges = problem_.rows.emplace_back();
    for (const auto& [name, targets] : row.cells) {
      const SymbolId symbol = handwriting_.symbol(name);
      symbol.exists() && !targets.empty() ? void(edges[symbol] = states_.rowNamed(Handwriting::stateName(targets[0])))
                                          : unreadable(name, " is no symbol.");
    }
  }

  // The kernel tells a state, so a closure that is far from finished counts as one slip.
  [[nodiscard]] std::size_t costOf(std::size_t row, StateId state) const {
    std::size_t kernel = 0;
    bool isSame = true;
    for (const auto& [one, other] :
         {std::pair(&written_[row], &right_[state]), std::pair(&right_[state], &written_[row])}) {
      for (const auto& [item, lookaheads] : *one) {
        const bool isKernel = grammar_.dotOf(ItemId(item)) > 0 || item == 0;
        if (isKernel && !other->contains(item)) kernel += 3;
        isSame &= other->contains(item) && other->at(item) == lookaheads;
      }
    }
    return kernel + (isSame ? 0 : 1);
  }

  void report(const char* code, std::size_t row, const Phrase& where, Phrase hint,
              std::function<Explanation()> explain) {
    mistakes_.push_back(
        {code, answer_[row].name, where.plain(), std::move(hint), states_.inOwnNames(std::move(explain))});
    checkMistakeCount(mistakes_.size());
  }

  void markItems(std::size_t row, StateId state) {
    const Speaker& say = subject_.say;
    const auto about = [&](ItemId item) {
      return [&subject = subject_, state, item] { return whyItem(subject, state, item); };
    };
    bool isClosureReported = false;
    for (const ItemId item : subject_.graph.itemsIn(state)) {
      if (!written_[row].contains(item)) {
        const bool isClosure = grammar_.dotOf(item) == 0 && item != ItemId(0);
        if (isClosure && std::exchange(isClosureReported, true)) continue;
        report(isClosure ? "unfinished-closure" : "missing-item", row, "",
               isClosure
                   ? "The closure is unfinished. Is there a dot before a nonterminal whose rules are not all here?"
                   : "An item of the kernel is missing. Move every dot that stands before the symbol.",
               about(item));
        continue;
      }
      const std::set<std::uint32_t>& ours = written_[row].at(item);
      const std::set<std::uint32_t>& theirs = right_[state].at(item);
      std::vector<std::uint32_t> wrong;
      std::set_symmetric_difference(ours.begin(), ours.end(), theirs.begin(), theirs.end(), std::back_inserter(wrong));
      if (wrong.empty()) continue;
      const TokenString token{SymbolId(wrong[0])};
      report("wrong-lookahead", row, say("{0}", {item}), say("Check the look-aheads of {0}.", {item}),
             [&subject = subject_, state, item, token] { return whyLookahead(subject, state, item, token); });
    }
    for (const auto& entry : written_[row]) {
      const ItemId item(entry.first);
      if (!right_[state].contains(item))
        report("extra-item", row, say("{0}", {item}), say("What brings {0} into this set?", {item}), about(item));
    }
  }

  void markTransitions(std::size_t row, StateId state) {
    const Speaker& say = subject_.say;
    for (const auto& [label, target] : problem_.states[state]) {
      const auto written = problem_.rows[row].find(label);
      const bool isMissing = written == problem_.rows[row].end();
      if (!isMissing && states_.leadsTo(written->second, target)) continue;
      const SymbolId symbol(label);
      report(isMissing ? "missing-goto" : "wrong-target", row, say("{0}", {symbol}),
             say(isMissing ? "A goto is missing. Each symbol after a dot has one."
                           : "Move the dots over {0}: which set has that kernel?",
                 {symbol}),
             saying(say("The set holds {0}, so its goto on {1} is {2}.",
                        {say.listOf(subject_.states().itemsBehind(Action::goTo(target))), symbol, target})));
    }
    for (const auto& entry : problem_.rows[row]) {
      if (problem_.states[state].contains(entry.first)) continue;
      const SymbolId symbol(entry.first);
      report("extra-goto", row, say("{0}", {symbol}), say("Is there a dot before {0} in this set?", {symbol}),
             saying(say("No item here has its dot before {0}.", {symbol})));
    }
  }

  Subject& subject_;
  const Grammar& grammar_;
  const std::vector<WrittenRow>& answer_;
  Handwriting handwriting_;
  StateRows states_;
  bool hasLookaheads_;
  MatchingProblem problem_;
  std::vector<ItemTable> right_;
  std::vector<ItemTable> written_;
  Mistakes mistakes_;
};

}  // namespace

Mistakes markItemSets(Subject& subject, const std::vector<WrittenRow>& answer) {
  return ItemMarker(subject, answer).run();
}

}  // namespace parselab
