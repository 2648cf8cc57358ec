#include "notation/textbook/markdown.h"

#include <algorithm>

namespace parselab::textbook {

void blankMarkdown(Text& text) {
  std::u32string& all = text.characters;
  for (std::size_t begin = 0; begin < all.size();) {
    const std::size_t end = std::min(all.find('\n', begin), all.size());
    const std::u32string_view line(all.data() + begin, end - begin);
    const auto blank = [&](std::size_t from, std::size_t to) { all.replace(begin + from, to - from, to - from, ' '); };

    const std::size_t open = line.find_first_not_of(U"-*•> \t0123456789.)");
    if (open != kNowhere && (line[open] == '`' || line.substr(open).starts_with(U"~~~"))) {
      const std::size_t content = std::min(line.find_first_not_of(line[open], open), line.size());
      const std::size_t close = line.find(line[open], content);
      if (close != kNowhere && line.find_first_not_of(U"`~ \t", close) == kNowhere) {
        blank(open, content);
        blank(close, line.size());
      } else if (content - open >= 3) {
        blank(open, line.size());
      }
    }
    begin = end + 1;
  }
}

}  // namespace parselab::textbook
