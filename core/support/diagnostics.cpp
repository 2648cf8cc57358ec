#include "support/diagnostics.h"

#include <algorithm>

#include "support/limits.h"
#include "support/utf8.h"

namespace parselab {

Fix replacing(Span span, std::string text, std::string title) { return {std::move(title), {{span, std::move(text)}}}; }

std::string edited(std::string_view text, Fix fix) {
  std::sort(fix.edits.begin(), fix.edits.end(),
            [](const Edit& a, const Edit& b) { return a.span.begin < b.span.begin; });
  std::string result;
  std::size_t done = 0;
  for (const Edit& edit : fix.edits) {
    result.append(text.substr(done, edit.span.begin - done)).append(edit.text);
    done = edit.span.end;
  }
  return result.append(text.substr(done));
}

void Diagnostics::error(const char* code, Span span, std::string message, std::vector<Fix> fixes) {
  add({Severity::kError, code, std::move(message), span, std::move(fixes)});
}

void Diagnostics::warning(const char* code, Span span, std::string message, std::vector<Fix> fixes) {
  add({Severity::kWarning, code, std::move(message), span, std::move(fixes)});
}

void Diagnostics::info(const char* code, Span span, std::string message, std::vector<Fix> fixes) {
  add({Severity::kInfo, code, std::move(message), span, std::move(fixes)});
}

void Diagnostics::add(Diagnostic diagnostic) {
  hasErrors_ = hasErrors_ || diagnostic.severity == Severity::kError;
  Tally& tally = tallies_[diagnostic.code];
  if (++tally.count > kMostPerCode) return;
  tally.lastKept = kept_.size();
  kept_.push_back(std::move(diagnostic));
}

std::vector<Diagnostic> Diagnostics::inTextOrder() const {
  std::vector<std::pair<std::uint32_t, std::uint32_t>> order;
  for (std::uint32_t i = 0; i < kept_.size(); ++i) order.emplace_back(kept_[i].span.begin, i);
  std::sort(order.begin(), order.end());

  std::vector<Diagnostic> sorted;
  for (const auto& [offset, i] : order) {
    sorted.push_back(kept_[i]);
    const Tally& tally = tallies_.at(kept_[i].code);
    if (tally.lastKept == i && tally.count > kMostPerCode) {
      sorted.back().message += " (" + withCommas(tally.count - kMostPerCode) + " more like this are not listed.)";
    }
  }
  return sorted;
}

std::string cite(std::string_view text) {
  constexpr std::size_t kMostCharacters = 48;
  std::size_t end = 0;
  for (std::size_t count = 0; count < kMostCharacters && end < text.size(); ++count) decodeUtf8(text, end);
  return "“" + std::string(text.substr(0, end)) + (end < text.size() ? "…”" : "”");
}

}  // namespace parselab
