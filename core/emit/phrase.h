#pragma once

#include <span>
#include <string>
#include <vector>

#include "grammar/grammar.h"

namespace parselab {

// Text whose symbols are kept apart from the rest, so that each format can escape and set them in its own way.
class Phrase {
 public:
  enum class Role { kPlain, kTerminal, kNonterminal };
  struct Piece {
    Role role;
    std::string text;
  };

  Phrase() = default;
  Phrase(std::string plain) { add(std::move(plain)); }
  Phrase(const char* plain) { add(plain); }

  Phrase& add(std::string plain, Role role = Role::kPlain);
  Phrase& add(const Grammar& grammar, SymbolId symbol);
  Phrase& add(const Grammar& grammar, std::span<const SymbolId> symbols, const char* separator);
  Phrase& addBody(const Grammar& grammar, RuleId rule);
  Phrase& addRule(const Grammar& grammar, RuleId rule);
  Phrase& addItem(const Grammar& grammar, ItemId item);

  [[nodiscard]] std::string plain() const;
  [[nodiscard]] std::string latex() const;
  [[nodiscard]] std::string markdown() const;
  // A whole field, quoted where it must be, which no spreadsheet takes for a formula.
  [[nodiscard]] std::string csv() const;
  // For use between DOT's double quotes.
  [[nodiscard]] std::string dot() const;

 private:
  std::vector<Piece> pieces_;
  std::size_t bytes_ = 0;
};

}  // namespace parselab
