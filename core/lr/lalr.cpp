#include "lr/lalr.h"

#include <algorithm>
#include <utility>

#include "support/digraph.h"
#include "support/hot.h"

namespace parselab {
namespace {

// An edge is stored, and later costs a union of two sets.
std::uint64_t edgeCost(const Grammar& grammar) { return 4 + wordsFor(grammar.terminalCount()) / 4; }

// Calls visit(state, nonterminal, goto) for each goto, with `firstHop` holding that state's transitions by symbol.
// Most paths are one hop long, so this spares most of the searches.
template <class Visit>
void forEachGoto(const Grammar& grammar, const Automaton& automaton, std::vector<StateId>& firstHop, Visit visit) {
  std::uint32_t origin = 0;
  for (const StateId state : automaton.states()) {
    const auto targets = automaton.gotos(state, grammar);
    if (targets.empty()) continue;
    for (const StateId target : automaton.successors[state]) firstHop[automaton.accessingSymbol[target]] = target;
    for (const StateId target : targets) visit(state, automaton.accessingSymbol[target], origin++);
  }
}

// Adds to each reduction (q, A → ω) the set Follow(p, A) of every p that reaches q by ω.
class Lookback {
 public:
  Lookback(const Grammar& grammar, const Automaton& automaton)
      : grammar_(grammar), automaton_(automaton), firstHop_(grammar.symbolCount()) {
    for (const SymbolId symbol : IdRange<SymbolId>(0, grammar.symbolCount())) {
      firstPath_.push_back(paths_.size());
      for (const RuleId rule : grammar.rulesOf(symbol))
        paths_.push_back({rule, grammar.afterDot(grammar.firstItem(rule))});
    }
  }

  BitMatrix gather(const BitMatrix& follow, Budget& budget) && {
    BitMatrix lookaheads(automaton_.reductions.values().size(), grammar_.terminalCount());
    forEachGoto(grammar_, automaton_, firstHop_, [&](StateId state, SymbolId symbol, std::uint32_t origin) {
      const std::span paths(paths_.data() + firstPath_[symbol], grammar_.rulesOf(symbol).size());
      budget.spend(paths.size() * (1 + follow.wordsPerRow() / 4));
      spread(follow[origin], state, paths, lookaheads, budget);
    });
    return lookaheads;
  }

 private:
  // Where a rule led when it was last followed. It leads there again if its first hop is the same.
  struct Path {
    RuleId rule;
    SymbolId firstSymbol;
    StateId firstState;
    std::uint32_t reduction;
  };

  PARSELAB_HOT void spread(Bits follow, StateId from, std::span<Path> paths, BitMatrix& lookaheads, Budget& budget) {
    for (Path& path : paths) {
      const StateId first = path.firstSymbol.exists() ? firstHop_[path.firstSymbol] : from;
      if (first != path.firstState) {
        path.firstState = first;
        path.reduction = reductionAtEnd(path, budget);
      }
      addAll(lookaheads[path.reduction], follow);
    }
  }

  std::uint32_t reductionAtEnd(const Path& path, Budget& budget) const {
    const std::vector<SymbolId>& body = grammar_.rule(path.rule).rhs;
    budget.spend(body.size());
    StateId state = path.firstState;
    for (std::size_t at = 1; at < body.size(); ++at) state = automaton_.next(state, body[at]);
    return automaton_.reductions.startOf(state) + automaton_.reductionIndex(state, path.rule);
  }

  const Grammar& grammar_;
  const Automaton& automaton_;
  std::vector<StateId> firstHop_;
  std::vector<Path> paths_;
  std::vector<std::size_t> firstPath_;
};

// (q, B) includes (p, A) wherever A → α B β, β is nullable, and α leads from p to q.
Relation includesRelation(const Grammar& grammar, const SymbolFlags& nullable, const Automaton& automaton,
                          const GotoIndex& gotos, Budget& budget) {
  // By left side, the part of each body from `begin` on whose symbols have only nullable ones after them.
  struct Tail {
    RuleId rule;
    std::size_t begin;
  };
  Jagged<Tail>::Pairs found;
  for (const RuleId rule : grammar.activeRules()) {
    const std::vector<SymbolId>& body = grammar.rule(rule).rhs;
    std::size_t begin = body.size();
    while (begin > 0 && grammar.isNonterminal(body[begin - 1]) && (begin == body.size() || nullable[body[begin]]))
      --begin;
    if (begin < body.size()) found.push_back({grammar.rule(rule).lhs, {rule, begin}});
  }
  const auto tails = Jagged<Tail>::grouped(grammar.symbolCount(), found);

  Relation::Pairs includes;
  std::vector<StateId> firstHop(grammar.symbolCount());
  forEachGoto(grammar, automaton, firstHop, [&](StateId from, SymbolId symbol, std::uint32_t origin) {
    for (const auto [rule, begin] : tails[symbol]) {
      const std::vector<SymbolId>& body = grammar.rule(rule).rhs;
      budget.spend(body.size() + (body.size() - begin) * edgeCost(grammar));
      StateId state = from;
      for (std::size_t at = 0; at < body.size(); ++at) {
        if (at >= begin) includes.emplace_back(gotos.of(state, body[at]), origin);
        if (at + 1 < body.size()) state = at == 0 ? firstHop[body[0]] : automaton.next(state, body[at]);
      }
    }
  });
  return Relation::grouped(gotos.size(), includes);
}

}  // namespace

GotoIndex::GotoIndex(const Grammar& grammar, const Automaton& automaton) {
  for (const StateId state : automaton.states()) {
    for (const StateId target : automaton.gotos(state, grammar)) symbols_.push_back(automaton.accessingSymbol[target]);
    ends_.push_back(static_cast<std::uint32_t>(symbols_.size()));
  }
}

std::uint32_t GotoIndex::of(StateId state, SymbolId nonterminal) const {
  const auto found =
      std::lower_bound(symbols_.begin() + ends_[state], symbols_.begin() + ends_[state + 1], nonterminal);
  return static_cast<std::uint32_t>(found - symbols_.begin());
}

Budget relationBudget() {
  return {limits::kLalrWork,
          "The LALR(1) relations of this grammar pass the limit on work. Try SLR(1), or a smaller grammar."};
}

// Read(p, A) is the terminals that can be shifted after the goto, perhaps past nullable symbols. That depends only
// on the goto's target, so the `reads` relation is closed over states, of which there are fewer.
BitMatrix readSets(const Grammar& grammar, const SymbolFlags& nullable, const Automaton& automaton,
                   const GotoIndex& gotos, Budget& budget) {
  BitMatrix readable(automaton.stateCount(), grammar.terminalCount());
  Relation reads;
  for (const StateId state : automaton.states()) {
    if (grammar.isNonterminal(automaton.accessingSymbol[state])) {
      for (const StateId target : automaton.successors[state]) {
        const SymbolId symbol = automaton.accessingSymbol[target];
        if (grammar.isTerminal(symbol)) {
          add(readable[state], symbol);
        } else if (nullable[symbol]) {
          budget.spend(edgeCost(grammar));
          reads.push(target);
        }
      }
    }
    reads.endRow();
  }
  closeUnder(reads, readable);

  BitMatrix read(gotos.size(), grammar.terminalCount());
  std::size_t next = 0;
  for (const StateId state : automaton.states()) {
    for (const StateId target : automaton.gotos(state, grammar)) assign(read[next++], readable[target]);
  }
  // S' → S • accepts on the end marker, which so acts as if it were shifted after the start symbol.
  if (!grammar.shiftsEndMarker()) add(read[gotos.of(StateId(0), grammar.rule(RuleId(0)).rhs[0])], grammar.endMarker());
  return read;
}

// Follow(p, A) is Read(p, A) closed under `includes`, and LA(q, A → ω) is the union of those that it looks back to.
LalrLookaheads lalrLookaheads(const Grammar& grammar, const SymbolFlags& nullable, const Automaton& lr0) {
  Budget budget = relationBudget();
  GotoIndex gotos(grammar, lr0);
  BitMatrix follow = readSets(grammar, nullable, lr0, gotos, budget);
  closeUnder(includesRelation(grammar, nullable, lr0, gotos, budget), follow);
  BitMatrix ofReduction = Lookback(grammar, lr0).gather(follow, budget);
  return {std::move(gotos), std::move(follow), std::move(ofReduction)};
}

}  // namespace parselab
