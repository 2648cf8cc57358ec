#pragma once

#include <cstdint>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "support/diagnostics.h"

namespace parselab::textbook {

struct Token {
  enum class Kind : std::uint8_t {
    kWord,
    kQuoted,  // `text` is what stands between the quotes
    kAngled,  // BNF's <name>, likewise
    kSign,
    kArrow,
    kBar,
    kDirective,
    kAction,
    kUnclosedQuote,
  };

  Kind kind;
  bool staysWhole = false;
  std::uint8_t gap = 0;     // spaces before it, up to kWideGap
  std::uint32_t first = 0;  // its first character in the normalised text
  Span span;
  std::string text;

  static constexpr std::uint8_t kWideGap = 2;

  [[nodiscard]] bool is(Kind wanted) const { return kind == wanted; }
  [[nodiscard]] bool isName() const { return is(Kind::kWord) || is(Kind::kAngled); }
  [[nodiscard]] bool isSign(std::string_view sign) const { return is(Kind::kSign) && text == sign; }
  // Whether it is one of the one-character signs in `signs`.
  [[nodiscard]] bool isSignIn(std::string_view signs) const {
    return is(Kind::kSign) && text.size() == 1 && signs.find(text[0]) != std::string_view::npos;
  }
};

using Tokens = std::span<const Token>;

inline Span extentOf(Tokens tokens) { return tokens.front().span.through(tokens.back().span); }

struct Line {
  std::vector<Token> tokens;  // at least one
  std::size_t indent = 0;
};

// A left side, its arrow and all its alternatives.
struct RuleText {
  std::vector<Token> head;
  Token arrow;
  std::vector<Token> body;
};

}  // namespace parselab::textbook
