#include "lr/lalr.h"

#include <algorithm>
#include <utility>

#include "support/digraph.h"

namespace parselab {
namespace {

Budget relationBudget() {
  return {limits::kLalrWork,
          "The LALR(1) relations of this grammar pass the limit on work. Try SLR(1), or a smaller grammar."};
}

// An edge is stored, and later costs a union of two sets.
std::uint64_t edgeCost(const Grammar& grammar) { return 4 + wordsFor(grammar.terminalCount()) / 4; }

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
  return read;
}

struct Relations {
  Relation::Pairs includes;
  // Row (p, A) lists the reductions that look back to it.
  Jagged<std::uint32_t> lookedBackTo;
};

// Follows each rule A → ω from each state p with a goto on A. The reduction at the end of the path looks back to
// (p, A), and a goto (q, B) along it includes (p, A) if the rest of ω is nullable.
class RuleWalker {
 public:
  RuleWalker(const Grammar& grammar, const SymbolFlags& nullable, const Automaton& automaton, const GotoIndex& gotos)
      : grammar_(grammar), automaton_(automaton), gotos_(gotos), firstHop_(grammar.symbolCount()) {
    endsRule_.resize(grammar.itemCount());
    for (const RuleId rule : grammar.activeRules()) {
      const std::vector<SymbolId>& body = grammar.rule(rule).rhs;
      for (std::size_t dot = body.size(); dot-- > 0;) {
        endsRule_[grammar.firstItem(rule) + dot] = grammar.isNonterminal(body[dot]);
        if (!nullable[body[dot]]) break;
      }
    }
  }

  Relations walkAll(Budget& budget) && {
    std::uint32_t origin = 0;
    for (const StateId state : automaton_.states()) {
      const auto targets = automaton_.gotos(state, grammar_);
      if (targets.empty()) continue;
      for (const StateId target : automaton_.successors[state]) firstHop_[automaton_.accessingSymbol[target]] = target;
      for (const StateId target : targets) {
        std::uint64_t hops = 0;
        const std::size_t edgesBefore = edgeCount();
        for (const RuleId rule : grammar_.rulesOf(automaton_.accessingSymbol[target]))
          hops += walk(state, rule, origin);
        budget.spend(hops + (edgeCount() - edgesBefore) * edgeCost(grammar_));
        result_.lookedBackTo.endRow();
        ++origin;
      }
    }
    return std::move(result_);
  }

 private:
  [[nodiscard]] std::size_t edgeCount() const { return result_.includes.size() + result_.lookedBackTo.values().size(); }

  // Returns the length of the path.
  std::size_t walk(StateId state, RuleId rule, std::uint32_t origin) {
    const ItemId first = grammar_.firstItem(rule);
    ItemId item = first;
    for (SymbolId symbol; (symbol = grammar_.afterDot(item)).exists(); item = advanced(item)) {
      if (endsRule_[item]) result_.includes.emplace_back(gotos_.of(state, symbol), origin);
      state = item == first ? firstHop_[symbol] : automaton_.next(state, symbol);
    }
    const auto reductions = automaton_.reductions[state];
    const auto found =
        std::partition_point(reductions.begin(), reductions.end(), [&](Reduction each) { return each.rule < rule; });
    result_.lookedBackTo.push(automaton_.reductions.startOf(state) + (found - reductions.begin()));
    return item - first;
  }

  const Grammar& grammar_;
  const Automaton& automaton_;
  const GotoIndex& gotos_;
  std::vector<bool> endsRule_;     // by item: a nonterminal follows the dot, and then only nullable symbols
  std::vector<StateId> firstHop_;  // the current state's transitions by symbol, to spare most of the searches
  Relations result_;
};

// S' → S • accepts on the end marker, which so acts as if it were shifted after the start symbol.
void addEndOfInput(const Grammar& grammar, const GotoIndex& gotos, BitMatrix& follow) {
  if (grammar.shiftsEndMarker()) return;
  add(follow[gotos.of(StateId(0), grammar.rule(RuleId(0)).rhs[0])], grammar.endMarker());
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

// Follow(p, A) is Read(p, A) closed under `includes`, and LA(q, A → ω) is the union of those that it looks back to.
LalrLookaheads lalrLookaheads(const Grammar& grammar, const SymbolFlags& nullable, const Automaton& lr0) {
  Budget budget = relationBudget();
  GotoIndex gotos(grammar, lr0);
  BitMatrix follow = readSets(grammar, nullable, lr0, gotos, budget);
  addEndOfInput(grammar, gotos, follow);
  const Relations relations = RuleWalker(grammar, nullable, lr0, gotos).walkAll(budget);
  closeUnder(Relation::grouped(gotos.size(), relations.includes), follow);

  BitMatrix ofReduction(lr0.reductions.values().size(), grammar.terminalCount());
  for (std::size_t origin = 0; origin < gotos.size(); ++origin) {
    for (const std::uint32_t reduction : relations.lookedBackTo[origin]) addAll(ofReduction[reduction], follow[origin]);
  }
  return {std::move(gotos), std::move(follow), std::move(ofReduction)};
}

}  // namespace parselab
