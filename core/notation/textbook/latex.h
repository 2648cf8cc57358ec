#pragma once

#include "notation/textbook/normalise.h"

namespace parselab::textbook {

// Whether the text has a command that grammars are typeset with, or a line between dollar signs.
bool looksLikeLatex(const Text& text);

// The text as LaTeX would print it.
Text stripLatex(const Text& text, Diagnostics& diagnostics);

}  // namespace parselab::textbook
