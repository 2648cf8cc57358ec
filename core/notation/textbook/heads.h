#pragma once

#include <cstddef>

#include "notation/textbook/token.h"

// How a rule begins: a label, a name and an arrow.
namespace parselab::textbook {

// `:`, `=` and the like, which are arrows only in a grammar that has no better one.
bool isWeakArrow(const Token& token);

bool beginsWithStrongHead(Tokens tokens);
bool beginsWithWeakHead(Tokens tokens);

// The number of tokens in a bullet or rule number such as `-`, `3.` or `(b)`. It is 0 unless a rule or an
// alternative follows.
std::size_t labelLength(Tokens tokens);

}  // namespace parselab::textbook
