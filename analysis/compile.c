/* `compile`: making compiled forms from a type, from a file, or from another form. compiled.c has
 * what a form answers afterwards. */
#include "analysis/cache_budget.h"
#include "analysis/clauses.h"
#include "analysis/compiled.h"
#include "analysis/count_circuit.h"
#include "analysis/projection.h"
#include "compile/counter.h"
#include "product/variable_name.h"

enum {
  USUAL_NODE_LIMIT = 10000000
};

typedef struct Making {
  ap_compiled *compiled;
  const Inquiry *inquiry;
  size_t type;
  ap_form form;
  const ap_compiled *original;
  Literals kept;
} Making;

/* A form has a root of its own, which outlives the call only if `work` succeeds. */
static void make_in_own_root(Region *caller, RegionWork work, Making *making) {
  ap_status status = region_make_handle(region_context(caller), work, making);
  if (status != AP_OK) {
    making->compiled = NULL;
    region_raise(caller, status);
  }
}

static void name_next(ap_compiled *compiled, const char *name, ap_role role) {
  Region *region = compiled->region;
  Legend *legend = &compiled->names.legend;
  size_t variable = MAX(legend->names.count, 1);
  EXTEND(region, &legend->names, variable + 1);
  EXTEND(region, &legend->helpers, variable + 1);
  EXTEND(region, &compiled->names.internal, variable + 1);
  legend->names.items[variable] = legend_store(region, legend, name, strlen(name));
  legend->helpers.items[variable] = (char)(role == AP_ROLE_HELPER);
  compiled->names.internal.items[variable] = (char)(role != AP_ROLE_OPTION);
  if (names_add(region, &compiled->index, name, strlen(name)) == compiled->indexed.count)
    PUSH(region, &compiled->indexed, (int)variable);
}

/* The same clauses, with these ascending variables as the first. */
static Cnf with_kept_first(Region *region, const Cnf *cnf, const Ints *kept) {
  int *numbers = NEW_ARRAY(region, int, (size_t)cnf->variable_count + 1);
  int last = 0;
  for (size_t i = 0; i < kept->count; i++)
    numbers[kept->items[i]] = ++last;
  for (int variable = 1; variable <= cnf->variable_count; variable++)
    if (!numbers[variable])
      numbers[variable] = ++last;
  Cnf result = clauses_copy(region, cnf);
  for (size_t i = 0; i < result.literals.count; i++) {
    int *literal = &result.literals.items[i];
    *literal = *literal < 0 ? -numbers[-*literal] : numbers[*literal];
  }
  region_release(region, numbers);
  return result;
}

/* The search decides kept variables only, so each `or` shows a reader why it is deterministic. */
static void compile_kept(ap_compiled *compiled, const Cnf *cnf, const Ints *variables) {
  Region *region = compiled->region;
  Region *scratch = region_child(region);
  Cnf renumbered = with_kept_first(scratch, cnf, variables);
  bool *kept = NEW_ARRAY(scratch, bool, (size_t)cnf->variable_count + 1);
  memset(kept + 1, true, variables->count);
  compiled->source = without_easy_dropped(region, &renumbered, kept);
  if (compiled->form == AP_FORM_BDD)
    compiled->diagram = compile_bdd(region, &compiled->source, kept, compiled->node_limit);
  Dnnf dnnf = compiled->form == AP_FORM_BDD
                  ? diagram_to_dnnf(scratch, &compiled->diagram)
                  : compile_dnnf(scratch, &compiled->source, kept, cache_share(region, 1));
  dnnf.variable_count = (int)variables->count;
  compiled->dnnf = dnnf_trimmed(region, &dnnf);
  region_free(scratch);
}

static void make_from_type(Region *region, void *data) {
  Making *making = data;
  const Inquiry *inquiry = making->inquiry;
  const ap_product *product = inquiry->product;
  size_t limit = inquiry->request->max_nodes;
  ap_compiled *compiled = making->compiled = NEW(region, ap_compiled);
  *compiled = (ap_compiled){
      .region = region, .form = making->form, .node_limit = limit ? limit : USUAL_NODE_LIMIT};
  Region *scratch = region_child(region);
  Ints variables = kept_variables(scratch, inquiry, making->type);
  for (size_t i = 0; i < variables.count; i++) {
    NumberText room;
    name_next(compiled, variable_name(product, variables.items[i], &room),
              product_role(product, variables.items[i]));
  }
  if (making->form == AP_FORM_DDNNF && cnf_count(&inquiry->assumed) == 0 &&
      circuit_serves(product, &variables)) {
    compiled->dnnf = dnnf_trimmed(region, &product->circuit->dnnf);
    compiled->source = with_kept_first(region, &product->cnf, &variables);
  } else {
    Projected projected = project_type(scratch, inquiry, making->type);
    compile_kept(compiled, &projected.cnf, &variables);
  }
  region_free(scratch);
}

static void compile_type(Inquiry *inquiry) {
  Making *making = inquiry->arguments;
  inquiry_require_type(inquiry, making->type);
  making->inquiry = inquiry;
  make_in_own_root(inquiry->region, make_from_type, making);
}

ap_status ap_compile(ap_context *context, const ap_product *product, const ap_request *request,
                     size_t type, ap_form form, ap_compiled **compiled) {
  if (!compiled)
    return context_error(context, AP_ERROR_USAGE, "the place for the compiled form is NULL");
  *compiled = NULL;
  if (form != AP_FORM_DDNNF && form != AP_FORM_BDD)
    return context_error(context, AP_ERROR_USAGE, "there is no such kind of compiled form");
  Making making = {.type = type, .form = form};
  Inquiry inquiry = INQUIRY(product, request, NULL, NULL);
  inquiry.arguments = &making;
  ap_status status = inquiry_run(context, inquiry, compile_type);
  *compiled = making.compiled;
  return status;
}

ap_status ap_compiled_read(ap_context *context, const char *path, ap_compiled **compiled) {
  if (compiled)
    *compiled = NULL;
  ap_product *product = NULL;
  ap_status status = ap_product_read(context, path, &product);
  if (status == AP_OK && !product->circuit)
    status = context_error(context, AP_ERROR_INPUT, "the file is not in the .nnf format");
  if (status == AP_OK)
    status = ap_compile(context, product, NULL, 0, AP_FORM_DDNNF, compiled);
  ap_product_free(product);
  return status;
}

static void make_projection(Region *region, void *data) {
  Making *making = data;
  const ap_compiled *original = making->original;
  ap_compiled *compiled = making->compiled = NEW(region, ap_compiled);
  *compiled =
      (ap_compiled){.region = region, .form = original->form, .node_limit = original->node_limit};
  Region *scratch = region_child(region);
  Ints variables = {0};
  APPEND(scratch, &variables, making->kept.items, making->kept.count);
  ints_sort_unique(&variables);
  for (size_t i = 0; i < variables.count; i++) {
    int variable = variables.items[i];
    if (!ap_compiled_name(original, variable))
      region_fail(region, AP_ERROR_USAGE, NOWHERE, "the form has no variable %d", variable);
    ap_role role = original->names.internal.items[variable] ? AP_ROLE_INTERNAL : AP_ROLE_OPTION;
    name_next(compiled, ap_compiled_name(original, variable),
              legend_is_helper(&original->names.legend, variable) ? AP_ROLE_HELPER : role);
  }
  compile_kept(compiled, &original->source, &variables);
  region_free(scratch);
}

static void project(Region *region, void *data) {
  make_in_own_root(region, make_projection, data);
}

ap_status ap_compiled_project(ap_context *context, const ap_compiled *compiled,
                              const int *variables, size_t count, ap_compiled **projected) {
  if (projected)
    *projected = NULL;
  if (!compiled || !projected || (count && !variables))
    return context_error(context, AP_ERROR_USAGE, "an argument for a projection is NULL");
  Making making = {.original = compiled, .kept = {variables, count}};
  ap_status status = region_run(context, project, &making);
  *projected = making.compiled;
  return status;
}
