#include "api/cell_details.h"
#include "api/operations.h"

namespace parselab::api {

Json conflictsOp(const Call& call) {
  Workspace& workspace = call.workspace;
  const Method method = methodOf(call.request);
  const bool wantsSettled = call.request.flag("settled", false);
  const auto list = [&](const auto& places, auto describe) {
    const auto entry = [&](std::size_t i) {
      Json json = describe(places[i]);
      if (!wantsSettled) json.set("verdict", "unknown");
      return json;
    };
    return Json::object(
        {{"conflictCount", places.size()}, {"conflicts", Json::array(call.request.page(places.size()), entry)}});
  };

  if (method) {
    const LrTable& table = workspace.lrTable(*method);
    return list(wantsSettled ? table.settled() : table.conflicts(),
                [&](LrTable::Place place) { return lrCellDetails(workspace, *method, place); });
  }
  const std::vector<LlTable::Place> none;
  return list(wantsSettled ? none : workspace.llTable().conflicts(),
              [&](LlTable::Place place) { return llCellDetails(workspace, place); });
}

}  // namespace parselab::api
