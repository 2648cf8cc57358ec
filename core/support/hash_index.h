#pragma once

#include <cstddef>
#include <cstdint>
#include <utility>
#include <vector>

namespace parselab {

// The finaliser of SplitMix64: every input bit reaches every output bit.
constexpr std::uint64_t mix(std::uint64_t value) {
  value = (value ^ (value >> 30U)) * 0xbf58476d1ce4e5b9U;
  value = (value ^ (value >> 27U)) * 0x94d049bb133111ebU;
  return value ^ (value >> 31U);
}

// Gives dense numbers to values that are stored elsewhere, with no allocation for each.
class HashIndex {
 public:
  // The number of the value for which `matches(number)` holds, or the next free number and true.
  template <class Matches>
  std::pair<std::uint32_t, bool> findOrAdd(std::uint64_t hash, Matches matches) {
    if (std::size_t{count_} * 2 >= slots_.size()) grow();
    const auto shortHash = static_cast<std::uint32_t>(hash);
    for (std::size_t at = shortHash;; ++at) {
      Slot& slot = slots_[at & (slots_.size() - 1)];
      if (slot.number == kFree) {
        slot = {shortHash, count_};
        return {count_++, true};
      }
      if (slot.hash == shortHash && matches(slot.number)) return {slot.number, false};
    }
  }

 private:
  static constexpr std::uint32_t kFree = ~0U;
  struct Slot {
    std::uint32_t hash = 0;
    std::uint32_t number = kFree;
  };

  void grow() {
    const std::vector<Slot> old = std::exchange(slots_, std::vector<Slot>(slots_.size() * 2));
    const std::size_t mask = slots_.size() - 1;
    for (const Slot& slot : old) {
      if (slot.number == kFree) continue;
      std::size_t at = slot.hash & mask;
      while (slots_[at].number != kFree) at = (at + 1) & mask;
      slots_[at] = slot;
    }
  }

  std::vector<Slot> slots_ = std::vector<Slot>(64);
  std::uint32_t count_ = 0;
};

}  // namespace parselab
