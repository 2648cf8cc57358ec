#include "notation/textbook/heads.h"

#include <algorithm>

#include "support/spelling.h"

namespace parselab::textbook {
namespace {

using Kind = Token::Kind;

bool isNumber(std::string_view text) { return !text.empty() && std::all_of(text.begin(), text.end(), isDigit); }

bool isBullet(const Token& token) {
  return token.is(Kind::kSign) &&
         isListed(token.text, " - * + > • · ◦ ▪ ▫ ‣ ⁃ ● ○ ■ □ ◆ ♦ ➢ ➤ ► ▶ ❖ ✓ ・ \uF0B7 \uF0A7 \uF0D8 ");
}

bool isCircledNumber(const Token& token) { return token.is(Kind::kSign) && token.text >= "①" && token.text <= "⒛"; }

// 3, b, iv or R3.
bool isCounter(const Token& token) {
  if (!token.is(Kind::kWord)) return false;
  const std::string_view text = token.text;
  return isNumber(text) || isNumber(text.substr(1)) || (text.size() == 1 && isAsciiLower(text[0])) ||
         (text.size() <= 4 && text.find_first_not_of("ivx") == std::string_view::npos);
}

std::size_t counterLength(Tokens tokens) {
  const std::size_t open = !tokens.empty() && tokens[0].isSignIn("([") ? 1 : 0;
  if (tokens.size() < open + 2 || !isCounter(tokens[open])) return 0;
  std::size_t length = open + 1;
  const bool isPlainNumber = isNumber(tokens[open].text);
  while (isPlainNumber && length < 6 && length + 1 < tokens.size() && tokens[length].isSign(".") &&
         tokens[length + 1].gap == 0 && isNumber(tokens[length + 1].text)) {
    length += 2;  // 4.1
  }
  const std::size_t bare = length;
  while (length < tokens.size() && length < bare + 2 && tokens[length].isSignIn(isPlainNumber ? ".)]:" : ".)]"))
    ++length;
  const bool standsAlone = open == 0 && isPlainNumber && length < tokens.size() && !tokens[length].is(Kind::kArrow);
  return length > bare || standsAlone ? length : 0;
}

}  // namespace

bool isWeakArrow(const Token& token) {
  return (token.is(Kind::kSign) && isListed(token.text, " : = := :: :- <- ← ≡ ≝ ≜ ")) ||
         (token.is(Kind::kWord) && token.text == "à");  // Wingdings' arrow, without its font
}

bool beginsWithStrongHead(Tokens tokens) {
  return tokens.size() > 1 && tokens[0].isName() && tokens[1].is(Kind::kArrow);
}

bool beginsWithWeakHead(Tokens tokens) { return tokens.size() > 1 && tokens[0].isName() && isWeakArrow(tokens[1]); }

std::size_t labelLength(Tokens tokens) {
  if (tokens.empty() || beginsWithStrongHead(tokens)) return 0;
  const std::size_t bullet = isBullet(tokens[0]) || isCircledNumber(tokens[0]) ? 1 : 0;
  const std::size_t counter = counterLength(tokens.subspan(bullet));
  const Tokens rest = tokens.subspan(bullet + counter);
  if (rest.empty()) return 0;
  const bool beginsAlternative = counter > 0 && (rest[0].is(Kind::kBar) || rest[0].is(Kind::kArrow)) &&
                                 isNumber(tokens[bullet + (tokens[bullet].isSignIn("([") ? 1 : 0)].text);
  return beginsWithStrongHead(rest) || beginsWithWeakHead(rest) || beginsAlternative ? bullet + counter : 0;
}

}  // namespace parselab::textbook
