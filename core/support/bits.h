#pragma once

#include <algorithm>
#include <bit>
#include <cstddef>
#include <cstdint>
#include <span>
#include <vector>

#include "support/limits.h"

namespace parselab {

// A set of small numbers is a run of words that something else owns, most often a BitMatrix.
using Word = std::uint64_t;
using Bits = std::span<const Word>;
using MutableBits = std::span<Word>;

constexpr std::size_t kWordBits = 64;
// Always an even number, so that unions can go 128 bits at a time.
constexpr std::size_t wordsFor(std::size_t bits) { return (bits + 2 * kWordBits - 1) / (2 * kWordBits) * 2; }

inline bool has(Bits set, std::size_t member) { return ((set[member / kWordBits] >> (member % kWordBits)) & 1U) != 0; }
inline void add(MutableBits set, std::size_t member) { set[member / kWordBits] |= Word{1} << (member % kWordBits); }
inline void clear(MutableBits set) { std::fill(set.begin(), set.end(), 0); }
inline void assign(MutableBits set, Bits from) { std::copy(from.begin(), from.end(), set.begin()); }

inline void addAll(MutableBits set, Bits more) {
  using Pair [[gnu::vector_size(16), gnu::aligned(8), gnu::may_alias]] = Word;
  for (std::size_t i = 0; i < set.size(); i += 2)
    *reinterpret_cast<Pair*>(&set[i]) |= *reinterpret_cast<const Pair*>(&more[i]);
}

inline void keepOnly(MutableBits set, Bits wanted) {
  for (std::size_t i = 0; i < set.size(); ++i) set[i] &= wanted[i];
}

inline bool overlap(Bits a, Bits b) {
  for (std::size_t i = 0; i < a.size(); ++i) {
    if ((a[i] & b[i]) != 0) return true;
  }
  return false;
}

inline std::size_t sizeOf(Bits set) {
  std::size_t size = 0;
  for (const Word word : set) size += std::popcount(word);
  return size;
}

// Adds `more` to `seen`, and to `repeated` those members that were there already.
inline void addNotingRepeats(MutableBits seen, Bits more, MutableBits repeated) {
  for (std::size_t i = 0; i < seen.size(); ++i) {
    repeated[i] |= seen[i] & more[i];
    seen[i] |= more[i];
  }
}

// Visits the members in ascending order.
template <class Member, class Visit>
void forEach(Bits set, Visit visit) {
  for (std::size_t i = 0; i < set.size(); ++i) {
    for (Word rest = set[i]; rest != 0; rest &= rest - 1) visit(Member(i * kWordBits + std::countr_zero(rest)));
  }
}

// Equally wide sets in one allocation.
class BitMatrix {
 public:
  BitMatrix() = default;
  BitMatrix(std::size_t rows, std::size_t columns) : rows_(rows), width_(wordsFor(columns)) {
    checkSize();
    words_.resize(rows_ * width_);
  }

  [[nodiscard]] std::size_t rows() const { return rows_; }
  [[nodiscard]] std::size_t wordsPerRow() const { return width_; }
  Bits operator[](std::size_t row) const { return {words_.data() + row * width_, width_}; }
  MutableBits operator[](std::size_t row) { return {words_.data() + row * width_, width_}; }

  bool operator==(const BitMatrix& other) const { return words_ == other.words_; }

  // `row` must not point into this matrix.
  void append(Bits row) {
    ++rows_;
    checkSize();
    words_.insert(words_.end(), row.begin(), row.end());
  }

 private:
  void checkSize() const {
    if (std::uint64_t{rows_} * width_ * sizeof(Word) <= limits::kMatrixBytes) return;
    throw LimitExceeded(
        "The look-ahead sets of this grammar pass the limit of 160 MB. Try SLR(1), or a grammar with fewer terminals.");
  }

  std::size_t rows_ = 0;
  std::size_t width_ = 0;
  std::vector<Word> words_;
};

}  // namespace parselab
