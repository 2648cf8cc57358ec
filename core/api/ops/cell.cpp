#include "api/cell_details.h"
#include "api/operations.h"

namespace parselab::api {

Json cellOp(const Call& call) {
  Subject& subject = call.workspace.inquiry(methodOf(call.request)).subject;
  const Place place{rowNamed(subject.table, call.request), columnNamed(subject.table, call.request)};
  if (place.exists()) return cellDetails(subject, place);
  return gotoDetails(subject, place.row,
                     symbolNamed(subject.grammar, subject.grammar.nonterminals(), call.request, "symbol"));
}

}  // namespace parselab::api
