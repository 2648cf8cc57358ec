#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "support/diagnostics.h"

namespace parselab::textbook {

constexpr auto kNowhere = std::u32string_view::npos;

// Characters, each with the place in the user's text that it came from.
struct Text {
  std::u32string characters;
  std::vector<Span> origins;

  void reserve(std::size_t size) {
    characters.reserve(size);
    origins.reserve(size);
  }
  void append(char32_t character, Span origin) {
    characters += character;
    origins.push_back(origin);
  }
  void append(std::u32string_view more, Span origin) {
    for (const char32_t character : more) append(character, origin);
  }

  // Of the characters from `first` up to but without `last`, of which there is at least one.
  [[nodiscard]] Span spanOf(std::size_t first, std::size_t last) const {
    return origins[first].through(origins[last - 1]);
  }
};

Text decode(std::string_view source);

// Replaces what word processors, PDFs and East Asian keyboards put in place of plain characters, except those in
// `kept`, which is sorted. Every line end becomes \n.
Text replaceLookAlikes(const Text& text, std::u32string_view kept = {});

}  // namespace parselab::textbook
