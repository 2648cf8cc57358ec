#pragma once

#include <cstddef>
#include <cstdint>
#include <limits>

namespace parselab {

// A dense index with a type of its own. It can index an array, but one kind of id never turns into another.
template <class Tag>
class Id {
 public:
  constexpr Id() = default;
  constexpr explicit Id(std::size_t index) : index_(static_cast<std::uint32_t>(index)) {}
  template <class Other>
  Id(Id<Other>) = delete;

  constexpr operator std::uint32_t() const { return index_; }
  [[nodiscard]] constexpr bool exists() const { return index_ != kNone; }

 private:
  static constexpr std::uint32_t kNone = std::numeric_limits<std::uint32_t>::max();
  std::uint32_t index_ = kNone;
};

// The ids from `first` up to but without `last`, for range-based loops.
template <class IdType>
class IdRange {
 public:
  struct Iterator {
    std::size_t index;
    IdType operator*() const { return IdType(index); }
    void operator++() { ++index; }
    bool operator!=(const Iterator& other) const { return index != other.index; }
  };

  IdRange(std::size_t first, std::size_t last) : first_(first), last_(last) {}
  [[nodiscard]] Iterator begin() const { return {first_}; }
  [[nodiscard]] Iterator end() const { return {last_}; }
  [[nodiscard]] std::size_t size() const { return last_ - first_; }

 private:
  std::size_t first_;
  std::size_t last_;
};

}  // namespace parselab
