#pragma once

#include "api/operations.h"

namespace parselab::api {

// A step shows only this much of the stack and of the input, so that its size is not the input's.
constexpr std::size_t kStepWindow = 40;

// The request's parse by a table, with no recovery. The caller names the reader, so that the page's first core can
// leave lexers out.
using InputReader = Input (*)(const Call&);
const Parse& tableParseOf(const Call& call, InputReader read);
// The same by any method, and with the request's lexer.
const Parse& anyParseOf(const Call& call);

// The fields that every method's reply has. `annotate` may add to each step.
using StepAnnotator = std::function<void(std::size_t step, Json& json)>;
Json parseReply(const Call& call, const Parse& parse, const StepAnnotator& annotate = {});

Json rejectionJson(const Call& call, const Parse& parse);

// The tree as it stands at the request's `at`, which matters only where steps are taken back.
std::vector<Node> treeFor(const Call& call, const Parse& parse);

}  // namespace parselab::api
