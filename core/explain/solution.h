#pragma once

#include <string>
#include <vector>

#include "explain/explanation.h"
#include "explain/subject.h"

namespace parselab {

struct SolutionStep {
  const char* section;
  Explanation explanation;
};

struct Solution {
  std::vector<SolutionStep> steps;
  std::vector<std::string> stateNames;  // for LALR(1), whose states are named after those that merge
};

// The construction of a table as an exam answer sets it out. Throws LimitExceeded for a grammar too large for that.
Solution solve(Subject& subject);

}  // namespace parselab
