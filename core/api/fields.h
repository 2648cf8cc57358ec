#pragma once

#include <span>
#include <vector>

#include "api/json.h"
#include "api/request.h"
#include "api/workspace.h"

// The request fields and reply values that several operations share.
namespace parselab::api {

Method methodOf(const Request& request);
LrMethod lrMethodOf(const Request& request);
Reading readingOf(const Request& request);
const Parse& parseOf(Workspace& workspace, const Request& request);
StateId stateNumbered(const LrTable& table, std::size_t number);

Json toJson(const Reading& reading);
Json toJson(Span span, const LineIndex& lines);
Json toJson(const Fix& fix, const LineIndex& lines);
Json toJson(const Diagnostic& diagnostic, const LineIndex& lines);
Json toJson(const std::vector<Action>& actions);

Json namesOf(const Grammar& grammar, std::span<const SymbolId> symbols);
Json namesOf(const Grammar& grammar, Bits terminals);
Json itemJson(const Grammar& grammar, ItemId item);

}  // namespace parselab::api
