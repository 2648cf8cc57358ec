#pragma once

#include "notation/textbook/normalise.h"

namespace parselab::textbook {

// Blanks out code fences, and the backquotes round a rule that is inline code.
void blankMarkdown(Text& text);

}  // namespace parselab::textbook
