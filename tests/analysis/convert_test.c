/* What ap_write_dimacs writes, read back and compared with truth tables. */
#include "base/output.h"
#include "cnf/encoder.h"
#include "product/product.h"
#include "tests/support/formulas.h"
#include "tests/support/handles.h"

static const ap_product *converted(Region *region, const ap_product *product,
                                   const ap_request *request, size_t type) {
  MemoryFile *memory = memory_file_new(region);
  expect_ok(region, ap_write_dimacs(region_context(region), product, request, type, memory->file));
  return product_of_text(region, "back.cnf", memory_file_text(memory));
}

static void expect_same_orders(Region *region, const ap_product *back, TruthTable table,
                               ap_cnf_mode mode, size_t width) {
  bool is_unique = false;
  EXPECT(table_of_cnf(region, &back->cnf, &is_unique) == table, "other orders");
  EXPECT(is_unique || !cnf_mode_keeps_count(mode), "mode %d changes the count", mode);
  EXPECT(is_unique || back->projection.variables.count == TABLE_VARIABLES, "no projection");
  for (size_t i = 0; width && i < cnf_count(&back->cnf); i++)
    EXPECT(cnf_clause(&back->cnf, i).count <= width, "a clause is too wide");
  for (int variable = 1; variable <= back->variable_count; variable++)
    EXPECT(role_is_option(product_role(back, variable)) == (variable <= TABLE_VARIABLES),
           "variable %d has another role", variable);
  EXPECT(ap_product_find(back, "f") == TABLE_VARIABLES, "a name is lost");
}

static void try_random_product(Region *region, Random *random) {
  RandomFormula shared = random_formula(region, random, 3);
  RandomFormula own = random_formula(region, random, 3);
  RandomFormula assumed = random_formula(region, random, 3);
  Output text = {.region = region};
  output_format(&text,
                "option: a, b, c, d, e, f\ntype t0: x=A\ntype t1: x=B\n%s\nrule for t1: %s\n",
                shared.text, own.text);
  const ap_product *product = product_of_text(region, "p.rules", output_string(&text));
  ap_request *request = request_in(region);
  if (random_below(random, 2)) {
    ap_request_assume(request, assumed.text);
    shared.table &= assumed.table;
  }
  const TruthTable orders[] = {shared.table, shared.table & own.table};
  static const size_t widths[] = {0, 3, 4};
  for (ap_cnf_mode mode = AP_CNF_AUTO; mode <= AP_CNF_PG; mode++) {
    for (size_t i = 0; i < LENGTH(widths); i++) {
      ap_request_cnf_mode(request, mode);
      ap_request_max_width(request, widths[i]);
      for (size_t type = 0; type < LENGTH(orders); type++)
        expect_same_orders(region, converted(region, product, request, type), orders[type], mode,
                           widths[i]);
    }
  }
}

TEST(every_mode_and_width_keeps_the_orders_and_the_options) {
  Random random = {45};
  for (int round = 0; round < test_rounds(40); round++) {
    Region *scratch = region_child(region);
    try_random_product(scratch, &random);
    region_free(scratch);
  }
}

static void expect_count(Region *region, const char *rule, size_t count) {
  static const ap_cnf_mode modes[] = {AP_CNF_DISTRIBUTIVE, AP_CNF_TSEITIN};
  const ap_product *product = product_of_text(region, "p.rules", rule);
  ap_request *request = request_in(region);
  for (size_t i = 0; i < LENGTH(modes); i++) {
    for (size_t width = 0; width <= 3; width += 3) {
      ap_request_cnf_mode(request, modes[i]);
      ap_request_max_width(request, width);
      const Cnf *cnf = &converted(region, product, request, 0)->cnf;
      ck_assert_uint_eq(count_extensions(region, cnf, (Literals){0}, 100), count);
    }
  }
}

/* The slides' G, N, E, L, C, D, U and H are `a` to `h`. */
TEST(the_examples_of_tseitin_or_not_tseitin_keep_their_counts) {
  expect_count(region, "~(a <=> b & c)", 4);
  expect_count(region,
               "a & (b <=> a) & (c <=> a) & (d | e => b) & (f | g | h => c) & ~(f & g) & "
               "(h => g) & ~(f <=> g & h)",
               8);
}

/* The guide gives 5 for the car. Gasoline with or without GPS, and Electric with it, are 3. */
TEST(the_examples_of_the_uvl_to_dimacs_guide_keep_their_counts) {
  expect_count(region, "a & (a <=> b) & (c => a) & (d + e = 1) & (e => c)", 3);
  expect_count(region, "a & (a <=> b | c | d | e | f)", 31);
  expect_count(region, "a & b | c & d", 7);
}

static void keep_warning(const ap_message *warning, void *text) {
  output_format(text, "%s\n", warning->cause);
}

/* The warnings of writing the file as DIMACS, and then as rules. */
static const char *losses_of(Region *region, const char *name, const char *text) {
  ap_context *context = region_context(region);
  const ap_product *product = product_of_text(region, name, text);
  Output warnings = {.region = region};
  ap_context_on_warning(context, keep_warning, &warnings);
  FILE *file = memory_file_new(region)->file;
  expect_ok(region, ap_write_dimacs(context, product, NULL, 0, file));
  expect_ok(region, ap_write_rules(context, product, file));
  ap_context_on_warning(context, NULL, NULL);
  return output_string(&warnings);
}

TEST(what_a_format_cannot_hold_gets_a_warning) {
  ck_assert_str_eq(losses_of(region, "p.cnf", "p cnf 2 1\n1 2 0\n"), "");
  ck_assert_str_eq(losses_of(region, "p.gcnf", "p gcnf 2 1 1\n{1} 1 2 0\n"),
                   "plain DIMACS has no groups, so only their clauses are written\n");
  ck_assert_str_eq(losses_of(region, "p.icnf", "p inccnf\n1 2 0\na -1 0\n"),
                   "plain DIMACS has no solve calls, so only the clauses are written\n"
                   "a rule file has no solve calls, so only the clauses are written\n");
  ck_assert_str_eq(losses_of(region, "p.cnf", "c p show 1 0\np cnf 2 1\n1 2 0\n"),
                   "a rule file has no projection, so that is left out\n");
}

TEST(a_list_of_options_that_needs_several_lines_reads_back_whole) {
  const ap_product *product = product_of_text(region, "p.cnf", "p cnf 200 1\n1 2 0\n");
  MemoryFile *written = memory_file_new(region);
  expect_ok(region, ap_write_rules(region_context(region), product, written->file));
  const char *text = memory_file_text(written);
  ck_assert_ptr_nonnull(strstr(text, ",\n"));
  const ap_product *again = product_of_text(region, "p.rules", text);
  ck_assert_int_eq(ap_product_variable_count(again), 200);
  for (int variable = 1; variable <= 200; variable++)
    EXPECT(ap_product_role(again, variable) == AP_ROLE_OPTION, "%d is no option", variable);
}
