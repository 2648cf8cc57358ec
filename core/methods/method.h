#pragma once

#include <cstddef>
#include <span>
#include <string_view>

#include "lr/lr_table.h"

namespace parselab {

// A way to build a table.
struct Method {
  enum class Family { kLl, kStrongLl, kLr };

  std::string_view key;   // "slr2"
  std::string_view name;  // "SLR(2)"
  Family family;
  LrMethod lr;  // for kLr: the method itself, or the one that it extends to k tokens
  std::size_t k;

  [[nodiscard]] bool isLr() const { return family == Family::kLr; }
  [[nodiscard]] bool isLl() const { return family == Family::kLl || family == Family::kStrongLl; }
  bool operator==(const Method& other) const { return key == other.key; }

  static std::span<const Method> all();
  static const Method& ll(std::size_t k);
  static const Method& of(LrMethod lr, std::size_t k = 1);
};

}  // namespace parselab
