/* `simplify`: one type as DIMACS, with its backbone as units and the other clauses shrunk. */
#include "analysis/backbone.h"
#include "analysis/export.h"
#include "analysis/shrink.h"

#include <autoprove/analysis.h>

static size_t only_type(const Inquiry *inquiry) {
  Place place = {.file = inquiry->product->path};
  if (inquiry->product->calls.count > 0)
    region_fail(inquiry->region, AP_ERROR_USAGE, place,
                "an incremental file cannot be simplified, since each of its calls has other "
                "clauses");
  if (inquiry->types.count != 1)
    region_fail(inquiry->region, AP_ERROR_USAGE, place,
                "a simplified file holds one type, so select one of the %zu, such as '%s'",
                inquiry->types.count, inquiry->product->types.items[inquiry->types.items[0]].name);
  return inquiry->types.items[0];
}

static void simplify(Inquiry *inquiry) {
  Region *region = inquiry->region;
  size_t type = only_type(inquiry);
  Dimacs dimacs = type_as_dimacs(region, inquiry, type, AP_CNF_TSEITIN);
  ap_simplification figures = {.clauses_before = cnf_count(&dimacs.cnf),
                               .literals_before = dimacs.cnf.literals.count};
  figures.fixed_variables = backbone_add_units(region, &dimacs.cnf);
  dimacs.cnf = shrink(region, &dimacs.cnf, &figures);
  figures.clauses_after = cnf_count(&dimacs.cnf);
  figures.literals_after = dimacs.cnf.literals.count;

  Output output = {.region = region, .file = inquiry->arguments};
  dimacs_write(&output, &dimacs);
  output_flush(&output);
  if (shrink_refuted(&dimacs.cnf))
    inquiry_report(inquiry, &(ap_finding){.kind = AP_KIND_UNSATISFIABLE, .type = type});
  inquiry_report(
      inquiry, &(ap_finding){.kind = AP_KIND_SIMPLIFIED, .type = type, .simplification = &figures});
}

ap_status ap_simplify(ap_context *context, const ap_product *product, const ap_request *request,
                      FILE *file, ap_finding_callback callback, void *data) {
  if (!file)
    return context_error(context, AP_ERROR_USAGE, "the file to write is NULL");
  Inquiry inquiry = INQUIRY(product, request, callback, data);
  inquiry.arguments = file;
  return inquiry_run(context, inquiry, simplify);
}
