#pragma once

#include <functional>
#include <string>
#include <utility>
#include <vector>

#include "explain/explanation.h"

namespace parselab {

struct Mistake {
  const char* code;  // names the kind, and so the classic errors
  std::string row;   // as the student wrote it
  std::string symbol;
  Phrase hint;  // points the way without giving the answer
  // Worked out only for the mistakes that are shown.
  std::function<Explanation()> explain;
};

using Mistakes = std::vector<Mistake>;

// Named lists of words, as they were typed: sets by nonterminal, or a row's cells by column.
using WrittenLists = std::vector<std::pair<std::string, std::vector<std::string>>>;

struct WrittenRow {
  std::string name;
  WrittenLists cells;              // for an item set, its transitions
  std::vector<std::string> items;  // only for an item set
};

// For a mistake whose explanation is one sentence.
inline std::function<Explanation()> saying(Phrase text) {
  return [text = std::move(text)] { return Explanation{text}; };
}

}  // namespace parselab
