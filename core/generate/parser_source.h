#pragma once

#include "generate/language.h"
#include "lex/lexer.h"
#include "methods/tables.h"

namespace parselab {

// A scanner and a parser that need no library: table-driven for an LR method, and recursive descent for LL(1). The
// method has one token of look-ahead. Throws BadGrammar where the parser might never stop.
std::string parserSource(Tables& tables, const Method& method, const lex::Lexer& lexer, const Language& language);

}  // namespace parselab
