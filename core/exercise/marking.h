#pragma once

#include <optional>

#include "exercise/handwriting.h"
#include "exercise/mistake.h"
#include "exercise/state_matching.h"
#include "explain/subject.h"

// Each gives the mistakes of an answer. Their explanations refer to the arguments, which must outlive them.
namespace parselab {

Mistakes markNullable(const Facts& facts, const std::vector<std::string>& answer);
// ε in FIRST may be written or left out.
Mistakes markSets(const Facts& facts, bool isFirst, const WrittenLists& answer);
Mistakes markTable(Subject& subject, const std::vector<WrittenRow>& answer);
Mistakes markRelations(const Grammar& grammar, const std::vector<WrittenRow>& answer);
Mistakes markItemSets(Subject& subject, const std::vector<WrittenRow>& answer);

// Stops at the first wrong move. `done` is set to the number of right ones before it.
Mistakes markMoves(Subject& subject, const Trace& trace, const std::vector<std::string>& answer, std::size_t& done);

enum class Aim { kSameLanguage, kNoLeftRecursion, kFactored, kLl1, kNoEmptyRules, kNoUnitRules, kChomsky };
// Compares the sentences up to `length`, and lowers that to what the budget allowed.
Mistakes markRewriting(const Grammar& original, const Grammar& answer, Aim aim, std::size_t& length);

// What the marking of tables and of item sets share: the rows' names, and the mistakes about whole states.
class StateRows {
 public:
  StateRows(Subject& subject, const std::vector<WrittenRow>& rows);

  [[nodiscard]] const std::set<std::string>& names() const { return names_; }
  [[nodiscard]] StateId rowNamed(const std::string& name) const;
  void match(const MatchingProblem& problem, Mistakes& mistakes);

  // These follow match().
  [[nodiscard]] StateId stateOf(std::size_t row) const { return matching_.stateOf[row]; }
  // A target whose row is missing is not blamed again.
  [[nodiscard]] bool leadsTo(StateId row, StateId state) const;
  // Puts the student's names in place of the states' numbers.
  [[nodiscard]] std::function<Explanation()> inOwnNames(std::function<Explanation()> explain) const;

 private:
  Subject& subject_;
  const std::vector<WrittenRow>& rows_;
  std::set<std::string> names_;
  std::map<std::string, StateId> indexes_;
  Matching matching_;
  std::shared_ptr<std::vector<std::string>> ownNames_;
};

}  // namespace parselab
