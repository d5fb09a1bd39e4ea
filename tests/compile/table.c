/* Tries each row of the truth table. */
#include "tests/compile/table.h"

#include "tests/support/rows.h"
#include "tests/support/test.h"

ProjectedTable random_projection(Region *region, Random *random, const Cnf *cnf) {
  uint32_t rows = 1U << cnf->variable_count;
  ProjectedTable table = {.row_count = rows, .extends = NEW_ARRAY(region, bool, rows)};
  table.kept_bits = random_below(random, 2) ? rows - 1 : random_below(random, rows);
  for (int variable = 1; variable <= cnf->variable_count; variable++)
    table.kept[variable] = row_has(table.kept_bits, variable);
  for (uint32_t row = 0; row < rows; row++) {
    if (oracle_is_model(cnf, row) && !projection_holds(&table, row)) {
      table.extends[row & table.kept_bits] = true;
      table.model_count++;
    }
  }
  return table;
}

void expect_form_of(Region *region, const ProjectedTable *table, const Dnnf *dnnf) {
  expect_decomposable(region, dnnf, table->kept_bits);
  bool *values = NEW_ARRAY(region, bool, dnnf->nodes.count);
  for (uint32_t row = 0; row < table->row_count; row++)
    EXPECT(dnnf_holds(dnnf, row, values) == projection_holds(table, row), "wrong row %u", row);
}
