#include "script/value.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <cstdio>
#include <cstdlib>
#include <utility>

#include "support/diagnostics.h"
#include "support/spelling.h"
#include "support/utf8.h"

namespace parselab::script {

std::optional<CType> typeOfWord(std::string_view word) {
  if (isListed(word, " int short unsigned signed ")) return CType::kInt;
  if (isListed(word, " long size_t int64_t ")) return CType::kLong;
  if (word == "float" || word == "double") return word == "float" ? CType::kFloat : CType::kDouble;
  return isListed(word, " char const void bool ") ? std::optional(CType::kAny) : std::nullopt;
}

Value Value::ofText(std::string text) {
  return {Kind::kText, 0, 0, std::make_shared<const std::string>(std::move(text))};
}

Value Value::ofLexeme(std::string_view lexeme) {
  constexpr std::size_t kMostDigits = 18;
  const std::string text(lexeme);
  if (text.empty() || text.find_first_not_of("0123456789.eE+-") != std::string::npos) return ofText(text);
  if (text.size() <= kMostDigits && std::all_of(text.begin(), text.end(), isDigit))
    return ofWhole(std::strtoll(text.c_str(), nullptr, 10));
  char* end = nullptr;
  const double number = std::strtod(text.c_str(), &end);
  return *end == 0 && std::isfinite(number) ? ofReal(number) : ofText(text);
}

bool Value::isTrue() const { return isNumber() ? asReal() != 0 : text != nullptr && !text->empty(); }

double Value::asReal() const {
  if (!isNumber()) throw Fault(cite(shown()) + " is not a number. Give this a numeric value first.");
  return kind == Kind::kReal ? real : static_cast<double>(whole);
}

std::int64_t Value::asWhole() const {
  if (isWhole()) return whole;
  if (!(std::fabs(asReal()) < 9e18)) throw Fault(shown() + " is too large for a whole number.");
  return static_cast<std::int64_t>(real);
}

Value Value::as(CType type) const {
  if (!isNumber() || type == CType::kAny) return *this;
  if (type == CType::kDouble) return ofReal(asReal());
  if (type == CType::kFloat) {
    if (std::fabs(asReal()) > 3.4e38) throw Fault(shown() + " is too large for a float.");
    return ofReal(static_cast<float>(asReal()));
  }
  if (kind == Kind::kCharacter) return *this;
  return ofWhole(type == CType::kInt ? static_cast<std::int32_t>(asWhole()) : asWhole());
}

std::string Value::shown() const {
  switch (kind) {
    case Kind::kUnset:
      return "";
    case Kind::kNil:
      return "nil";
    case Kind::kTruth:
      return whole != 0 ? "true" : "false";
    case Kind::kCharacter:
      return toUtf8(std::u32string(1, static_cast<char32_t>(whole)));
    case Kind::kWhole:
      return std::to_string(whole);
    case Kind::kReal: {
      std::array<char, 32> digits{};
      std::snprintf(digits.data(), digits.size(), "%.15g", real);
      return digits.data();
    }
    default:
      return *text;
  }
}

}  // namespace parselab::script
