#include "notation/textbook/latex.h"

#include <algorithm>
#include <array>
#include <optional>

#include "notation/textbook/characters.h"
#include "support/utf8.h"

namespace parselab::textbook {
namespace {

struct Commands {
  std::u32string_view prints;
  std::string_view names;
};

constexpr std::array<Commands, 40> kCommands = {{
    {U"→", " to rightarrow longrightarrow mapsto longmapsto rarr textrightarrow ra "},
    {U"⇒", " Rightarrow Longrightarrow implies "},
    {U"::=", " Coloneqq "},
    {U":=", " coloneqq "},
    {U"|", " mid vert textbar alt "},
    {U"ε", " epsilon varepsilon eps textepsilon "},
    {U"λ", " lambda "},
    {U"Λ", " Lambda "},
    {U"∈", " in "},
    {U"∅", " emptyset varnothing "},
    {U"′", " prime "},
    {U"<", " langle lt textless "},
    {U">", " rangle gt textgreater "},
    {U"{", " lbrace "},
    {U"}", " rbrace "},
    {U"[", " lbrack "},
    {U"]", " rbrack "},
    {U"\\", " backslash textbackslash "},
    {U"^", " textasciicircum "},
    {U"~", " sim textasciitilde "},
    {U"*", " ast star "},
    {U"×", " times "},
    {U"÷", " div "},
    {U"·", " cdot "},
    {U"≤", " le leq "},
    {U"≥", " ge geq "},
    {U"≠", " ne neq "},
    {U"∧", " land wedge "},
    {U"∨", " lor vee "},
    {U"¬", " neg lnot "},
    {U"∪", " cup "},
    {U"↑", " uparrow "},
    {U"α", " alpha "},
    {U"β", " beta "},
    {U"γ", " gamma "},
    {U"...", " dots ldots cdots "},
    {U"  ", " quad qquad hfill "},
    {U" ", " enspace thinspace space "},
    {U"\n", " newline cr par item "},
    {U"",
     " left right big Big bigl bigr displaystyle nonumber notag noindent hline centering tt it bf rm sf em"
     " ttfamily itshape bfseries small "},
}};

// These print their argument in another font.
constexpr std::string_view kFonts =
    " text textbf textit texttt textrm textsf textsc textnormal textup emph mathbf mathit mathtt mathrm mathsf mathcal"
    " mathbb boldsymbol operatorname mbox underline mathord mathrel mathbin ensuremath ";
// These print nothing, and neither do their arguments.
constexpr std::string_view kSilent =
    " begin end label tag hspace vspace phantom hphantom documentclass usepackage setlength ";

std::optional<std::u32string_view> printedBy(std::string_view name) {
  for (const Commands& each : kCommands) {
    if (isListed(name, each.names)) return each.prints;
  }
  return std::nullopt;
}

// The name of the command whose backslash is at `at`.
std::string nameAt(std::u32string_view text, std::size_t at) {
  constexpr std::size_t kLongestName = 24;
  std::string name;
  for (++at; at < text.size() && isAsciiLetter(text[at]) && name.size() < kLongestName; ++at)
    name += static_cast<char>(text[at]);
  return name;
}

std::u32string_view lineFrom(std::u32string_view text, std::size_t at) {
  return text.substr(at, std::min(text.find('\n', at), text.size()) - at);
}

class LatexStripper {
 public:
  LatexStripper(const Text& text, Diagnostics& diagnostics)
      : text_(text), from_(text.characters), diagnostics_(diagnostics) {
    hasColumns_ = from_.find(U"\\begin") != kNowhere || from_.find(U"\\\\") != kNowhere ||
                  from_.find(U"&\\") != kNowhere || from_.find(U"& \\") != kNowhere;
  }

  Text run() && {
    for (bool beginsLine = true; at_ < from_.size();) {
      if (beginsLine) beginLine();
      if (at_ == from_.size()) break;
      beginsLine = from_[at_] == '\n';
      begin_ = at_;
      step(from_[at_++]);
    }
    return std::move(result_);
  }

 private:
  enum class Group { kPrinted, kHidden, kWord };

  void print(std::u32string_view characters) { result_.append(characters, text_.spanOf(begin_, at_)); }
  [[nodiscard]] bool sees(std::u32string_view wanted) const { return from_.substr(at_).starts_with(wanted); }

  // A lone dollar sign late in a line is an end marker that its author forgot to escape.
  void beginLine() {
    const std::u32string_view line = lineFrom(from_, at_);
    std::size_t dollars = 0;
    for (std::size_t i = 0; i < line.size(); ++i) dollars += line[i] == '$' && (i == 0 || line[i - 1] != '\\') ? 1 : 0;
    const std::size_t first = line.find_first_not_of(U" \t");
    dropsDollars_ = dollars > 1 || (first != kNowhere && line[first] == '$');
    isDirectiveLine_ = first != kNowhere && line[first] == '%';
    if (first != kNowhere) at_ += first;  // indentation means nothing in LaTeX
  }

  void step(char32_t c) {
    if (c == '\\' && at_ < from_.size()) {
      if (isAsciiLetter(from_[at_])) {
        readCommand();
      } else {
        readEscape(from_[at_++]);
      }
    } else if (c == '%' && !isDirectiveLine_ && hasColumns_ && !sees(U"prec") && !sees(U"empty")) {
      at_ += lineFrom(from_, at_).size();
    } else if (c == '{' || c == '}') {
      readBrace(c);
    } else if (c == '_' && sees(U"{")) {
      print(U"_");
      openGroup(Group::kHidden);
    } else if (c == '^' && (sees(U"\\prime") || sees(U"{\\prime") || sees(U"{'") || sees(U"'"))) {
      if (sees(U"{")) openGroup(Group::kHidden);
    } else if (c == '~' || (c == '&' && hasColumns_)) {
      print(U" ");
    } else if (c != '$' || !dropsDollars_) {
      print({&c, 1});
    }
  }

  void openGroup(Group group) {
    ++at_;
    groups_.push_back(group);
  }

  void readBrace(char32_t c) {
    if (c == '{') {
      const bool isHidden = sees(U"}") || (sees(U"\\") && (printedBy(nameAt(from_, at_)) == U"" || sees(U"\\mid")));
      groups_.push_back(isHidden ? Group::kHidden : Group::kPrinted);
      if (!isHidden) print(U"{");
      return;
    }
    const Group group = groups_.empty() ? Group::kPrinted : groups_.back();
    if (!groups_.empty()) groups_.pop_back();
    if (group == Group::kPrinted) print(U"}");
    if (group == Group::kWord && !sees(U"'") && !sees(U"^") && !sees(U"_")) print(U" ");
  }

  void readEscape(char32_t c) {
    if (c == '\\') {
      if (sees(U"[") && at_ + 1 < from_.size() && isOneOf(from_[at_ + 1], U"0123456789-.")) skipArgument('[', ']');
      print(U"\n");
      while (sees(U" ")) ++at_;
    } else if (isOneOf(c, U",;:! >/")) {
      print(U" ");
    } else if (c == '|') {
      print(U"|");
    } else if (!isOneOf(c, U"[]()")) {
      print({&c, 1});
    }
  }

  bool skipArgument(char32_t open, char32_t close) {
    if (!sees({&open, 1})) return false;
    for (std::size_t depth = 0; at_ < from_.size() && from_[at_] != '\n';) {
      const char32_t c = from_[at_++];
      if (c == open) ++depth;
      if (c == close && --depth == 0) break;
    }
    return true;
  }

  void readCommand() {
    const std::string name = nameAt(from_, begin_);
    at_ += name.size();
    if (const auto printed = printedBy(name)) {
      // A command's name ends at a space, which TeX does not print.
      while (printed == U">" && result_.characters.ends_with(' ') && name == "rangle") dropLast();
      print(*printed);
      while (name == "langle" && sees(U" ")) ++at_;
    } else if (isListed(name, kSilent)) {
      if (sees(U"*")) ++at_;
      while (skipArgument('{', '}') || skipArgument('[', ']')) continue;
      if (name == "begin" || name == "end") print(U"\n");
    } else if (sees(U"{")) {
      if (!isListed(name, kFonts)) reportUnknown(name, "so only its argument is read");
      openText();
    } else if (!isListed(name, kFonts)) {
      reportUnknown(name, "so it is read as a name");
      print({&kKeepWhole, 1});
      print(toUtf32(name) + U" ");
    }
  }

  void dropLast() {
    result_.characters.pop_back();
    result_.origins.pop_back();
  }

  void openText() {
    std::size_t end = at_ + 1;
    while (end < from_.size() && isAsciiLower(from_[end])) ++end;
    const bool isWord = end > at_ + 2 && end < from_.size() && from_[end] == '}' && !result_.characters.ends_with('_');
    openGroup(isWord ? Group::kWord : Group::kHidden);
    if (isWord) print({&kKeepWhole, 1});
  }

  void reportUnknown(const std::string& name, const char* outcome) {
    diagnostics_.warning("unknown-command", text_.spanOf(begin_, at_),
                         cite("\\" + name) + " is not a LaTeX command that ParseLab knows, " + outcome +
                             ". If that is wrong, write out what it prints.");
  }

  const Text& text_;
  std::u32string_view from_;
  Diagnostics& diagnostics_;
  Text result_;
  std::vector<Group> groups_;
  std::size_t at_ = 0;
  std::size_t begin_ = 0;
  bool hasColumns_ = false;
  bool dropsDollars_ = false;
  bool isDirectiveLine_ = false;
};

}  // namespace

bool looksLikeLatex(const Text& text) {
  constexpr std::string_view kTelling =
      " to rightarrow longrightarrow Rightarrow mapsto mid vert epsilon varepsilon lambda begin langle prime ";
  const std::u32string_view all = text.characters;
  for (std::size_t at = all.find('\\'); at != std::u32string_view::npos; at = all.find('\\', at + 2)) {
    const bool isQuoted = at > 0 && isOneOf(all[at - 1], U"'\"") && (at == 1 || all[at - 2] == ' ');
    const std::string name = nameAt(all, at);
    if (!isQuoted && name.size() > 1 && (isListed(name, kTelling) || isListed(name, kFonts))) return true;
  }
  const std::size_t first = all.find_first_not_of(U" \t\n");
  return first != std::u32string_view::npos && all[first] == '$' &&
         all.find('$', first + 1) != std::u32string_view::npos;
}

Text stripLatex(const Text& text, Diagnostics& diagnostics) { return LatexStripper(text, diagnostics).run(); }

}  // namespace parselab::textbook
