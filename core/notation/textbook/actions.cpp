#include "notation/textbook/actions.h"

#include <algorithm>
#include <unordered_set>

#include "notation/textbook/characters.h"
#include "support/limits.h"
#include "support/utf8.h"

namespace parselab::textbook {
namespace {

// What stands between a pair of braces.
struct Contents {
  std::size_t length = 0;     // 0 if they are not closed, or hold a rule
  bool hasReference = false;  // E.val, $$ or $1
  bool hasAssignment = false;
  bool hasCall = false;
  bool callsBuiltIn = false;

  // `{ id = E }` and `{ id(E) }` may well be terminals, so such braces count only beside these.
  [[nodiscard]] bool isSurelyAction() const { return callsBuiltIn || (hasReference && (hasAssignment || hasCall)); }
};

bool isInName(char32_t c) { return isWordCharacter(c) || c == kPrime || c == '\''; }

Contents contentsOf(std::u32string_view text) {
  const auto at = [&](std::size_t place) { return place < text.size() ? text[place] : U' '; };
  const std::u32string_view opening = text.substr(std::min(text.find_first_not_of(U"{ \n"), text.size()), 3);
  const bool mayNest = opening == U"if " || opening == U"if(";
  Contents contents;
  std::size_t depth = 0;
  std::size_t word = 0;
  for (std::size_t i = 0; i < text.size(); ++i) {
    const char32_t c = text[i];
    if (c == '"' || (c == '\'' && !isInName(at(i - 1)))) {
      for (++i; i < text.size() && text[i] != c && text[i] != '\n'; ++i) i += text[i] == '\\' ? 1 : 0;
      continue;
    }
    if (c == U'→' || (c == '-' && at(i + 1) == '>') || (c == ':' && at(i + 1) == ':')) break;
    if (c == '{') ++depth;
    if (c == '}' && --depth == 0) {
      contents.length = i + 1;
      break;
    }
    if (isInName(c) && !isInName(at(i - 1))) word = i;
    if (depth > 1 && !mayNest) continue;
    contents.hasReference |= (c == '.' && isInName(at(i - 1)) && isWordCharacter(at(i + 1))) ||
                             (c == '$' && (at(i + 1) == '$' || isDigit(at(i + 1))));
    contents.hasAssignment |= c == '=' && at(i + 1) != '=' && !isOneOf(at(i - 1), U"=!<>");
    const bool isSpacedCall =
        at(i - 1) == ' ' && isInName(at(i - 2)) && (contents.hasReference || !isOneOf(at(i + 1), U" )"));
    if (c == '(' && (isInName(at(i - 1)) || isSpacedCall)) {
      const std::string name = lowerCased(toUtf8(text.substr(word, i - word - (isSpacedCall ? 1 : 0))));
      contents.hasCall = true;
      contents.callsBuiltIn |=
          isListed(name, " print println printf puts putchar gen emit addtype newtemp mknode mkleaf ");
    }
  }
  return contents;
}

// E1, E_1, T'1 and T1' without their numbers. Empty if the word has none.
std::string withoutNumber(const std::string& word) {
  const std::size_t primes = word.find_last_not_of('\'') + 1;
  const std::size_t digits = primes == 0 ? 0 : word.find_last_not_of("0123456789", primes - 1) + 1;
  if (digits == primes || digits == 0) return "";
  return word.substr(0, digits - (word[digits - 1] == '_' ? 1 : 0)) + word.substr(primes);
}

}  // namespace

std::map<std::size_t, std::size_t> findActions(std::u32string_view text) {
  constexpr std::size_t kLongest = 20'000;
  std::map<std::size_t, std::size_t> actions;
  if (text.find_first_of(U"=(") == kNowhere) return actions;
  bool hasSureOne = false;
  std::size_t work = 0;
  for (std::size_t at = text.find('{'); at != kNowhere && work < limits::kInputWork / 2; at = text.find('{', at + 1)) {
    if (at + 1 < text.size() && isOneOf(text[at + 1], U"'\"")) continue;
    const Contents contents = contentsOf(text.substr(at, kLongest));
    work += contents.length > 0 ? contents.length : std::min(kLongest, text.find_first_of(U"→>", at) - at);
    if (contents.length == 0 || !(contents.hasAssignment || contents.hasCall)) continue;
    hasSureOne |= contents.isSurelyAction();
    actions[at] = contents.length;
    at += contents.length - 1;
  }
  if (!hasSureOne) actions.clear();
  return actions;
}

void resolveOccurrences(std::vector<RuleText>& rules, const Text& text) {
  std::unordered_set<std::string> owners;  // of attributes, as in E1.val
  bool hasActions = false;
  for (const RuleText& rule : rules) {
    for (const Token& token : rule.body) {
      if (!token.is(Token::Kind::kAction)) continue;
      hasActions = true;
      std::string word;
      for (std::size_t at = token.first; at < text.origins.size() && text.origins[at].begin < token.span.end; ++at) {
        const char32_t c = text.characters[at];
        if (c == '.') owners.insert(word);
        isInName(c) ? appendUtf8(word, c == kPrime ? '\'' : c) : word.clear();
      }
    }
  }
  if (!hasActions) return;

  std::unordered_set<std::string> leftSides;
  std::unordered_set<std::string> words;
  for (const RuleText& rule : rules) {
    leftSides.insert(rule.head[0].text);
    for (const Token& token : rule.body) words.insert(token.text);
  }
  for (RuleText& rule : rules) {
    for (Token& token : rule.body) {
      const std::string base = token.is(Token::Kind::kWord) ? withoutNumber(token.text) : "";
      if (base.empty() || leftSides.contains(token.text)) continue;
      // In N → N1 | N0 | 1, the digits are terminals.
      const bool mayBeTwoSymbols = base.size() == 1 && words.contains(token.text.substr(1));
      if (!owners.contains(token.text) && (!leftSides.contains(base) || mayBeTwoSymbols)) continue;
      token.text = base;
      token.staysWhole = true;
    }
  }
}

}  // namespace parselab::textbook
