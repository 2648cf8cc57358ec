#pragma once

#include <array>
#include <memory>
#include <optional>
#include <string>

#include "ll/ll_table.h"
#include "lr/item_sets.h"
#include "lr/lr_table.h"
#include "notation/input.h"
#include "notation/source.h"
#include "support/line_index.h"
#include "trace/run.h"

namespace parselab::api {

// An LR method, or none for LL(1).
using Method = std::optional<LrMethod>;

struct Parse {
  Method method;
  std::string text;
  Choices choices;
  Input input;
  Trace trace;

  // The terminal's name, or the word as it was typed if it is no terminal.
  [[nodiscard]] std::string_view wordAt(std::size_t position, const Grammar& grammar) const {
    const SymbolId token = trace.lookahead(position, grammar);
    return token.exists() ? grammar.name(token) : input.spans[position].of(text);
  }
};

// One grammar and everything worked out from it so far. Each stage is computed when first asked for.
class Workspace {
 public:
  // `mostStates` is the limit for requests that do not lower it.
  Workspace(std::string text, const Reading& fixed, std::size_t mostStates);
  Workspace(const Workspace&) = delete;
  Workspace& operator=(const Workspace&) = delete;

  [[nodiscard]] bool isFor(const std::string& text, const Reading& fixed, std::size_t mostStates) const;
  // Whether it holds too much memory to keep once another grammar comes.
  [[nodiscard]] bool isLarge() const;
  // Applies to the calls that follow, also where the automaton is already built.
  void limitStates(std::size_t mostStates) { currentMostStates_ = mostStates; }

  [[nodiscard]] const std::string& text() const { return text_; }
  [[nodiscard]] const LineIndex& lines() const { return lines_; }
  [[nodiscard]] const Source& source() const { return source_; }

  // The rest need a grammar without errors.
  [[nodiscard]] const Grammar& grammar() const { return *source_.grammar; }
  const Sets& sets();
  const LlTable& llTable();
  const LrTable& lrTable(LrMethod method);
  ItemSets& itemSets(LrMethod method);
  std::unique_ptr<Driver> driver(Method method);
  const Parse& parse(Method method, const std::string& input, const Choices& choices);

 private:
  static constexpr std::size_t kLrMethods = 4;

  std::string text_;
  Reading fixed_;
  std::size_t mostStates_;
  std::size_t currentMostStates_;
  Source source_;
  LineIndex lines_;

  std::optional<Sets> sets_;
  std::optional<LlTable> llTable_;
  std::shared_ptr<const Automaton> lr0_;
  std::shared_ptr<const Automaton> lr1_;
  std::array<std::optional<LrTable>, kLrMethods> lrTables_;
  std::array<std::optional<ItemSets>, kLrMethods> itemSets_;
  std::optional<Parse> lastParse_;
};

}  // namespace parselab::api
