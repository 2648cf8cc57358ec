#include <algorithm>

#include "api/operations.h"
#include "trace/tree.h"

namespace parselab::api {
namespace {

// A step shows only this much of the stack and of the input, so that its size is not the input's.
constexpr std::size_t kWindow = 40;
constexpr std::size_t kMostConflictSteps = 1000;

class ParseReport {
 public:
  ParseReport(Workspace& workspace, const Parse& parse)
      : grammar_(workspace.grammar()),
        parse_(parse),
        trace_(parse.trace),
        driver_(workspace.tables().of(*parse.method).driver()),
        lines_(parse.text) {}

  [[nodiscard]] Json step(std::size_t index) const {
    const Step& step = trace_.steps[index];
    const Frame& top = trace_.stacks[step.top];
    Json json = stackOf(step.top);
    Json input = Json::array();
    const std::size_t end = trace_.input.size() + (trace_.hasReadEnd(step, grammar_) ? 0 : 1);
    for (std::size_t at = step.position; at < std::min(end, step.position + kWindow); ++at)
      input.push(parse_.wordAt(at, grammar_));
    json.setAll(Json::object({{"position", step.position}, {"input", input}, {"action", step.action.text()}}));

    const ParseTable& table = driver_->table();
    const Upcoming next = trace_.upcoming(step.position, grammar_);
    if (const Place place{driver_->rowFor(top), table.columnFor(next)}; place.exists()) {
      json.set("cell", Json::object({{"row", table.rowHeading(place.row).plain()},
                                     {"symbol", table.heading(place.column).name(grammar_)}}));
    }
    if (std::binary_search(trace_.conflictSteps.begin(), trace_.conflictSteps.end(), index)) {
      Cell cell;
      driver_->findCell(top, next, cell);
      if (std::find(cell.actions.begin(), cell.actions.end(), step.action) == cell.actions.end())
        cell.actions.push_back(step.action);
      json.set("options", toJson(cell.actions));
    }
    if (step.action.is(Action::Kind::kReduce)) {
      json.set("handle", grammar_.rule(step.action.rule()).rhs.size());
      json.set("goto", trace_.stacks[trace_.steps[index + 1].top].state);
    }
    return json;
  }

  [[nodiscard]] Json rejection() const {
    const std::size_t position = trace_.faultyToken;
    const Span span =
        position < trace_.input.size() ? parse_.input.spans[position] : spanOf(parse_.text.size(), parse_.text.size());
    return Json::object({{"position", position},
                         {"expected", namesOf(grammar_, trace_.expected)},
                         {"found", parse_.wordAt(position, grammar_)},
                         {"at", toJson(span, lines_)}});
  }

  [[nodiscard]] Json applied() const {
    Json rules = Json::array();
    for (const Step& step : trace_.steps) {
      if (step.action.appliesRule() && step.action.rule() != RuleId(0)) rules.push(step.action.rule());
    }
    return rules;
  }

  void addDiagnostics(Json& diagnostics) const {
    for (const Diagnostic& each : parse_.input.diagnostics.inTextOrder()) {
      Json json = toJson(each, lines_);
      json.set("source", "input");
      diagnostics.push(json);
    }
  }

  [[nodiscard]] std::string loopMessage() const {
    if (!trace_.loopingRule.exists()) return "The parser would read the end marker for ever, so it stops here.";
    return std::string("The parser would ") + (trace_.isBottomUp() ? "reduce" : "expand") + " by rule " +
           std::to_string(trace_.loopingRule) + ", " + grammar_.describe(trace_.loopingRule) +
           ", for ever without reading a token, so it stops here.";
  }

 private:
  // Bottom first. There is one more state than symbols: the one under the first symbol.
  [[nodiscard]] Json stackOf(FrameId top) const {
    const std::size_t depth = trace_.stacks[top].depth;
    std::vector<SymbolId> symbols;
    std::vector<StateId> states{trace_.stacks[top].state};
    while (top != Stacks::kBottom && symbols.size() < kWindow) {
      symbols.push_back(trace_.stacks[top].symbol);
      top = trace_.stacks[top].below;
      states.push_back(trace_.stacks[top].state);
    }
    const std::size_t hidden = depth - symbols.size();
    if (!trace_.isBottomUp() && hidden == 0 && !grammar_.hasOwnEndMarker()) symbols.push_back(grammar_.endMarker());
    std::reverse(symbols.begin(), symbols.end());
    std::reverse(states.begin(), states.end());
    Json json = Json::object({{"stack", namesOf(grammar_, symbols)}, {"hidden", hidden}});
    if (trace_.isBottomUp()) json.set("states", Json::array(states));
    return json;
  }

  const Grammar& grammar_;
  const Parse& parse_;
  const Trace& trace_;
  std::unique_ptr<Driver> driver_;
  LineIndex lines_;
};

}  // namespace

Json parseOp(const Call& call) {
  const Parse& parse = parseOf(call.workspace, call.request);
  const Trace& trace = parse.trace;
  const ParseReport report(call.workspace, parse);
  report.addDiagnostics(call.diagnostics);

  const std::span conflictSteps(trace.conflictSteps.data(), std::min(trace.conflictSteps.size(), kMostConflictSteps));
  Json reply = Json::object({
      {"accepted", trace.outcome == Outcome::kAccepted},
      {"tokenCount", trace.input.size()},
      {"stepCount", trace.steps.size()},
      {"steps", Json::array(call.request.page(trace.steps.size()), [&](std::size_t i) { return report.step(i); })},
      {"conflictSteps", Json::array(conflictSteps)},
  });
  if (trace.outcome != Outcome::kAccepted) reply.set("rejection", report.rejection());
  if (trace.outcome == Outcome::kLooped) {
    reply.set("loop", Json::object({{"rule", trace.loopingRule}, {"message", report.loopMessage()}}));
  }
  if (!call.request.flag("brief", false)) {
    reply.set("applied", report.applied());
    const Grammar& grammar = call.workspace.grammar();
    reply.set("tree", treeJson(grammar, treeOf(grammar, trace), call.request.flag("timeline", false)));
  }
  return reply;
}

}  // namespace parselab::api
