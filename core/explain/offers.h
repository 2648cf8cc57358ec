#pragma once

#include <string_view>
#include <vector>

#include "explain/groups.h"
#include "notation/source.h"

namespace parselab {

// Edits that add precedence declarations for a group of shift/reduce conflicts. They are candidates: the caller reads
// the edited text to see what each one achieves.
std::vector<Fix> precedenceOffers(const Source& source, std::string_view text, const ConflictGroup& group);

}  // namespace parselab
