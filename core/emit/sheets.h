#pragma once

#include <string>

#include "emit/sheet.h"
#include "ll/ll_table.h"
#include "lr/lr_table.h"
#include "trace/trace.h"

// The results that are tables, laid out as books print them.
namespace parselab {

std::string setsSheet(const Grammar& grammar, const Sets& sets, SheetFormat format);
std::string tableSheet(const Grammar& grammar, const LlTable& table, SheetFormat format);
std::string tableSheet(const Grammar& grammar, const LrTable& table, SheetFormat format);
// `words` is how each token of the input was written.
std::string traceSheet(const Grammar& grammar, const Trace& trace, const std::vector<std::string>& words,
                       SheetFormat format);
std::string grammarAsLatex(const Grammar& grammar);

}  // namespace parselab
