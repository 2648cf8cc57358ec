#include "script/operators.h"

#include <cmath>

#include "support/spelling.h"
#include "support/utf8.h"

namespace parselab::script {
namespace {

template <class T>
bool compare(std::string_view sign, const T& left, const T& right) {
  if (sign == "!=") return left != right;
  return left == right ? sign.ends_with('=') : sign[0] == (left < right ? '<' : '>');
}

Value wholeArithmetic(char sign, std::int64_t left, std::int64_t right) {
  constexpr std::int64_t kWidestShift = 62;
  std::int64_t result = 0;
  bool overflows = (sign == '<' || sign == '>') && (right < 0 || right > kWidestShift);
  if (sign == '+') overflows = __builtin_add_overflow(left, right, &result);
  if (sign == '-') overflows = __builtin_sub_overflow(left, right, &result);
  if (sign == '*' || (sign == '/' && right == -1)) overflows = __builtin_mul_overflow(left, right, &result);
  if (sign == '/' && right != -1) result = left / right;
  if (sign == '%' && right != -1) result = left % right;
  if (sign == '<' && !overflows) overflows = __builtin_mul_overflow(left, std::int64_t{1} << right, &result);
  if (sign == '>' && !overflows) result = left >> right;
  if (sign == '&') result = left & right;
  if (sign == '|') result = left | right;
  if (sign == '^') result = left ^ right;
  if (overflows)
    throw Fault("The result is too large for a whole number of 64 bits. Use smaller numbers, or real ones.");
  return Value::ofWhole(result);
}

}  // namespace

Value truthIn(Dialect dialect, bool truth) {
  return dialect == Dialect::kC ? Value::ofWhole(truth ? 1 : 0) : Value::ofTruth(truth);
}

Value finite(double number) {
  if (!std::isfinite(number)) throw Fault("The result is not a finite number. Check the operands.");
  return Value::ofReal(number);
}

Value characterOf(const Value& text, std::int64_t index) {
  if (text.kind != Value::Kind::kText) throw Fault(cite(text.shown()) + " is not a string, so it has no characters.");
  if (index < 0 || static_cast<std::uint64_t>(index) > text.text->size())
    throw Fault("This index is outside the string.");
  auto at = static_cast<std::size_t>(index);
  const char32_t character = at < text.text->size() ? decodeUtf8(*text.text, at) : 0;
  return {Value::Kind::kCharacter, character == kBrokenCharacter ? U'\uFFFD' : character};
}

Value applyUnary(std::string_view sign, const Value& operand, Dialect dialect) {
  if (sign == "!") return truthIn(dialect, !operand.isTrue());
  if (sign == "*") return characterOf(operand, 0);
  if (sign == "~") return Value::ofWhole(~operand.asWhole());
  return applyBinary("*", Value::ofWhole(sign == "-" ? -1 : 1), operand, dialect);
}

Value applyBinary(std::string_view sign, const Value& left, const Value& right, Dialect dialect) {
  const bool areWhole = left.isWhole() && right.isWhole();
  const bool areNumbers = left.isNumber() && right.isNumber();
  if (isListed(sign, " == != < > <= >= ")) {
    if (areWhole) return truthIn(dialect, compare(sign, left.whole, right.whole));
    return truthIn(dialect, areNumbers ? compare(sign, left.asReal(), right.asReal())
                                       : compare(sign, left.shown(), right.shown()));
  }
  if (sign == "||" && left.kind == Value::Kind::kTruth && right.kind == left.kind)
    return Value::ofTruth(left.isTrue() || right.isTrue());
  if (sign == "||" || (sign == "+" && !areNumbers)) return Value::ofText(left.shown() + right.shown());

  const char op = sign == "div" ? '/' : (sign == "mod" ? '%' : sign[0]);
  const double a = left.asReal();
  const double b = right.asReal();
  if ((op == '/' || op == '%') && b == 0)
    throw Fault("This divides by zero. Test the divisor first, or change the input.");
  if (op == '^' && dialect == Dialect::kTextbook) return finite(std::pow(a, b));
  if (sign == "div") return Value::ofWhole(finite(a / b).asWhole());
  if (!isOneOf(op, U"+-*/%")) return wholeArithmetic(op, left.asWhole(), right.asWhole());
  const bool keepsFraction = op == '/' && dialect == Dialect::kTextbook && std::fmod(a, b) != 0;
  if (areWhole && !keepsFraction) return wholeArithmetic(op, left.whole, right.whole);
  if (op == '+' || op == '-') return finite(op == '+' ? a + b : a - b);
  return finite(op == '*' ? a * b : (op == '/' ? a / b : std::fmod(a, b)));
}

}  // namespace parselab::script
