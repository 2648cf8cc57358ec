#pragma once

#include <cstddef>
#include <span>

namespace parselab {

// The length of the prefix that passes the test, as std::partition_point finds it, but with no branch to mispredict.
template <class T, class Test>
std::size_t countWhile(std::span<const T> sorted, Test test) {
  if (sorted.empty()) return 0;
  std::size_t first = 0;
  for (std::size_t size = sorted.size(); size > 1; size -= size / 2)
    first += test(sorted[first + size / 2]) ? size / 2 : 0;
  return first + (test(sorted[first]) ? 1 : 0);
}

}  // namespace parselab
