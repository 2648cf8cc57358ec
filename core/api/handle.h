#pragma once

#include <string>
#include <string_view>

namespace parselab {

// Answers one JSON request with one JSON reply; see docs/api.md. It never throws, and a reply never depends on
// earlier requests. It keeps a cache, so only one thread may call it at a time.
std::string handle(std::string_view request);

}  // namespace parselab
