/* Between a DIMACS file and a product. The clauses stay as they are. */
#include "product/dimacs_product.h"

#include <assert.h>

static const ap_format formats[] = {[DIALECT_CNF] = AP_FORMAT_DIMACS,
                                    [DIALECT_GCNF] = AP_FORMAT_GCNF,
                                    [DIALECT_INCCNF] = AP_FORMAT_INCCNF};

void dimacs_product_take(ap_product *product, Dimacs dimacs) {
  product->format = formats[dimacs.dialect];
  product->variable_count = dimacs.cnf.variable_count;
  product->cnf = dimacs.cnf;
  product->calls = dimacs.calls;
  product->projection = dimacs.projection;
  product->legend = dimacs.legend;
  product->rule_lines = dimacs.lines;
  /* Rule r is group r + 1, so it starts where group r ends. */
  product->first_clauses = dimacs.group_ends.items;
  product->rule_count =
      dimacs.dialect == DIALECT_GCNF ? dimacs.group_ends.count - 1 : cnf_count(&dimacs.cnf);
}

static Dialect dialect_of(ap_format format) {
  size_t dialect = 0;
  while (dialect + 1 < LENGTH(formats) && formats[dialect] != format)
    dialect++;
  assert(formats[dialect] == format);
  return (Dialect)dialect;
}

static void copy_group(Region *region, Dimacs *dimacs, const Cnf *cnf, size_t first, size_t end) {
  for (size_t i = first; i < end; i++) {
    Literals clause = cnf_clause(cnf, i);
    cnf_add(region, &dimacs->cnf, clause.items, clause.count);
  }
  if (dimacs->dialect == DIALECT_GCNF)
    PUSH(region, &dimacs->group_ends, (uint32_t)cnf_count(&dimacs->cnf));
}

/* Each call comes after those of the written rules that stood before it. */
static void copy_calls(Region *region, Dimacs *dimacs, const Calls *calls, const size_t *rules,
                       size_t count) {
  size_t kept = 0;
  for (size_t i = 0; i < calls->count; i++) {
    Call call = calls->items[i];
    while (kept < count && rules[kept] < call.clause_count)
      kept++;
    PUSH(region, &dimacs->calls, (Call){kept, call.assumptions});
    for (size_t k = 0; k < call.assumptions.count; k++)
      dimacs->cnf.variable_count = MAX(dimacs->cnf.variable_count, abs(call.assumptions.items[k]));
  }
}

void dimacs_product_write(Output *output, const ap_product *product, const size_t *rules,
                          size_t count) {
  Region *region = output->region;
  Dimacs dimacs = {.dialect = dialect_of(product->format),
                   .legend = product->legend,
                   .projection = product->projection};
  /* An incremental file declares no variables, so it ends at the highest that it still uses. */
  if (dimacs.dialect != DIALECT_INCCNF)
    dimacs.cnf.variable_count = product->cnf.variable_count;
  copy_group(region, &dimacs, &product->cnf, 0, product_first_clause(product, 0));
  for (size_t i = 0; i < count; i++)
    copy_group(region, &dimacs, &product->cnf, product_first_clause(product, rules[i]),
               product_first_clause(product, rules[i] + 1));
  copy_calls(region, &dimacs, &product->calls, rules, count);
  projection_cut(&dimacs.projection, dimacs.cnf.variable_count);
  dimacs_write(output, &dimacs);
}
