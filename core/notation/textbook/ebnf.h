#pragma once

#include <optional>
#include <vector>

#include "notation/textbook/token.h"

namespace parselab::textbook {

// The first EBNF sign, if the rules quote their terminals and use every bare sign as only EBNF would.
std::optional<Span> findUnaskedEbnf(const std::vector<RuleText>& rules);

// Whether commas join symbols, as in ISO 14977: `list = item , "," , list ;`.
bool commasJoinSymbols(const std::vector<RuleText>& rules);

}  // namespace parselab::textbook
