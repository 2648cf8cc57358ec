#include "api/parses.h"

#include <algorithm>

#include "general/backtrack.h"
#include "general/forest.h"
#include "precedence/operator_parser.h"
#include "recovery/recovery.h"

namespace parselab::api {
namespace {

Choices choicesOf(const Request& request) {
  Choices choices;
  for (const Request& choice : request.objects("choices"))
    choices[static_cast<std::uint32_t>(choice.number("step"))] = choice.text("entry");
  return choices;
}

Trace withErrorToken(const Workspace& workspace, const ParseTable& table, const std::vector<SymbolId>& tokens) {
  const Grammar& grammar = workspace.grammar();
  SymbolId error;
  for (const SymbolId token : grammar.terminals()) {
    if (grammar.name(token) == "error") error = token;
  }
  if (!table.hasGotos() || !error.exists()) {
    throw BadRequest(
        "Recovery by the error token needs an LR method, and a rule with the terminal “error”, such as stmt → error "
        "“;”.");
  }
  std::vector<bool> endsRecovery;
  for (const Rule& rule : grammar.parts().rules)
    endsRecovery.push_back(rule.action.of(workspace.text()).find("yyerrok") != std::string_view::npos);
  return recoverByErrorToken(static_cast<const StateTable&>(table), error, std::move(endsRecovery), tokens);
}

const Parse& recoveringParseOf(const Call& call) {
  Workspace& workspace = call.workspace;
  const Method& method = methodOf(call.request);
  const ParseTable& table = workspace.tables().of(method);
  const std::size_t kind = call.request.oneOf("recovery", {"panic", "error-token", "repair"});
  if (method.k > 1)
    throw BadRequest("Recovery works with one token of look-ahead. Choose LL(1) or an LR method such as LALR(1).");
  return workspace.parse(
      std::string(method.key) + " " + call.request.text("recovery"), call.request.text("input"), [&](Parse& parse) {
        const std::vector<SymbolId>& tokens = parse.input.tokens;
        parse.table = &table;
        parse.trace = kind == 0
                          ? recoverByPanic(table, workspace.tables().sets(), tokens)
                          : (kind == 1 ? withErrorToken(workspace, table, tokens) : recoverByRepair(table, tokens));
        std::vector<Span>& spans = parse.input.spans;
        for (const auto [step, position] : parse.trace.insertions) {
          spans.insert(spans.begin() + position, position < spans.size()
                                                     ? spans[position].before()
                                                     : spanOf(parse.text.size(), parse.text.size()));
        }
      });
}

const Parse& generalParseOf(const Call& call) {
  const std::size_t tree = call.request.number("tree", 0);
  return call.workspace.parse("general " + std::to_string(tree), call.request.text("input"), [&](Parse& parse) {
    const Chart chart = buildChart(call.workspace.grammar(), parse.input.tokens);
    const Forest forest(call.workspace.grammar(), chart);
    parse.treeCount = forest.treeCount();
    parse.numberedTrees = forest.numbered();
    parse.trace = forest.traceOf(std::min<std::uint64_t>(tree, forest.numbered() - 1), parse.input.tokens);
  });
}

}  // namespace

const Parse& tableParseOf(const Call& call) {
  const Method& method = methodOf(call.request);
  const ParseTable& table = call.workspace.tables().of(method);
  const Choices choices = choicesOf(call.request);
  std::string key(method.key);
  for (const auto& [step, entry] : choices)
    key += " " + std::to_string(step) + "." + std::to_string(entry.size()) + entry;
  return call.workspace.parse(key, call.request.text("input"), [&](Parse& parse) {
    parse.table = &table;
    parse.trace = run(*table.driver(), parse.input.tokens, choices);
  });
}

const Parse& anyParseOf(const Call& call) {
  const Grammar& grammar = call.workspace.grammar();
  const std::string_view method = parsingMethodOf(call.request);
  if (method == "general") return generalParseOf(call);
  if (method != "backtrack" && method != "precedence")
    return call.request.has("recovery") ? recoveringParseOf(call) : tableParseOf(call);
  return call.workspace.parse(std::string(method), call.request.text("input"), [&](Parse& parse) {
    parse.trace = method == "backtrack" ? parseByBacktracking(grammar, parse.input.tokens)
                                        : parseByPrecedence(grammar, buildOperatorTable(grammar), parse.input.tokens);
  });
}

std::vector<Node> treeFor(const Call& call, const Parse& parse) {
  const Trace& trace = parse.trace;
  if (trace.cameFrom.empty()) return treeOf(call.workspace.grammar(), trace);
  return treeOf(call.workspace.grammar(),
                standingAt(trace, std::min(call.request.number("at", trace.steps.size()), trace.steps.size() - 1)));
}

}  // namespace parselab::api
