#pragma once

#include <cstddef>
#include <string>
#include <string_view>

namespace parselab {

constexpr char32_t kBrokenCharacter = 0x110000;
constexpr std::string_view kByteOrderMark = "\xEF\xBB\xBF";

inline bool continuesCharacter(char byte) { return (static_cast<unsigned char>(byte) & 0xC0U) == 0x80U; }

// Reads the character at `at` and moves past it. A byte that begins no valid character gives kBrokenCharacter.
char32_t decodeUtf8(std::string_view text, std::size_t& at);
void appendUtf8(std::string& text, char32_t character);

std::u32string toUtf32(std::string_view text);
std::string toUtf8(std::u32string_view text);

}  // namespace parselab
