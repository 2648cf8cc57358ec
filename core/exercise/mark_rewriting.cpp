#include <algorithm>

#include "analysis/sentences.h"
#include "exercise/marking.h"
#include "ll/ll_table.h"

namespace parselab {
namespace {

// As plain text, since the answer's rules are not those that the page has numbered.
Mistake missedAim(const Grammar& answer, RuleId rule, const char* hint, const char* fault) {
  return {"aim-missed", answer.name(answer.rule(rule).lhs), "", hint, saying(answer.describe(rule) + fault)};
}

bool mayBeEmpty(const Grammar& grammar, SymbolId symbol) {
  for (const RuleId rule : grammar.writtenRules()) {
    if (std::count(grammar.rule(rule).rhs.begin(), grammar.rule(rule).rhs.end(), symbol) > 0) return false;
  }
  return symbol == grammar.start();
}

std::optional<Mistake> checkAim(const Grammar& answer, Aim aim) {
  const Sets sets = computeSets(answer);
  if (aim == Aim::kLl1) {
    const LlTable table(answer, sets);
    if (table.clashes().isEmpty()) return std::nullopt;
    const Place place = table.clashes().conflicts[0];
    const std::vector<Action> actions = table.cellAt(place).actions;
    const std::string rival = " and " + answer.describe(actions[1].rule()) + " are both predicted by " +
                              answer.name(table.tokenAt(place)) + ".";
    return missedAim(answer, actions[0].rule(), "The grammar is not LL(1) yet.", rival.c_str());
  }
  const Corners corners(answer, sets.nullable);
  std::set<std::pair<std::uint32_t, std::uint32_t>> beginnings;
  for (const RuleId id : answer.writtenRules()) {
    const auto& [lhs, body] = std::tie(answer.rule(id).lhs, answer.rule(id).rhs);
    const auto nonterminals = static_cast<std::size_t>(
        std::count_if(body.begin(), body.end(), [&](SymbolId each) { return answer.isNonterminal(each); }));
    if (aim == Aim::kNoLeftRecursion && corners.isLeftRecursive(id))
      return missedAim(answer, id, "There is still a left recursion.", " can begin with its own left side.");
    if (aim == Aim::kFactored && !body.empty() && !beginnings.emplace(lhs, body[0]).second) {
      return missedAim(answer, id, "Two bodies still begin alike.", " begins as an earlier body does.");
    }
    if ((aim == Aim::kNoEmptyRules || aim == Aim::kChomsky) && body.empty() && !mayBeEmpty(answer, lhs)) {
      return missedAim(answer, id, "There is still an empty rule.",
                       " may stay only for a start symbol that is in no body.");
    }
    if (aim == Aim::kNoUnitRules && body.size() == 1 && nonterminals == 1)
      return missedAim(answer, id, "There is still a unit rule.", " has one nonterminal for its body.");
    if (aim == Aim::kChomsky && (body.size() > 2 || nonterminals != (body.size() == 2 ? 2 : 0))) {
      return missedAim(answer, id, "A rule is not in Chomsky normal form.",
                       " has neither two nonterminals nor one terminal for its body.");
    }
  }
  return std::nullopt;
}

// By the terminals' spellings, which is all that two grammars share.
std::set<std::vector<std::string>> spelledOut(const Grammar& grammar, const std::vector<Sentence>& sentences) {
  std::set<std::vector<std::string>> spelled;
  for (const Sentence& sentence : sentences) {
    std::vector<std::string> words;
    for (const SymbolId token : tokensIn(sentence))
      words.push_back(grammar.symbol(token).spellings.empty() ? grammar.name(token)
                                                              : grammar.symbol(token).spellings[0]);
    spelled.insert(std::move(words));
  }
  return spelled;
}

Mistake differenceIn(const std::vector<std::string>& words, bool isLost) {
  Phrase sentence = words.empty() ? "ε" : "";
  for (const std::string& word : words) sentence.add(sentence.isEmpty() ? "" : " ").add(word, Phrase::Role::kTerminal);
  return {isLost ? "sentence-lost" : "sentence-gained", "", sentence.plain(),
          Phrase(isLost ? "Your grammar cannot derive " : "The original cannot derive ").append(sentence).add("."),
          saying(isLost ? "That is a shortest sentence of the original that yours lacks."
                        : "That is a shortest sentence of yours that the original lacks.")};
}

}  // namespace

Mistakes markRewriting(const Grammar& original, const Grammar& answer, Aim aim, std::size_t& length) {
  Mistakes mistakes;
  if (const std::optional<Mistake> missed = checkAim(answer, aim)) mistakes.push_back(*missed);
  Budget budget(limits::kSentenceWork, "");
  SentenceLister theirs(original, ~std::size_t{0}, budget);
  SentenceLister ours(answer, ~std::size_t{0}, budget);
  for (std::size_t next = 0; next <= length; ++next) {
    try {
      const auto wanted = spelledOut(original, theirs.next());
      const auto found = spelledOut(answer, ours.next());
      const auto [lost, gained] = std::mismatch(wanted.begin(), wanted.end(), found.begin(), found.end());
      if (lost == wanted.end() && gained == found.end()) continue;
      const bool isLost = gained == found.end() || (lost != wanted.end() && *lost < *gained);
      mistakes.push_back(differenceIn(isLost ? *lost : *gained, isLost));
      length = next;
    } catch (const LimitExceeded&) {
      if (next == 0)
        throw LimitExceeded("The two grammars pass the limit on work for comparing them. Use smaller ones.");
      length = next - 1;
    }
  }
  return mistakes;
}

}  // namespace parselab
