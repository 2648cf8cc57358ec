#include <cstdint>
#include <cstdlib>
#include <iostream>

#include "fuzz/exercise.h"

// NOLINTNEXTLINE(readability-identifier-naming): libFuzzer fixes this name
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  static const char* const target = std::getenv("PARSELAB_TARGET");
  const std::string fault =
      parselab::testing::exercise(target == nullptr ? "textbook" : target, {reinterpret_cast<const char*>(data), size});
  if (fault.empty()) return 0;
  std::cerr << fault << '\n';
  std::abort();
}
