#pragma once

#include <cstddef>
#include <cstdint>
#include <numeric>
#include <span>
#include <utility>
#include <vector>

namespace parselab {

// A list of lists in two flat arrays. Rows are written in order: push the values, then end the row.
template <class T>
class Jagged {
 public:
  using Pairs = std::vector<std::pair<std::uint32_t, T>>;

  // Groups (row, value) pairs by row, keeping their order within each row.
  static Jagged grouped(std::size_t rows, const Pairs& pairs) {
    Jagged result;
    result.starts_.assign(rows + 1, 0);
    for (const auto& pair : pairs) ++result.starts_[pair.first + 1];
    std::partial_sum(result.starts_.begin(), result.starts_.end(), result.starts_.begin());
    result.values_.resize(pairs.size());
    std::vector<std::uint32_t> next = result.starts_;
    for (const auto& [row, value] : pairs) result.values_[next[row]++] = value;
    return result;
  }

  void push(const T& value) { values_.push_back(value); }
  void pushAll(std::span<const T> more) {
    // Most rows have one value, and a call to insert() costs many times as much.
    more.size() == 1 ? values_.push_back(more[0])
                     : static_cast<void>(values_.insert(values_.end(), more.data(), more.data() + more.size()));
  }
  void reserve(std::size_t rows, std::size_t values) {
    starts_.reserve(rows + 1);
    values_.reserve(values);
  }
  void endRow() { starts_.push_back(static_cast<std::uint32_t>(values_.size())); }
  void appendRow(std::span<const T> row) {
    pushAll(row);
    endRow();
  }

  [[nodiscard]] std::size_t rows() const { return starts_.size() - 1; }
  std::span<const T> operator[](std::size_t row) const {
    return {values_.data() + starts_[row], starts_[row + 1] - starts_[row]};
  }

  // Every value also has a dense index across all rows.
  [[nodiscard]] const std::vector<T>& values() const { return values_; }
  [[nodiscard]] std::uint32_t startOf(std::size_t row) const { return starts_[row]; }

 private:
  std::vector<std::uint32_t> starts_{0};
  std::vector<T> values_;
};

}  // namespace parselab
