#include <algorithm>

#include "exercise/marking.h"
#include "explain/verdict_words.h"
#include "explain/why_cell.h"

namespace parselab {

Mistakes markMoves(Subject& subject, const Trace& trace, const std::vector<std::string>& answer, std::size_t& done) {
  const Handwriting handwriting(subject.grammar);
  for (done = 0; done < trace.steps.size(); ++done) {
    const Step& step = trace.steps[done];
    if (done == answer.size())
      return {{"unfinished", std::to_string(done), "", "The parse is not over yet.",
               saying("It ends by accepting, or at an error.")}};
    const auto read =
        handwriting.actions(answer[done], subject.method.isLr() ? Action::Kind::kShift : Action::Kind::kPredict, {});
    // The state of a shift is not asked for, since states may have any names.
    const bool isRight = read && !read->empty() && read->front().kind == step.action.kind() &&
                         (!step.action.appliesRule() ||
                          std::count(read->front().rules.begin(), read->front().rules.end(), step.action.rule()) > 0);
    if (isRight) continue;

    const Upcoming next = trace.upcoming(step.position, subject.grammar);
    const Place place{subject.table.driver()->rowFor(trace.stacks[step.top]), subject.table.columnFor(next)};
    const bool isConflict = std::binary_search(trace.conflictSteps.begin(), trace.conflictSteps.end(), done);
    const char* hint =
        isConflict ? "This is a conflict. The parser shifts if it can, and otherwise takes the earliest rule."
        : subject.method.isLr()
            ? "Is there a handle on top of the stack, and may it be reduced before the next token?"
            : "Look at the top of the stack and the next token. A terminal is matched, and a nonterminal expanded.";
    return {{"wrong-move", std::to_string(done), "", hint, [&subject, place, action = step.action] {
               Explanation explanation = place.exists() ? whyCell(subject, place, true) : Explanation();
               explanation.title = subject.say(
                   "The parser's move is to {0}",
                   {action.is(Action::Kind::kMatch) ? "match the token" : actionWords(subject.say, action)});
               return explanation;
             }}};
  }
  if (answer.size() == done) return {};
  return {{"wrong-move", std::to_string(done), "", "The parse is already over.",
           saying("No move comes after accepting, or after an error.")}};
}

}  // namespace parselab
