#pragma once

#include <algorithm>

#include "support/hash_index.h"
#include "support/jagged.h"

namespace parselab {

// Keeps each distinct list once, numbered in the order in which they first come.
class ListNumbers {
 public:
  std::uint32_t numberOf(std::span<const std::uint32_t> list) {
    // No term waits for the one before, so that several can be worked out at once.
    std::uint32_t hash = 0;
    for (std::uint32_t at = 0; at < list.size(); ++at) {
      const std::uint32_t spread = (list[at] + at * 0x632be5abU + 1) * 0x9e3779b1U;
      hash += spread ^ (spread >> 15U);
    }
    const auto [number, isNew] =
        index_.findOrAdd(mix(hash), [&](std::uint32_t known) { return areEqual(list, lists[known]); });
    if (isNew) lists.appendRow(list);
    return number;
  }

  Jagged<std::uint32_t> lists;

 private:
  static bool areEqual(std::span<const std::uint32_t> one, std::span<const std::uint32_t> other) {
    if (one.size() != other.size()) return false;
    std::uint32_t differences = 0;
    for (std::size_t at = 0; at < one.size(); ++at) differences |= one[at] ^ other[at];
    return differences == 0;
  }

  HashIndex index_;
};

}  // namespace parselab
