#include "emit/sheets.h"

#include <algorithm>
#include <utility>

#include "support/limits.h"

namespace parselab {
namespace {

Phrase listOf(const Grammar& grammar, Bits terminals) {
  std::vector<SymbolId> members;
  forEach<SymbolId>(terminals, [&](SymbolId terminal) { members.push_back(terminal); });
  return Phrase().add(grammar, members, " ");
}

std::vector<Phrase> headerOf(const char* corner, const Grammar& grammar, bool withNonterminals) {
  std::vector<Phrase> header{corner};
  for (const SymbolId id : grammar.terminals()) header.push_back(Phrase().add(grammar, id));
  for (const SymbolId id : grammar.nonterminals()) {
    if (withNonterminals && id != grammar.goal()) header.push_back(Phrase().add(grammar, id));
  }
  return header;
}

Phrase stackOf(const Grammar& grammar, const Trace& trace, FrameId top) {
  const bool hasStates = trace.isBottomUp();
  std::vector<FrameId> frames;
  for (; top != Stacks::kBottom; top = trace.stacks[top].below) frames.push_back(top);
  Phrase phrase;
  if (hasStates) phrase.add("0");
  bool isEmpty = !hasStates;
  if (!hasStates && !grammar.hasOwnEndMarker()) {
    phrase.add(grammar, grammar.endMarker());
    isEmpty = false;
  }
  for (auto id = frames.rbegin(); id != frames.rend(); ++id, isEmpty = false) {
    const Frame& frame = trace.stacks[*id];
    phrase.add(isEmpty ? "" : " ").add(grammar, frame.symbol);
    if (hasStates) phrase.add(" " + std::to_string(frame.state));
  }
  return phrase;
}

Phrase actionOf(const Grammar& grammar, const Trace& trace, const Step& step) {
  switch (step.action.kind()) {
    case Action::Kind::kShift:
      return "shift " + std::to_string(step.action.target());
    case Action::Kind::kReduce:
      return Phrase("reduce by ").addRule(grammar, step.action.rule());
    case Action::Kind::kPredict:
      return Phrase("expand ").addRule(grammar, step.action.rule());
    case Action::Kind::kMatch:
      return Phrase("match ").add(grammar, trace.stacks[step.top].symbol);
    case Action::Kind::kAccept:
      return "accept";
    default:
      return trace.outcome == Outcome::kLooped ? "stop: endless loop" : "error";
  }
}

}  // namespace

std::string setsSheet(const Grammar& grammar, const Sets& sets, SheetFormat format) {
  Sheet sheet(format, "l|cll", {"Nonterminal", "Nullable", "FIRST", "FOLLOW"});
  for (const SymbolId id : grammar.writtenNonterminals()) {
    Phrase first = listOf(grammar, sets.first[id]);
    if (sets.nullable[id]) first.add(sizeOf(sets.first[id]) == 0 ? "ε" : " ε");
    sheet.addRow(
        {Phrase().add(grammar, id), sets.nullable[id] ? "yes" : "no", first, listOf(grammar, sets.follow[id])});
  }
  return std::move(sheet).finish();
}

std::string tableSheet(const Grammar& grammar, const LlTable& table, SheetFormat format) {
  checkExportSize(grammar.writtenNonterminals().size() * grammar.terminalCount() * 4);
  Sheet sheet(format, "l|" + std::string(grammar.terminalCount(), 'l'), headerOf("Nonterminal", grammar, false));
  std::vector<Action> actions;
  for (const SymbolId row : grammar.writtenNonterminals()) {
    std::vector<Phrase> cells(1 + grammar.terminalCount());
    cells[0].add(grammar, row);
    forEach<SymbolId>(table.tokensOf(row), [&](SymbolId token) {
      table.findActions(row, token, actions);
      for (const Action action : actions)
        cells[1 + token].add(action == actions[0] ? "" : " / ").addRule(grammar, action.rule());
    });
    sheet.addRow(cells);
  }
  return std::move(sheet).finish();
}

// What precedence set aside follows the entry, in brackets as in Bison's reports.
std::string tableSheet(const Grammar& grammar, const LrTable& table, SheetFormat format) {
  checkExportSize(std::uint64_t{table.rowCount()} * grammar.symbolCount() * 4);
  const std::size_t gotoColumns = grammar.nonterminals().size() - 1;
  Sheet sheet(format, "r|" + std::string(grammar.terminalCount(), 'c') + "|" + std::string(gotoColumns, 'c'),
              headerOf("State", grammar, true));
  Cell cell;
  for (const StateId state : IdRange<StateId>(0, table.rowCount())) {
    std::vector<Phrase> cells(1 + grammar.terminalCount() + gotoColumns);
    cells[0].add(std::to_string(state));
    forEach<SymbolId>(table.tokensOf(state), [&](SymbolId token) {
      table.findCell(state, token, cell);
      for (const Action action : cell.actions)
        cells[1 + token].add((action == cell.actions[0] ? "" : "/") + action.text());
      for (const Action action : cell.setAside) cells[1 + token].add(" [" + table.textOf(action) + "]");
    });
    for (const StateId target : table.automaton().gotos(state, grammar)) {
      const SymbolId symbol = table.automaton().accessingSymbol[target];
      cells[symbol < grammar.goal() ? 1 + symbol : symbol].add(std::to_string(target));
    }
    sheet.addRow(cells);
  }
  return std::move(sheet).finish();
}

std::string traceSheet(const Grammar& grammar, const Trace& trace, const std::vector<std::string>& words,
                       SheetFormat format) {
  checkExportSize(std::uint64_t{trace.steps.size()} * words.size() * 4);
  Sheet sheet(format, "r|lrl", {"Step", "Stack", "Input", "Action"});
  std::size_t number = 0;
  for (const Step& step : trace.steps) {
    Phrase input;
    for (std::size_t at = step.position; at < words.size(); ++at)
      input.add(words[at], Phrase::Role::kTerminal).add(" ");
    if (!trace.hasReadEnd(step, grammar)) input.add(grammar, grammar.endMarker());
    sheet.addRow({std::to_string(++number), stackOf(grammar, trace, step.top), input, actionOf(grammar, trace, step)});
  }
  return std::move(sheet).finish();
}

std::string grammarAsLatex(const Grammar& grammar) {
  std::string text = "\\begin{tabular}{rrcl}\n";
  SymbolId lhs;
  for (const RuleId id : grammar.writtenRules()) {
    const bool continues = std::exchange(lhs, grammar.rule(id).lhs) == grammar.rule(id).lhs;
    text += "(" + std::to_string(id) + ") & " +
            (continues ? " & $\\mid$" : Phrase().add(grammar, lhs).latex() + " & $\\to$");
    text += " & " + Phrase().addBody(grammar, id).latex() + " \\\\\n";
    checkExportSize(text.size());
  }
  return text + "\\end{tabular}\n";
}

}  // namespace parselab
