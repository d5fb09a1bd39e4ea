/* The numbers of orders that the faults of a parts list hit, against truth tables. */
#include "base/output.h"
#include "tests/support/small_line.h"

#include <stdlib.h>

typedef struct Faults {
  TruthTable rows[LINE_TYPES][2]; /* of the overlap and of the gap, until they are reported */
  long last;
} Faults;

static bool expect_orders_of_fault(const ap_finding *finding, void *data) {
  Faults *faults = data;
  if (finding->kind != AP_KIND_OVERLAP && finding->kind != AP_KIND_GAP)
    return true;
  TruthTable *rows = &faults->rows[finding->type][finding->kind == AP_KIND_GAP];
  long orders = strtol(finding->orders, NULL, 10);
  EXPECT(orders == __builtin_popcountll(*rows), "%ld orders are wrong", orders);
  EXPECT(orders <= faults->last, "the worst must come first");
  faults->last = orders;
  *rows = 0;
  return true;
}

TEST(ranked_faults_have_their_numbers_of_orders_and_the_worst_comes_first) {
  Random random = {5};
  ap_context *context = region_context(region);
  for (int round = 0; round < test_rounds(500); round++) {
    Region *scratch = region_child(region);
    SmallLine *line = small_line_new(scratch, &random, 3);
    RandomFormula left = random_formula(scratch, &random, 2);
    RandomFormula right = random_formula(scratch, &random, 2);
    Output list = {.region = scratch};
    output_format(&list, "node,part,constraint\nn,p,\"%s\"\nn,q,\"%s\"\n", left.text, right.text);
    const ap_parts *parts = parts_of_text(scratch, line->product, output_string(&list));
    bool drops_a = round % 3 == 0;
    if (drops_a)
      ap_request_drop(line->request, "a");
    Faults faults = {.last = TABLE_ROWS};
    const TruthTable shown[] = {left.table & right.table, ~left.table & ~right.table};
    for (size_t i = 0; i < LINE_TYPES * LENGTH(shown); i++) {
      TruthTable rows = small_line_orders(line, i / 2) & shown[i % 2];
      faults.rows[i / 2][i % 2] = drops_a ? table_exists(rows, 1) & table_of_literal(1) : rows;
    }
    ap_request_rank(line->request, true);
    expect_ok(region, ap_bom(context, parts, line->request, expect_orders_of_fault, &faults));
    for (size_t type = 0; type < LINE_TYPES; type++)
      EXPECT(!faults.rows[type][0] && !faults.rows[type][1], "a fault is missing");
    region_free(scratch);
  }
}

static bool expect_no_fixes(const ap_finding *finding, void *unsatisfiable) {
  *(int *)unsatisfiable += finding->kind == AP_KIND_UNSATISFIABLE;
  EXPECT(!finding->has_fixes && !finding->fixes, "fixes, which ranking does not keep alive");
  return true;
}

TEST(a_request_for_fixes_does_not_concern_parts_lists) {
  const ap_product *product = product_of_text(region, "p.rules", "a\n~a\n");
  const ap_parts *parts = parts_of_text(region, product, "node,part,constraint\nn,p,a\n");
  ap_request *request = request_in(region);
  ap_request_explain(request, AP_EXPLAIN_RULES);
  ap_request_fixes(request, 2);
  ap_request_rank(request, true);
  int unsatisfiable = 0;
  ck_assert_int_eq(ap_bom(NULL, parts, request, expect_no_fixes, &unsatisfiable), AP_OK);
  ck_assert_int_eq(unsatisfiable, 1);
}
