#include "support/utf8.h"

#include <array>
#include <bit>

namespace parselab {

char32_t decodeUtf8(std::string_view text, std::size_t& at) {
  const auto lead = static_cast<unsigned char>(text[at++]);
  if (lead < 0x80) return lead;
  const auto length = static_cast<std::size_t>(std::countl_one(lead));
  if (length < 2 || length > 4 || at + length - 1 > text.size()) return kBrokenCharacter;

  char32_t character = lead & (0x7FU >> length);
  for (const char byte : text.substr(at, length - 1)) {
    if (!continuesCharacter(byte)) return kBrokenCharacter;
    character = (character << 6U) | (static_cast<unsigned char>(byte) & 0x3FU);
  }
  constexpr std::array<char32_t, 5> kLeastOfLength = {0, 0, 0x80, 0x800, 0x10000};
  const bool isSurrogate = character >= 0xD800 && character <= 0xDFFF;
  if (character < kLeastOfLength[length] || character >= kBrokenCharacter || isSurrogate) return kBrokenCharacter;
  at += length - 1;
  return character;
}

void appendUtf8(std::string& text, char32_t character) {
  if (character < 0x80) {
    text += static_cast<char>(character);
    return;
  }
  const unsigned continuations = character < 0x800 ? 1 : (character < 0x10000 ? 2 : 3);
  text += static_cast<char>((0xFF80U >> continuations) | (character >> (6 * continuations)));
  for (unsigned left = continuations; left-- > 0;)
    text += static_cast<char>(0x80U | ((character >> (6 * left)) & 0x3FU));
}

std::u32string toUtf32(std::string_view text) {
  std::u32string result;
  for (std::size_t at = 0; at < text.size();) result += decodeUtf8(text, at);
  return result;
}

std::string toUtf8(std::u32string_view text) {
  std::string result;
  for (const char32_t character : text) appendUtf8(result, character);
  return result;
}

}  // namespace parselab
