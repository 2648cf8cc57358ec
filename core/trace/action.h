#pragma once

#include <cstdint>
#include <string>

#include "grammar/grammar.h"

namespace parselab {

// One entry of a table, or one move of a parser.
class Action {
 public:
  // In the order in which a cell lists them.
  enum class Kind : std::uint8_t { kAccept, kShift, kReduce, kGoto, kPredict, kMatch, kError };

  Action() = default;
  static Action shift(StateId target) { return {Kind::kShift, target}; }
  static Action goTo(StateId target) { return {Kind::kGoto, target}; }
  static Action reduce(RuleId rule) { return {Kind::kReduce, rule}; }
  static Action predict(RuleId rule) { return {Kind::kPredict, rule}; }
  static Action match() { return {Kind::kMatch, 0}; }
  static Action accept() { return {Kind::kAccept, 0}; }
  // What a complete item calls for.
  static Action finishing(RuleId rule) { return rule == RuleId(0) ? accept() : reduce(rule); }
  static Action error() { return {Kind::kError, 0}; }

  [[nodiscard]] Kind kind() const { return static_cast<Kind>(bits_ >> kNumberBits); }
  [[nodiscard]] bool is(Kind wanted) const { return kind() == wanted; }
  [[nodiscard]] bool appliesRule() const { return is(Kind::kReduce) || is(Kind::kPredict); }
  [[nodiscard]] bool readsToken() const { return is(Kind::kShift) || is(Kind::kMatch); }
  // Accepting stands for shifting the end marker.
  [[nodiscard]] bool isShiftLike() const { return is(Kind::kShift) || is(Kind::kAccept); }
  [[nodiscard]] bool endsParse() const { return is(Kind::kAccept) || is(Kind::kError); }
  [[nodiscard]] StateId target() const { return StateId(number()); }
  [[nodiscard]] RuleId rule() const { return RuleId(number()); }

  // "s5", "r2", "g3", "p4", "match", "acc" or "err".
  [[nodiscard]] std::string text() const;
  bool operator==(const Action&) const = default;
  bool operator<(const Action& other) const { return bits_ < other.bits_; }

 private:
  // Four bytes in all, because a trace holds millions of them.
  static constexpr unsigned kNumberBits = 29;
  Action(Kind kind, std::uint32_t number) : bits_(static_cast<std::uint32_t>(kind) << kNumberBits | number) {}
  [[nodiscard]] std::uint32_t number() const { return bits_ & ((1U << kNumberBits) - 1); }

  std::uint32_t bits_ = static_cast<std::uint32_t>(Kind::kError) << kNumberBits;
};

inline std::string Action::text() const {
  switch (kind()) {
    case Kind::kShift:
      return "s" + std::to_string(number());
    case Kind::kReduce:
      return "r" + std::to_string(number());
    case Kind::kGoto:
      return "g" + std::to_string(number());
    case Kind::kPredict:
      return "p" + std::to_string(number());
    case Kind::kMatch:
      return "match";
    case Kind::kAccept:
      return "acc";
    case Kind::kError:
      break;
  }
  return "err";
}

}  // namespace parselab
