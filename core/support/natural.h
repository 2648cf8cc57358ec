#pragma once

#include <cstdint>
#include <string>
#include <vector>

namespace parselab {

// A whole number of any size, with just what counting needs.
class Natural {
 public:
  Natural() = default;
  static Natural one() {
    Natural number;
    number.digits_ = {1};
    return number;
  }

  [[nodiscard]] std::size_t size() const { return digits_.size(); }

  void addProduct(const Natural& a, const Natural& b) {
    for (std::size_t i = 0; i < a.size(); ++i) {
      std::uint64_t carry = 0;
      for (std::size_t j = 0; j < b.size() || carry > 0; ++j) {
        if (digits_.size() <= i + j) digits_.resize(i + j + 1);
        carry += digits_[i + j] + (j < b.size() ? std::uint64_t{a.digits_[i]} * b.digits_[j] : 0);
        digits_[i + j] = carry % kBase;
        carry /= kBase;
      }
    }
  }

  [[nodiscard]] std::string text() const {
    std::string text = digits_.empty() ? "0" : std::to_string(digits_.back());
    for (std::size_t at = digits_.size(); at-- > 1;) text += std::to_string(kBase + digits_[at - 1]).substr(1);
    return text;
  }

 private:
  static constexpr std::uint64_t kBase = 1'000'000'000;
  std::vector<std::uint32_t> digits_;  // the lowest first
};

}  // namespace parselab
