/* `simplify`: one type as DIMACS, with its backbone as units and the other clauses shrunk. */
#include "analysis/backbone.h"
#include "analysis/export.h"
#include "analysis/shrink.h"

#include <autoprove/analysis.h>

/* Appends a unit for each literal that all models have, or the empty clause if there is no model.
 */
static void add_backbone(const Inquiry *inquiry, Cnf *cnf, ap_simplification *figures) {
  Region *scratch = region_child(inquiry->region);
  Prover prover = {.region = scratch, .inquiry = inquiry, .solver = solver_new(scratch)};
  solver_declare(prover.solver, cnf->variable_count);
  add_clauses(prover.solver, cnf, 0, cnf_count(cnf));
  if (prover_has_order(&prover)) {
    Ints variables = {0};
    for (int variable = 1; variable <= cnf->variable_count; variable++)
      PUSH(scratch, &variables, variable);
    uint8_t *freedoms = freedoms_new(&prover);
    backbone_find(&prover, &variables, freedoms);
    for (int variable = 1; variable <= cnf->variable_count; variable++) {
      if (freedoms[variable] == FREEDOM_FREE)
        continue;
      int literal = freedoms[variable] == FREEDOM_ALWAYS ? variable : -variable;
      cnf_add(inquiry->region, cnf, &literal, 1);
      figures->fixed_variables++;
    }
  } else {
    cnf_add(inquiry->region, cnf, NULL, 0);
  }
  region_free(scratch);
}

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
  add_backbone(inquiry, &dimacs.cnf, &figures);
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
