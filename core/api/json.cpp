#include "api/json.h"

#include <array>
#include <cstdio>

#include "support/limits.h"
#include "support/utf8.h"

namespace parselab::api {

Json::Json(std::string_view value) : text_("\"") {
  constexpr std::string_view kHex = "0123456789abcdef";
  for (std::size_t at = 0; at < value.size();) {
    const auto byte = static_cast<unsigned char>(value[at]);
    if (byte >= 0x80) {
      const char32_t character = decodeUtf8(value, at);
      appendUtf8(text_, character == kBrokenCharacter ? U'\uFFFD' : character);
      continue;
    }
    if (byte == '"' || byte == '\\') text_ += '\\';
    if (byte < ' ') {
      text_ += {'\\', 'u', '0', '0', kHex[byte >> 4U], kHex[byte & 15U]};
    } else {
      text_ += value[at];
    }
    ++at;
  }
  text_ += '"';
}

Json Json::fromText(std::string text) {
  Json json;
  json.text_ = std::move(text);
  return json;
}

std::string Json::digitsOf(std::int64_t value) { return std::to_string(value); }

Json Json::real(double finite) {
  std::array<char, 32> digits{};
  std::snprintf(digits.data(), digits.size(), "%.17g", finite);
  return fromText(digits.data());
}

Json Json::object(std::initializer_list<Field> fields) {
  Json result = fromText("{}");
  for (const auto& [key, value] : fields) result.set(key, value);
  return result;
}

void Json::insert(std::string_view key, std::string_view value) {
  if (text_.size() + key.size() + value.size() > limits::kReplyBytes) {
    throw LimitExceeded("The reply passes the limit of 128 MB. Ask for less of it at a time, with from and count.");
  }
  const char closer = text_.back();
  text_.pop_back();
  if (value.size() > text_.capacity()) text_.reserve(text_.size() + value.size() + 4096);  // no doubling of a huge text
  if (text_.size() > 1) text_ += ',';
  if (!key.empty()) text_.append(key) += ':';
  text_.append(value) += closer;
}

void Json::push(const Json& element) { insert("", element.text_); }

void Json::set(std::string_view key, const Json& value) { insert(Json(key).text_, value.text_); }

void Json::setAll(const Json& object) {
  if (!object.isEmpty()) insert("", std::string_view(object.text_).substr(1, object.text_.size() - 2));
}

}  // namespace parselab::api
