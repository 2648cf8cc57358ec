#pragma once

#include <cstdint>
#include <string_view>
#include <vector>

namespace parselab {

// Both count from 1. A column counts Unicode characters, and a line ends at LF, CR or CR LF.
struct Position {
  std::uint32_t line;
  std::uint32_t column;
};

// Turns byte offsets into positions. The text must outlive the index.
class LineIndex {
 public:
  explicit LineIndex(std::string_view text) : text_(text) {}
  [[nodiscard]] Position positionOf(std::uint32_t offset) const;

 private:
  static constexpr std::uint32_t kBlockBytes = 64;
  // On first use, since most replies give no position.
  void build() const;
  [[nodiscard]] std::uint32_t charactersBefore(std::uint32_t offset) const;

  std::string_view text_;
  mutable std::vector<std::uint32_t> lineStarts_;
  mutable std::vector<std::uint32_t> charactersBeforeBlock_;  // keeps a look-up quick on a line of megabytes
};

}  // namespace parselab
