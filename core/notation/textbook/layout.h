#pragma once

#include <vector>

#include "notation/source.h"
#include "notation/textbook/token.h"

namespace parselab::textbook {

struct Layout {
  std::vector<Line> directives;
  std::vector<RuleText> rules;
};

// Finds where rules begin and end among the lines. Whatever it skips gets a note.
Layout layOut(std::vector<Line> lines, Source& source);

}  // namespace parselab::textbook
