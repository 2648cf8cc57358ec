#include "script/program.h"

#include <algorithm>
#include <array>
#include <cstdlib>
#include <utility>

#include "script/built_ins.h"
#include "script/operators.h"
#include "support/limits.h"
#include "support/spelling.h"
#include "support/utf8.h"

namespace parselab::script {
namespace {

using Op = Instruction::Op;
using TokenKind = Token::Kind;

// C's, loosest first.
constexpr std::array<std::string_view, 10> kLevels = {" || or ", " && and ",    " | ",     " ^ ",   " & ",
                                                      " == != ", " < > <= >= ", " << >> ", " + - ", " * / % div mod "};

// Recursive descent, which limits::kNesting keeps shallow.
class Compiler {
 public:
  Compiler(std::string_view text, Span range, Dialect dialect)
      : text_(text), tokenizer_(text, range, dialect), isC_(dialect == Dialect::kC), token_(tokenizer_.next()) {}

  Program action() && {
    while (token_.kind != TokenKind::kEnd) {
      const Span first = token_.span;
      statement();
      if (!code_.empty()) program_.statements.push_back({std::exchange(code_, {}), first.through(lastWord_)});
    }
    return std::move(program_);
  }

  Program wholeExpression() && {
    const Span first = token_.span;
    expression();
    if (token_.kind != TokenKind::kEnd) refuse("the end");
    program_.statements.push_back({std::move(code_), first.through(lastWord_)});
    return std::move(program_);
  }

 private:
  class Deeper {
   public:
    explicit Deeper(std::size_t& depth) : depth_(depth) { checkNesting(++depth_, "An action"); }
    ~Deeper() { --depth_; }

   private:
    std::size_t& depth_;
  };

  Token take() {
    if (!token_.is(";")) lastWord_ = token_.span;
    return std::exchange(token_, tokenizer_.next());
  }
  bool skip(std::string_view word) {
    if (!token_.is(word)) return false;
    take();
    return true;
  }
  void expect(std::string_view word) {
    if (!skip(word)) refuse(cite(word));
  }
  [[noreturn]] void refuse(const std::string& wanted) const {
    if (token_.kind == TokenKind::kUnclosed) throw BadGrammar("This quote is never closed. Close it.", token_.span);
    const std::string found = token_.kind == TokenKind::kEnd ? "ends" : "has " + cite(token_.span.of(text_));
    throw BadGrammar("The action " + found + " where it needs " + wanted + ".", token_.span);
  }
  [[nodiscard]] Token following() const { return Tokenizer(tokenizer_).next(); }
  [[nodiscard]] bool seesType() const { return isC_ && token_.kind == TokenKind::kName && typeOfWord(token_.text); }

  std::size_t emit(Op op, std::int64_t operand = 0, Span span = {}, std::string name = {}) {
    budget_.spend(1);
    code_.push_back({op, static_cast<std::int32_t>(operand), span, std::move(name)});
    return code_.size() - 1;
  }
  void land(std::size_t jump) { code_[jump].operand = static_cast<std::int32_t>(code_.size() - jump); }
  void jumpBack(std::size_t to) { emit(Op::kJump, -static_cast<std::int64_t>(code_.size() - to)); }
  void constant(Value value) {
    emit(Op::kConstant, static_cast<std::int64_t>(program_.constants.size()));
    program_.constants.push_back(std::move(value));
  }
  void access(Op op, Reference reference) {
    emit(op, static_cast<std::int64_t>(program_.references.size()), reference.span);
    program_.references.push_back(std::move(reference));
  }

  void statement() {
    const Deeper deeper(depth_);
    if (skip(";") || skip(",")) return;
    if (token_.is("{") || (!isC_ && token_.is("begin"))) {
      for (const char* closer = take().is("{") ? "}" : "end"; !skip(closer);) statement();
    } else if (skip("if")) {
      condition();
      branches([&] { statement(); }, false);
    } else if (isC_ && (token_.is("while") || token_.is("for"))) {
      loop();
    } else if (seesType()) {
      declaration();
    } else if (isC_ && isListed(token_.text, " return YYACCEPT YYABORT YYERROR ") && token_.kind == TokenKind::kName) {
      const Token word = take();
      if (word.is("return") && !token_.is(";")) discarded();
      emit(Op::kCallForEffect, 0, word.span, "exit");
    } else {
      discarded();
      if (!skip(";") && isC_ && !token_.is(",") && !token_.is("}") && token_.kind != TokenKind::kEnd) refuse("“;”");
    }
  }

  void discarded() {
    const std::size_t begin = code_.size();
    expression();
    const auto isJump = [](const Instruction& each) { return each.op == Op::kJump; };
    const auto jump = std::find_if(code_.rbegin(), code_.rend() - static_cast<std::ptrdiff_t>(begin), isJump);
    const bool isSkipped =
        jump != code_.rend() - static_cast<std::ptrdiff_t>(begin) && jump->operand > jump - code_.rbegin();
    if (code_.back().op == Op::kCall && !isSkipped) {
      code_.back().op = Op::kCallForEffect;
    } else {
      emit(Op::kDrop);
    }
  }

  // In a textbook's condition, `=` compares.
  void condition() {
    const bool wasInCondition = std::exchange(isInCondition_, !isC_);
    if (isC_) expect("(");
    expression();
    isC_ ? expect(")") : static_cast<void>(skip("then"));
    isInCondition_ = wasInCondition;
  }

  template <class Branch>
  void branches(Branch branch, bool needsElse, const char* divider = "else") {
    const std::size_t toElse = emit(Op::kJumpUnless);
    branch();
    if (!needsElse && !token_.is(divider)) return land(toElse);
    expect(divider);
    const std::size_t toEnd = emit(Op::kJump);
    land(toElse);
    branch();
    land(toEnd);
  }

  void loop() {
    const bool isFor = take().is("for");
    expect("(");
    if (isFor) statement();
    const std::size_t test = code_.size();
    expression();
    const std::size_t toEnd = emit(Op::kJumpUnless);
    const std::size_t toBody = emit(Op::kJump);
    if (isFor) expect(";");
    if (!token_.is(")")) discarded();
    expect(")");
    jumpBack(test);
    land(toBody);
    statement();
    jumpBack(toBody + 1);
    land(toEnd);
  }

  CType typeName() {
    CType type = CType::kAny;
    while (seesType()) type = std::max(type, *typeOfWord(take().text));
    while (skip("*")) type = CType::kAny;
    return type;
  }

  void declaration() {
    const CType type = typeName();
    do {
      if (token_.kind != TokenKind::kName) refuse("a variable's name");
      const Token name = take();
      skip("=") ? static_cast<void>(expression()) : constant(Value::ofWhole(0));
      access(Op::kStore, {Reference::Kind::kVariable, name.text, "", name.span, type});
      emit(Op::kDrop);
    } while (skip(","));
    expect(";");
  }

  // Each of these tells whether what it read can be assigned to.
  bool expression() {
    const Deeper deeper(depth_);
    const bool isPlace = binary();
    if (skip("?")) {
      branches([&] { expression(); }, true, ":");
      return false;
    }
    if (token_.kind != TokenKind::kSign || !isListed(token_.text, " = += -= *= /= %= ")) return isPlace;
    assign(take(), isPlace, [&] { expression(); });
    return false;
  }

  template <class Operand>
  void assign(const Token& sign, bool isPlace, Operand operand) {
    if (!isPlace) throw BadGrammar("Only $$, an attribute or a variable can be assigned to.", sign.span);
    Instruction place = code_.back();
    code_.pop_back();
    if (!sign.is("=")) {
      if (place.op == Op::kLoadElement) emit(Op::kDuplicate);
      code_.push_back(place);
    }
    operand();
    if (!sign.is("=")) emit(Op::kBinary, 0, sign.span, sign.text.substr(0, 1));
    place.op = place.op == Op::kLoad ? Op::kStore : Op::kStoreElement;
    code_.push_back(place);
  }

  [[nodiscard]] std::size_t levelAhead() const {
    if (token_.kind != TokenKind::kSign && (token_.kind != TokenKind::kName || isC_)) return kLevels.size();
    const std::string_view sign = isInCondition_ && token_.is("=") ? "==" : std::string_view(token_.text);
    return std::find_if(kLevels.begin(), kLevels.end(), [&](std::string_view each) { return isListed(sign, each); }) -
           kLevels.begin();
  }

  // An operator whose right side is still being read. That of `and` or `or` runs only if it matters, and has a jump
  // over it.
  struct Pending {
    Token sign;
    std::size_t level;
    std::optional<std::size_t> jump;
  };

  bool binary() {
    bool isPlace = unary();
    for (std::vector<Pending> pending;; isPlace = false) {
      const std::size_t level = levelAhead();
      for (; !pending.empty() && (level == kLevels.size() || pending.back().level >= level); pending.pop_back())
        finish(pending.back());
      if (level == kLevels.size()) return isPlace;
      Pending& next = pending.emplace_back(Pending{take(), level, {}});
      if (level <= 1 && (isC_ || !next.sign.is("||"))) {
        if (level == 0) emit(Op::kUnary, 0, next.sign.span, "!");
        next.jump = emit(Op::kJumpUnless);
      }
      unary();
    }
  }

  void finish(const Pending& pending) {
    const auto& [sign, level, jump] = pending;
    if (!jump) {
      emit(Op::kBinary, 0, sign.span, sign.is("=") ? "==" : sign.text);
      return;
    }
    for (int twice = 0; twice < 2; ++twice) emit(Op::kUnary, 0, sign.span, "!");
    const std::size_t toEnd = emit(Op::kJump);
    land(*jump);
    constant(truthIn(isC_ ? Dialect::kC : Dialect::kTextbook, level == 0));
    land(toEnd);
  }

  bool unary() {
    const auto one = [&] { constant(Value::ofWhole(1)); };
    const auto operand = [&] {
      const Deeper deeper(depth_);
      return unary();
    };
    if (token_.is("++") || token_.is("--")) {
      const Token sign = take();
      assign(sign, operand(), one);
    } else if (token_.is("-") || token_.is("+") || token_.is("!") || token_.is("~") || token_.is("*") ||
               (!isC_ && token_.is("not"))) {
      const Token sign = take();
      operand();
      emit(Op::kUnary, 0, sign.span, sign.is("not") ? "!" : sign.text);
    } else if (isC_ && token_.is("(") && following().kind == TokenKind::kName && typeOfWord(following().text)) {
      const Span span = take().span;
      const CType type = typeName();
      expect(")");
      operand();
      emit(Op::kConvert, static_cast<std::int64_t>(type), span);
    } else {
      return postfix();
    }
    return false;
  }

  bool postfix() {
    bool isPlace = primary();
    for (; token_.is("["); isPlace = false) {
      const Span span = take().span;
      const bool isArray = isPlace && program_.references[code_.back().operand].kind == Reference::Kind::kVariable;
      const Instruction array = code_.back();
      if (isArray) code_.pop_back();
      expression();
      expect("]");
      emit(isArray ? Op::kLoadElement : Op::kIndex, array.operand, span);
      if (isArray && !token_.is("[")) break;
    }
    if (!token_.is("++") && !token_.is("--")) return isPlace;
    const Token sign = take();
    assign(sign, isPlace, [&] { constant(Value::ofWhole(1)); });
    constant(Value::ofWhole(1));
    emit(Op::kBinary, 0, sign.span, sign.is("++") ? "-" : "+");
    return false;
  }

  bool primary() {
    if (token_.is("$$") || token_.is("$")) return dollar();
    if (skip("(")) {
      expression();
      expect(")");
    } else if (!isC_ && skip("if")) {
      condition();
      branches([&] { expression(); }, true);
    } else if (token_.kind == TokenKind::kName) {
      return named();
    } else if (token_.kind == TokenKind::kNumber) {
      number();
    } else if (token_.kind == TokenKind::kCharacter && !token_.text.empty()) {
      constant({Value::Kind::kCharacter, toUtf32(take().text)[0]});
    } else if (token_.kind == TokenKind::kString) {
      std::string text = take().text;
      while (isC_ && token_.kind == TokenKind::kString) text += take().text;
      constant(Value::ofText(std::move(text)));
    } else {
      refuse("a value");
    }
    return false;
  }

  void number() {
    std::string digits = token_.text;
    const bool isHex = lowerCased(digits).starts_with("0x");
    while (isOneOf(digits.back(), isHex ? U"uUlL" : U"uUlLfF")) digits.pop_back();
    const bool isWhole = isHex || (isC_ && digits[0] == '0' && std::all_of(digits.begin(), digits.end(), isDigit));
    const Value value = isWhole ? Value::ofWhole(std::strtoll(digits.c_str(), nullptr, 0)) : Value::ofLexeme(digits);
    if (!value.isNumber()) refuse("a number");
    take();
    constant(value);
  }

  bool dollar() {
    Reference value{Reference::Kind::kValue, "$", "", token_.span};
    if (take().is("$")) {
      if (skip("<")) {
        value.detail = take().text;
        expect(">");
      }
      const bool isBracketed = skip("[");
      value.name = skip("-") ? "-" : "";
      if (token_.kind != TokenKind::kNumber && token_.kind != TokenKind::kName && !token_.is("$")) refuse("a position");
      value.name += take().text;
      if (isBracketed) expect("]");
    }
    value.span = value.span.through(lastWord_);
    access(Op::kLoad, std::move(value));
    return true;
  }

  bool named() {
    Token name = take();
    if (name.is("new") && token_.kind == TokenKind::kName) name.text += take().text;
    name.span = name.span.through(lastWord_);
    if (skip("(")) {
      call(name);
    } else if (name.is("true") || name.is("false")) {
      constant(truthIn(isC_ ? Dialect::kC : Dialect::kTextbook, name.is("true")));
    } else if (isListed(name.text, " nil null NULL nullptr ")) {
      constant({Value::Kind::kNil});
    } else if (name.is("M_PI")) {
      constant(Value::ofReal(3.14159265358979323846));
    } else if (token_.is(".") && following().kind == TokenKind::kName) {
      take();
      const Token attribute = take();
      access(Op::kLoad, {Reference::Kind::kAttribute, name.text, attribute.text, name.span.through(attribute.span)});
      return true;
    } else {
      access(Op::kLoad, {Reference::Kind::kVariable, name.text, "", name.span});
      return true;
    }
    return false;
  }

  // Textbooks leave the commas out of gen(x '=' y).
  void call(const Token& name) {
    std::int64_t count = 0;
    for (; !skip(")"); ++count) {
      if (count > 0 && !skip(",") && isC_) refuse("“,”");
      expression();
    }
    const Span span = name.span.through(lastWord_);
    emit(Op::kCall, count, span, builtInFor(name.text, count, span));
  }

  std::string_view text_;
  Tokenizer tokenizer_;
  bool isC_;
  bool isInCondition_ = false;
  Token token_;
  Span lastWord_;
  std::size_t depth_ = 0;
  Budget budget_ = grammarTokenBudget();
  std::vector<Instruction> code_;
  Program program_;
};

}  // namespace

Program compileAction(std::string_view text, Span braces, Dialect dialect) {
  std::size_t begin = braces.begin;
  std::size_t end = braces.end - 1;
  decodeUtf8(text, begin);
  while (end > begin && continuesCharacter(text[end])) --end;
  return Compiler(text, spanOf(begin, std::max(begin, end)), dialect).action();
}

Program compileExpression(std::string_view text, Span range) {
  return Compiler(text, range, Dialect::kC).wholeExpression();
}

}  // namespace parselab::script
