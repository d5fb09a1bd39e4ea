/* `project`: one type's rules over the kept options, as a rule file or as DIMACS. */
#include "compile/project.h"

#include "analysis/cache_budget.h"
#include "analysis/export.h"
#include "analysis/projection.h"
#include "analysis/shrink.h"
#include "formula/print.h"
#include "formula/syntax.h"
#include "product/spelling.h"

#include <autoprove/project.h>

enum {
  NAMES_PER_LINE = 8
};

static const ProjectMethod methods[] = {
    [AP_METHOD_AUTO] = project_automatically,   [AP_METHOD_MEP] = project_by_models,
    [AP_METHOD_MEPI] = project_by_implicants,   [AP_METHOD_CD] = project_by_distribution,
    [AP_METHOD_SUSI] = project_by_substitution, [AP_METHOD_DNNF] = project_by_dnnf,
    [AP_METHOD_DDS] = project_by_sequents};

typedef struct Job {
  size_t type;
  ap_method method;
  ap_format format;
  FILE *file;
} Job;

static const char *name_of(const void *data, int variable) {
  return ((const Strings *)data)->items[variable];
}

/* By variable of the result. The defined ones get names that the product does not have. */
static Strings names_for(const Inquiry *inquiry, const Equivalent *result) {
  Region *region = inquiry->region;
  const ap_product *product = inquiry->product;
  Strings names = {0};
  APPEND(region, &names, product_distinct_names(region, product),
         (size_t)product->variable_count + 1);
  EXTEND(region, &names, (size_t)equivalent_defined_variable(result, 0));
  Output name = {.region = region};
  for (size_t i = 0, number = 1; i < result->definitions.count; i++) {
    do {
      name.buffer.count = 0;
      output_format(&name, "@part%zu", number++);
    } while (ap_product_find(product, output_string(&name)));
    PUSH(region, &names, region_string(region, output_string(&name), name.buffer.count));
  }
  return names;
}

static void write_declaration(Output *output, const char *head, const Ints *variables,
                              const Strings *names) {
  for (size_t i = 0; i < variables->count; i++) {
    const char *separator = i % NAMES_PER_LINE ? ", " : ",\n  ";
    output_text(output, i == 0 ? head : separator);
    name_print(output, names->items[variables->items[i]]);
  }
  output_text(output, variables->count > 0 ? "\n" : "");
}

static void write_rule(Output *output, const Equivalent *result, Formula formula,
                       const Strings *names) {
  region_poll(output->region);
  formula_print(output, result->store, formula, name_of, names);
  output_char(output, '\n');
}

static void write_rules(const Inquiry *inquiry, Output *output, Equivalent *result,
                        const Ints *kept) {
  equivalent_name_shared(result);
  Strings names = names_for(inquiry, result);
  Ints options = {0};
  Ints internal = {0};
  for (size_t i = 0; i < kept->count; i++) {
    Ints *list =
        product_role(inquiry->product, kept->items[i]) == AP_ROLE_OPTION ? &options : &internal;
    PUSH(inquiry->region, list, kept->items[i]);
  }
  for (size_t i = 0; i < result->definitions.count; i++)
    PUSH(inquiry->region, &internal, equivalent_defined_variable(result, i));
  write_declaration(output, "option: ", &options, &names);
  write_declaration(output, "internal: ", &internal, &names);
  for (size_t i = 0; i < cnf_count(&result->clauses); i++)
    write_rule(output, result, equivalent_clause(result, i), &names);
  for (size_t i = 0; i < result->formulas.count; i++)
    write_rule(output, result, result->formulas.items[i], &names);
  for (size_t i = 0; i < result->definitions.count; i++) {
    name_print(output, names.items[equivalent_defined_variable(result, i)]);
    output_text(output, " <=> ");
    write_rule(output, result, result->definitions.items[i], &names);
  }
  if (cnf_count(&result->clauses) + result->formulas.count == 0)
    write_rule(output, result, AP_TRUE, &names);
}

/* The kept variables are numbered from 1, and the helpers follow. */
static void write_dimacs(const Inquiry *inquiry, Output *output, const Equivalent *result,
                         const Ints *kept) {
  Region *region = inquiry->region;
  const ap_product *product = inquiry->product;
  Dimacs dimacs = {.cnf = equivalent_as_cnf(region, result, NULL)};
  int *numbers = NEW_ARRAY(region, int, (size_t)dimacs.cnf.variable_count + 1);
  const char **names = product_distinct_names(region, product);
  int count = 0;
  for (size_t i = 0; i < kept->count; i++) {
    numbers[kept->items[i]] = ++count;
    export_name(region, product, &dimacs.legend, count, names[kept->items[i]]);
  }
  for (int helper = equivalent_defined_variable(result, 0); helper <= dimacs.cnf.variable_count;
       helper++)
    numbers[helper] = ++count;
  for (size_t i = 0; i < dimacs.cnf.literals.count; i++) {
    int *literal = &dimacs.cnf.literals.items[i];
    assert(numbers[abs(*literal)]);
    *literal = *literal < 0 ? -numbers[-*literal] : numbers[*literal];
  }
  dimacs.cnf.variable_count = count;
  export_mark_helpers(region, product, &dimacs, (int)kept->count + 1);
  dimacs_write(output, &dimacs);
}

static void project(Inquiry *inquiry) {
  const Job *job = inquiry->arguments;
  Region *region = inquiry->region;
  inquiry_require_type(inquiry, job->type);
  Projected projected = project_type(region, inquiry, job->type);
  Equivalent result = equivalent_new(region, projected.cnf.variable_count, cache_budget(inquiry));
  Existential input = {.cnf = projected.cnf, .kept = projected.kept};
  methods[job->method](&input, &result);
  result.clauses = shrink(region, &result.clauses, &(ap_simplification){0});

  Output output = {.region = region, .file = job->file};
  if (job->format == AP_FORMAT_RULES)
    write_rules(inquiry, &output, &result, &projected.variables);
  else
    write_dimacs(inquiry, &output, &result, &projected.variables);
  output_flush(&output);
  if (shrink_refuted(&projected.cnf))
    inquiry_report(inquiry, &(ap_finding){.kind = AP_KIND_UNSATISFIABLE, .type = job->type});
}

ap_status ap_project(ap_context *context, const ap_product *product, const ap_request *request,
                     size_t type, ap_method method, ap_format format, FILE *file,
                     ap_finding_callback callback, void *data) {
  if (!file)
    return context_error(context, AP_ERROR_USAGE, "the file to write is NULL");
  if ((size_t)method >= LENGTH(methods))
    return context_error(context, AP_ERROR_USAGE, "there is no method of number %d", (int)method);
  if (format != AP_FORMAT_RULES && format != AP_FORMAT_DIMACS)
    return context_error(context, AP_ERROR_USAGE, "a projection is written as rules or as DIMACS");
  Inquiry inquiry = INQUIRY(product, request, callback, data);
  inquiry.arguments = &(Job){type, method, format, file};
  return inquiry_run(context, inquiry, project);
}
