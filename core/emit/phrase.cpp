#include "emit/phrase.h"

#include <utility>

#include "emit/latex_text.h"
#include "support/limits.h"
#include "support/spelling.h"

namespace parselab {

Phrase& Phrase::add(std::string plain, Role role) {
  checkExportSize(bytes_ += plain.size() + sizeof(Piece));
  pieces_.push_back({role, std::move(plain)});
  return *this;
}

Phrase& Phrase::add(const Grammar& grammar, SymbolId symbol) {
  return add(grammar.name(symbol), grammar.isTerminal(symbol) ? Role::kTerminal : Role::kNonterminal);
}

Phrase& Phrase::add(const Grammar& grammar, std::span<const SymbolId> symbols, const char* separator) {
  for (std::size_t i = 0; i < symbols.size(); ++i) (i == 0 ? *this : add(separator)).add(grammar, symbols[i]);
  return *this;
}

Phrase& Phrase::addBody(const Grammar& grammar, RuleId rule) {
  const std::vector<SymbolId>& body = grammar.rule(rule).rhs;
  return body.empty() ? add("ε") : add(grammar, body, " ");
}

Phrase& Phrase::addRule(const Grammar& grammar, RuleId rule) {
  return add(grammar, grammar.rule(rule).lhs).add(" → ").addBody(grammar, rule);
}

Phrase& Phrase::addItem(const Grammar& grammar, ItemId item) {
  const Rule& rule = grammar.rule(grammar.ruleOf(item));
  const std::span<const SymbolId> body = rule.rhs;
  const std::size_t dot = grammar.dotOf(item);
  add(grammar, rule.lhs).add(" → ").add(grammar, body.first(dot), " ").add(dot == 0 ? "•" : " •");
  return dot == body.size() ? *this : add(" ").add(grammar, body.subspan(dot), " ");
}

std::string Phrase::plain() const {
  std::string text;
  for (const Piece& piece : pieces_) text += piece.text;
  return text;
}

std::string Phrase::latex() const {
  std::string text;
  for (const auto& [role, piece] : pieces_) {
    const std::string escaped = latexText(piece, role == Role::kTerminal);
    text += role == Role::kPlain ? escaped : (role == Role::kTerminal ? "\\texttt{" : "\\textit{") + escaped + "}";
  }
  return text;
}

std::string Phrase::markdown() const {
  std::string text;
  for (const auto& [role, piece] : pieces_) {
    for (const char c : piece) {
      // Entities work in every dialect. The colon, dot and at sign would let a name turn into a link.
      if (c == '<' || c == '>' || c == '&') {
        text += c == '<' ? "&lt;" : (c == '>' ? "&gt;" : "&amp;");
      } else if (role != Role::kPlain && isOneOf(c, U"\\`*_{}[]|$~^!#:.@")) {
        text += {'\\', c};
      } else {
        text += c;
      }
    }
  }
  return text;
}

std::string Phrase::csv() const {
  std::string value = plain();
  const std::size_t first = value.find_first_not_of(" \t");
  if (first != std::string::npos && (isOneOf(value[first], U"=+-@'") || value[0] == '\t')) value.insert(0, "'");
  // Where a semicolon or a tab parts the fields, an unquoted one would begin a new cell.
  if (value.find_first_of("\",;\t\r\n") == std::string::npos) return value;
  std::string field = "\"";
  for (const char c : value) field.append(c == '"' ? 2 : 1, c);
  return field + '"';
}

std::string Phrase::dot() const {
  std::string text;
  for (const char c : plain()) {
    if (c == '"' || c == '\\') text += '\\';
    text += c == '&' ? "&amp;" : std::string{c};
  }
  return text;
}

}  // namespace parselab
