#pragma once

#include <cstddef>

namespace parselab {

// Told now and then how many states a long construction has found. It has no effect on any result.
using ProgressListener = void (*)(std::size_t states);

inline ProgressListener& progressListener() {
  static ProgressListener listener = nullptr;
  return listener;
}

}  // namespace parselab
