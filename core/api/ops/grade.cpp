#include "api/lexers.h"
#include "api/parses.h"
#include "api/prose.h"
#include "exercise/marking.h"
#include "explain/why_cell.h"
#include "notation/read.h"

namespace parselab::api {
namespace {

// In the order of the names that the request uses.
enum class Task { kNullable, kFirst, kFollow, kItems, kTable, kParse, kClasses, kRewrite };

WrittenLists listsIn(const Request& object) {
  WrittenLists lists;
  for (const std::string& name : object.fields())
    lists.emplace_back(name, object.has(name.c_str()) ? object.texts(name.c_str()) : std::vector<std::string>());
  return lists;
}

std::vector<WrittenRow> rowsIn(const Request& request, const char* cells) {
  if (!request.has("answer")) throw BadRequest("The request needs the field “answer”: an array of rows.");
  std::vector<WrittenRow> rows;
  for (const Request& row : request.objects("answer")) {
    rows.push_back({row.texts("name").empty() ? "" : row.texts("name")[0],
                    row.has(cells) ? listsIn(row.object(cells)) : WrittenLists(),
                    row.has("items") ? row.texts("items") : std::vector<std::string>()});
  }
  return rows;
}

Mistakes markClasses(const Call& call) {
  const Request answer = call.request.object("answer");
  Mistakes mistakes;
  for (const Method& method : Method::all()) {
    if (method.k > 1 || method == Method::of(LrMethod::kIelr1)) continue;
    Subject& subject = call.workspace.inquiry(method).subject;
    const Clashes& clashes = subject.table.clashes();
    if (answer.flag(std::string(method.key).c_str(), false) == clashes.isEmpty()) continue;
    const char* hint = clashes.isEmpty() ? "Build the {0} table: does any cell really get two entries?"
                                         : "Build the {0} table, and look for a cell with two entries.";
    mistakes.push_back(
        {"wrong-class", std::string(method.key), "", subject.say(hint, {method.name}), [&subject, &clashes] {
           if (clashes.isEmpty())
             return Explanation{
                 subject.say("No cell of the {0} table has more than one entry.", {subject.method.name})};
           return whyCell(subject, (clashes.conflicts.empty() ? clashes.settled : clashes.conflicts)[0], false);
         }});
  }
  return mistakes;
}

Mistakes markRewritten(const Call& call, Json& reply) {
  constexpr std::size_t kLongest = 30;
  const Request& request = call.request;
  const auto aim = static_cast<Aim>(request.has("aim") ? request.oneOf("aim", {"same", "left-recursion", "left-factor",
                                                                               "ll1", "empty", "unit", "cnf"})
                                                       : 0);
  const Source source = readGrammar(request.text("answer"));
  if (!source.grammar) {
    Mistakes mistakes;
    const LineIndex lines(request.text("answer"));
    for (const Diagnostic& each : source.diagnostics.inTextOrder()) {
      const std::string place = "Line " + std::to_string(lines.positionOf(each.span.begin).line) + ": ";
      if (each.severity == Severity::kError)
        mistakes.push_back(
            {"unreadable", "", "", place + each.message, saying("The grammar cannot be marked until it can be read.")});
    }
    return mistakes;
  }
  std::size_t length = std::min(request.number("length", 8), kLongest);
  Mistakes mistakes = markRewriting(call.workspace.grammar(), *source.grammar, aim, length);
  reply.set("comparedUpTo", length);
  return mistakes;
}

Mistakes mark(const Call& call, Json& reply) {
  const Request& request = call.request;
  const auto task = static_cast<Task>(
      request.oneOf("task", {"nullable", "first", "follow", "items", "table", "parse", "classes", "rewrite"}));
  switch (task) {
    case Task::kNullable:
      return markNullable(call.workspace.facts(), request.texts("answer"));
    case Task::kFirst:
    case Task::kFollow:
      return markSets(call.workspace.facts(), task == Task::kFirst, listsIn(request.object("answer")));
    case Task::kItems:
      return markItemSets(call.workspace.inquiry(lrMethodOf(request)).subject, rowsIn(request, "gotos"));
    case Task::kTable:
      if (parsingMethodOf(request) == "precedence")
        return markRelations(call.workspace.grammar(), rowsIn(request, "cells"));
      return markTable(call.workspace.inquiry(methodOf(request)).subject, rowsIn(request, "cells"));
    case Task::kClasses:
      return markClasses(call);
    case Task::kRewrite:
      return markRewritten(call, reply);
    case Task::kParse:
      break;
  }
  std::size_t done = 0;
  Mistakes mistakes = markMoves(call.workspace.inquiry(methodOf(request)).subject,
                                tableParseOf(call, scannedInputOf).trace, request.texts("answer"), done);
  reply.set("movesDone", done);
  return mistakes;
}

}  // namespace

Json gradeOp(const Call& call) {
  Json reply = Json::object();
  const Mistakes mistakes = mark(call, reply);
  reply.set("task", call.request.text("task"));
  const auto mistakeJson = [&](std::size_t i) {
    const Mistake& mistake = mistakes[i];
    return Json::object({{"code", mistake.code},
                         {"row", mistake.row},
                         {"symbol", mistake.symbol},
                         {"hint", toJson(mistake.hint)},
                         {"explanation", toJson(call.workspace.grammar(), mistake.explain())}});
  };
  reply.setAll(Json::object({{"correct", mistakes.empty()}, {"mistakeCount", mistakes.size()}}));
  reply.set("mistakes", Json::array(call.request.page(mistakes.size()), mistakeJson));
  return reply;
}

}  // namespace parselab::api
