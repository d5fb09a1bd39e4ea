/* Writing one type of a product as named DIMACS. */
#include "analysis/export.h"
#include "cnf/narrow.h"

#include <autoprove/analysis.h>

enum {
  CLAUSES_PER_POLL = 1 << 14
};

typedef struct Conversion {
  size_t type;
  FILE *file;
} Conversion;

static void narrow(const Inquiry *inquiry, Dimacs *dimacs) {
  Region *region = inquiry->region;
  Cnf wide = dimacs->cnf;
  dimacs->cnf = (Cnf){.variable_count = wide.variable_count};
  for (size_t i = 0; i < cnf_count(&wide); i++) {
    if (i % CLAUSES_PER_POLL == 0)
      region_poll(region);
    cnf_add_narrow(region, &dimacs->cnf, cnf_clause(&wide, i), inquiry->request->max_width);
  }
  export_mark_helpers(region, inquiry->product, dimacs, wide.variable_count + 1);
}

static void write_type(Inquiry *inquiry) {
  const Conversion *conversion = inquiry->arguments;
  const ap_product *product = inquiry->product;
  Region *region = inquiry->region;
  Place place = {.file = product->path};
  if (conversion->type >= product->types.count)
    region_fail(region, AP_ERROR_USAGE, place, "there is no type of index %zu", conversion->type);
  if (product->format == AP_FORMAT_GCNF)
    region_warn(region, place, "plain DIMACS has no groups, so only their clauses are written");
  if (product->calls.count > 0)
    region_warn(region, place, "plain DIMACS has no solve calls, so only the clauses are written");

  Dimacs dimacs = type_as_dimacs(region, inquiry, conversion->type, inquiry->request->cnf_mode);
  if (inquiry->request->max_width)
    narrow(inquiry, &dimacs);
  Output output = {.region = region, .file = conversion->file};
  dimacs_write(&output, &dimacs);
  output_flush(&output);
}

ap_status ap_write_dimacs(ap_context *context, const ap_product *product, const ap_request *request,
                          size_t type, FILE *file) {
  if (!file)
    return context_error(context, AP_ERROR_USAGE, "the file is NULL");
  Conversion conversion = {type, file};
  Inquiry inquiry = INQUIRY(product, request, NULL, NULL);
  inquiry.arguments = &conversion;
  return inquiry_run(context, inquiry, write_type);
}
