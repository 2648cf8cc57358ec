#include <algorithm>

#include "api/cell_details.h"
#include "api/operations.h"
#include "api/prose.h"
#include "explain/why_cell.h"

namespace parselab::api {

Json conflictsOp(const Call& call) {
  const Request& request = call.request;
  Inquiry& inquiry = call.workspace.inquiry(methodOf(request));
  Subject& subject = inquiry.subject;
  const bool wantsSettled = request.flag("settled", false);
  const bool wantsVerdicts = request.flag("verdicts", true) && !wantsSettled;
  const std::size_t effort = std::clamp<std::size_t>(request.number("effort", 1), 1, Judge::kMostEffort);
  const std::vector<Place>& places = wantsSettled ? subject.table.clashes().settled : subject.table.clashes().conflicts;

  const auto entry = [&](std::size_t i) {
    Json json = cellDetails(subject, places[i]);
    json.set("explanation", toJson(subject.grammar, whyCell(subject, places[i], false)));
    if (wantsVerdicts) json.setAll(toJson(subject.table, inquiry.judge.verdictOn(places[i], effort)));
    return json;
  };
  return Json::object(
      {{"conflictCount", places.size()}, {"conflicts", Json::array(request.page(places.size()), entry)}});
}

}  // namespace parselab::api
