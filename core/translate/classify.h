#pragma once

#include "grammar/phrase.h"
#include "translate/definition.h"

namespace parselab {

struct DefinitionClass {
  const char* name;  // "S-attributed", "L-attributed" or "neither"
  Phrase reason;
};

DefinitionClass classify(const Grammar& grammar, std::string_view text, const Definition& definition);

}  // namespace parselab
