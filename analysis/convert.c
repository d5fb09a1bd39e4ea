/* `convert`: a product in another format, either one type as named DIMACS or all as a rule file.
 * What the format cannot hold gets a warning. */
#include "analysis/export.h"
#include "cnf/narrow.h"
#include "product/rules_write.h"

#include <autoprove/analysis.h>

typedef struct Conversion {
  size_t type;
  FILE *file;
} Conversion;

static void narrow(const Inquiry *inquiry, Dimacs *dimacs) {
  Region *region = inquiry->region;
  Cnf wide = dimacs->cnf;
  dimacs->cnf = (Cnf){.variable_count = wide.variable_count};
  for (size_t i = 0; i < cnf_count(&wide); i++) {
    region_poll_step(region, i);
    cnf_add_narrow(region, &dimacs->cnf, cnf_clause(&wide, i), inquiry->request->max_width);
  }
  export_mark_helpers(region, inquiry->product, dimacs, wide.variable_count + 1);
}

static void write_type(Inquiry *inquiry) {
  const Conversion *conversion = inquiry->arguments;
  const ap_product *product = inquiry->product;
  Region *region = inquiry->region;
  Place place = {.file = product->path};
  inquiry_require_type(inquiry, conversion->type);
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

static void write_rules(Inquiry *inquiry) {
  const ap_product *product = inquiry->product;
  Region *region = inquiry->region;
  Place place = {.file = product->path};
  size_t helpers = 0;
  for (int variable = 1; variable <= product->variable_count; variable++)
    helpers += product_role(product, variable) == AP_ROLE_HELPER;
  if (helpers > 0)
    region_warn(region, place, "a rule file has no helpers, so they become internal options (%zu)",
                helpers);
  if (product->projection.is_given)
    region_warn(region, place, "a rule file has no projection, so that is left out");
  if (product->calls.count > 0)
    region_warn(region, place, "a rule file has no solve calls, so only the clauses are written");
  Output output = {.region = region, .file = inquiry->arguments};
  product_write_as_rules(&output, product);
  output_flush(&output);
}

ap_status ap_write_rules(ap_context *context, const ap_product *product, FILE *file) {
  if (!file)
    return context_error(context, AP_ERROR_USAGE, "the file is NULL");
  Inquiry inquiry = INQUIRY(product, NULL, NULL, NULL);
  inquiry.arguments = file;
  return inquiry_run(context, inquiry, write_rules);
}
