/* Long passes look at the limits as they go, or --timeout would come late on a large input.
 *
 * No clock is involved. Each piece of work gets a context that stops after a number of looks, set
 * between what its passes take with and without the last of them. So it must be stopped. */
#include "analysis/diff_pairing.h"
#include "base/output.h"
#include "compile/qbf_game.h"
#include "tests/support/handles.h"

#include <autoprove/measures.h>

enum {
  LOOKS_PER_PASS = 16,
  ITEMS = LOOKS_PER_PASS * 1024 /* as region_poll_step counts */
};

static void expect_looks(uint64_t looks, RegionWork work, void *data) {
  ap_context *context = context_new_within(NULL, looks);
  ck_assert_int_eq(region_run(context, work, data), AP_UNKNOWN);
  ap_context_free(context);
}

static void expect_passes(uint64_t passes, RegionWork work, void *data) {
  expect_looks(passes * LOOKS_PER_PASS - LOOKS_PER_PASS / 2, work, data);
}

static ap_product *free_options(Region *region, int count) {
  Output text = {.region = region};
  output_format(&text, "p cnf %d 0\n", count);
  ap_product *product = NULL;
  ck_assert_int_eq(ap_product_parse(NULL, "a.cnf", text.buffer.items, text.buffer.count, &product),
                   AP_OK);
  return product;
}

static void set_up_game(Region *region, void *qbf) {
  game_new(region, qbf);
}

TEST(qbf_looks_while_it_finds_the_stems_and_while_it_gives_them_to_blocks) {
  Qbf qbf = {.matrix.variable_count = ITEMS};
  EXTEND(region, &qbf.depths, ITEMS + 1);
  for (int variable = 1; variable <= ITEMS; variable++)
    cnf_add(region, &qbf.matrix, &variable, 1);
  expect_passes(2, set_up_game, &qbf);
}

static void pair_with_itself(Region *region, void *product) {
  pairing_new(region, product, product, NULL);
}

TEST(diff_looks_while_it_names_and_while_it_pairs_the_variables_of_each_side) {
  ap_product *product = free_options(region, ITEMS);
  expect_passes(4, pair_with_itself, product);
  ap_product_free(product);
}

enum {
  OPTIONS = 600
};

static bool ignore(const ap_finding *finding, void *data) {
  (void)finding;
  (void)data;
  return true;
}

static void find_half_full_order(Region *region, void *product) {
  ap_status status =
      ap_order_of_size(region_context(region), product, NULL, OPTIONS / 2, ignore, NULL);
  if (status != AP_OK)
    region_raise(region, status);
}

/* Each step adds one option and passes over all, so 1,024 steps would be too long a wait. */
TEST(orders_looks_at_each_step_toward_a_size) {
  ap_product *product = free_options(region, OPTIONS);
  expect_looks(OPTIONS / 4, find_half_full_order, product);
  ap_product_free(product);
}

static void explain_overlaps(Region *region, void *parts) {
  ap_request *request = request_in(region);
  ap_request_explain(request, AP_EXPLAIN_RULES);
  ap_status status = ap_bom(region_context(region), parts, request, ignore, NULL);
  if (status != AP_OK)
    region_raise(region, status);
}

/* One order shows all 4,950 overlaps, so no search is needed. Each copy of it passes over all
 * options, and 16 such passes make one look. */
TEST(bom_looks_while_it_copies_an_order_for_each_fault) {
  ap_product *product = free_options(region, ITEMS);
  Output list = {.region = region};
  output_text(&list, "node,part,constraint\n");
  for (int part = 0; part < 100; part++)
    output_format(&list, "n,p%d,$true\n", part);
  ap_parts *parts = NULL;
  expect_ok(region,
            ap_parts_parse(NULL, product, "p.csv", list.buffer.items, list.buffer.count, &parts));
  expect_looks(4950 / 20, explain_overlaps, parts);
  ap_parts_free(parts);
  ap_product_free(product);
}
