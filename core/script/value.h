#pragma once

#include <cstdint>
#include <memory>
#include <optional>
#include <stdexcept>
#include <string>
#include <string_view>

namespace parselab::script {

// What went wrong while an action ran. The machine adds the place.
class Fault : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

// The arithmetic types that a Yacc file can declare.
enum class CType : std::uint8_t { kAny, kInt, kLong, kFloat, kDouble };

// None unless the word belongs to a type: `unsigned`, `double`, `char`.
std::optional<CType> typeOfWord(std::string_view word);

struct Value {
  // A truth and a character are whole numbers that show differently.
  enum class Kind : std::uint8_t { kUnset, kNil, kTruth, kCharacter, kWhole, kReal, kText, kNode };
  Kind kind = Kind::kUnset;
  std::int64_t whole = 0;  // also a node's number
  double real = 0;
  std::shared_ptr<const std::string> text;

  static Value ofWhole(std::int64_t number) { return {Kind::kWhole, number}; }
  static Value ofTruth(bool truth) { return {Kind::kTruth, truth ? 1 : 0}; }
  static Value ofReal(double number) { return {Kind::kReal, 0, number}; }
  static Value ofText(std::string text);
  // A number if the text is one.
  static Value ofLexeme(std::string_view lexeme);

  [[nodiscard]] bool isSet() const { return kind != Kind::kUnset; }
  [[nodiscard]] bool isWhole() const { return kind >= Kind::kTruth && kind <= Kind::kWhole; }
  [[nodiscard]] bool isNumber() const { return isWhole() || kind == Kind::kReal; }
  [[nodiscard]] bool isTrue() const;
  // These two throw Fault if it is no number. asWhole() drops a fraction.
  [[nodiscard]] double asReal() const;
  [[nodiscard]] std::int64_t asWhole() const;
  // As C converts on assignment. What is no number stays as it is.
  [[nodiscard]] Value as(CType type) const;
  [[nodiscard]] std::string shown() const;
};

}  // namespace parselab::script
