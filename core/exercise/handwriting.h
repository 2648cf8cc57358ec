#pragma once

#include <map>
#include <optional>
#include <set>
#include <string>
#include <string_view>
#include <vector>

#include "grammar/phrase.h"
#include "trace/action.h"

namespace parselab {

// An entry or a move as a student writes it. A state is only a name, since any naming is right.
struct WrittenAction {
  Action::Kind kind;
  std::vector<RuleId> rules;  // more than one where the grammar repeats a rule
  std::string target;
};

// Reads the many ways to write symbols, rules, items and entries.
class Handwriting {
 public:
  explicit Handwriting(const Grammar& grammar);

  // "I3", "i_3", "I₃" and "state 3" are all "3".
  static std::string stateName(std::string_view text);
  static bool isEpsilon(std::string_view text);

  [[nodiscard]] SymbolId symbol(std::string_view text) const;
  // Takes braces, commas and spaces apart, unless they are terminals.
  [[nodiscard]] std::vector<std::string> members(const std::vector<std::string>& texts) const;
  // "A → a • B" or "[A -> a.B, x/y]", with the words of its look-aheads. None if it is no item of the grammar.
  [[nodiscard]] ItemId item(std::string_view text, std::vector<std::string>& lookaheads) const;
  // Takes "s3/r2" apart. A bare number or name is of the kind `bare`. None if a part cannot be read.
  [[nodiscard]] std::optional<std::vector<WrittenAction>> actions(std::string_view text, Action::Kind bare,
                                                                  const std::set<std::string>& states) const;

 private:
  [[nodiscard]] std::optional<WrittenAction> action(std::string_view text, Action::Kind bare) const;
  [[nodiscard]] std::vector<RuleId> rules(std::string_view text) const;

  const Grammar& grammar_;
  std::map<std::string, SymbolId> symbols_;
  std::map<std::string, std::vector<RuleId>> rules_;
};

}  // namespace parselab
