#pragma once

#include <string>

#include "emit/sheet.h"
#include "explain/solution.h"

namespace parselab {

// A worked solution, ending in its table, as LaTeX or Markdown.
std::string solutionText(const Solution& solution, const ParseTable& table, SheetFormat format);

}  // namespace parselab
