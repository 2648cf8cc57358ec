#include "exercise/marking.h"
#include "explain/why_sets.h"

namespace parselab {
namespace {

Mistake unknownName(const std::string& row, const std::string& word, const char* kind) {
  return {"unknown-symbol", row, word, cite(word) + " is no " + kind + " of the grammar.",
          saying("Check its spelling, and put spaces between the symbols.")};
}

void markSet(const Facts& facts, const Handwriting& handwriting, bool isFirst, SymbolId symbol,
             const std::vector<std::string>& texts, Mistakes& mistakes) {
  const Grammar& grammar = facts.grammar;
  const std::string& row = grammar.name(symbol);
  std::vector<bool> isWritten(grammar.terminalCount());
  for (const std::string& word : handwriting.members(texts)) {
    if (const SymbolId token = handwriting.symbol(word); grammar.isTerminal(token)) {
      isWritten[token] = true;
    } else if (!Handwriting::isEpsilon(word)) {
      mistakes.push_back(unknownName(row, word, "terminal"));
    } else if (!isFirst) {
      mistakes.push_back({"epsilon-in-follow", row, "ε", "ε is never in a FOLLOW set.",
                          saying("FOLLOW holds the tokens that can come next. Where the rest of a body can vanish, "
                                 "FOLLOW of the left side comes in, not ε.")});
    } else if (!facts.sets.nullable[symbol]) {
      mistakes.push_back({"extra-member", row, "ε", facts.say("Can every symbol in a body of {0} vanish?", {symbol}),
                          [&facts, symbol] { return whyNullable(facts, symbol); }});
    }
  }
  for (const SymbolId token : grammar.terminals()) {
    if (has((isFirst ? facts.sets.first : facts.sets.follow)[symbol], token) == isWritten[token]) continue;
    const bool lacksEnd = !isWritten[token] && token == grammar.endMarker();
    const char* hint =
        isWritten[token] ? (isFirst ? "Can {0} really begin with {1}?" : "Can {1} really come right after {0}?")
        : lacksEnd       ? "Can {0} stand at the very end of a sentence?"
        : isFirst        ? "FIRST({0}) lacks a member. Look at how each body begins, and past what can vanish."
                         : "FOLLOW({0}) lacks a member. Look at each use of {0} in a body, also where it comes last.";
    mistakes.push_back({isWritten[token] ? "extra-member" : (lacksEnd ? "end-marker-missing" : "missing-member"), row,
                        grammar.name(token), facts.say(hint, {symbol, token}), [&facts, isFirst, symbol, token] {
                          return (isFirst ? whyInFirst : whyInFollow)(facts, symbol, token);
                        }});
    checkMistakeCount(mistakes.size());
  }
}

}  // namespace

Mistakes markNullable(const Facts& facts, const std::vector<std::string>& answer) {
  const Handwriting handwriting(facts.grammar);
  Mistakes mistakes;
  std::vector<bool> isWritten(facts.grammar.symbolCount());
  for (const std::string& word : handwriting.members(answer)) {
    const SymbolId symbol = handwriting.symbol(word);
    if (facts.grammar.isNonterminal(symbol)) {
      isWritten[symbol] = true;
    } else if (word != "none") {
      mistakes.push_back(unknownName("", word, "nonterminal"));
    }
  }
  for (const SymbolId symbol : facts.grammar.writtenNonterminals()) {
    if (isWritten[symbol] == facts.sets.nullable[symbol]) continue;
    const char* hint = isWritten[symbol] ? "Can every symbol in a body of {0} vanish?"
                                         : "One is missing. A symbol vanishes also if all of one of its bodies does.";
    mistakes.push_back({isWritten[symbol] ? "extra-member" : "missing-member", "", facts.grammar.name(symbol),
                        facts.say(hint, {symbol}), [&facts, symbol] { return whyNullable(facts, symbol); }});
  }
  return mistakes;
}

Mistakes markSets(const Facts& facts, bool isFirst, const WrittenLists& answer) {
  const Handwriting handwriting(facts.grammar);
  Mistakes mistakes;
  std::vector<std::vector<std::string>> written(facts.grammar.symbolCount());
  for (const auto& [name, texts] : answer) {
    const SymbolId symbol = handwriting.symbol(name);
    if (symbol.exists()) written[symbol] = texts;
    if (!symbol.exists()) mistakes.push_back(unknownName(name, name, "nonterminal"));
  }
  for (const SymbolId symbol : facts.grammar.writtenNonterminals())
    markSet(facts, handwriting, isFirst, symbol, written[symbol], mistakes);
  return mistakes;
}

}  // namespace parselab
