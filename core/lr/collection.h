#pragma once

#include <cstddef>

#include "analysis/sets.h"
#include "lr/automaton.h"

namespace parselab {

// Both number the states by the grammar's convention, and throw LimitExceeded past `mostStates`.
Automaton buildLr0(const Grammar& grammar, std::size_t mostStates);
Automaton buildLr1(const Grammar& grammar, const Sets& sets, std::size_t mostStates);

// Throws the same refusal for an automaton that is already built.
void checkStateCount(std::size_t states, std::size_t mostStates, bool isCanonical);

}  // namespace parselab
