#include "api/fields.h"

#include <array>

namespace parselab::api {
namespace {

const std::vector<std::string_view>& notationNames() {
  static const std::vector<std::string_view> names = {"textbook", "yacc", "jflap"};
  return names;
}

}  // namespace

Method methodOf(const Request& request) {
  const std::size_t index = request.oneOf("method", {"ll1", "lr0", "slr1", "lalr1", "lr1"});
  return index == 0 ? Method() : static_cast<LrMethod>(index - 1);
}

LrMethod lrMethodOf(const Request& request) {
  const Method method = methodOf(request);
  if (!method) throw BadRequest("LL(1) has no states. Choose an LR method.");
  return *method;
}

Reading readingOf(const Request& request) {
  Reading reading;
  if (!request.has("reading")) return reading;
  const Request fields = request.object("reading");
  if (fields.has("notation")) reading.notation = static_cast<Notation>(fields.oneOf("notation", notationNames()));
  if (fields.has("symbols")) reading.byLetters = fields.oneOf("symbols", {"words", "letters"}) == 1;
  if (fields.has("ebnf")) reading.isEbnf = fields.flag("ebnf", false);
  return reading;
}

const Parse& parseOf(Workspace& workspace, const Request& request) {
  Choices choices;
  for (const Request& choice : request.objects("choices")) {
    choices[static_cast<std::uint32_t>(choice.number("step"))] = choice.text("entry");
  }
  const Method method = methodOf(request);
  return workspace.parse(method, request.text("input"), choices);
}

StateId stateNumbered(const LrTable& table, std::size_t number) {
  if (number < table.rowCount()) return StateId(number);
  throw BadRequest("There is no state " + std::to_string(number) + ". The last is " +
                   std::to_string(table.rowCount() - 1) + ".");
}

Json toJson(const Reading& reading) {
  Json json = Json::object({{"notation", notationNames()[static_cast<std::size_t>(*reading.notation)]}});
  if (reading.byLetters) json.set("symbols", *reading.byLetters ? "letters" : "words");
  if (reading.isEbnf) json.set("ebnf", *reading.isEbnf);
  return json;
}

Json toJson(Span span, const LineIndex& lines) {
  const Position begin = lines.positionOf(span.begin);
  const Position end = lines.positionOf(span.end);
  return Json::object(
      {{"line", begin.line}, {"column", begin.column}, {"endLine", end.line}, {"endColumn", end.column}});
}

Json toJson(const Fix& fix, const LineIndex& lines) {
  const auto editJson = [&](const Edit& edit) {
    Json json = toJson(edit.span, lines);
    json.set("text", edit.text);
    return json;
  };
  return Json::object({{"title", fix.title}, {"edits", Json::array(fix.edits, editJson)}});
}

Json toJson(const Diagnostic& diagnostic, const LineIndex& lines) {
  constexpr std::array<const char*, 3> kSeverities = {"error", "warning", "info"};
  constexpr std::size_t kMostEdits = 1000;  // every reply carries the diagnostics, so they must stay small
  Json json = Json::object({{"severity", kSeverities[static_cast<std::size_t>(diagnostic.severity)]},
                            {"code", diagnostic.code},
                            {"message", diagnostic.message}});
  json.setAll(toJson(diagnostic.span, lines));
  Json fixes = Json::array();
  for (const Fix& fix : diagnostic.fixes) {
    if (fix.edits.size() <= kMostEdits) fixes.push(toJson(fix, lines));
  }
  json.set("fixes", fixes);
  return json;
}

Json toJson(const std::vector<Action>& actions) {
  return Json::array(actions, [](Action action) { return action.text(); });
}

Json namesOf(const Grammar& grammar, std::span<const SymbolId> symbols) {
  return Json::array(symbols, [&](SymbolId symbol) { return Json(grammar.name(symbol)); });
}

Json namesOf(const Grammar& grammar, Bits terminals) {
  Json names = Json::array();
  forEach<SymbolId>(terminals, [&](SymbolId terminal) { names.push(grammar.name(terminal)); });
  return names;
}

Json itemJson(const Grammar& grammar, ItemId item) {
  return Json::object({{"rule", grammar.ruleOf(item)}, {"dot", grammar.dotOf(item)}});
}

}  // namespace parselab::api
