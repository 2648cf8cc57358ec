#pragma once

#include <cstdint>
#include <map>
#include <string>
#include <vector>

#include "trace/trace.h"

namespace parselab {

// What a parsing method tells the shared loop in run().
class Driver {
 public:
  struct Move {
    FrameId top;
    // Until a token is read, what happens next depends only on `situation`, for as long as the stack keeps at
    // least `floor` symbols. Meeting the same situation again within that time is a loop.
    std::uint32_t situation;
    std::uint32_t floor;
  };

  virtual ~Driver() = default;

  [[nodiscard]] virtual std::size_t situationCount() const = 0;
  virtual FrameId begin(Stacks& stacks) const = 0;
  // Replaces `actions` with those that the table allows, the default first.
  virtual void findActions(const Frame& top, SymbolId token, std::vector<Action>& actions) const = 0;
  virtual Move apply(Stacks& stacks, FrameId top, SymbolId token, Action action) const = 0;
};

// The entry to take in place of the default, by step. One that the cell does not hold is ignored.
using Choices = std::map<std::uint32_t, std::string>;

Trace run(const Grammar& grammar, const Driver& driver, std::vector<SymbolId> input, const Choices& choices);

}  // namespace parselab
