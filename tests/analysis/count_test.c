/* Counts and compiled forms, against truth tables and the dissertation's examples. */
#include "base/output.h"
#include "tests/support/dissertation.h"
#include "tests/support/small_line.h"
#include "tests/support/test.h"

#include <math.h>

/* One line for each finding, such as "count 5" or "a 3". */
typedef struct Lines {
  Output text;
  const ap_product *product;
  const ap_compiled *compiled;
  double total;
} Lines;

static bool note(const ap_finding *finding, void *data) {
  Lines *lines = data;
  const char *name = "count";
  double orders = strtod(finding->orders, NULL);
  if (finding->kind == AP_KIND_COUNT) {
    lines->total = orders;
  } else {
    name = lines->product ? ap_product_name(lines->product, finding->variable)
                          : ap_compiled_name(lines->compiled, finding->variable);
    EXPECT(fabs(finding->share - orders / lines->total) < 1e-12, "a wrong share for %s", name);
  }
  output_format(&lines->text, "%s %s\n", name ? name : "?", finding->orders);
  return true;
}

static const char *count_product(Region *region, const ap_product *product,
                                 const ap_request *request) {
  Lines lines = {.text.region = region, .product = product};
  expect_ok(region, ap_count(region_context(region), product, request, note, &lines));
  return output_string(&lines.text);
}

static const char *count_text(Region *region, const char *name, const char *text,
                              const ap_request *request) {
  return count_product(region, product_of_text(region, name, text), request);
}

static const char *count_form(Region *region, const ap_compiled *compiled, const Ints *assumed) {
  Lines lines = {.text.region = region, .compiled = compiled};
  expect_ok(region, ap_compiled_count_options(region_context(region), compiled, assumed->items,
                                              assumed->count, note, &lines));
  return output_string(&lines.text);
}

static const char *const letters[] = {"a", "b", "c", "d"};

static bool keeps(uint32_t kept, int option) {
  return kept >> option & 1;
}

/* What is expected of these rows. Bit i of `kept` is for letter i, and the others are dropped. */
static const char *lines_of_table(Region *region, TruthTable rows, uint32_t kept, bool per_option) {
  for (int option = 0; option < TABLE_VARIABLES; option++)
    if (!keeps(kept, option))
      rows = table_exists(rows, option + 1) & table_of_literal(option + 1);
  Output text = {.region = region};
  output_format(&text, "count %d\n", __builtin_popcountll(rows));
  for (int option = 0; per_option && rows && option < LINE_OPTIONS; option++)
    if (keeps(kept, option))
      output_format(&text, "%s %d\n", letters[option],
                    __builtin_popcountll(rows & table_of_literal(option + 1)));
  return output_string(&text);
}

static void expect_same(const char *found, const char *wanted, const SmallLine *line) {
  EXPECT(strcmp(found, wanted) == 0, "found\n%sand not\n%sfor\n%s", found, wanted, line->text);
}

static uint32_t drop_some(SmallLine *line, Random *random) {
  uint32_t all = (1U << LINE_OPTIONS) - 1;
  uint32_t kept = random_below(random, 2) ? all : random_below(random, all);
  for (int option = 0; option < LINE_OPTIONS; option++)
    if (!keeps(kept, option))
      ap_request_drop(line->request, letters[option]);
  return kept;
}

TEST(counts_and_shares_are_those_of_the_truth_table) {
  Random random = {1};
  for (int round = 0; round < test_rounds(600); round++) {
    Region *scratch = region_child(region);
    SmallLine *line = small_line_new(scratch, &random, MOST_LINE_RULES);
    uint32_t kept = drop_some(line, &random);
    bool per_option = round % 2;
    ap_request_per_option(line->request, per_option);
    ap_request_jobs(line->request, 1 + (size_t)(round % 3));
    Output wanted = {.region = scratch};
    for (size_t type = 0; type < LINE_TYPES; type++)
      output_text(&wanted,
                  lines_of_table(scratch, small_line_orders(line, type), kept, per_option));
    expect_same(count_product(scratch, line->product, line->request), output_string(&wanted), line);
    region_free(scratch);
  }
}

static void expect_counts_under_choices(Region *region, Random *random, const SmallLine *line,
                                        const ap_compiled *compiled, TruthTable rows,
                                        uint32_t kept) {
  Ints assumed = {0};
  for (uint32_t left = random_below(random, 4); left > 0; left--) {
    int option = (int)random_below(random, LINE_OPTIONS);
    int sign = random_below(random, 2) ? 1 : -1;
    int variable = ap_compiled_find(compiled, letters[option]);
    EXPECT((variable != 0) == keeps(kept, option), "the form has the wrong names");
    if (variable) {
      PUSH(region, &assumed, sign * variable);
      rows &= table_of_literal(sign * (option + 1));
    }
  }
  expect_same(count_form(region, compiled, &assumed), lines_of_table(region, rows, kept, true),
              line);
}

TEST(a_form_counts_under_choices_and_after_projection) {
  Random random = {2};
  ap_context *context = region_context(region);
  for (int round = 0; round < test_rounds(800); round++) {
    Region *scratch = region_child(region);
    SmallLine *line = small_line_new(scratch, &random, MOST_LINE_RULES);
    uint32_t kept = drop_some(line, &random);
    size_t type = random_below(&random, LINE_TYPES);
    TruthTable rows = small_line_orders(line, type);
    ap_compiled *compiled = NULL;
    expect_ok(region, ap_compile(context, line->product, line->request, type,
                                 round % 2 ? AP_FORM_BDD : AP_FORM_DDNNF, &compiled));
    expect_counts_under_choices(scratch, &random, line, compiled, rows, kept);

    kept &= random_below(&random, 1U << LINE_OPTIONS);
    Ints variables = {0};
    for (int option = LINE_OPTIONS; option-- > 0;)
      if (keeps(kept, option))
        PUSH(scratch, &variables, ap_compiled_find(compiled, letters[option]));
    ap_compiled *projected = NULL;
    expect_ok(region,
              ap_compiled_project(context, compiled, variables.items, variables.count, &projected));
    ap_compiled_free(compiled);
    expect_counts_under_choices(scratch, &random, line, projected, rows, kept);
    ap_compiled_free(projected);
    region_free(scratch);
  }
}

/* Without its names, the file calls the options 1 to 4. */
static const char *with_numbers(Region *region, const char *formula) {
  char *text = region_string(region, formula, strlen(formula));
  for (char *at = text; *at; at++) {
    bool is_alone = (at == text || !strchr("$abcdefghijklmnopqrstuvwxyz", at[-1])) &&
                    (at[1] < 'a' || at[1] > 'z');
    if (is_alone && *at >= 'a' && *at <= 'f')
      *at = (char)(*at - 'a' + '1');
  }
  return text;
}

static const char *as_nnf(Region *region, const ap_product *product, ap_form form) {
  ap_compiled *compiled = NULL;
  expect_ok(region, ap_compile(region_context(region), product, NULL, 0, form, &compiled));
  MemoryFile *memory = memory_file_new(region);
  expect_ok(region, ap_compiled_write_nnf(region_context(region), compiled, memory->file));
  ap_compiled_free(compiled);
  return memory_file_text(memory);
}

static void refuse_warning(const ap_message *warning, void *data) {
  (void)data;
  ck_abort_msg("%s", warning->text);
}

TEST(a_written_form_is_evidently_deterministic_and_counts_under_any_formula) {
  Random random = {3};
  ap_context *context = region_context(region);
  ap_context_on_warning(context, refuse_warning, NULL);
  for (int round = 0; round < test_rounds(600); round++) {
    Region *scratch = region_child(region);
    RandomFormula rule = random_formula(scratch, &random, 3);
    RandomFormula assumed = random_formula(scratch, &random, round % 4);
    Output text = {.region = scratch};
    output_format(&text, "option: a, b, c, d, e, f\n%s\n", rule.text);
    const ap_product *product = product_of_text(scratch, "a.rules", output_string(&text));
    const char *nnf = as_nnf(scratch, product, round % 3 ? AP_FORM_DDNNF : AP_FORM_BDD);

    ap_request *request = request_in(scratch);
    ap_request_per_option(request, true);
    const char *formula = with_numbers(scratch, assumed.text);
    ap_request_assume(request, formula);
    TruthTable rows = rule.table & assumed.table;
    int first = 1;
    if (round % 5 == 0) {
      ap_request_drop(request, "1");
      rows = table_exists(rows, first) & table_of_literal(first);
      first++;
    }
    Output wanted = {.region = scratch};
    output_format(&wanted, "count %d\n", __builtin_popcountll(rows));
    for (int variable = first; rows && variable <= TABLE_VARIABLES; variable++)
      output_format(&wanted, "? %d\n", __builtin_popcountll(rows & table_of_literal(variable)));
    const char *found = count_text(scratch, "a.nnf", nnf, request);
    EXPECT(strcmp(found, output_string(&wanted)) == 0, "found\n%sfor %s in\n%s", found, formula,
           nnf);
    region_free(scratch);
  }
}

enum {
  LEAVES = 2 * TABLE_VARIABLES,
  NODES = LEAVES + 4
};

typedef struct Circuit {
  Output text;
  TruthTable tables[NODES];
  unsigned variables[NODES];
  bool shares_a_variable;
} Circuit;

static void add_random_gate(Circuit *circuit, Random *random, uint32_t node) {
  bool is_and = random_below(random, 2);
  uint32_t count = random_below(random, 4);
  output_format(&circuit->text, "%s %u", is_and ? "A" : "O 0", count);
  TruthTable table = is_and ? ALL_ROWS : 0;
  for (; count > 0; count--) {
    uint32_t part = node - 1 - random_below(random, random_below(random, 2) ? 4 : node);
    output_format(&circuit->text, " %u", part);
    circuit->shares_a_variable |= is_and && (circuit->variables[node] & circuit->variables[part]);
    circuit->variables[node] |= circuit->variables[part];
    table = is_and ? table & circuit->tables[part] : table | circuit->tables[part];
  }
  circuit->tables[node] = table;
  output_char(&circuit->text, '\n');
}

/* Of random circuits, few are decomposable, and fewer deterministic. */
TEST(any_circuit_is_refused_or_counted_rightly) {
  Random random = {4};
  for (int round = 0; round < test_rounds(4000); round++) {
    Region *scratch = region_child(region);
    Circuit circuit = {.text.region = scratch};
    output_format(&circuit.text, "nnf %d 0 %d\n", NODES, TABLE_VARIABLES);
    for (int node = 0; node < LEAVES; node++) {
      int literal = (node / 2 + 1) * (node % 2 ? -1 : 1);
      output_format(&circuit.text, "L %d\n", literal);
      circuit.tables[node] = table_of_literal(literal);
      circuit.variables[node] = 1U << node / 2;
    }
    for (uint32_t node = LEAVES; node < NODES; node++)
      add_random_gate(&circuit, &random, node);
    const char *text = output_string(&circuit.text);
    ap_product *product = NULL;
    ap_status status =
        ap_product_parse(region_context(region), "a.nnf", text, strlen(text), &product);
    EXPECT(status == (circuit.shares_a_variable ? AP_ERROR_INPUT : AP_OK), "%s", text);
    const char *wanted = lines_of_table(scratch, circuit.tables[NODES - 1], ~0U, false);
    EXPECT(!product || strcmp(count_product(scratch, product, NULL), wanted) == 0,
           "a wrong count for\n%s", text);
    ap_product_free(product);
    region_free(scratch);
  }
}

/* The dissertation's Examples 2.11 and 2.12: the sum over the `or` would count a, b, e, f twice. */
TEST(the_dnnf_that_is_not_deterministic_has_its_true_count) {
  const char *nnf = "nnf 10 10 4\nL 1\nL 2\nL -2\nL 3\nL 4\nA 2 0 1\nO 0 2 2 3\nA 2 6 4\n"
                    "A 2 0 7\nO 0 2 5 8\n";
  ck_assert_str_eq(count_text(region, "a.nnf", nnf, NULL), "count 6\n");
}

/* Example 2.13. */
TEST(the_deterministic_dnnf_has_four_models) {
  const char *nnf = "nnf 15 14 4\nL 1\nL -1\nL 2\nL -2\nL 3\nL -3\nL 4\nL -4\nA 2 1 2\nA 2 3 0\n"
                    "A 2 4 6\nA 2 5 7\nO 0 2 8 9\nO 0 2 10 11\nA 2 12 13\n";
  ap_context_on_warning(region_context(region), refuse_warning, NULL);
  ck_assert_str_eq(count_text(region, "a.nnf", nnf, NULL), "count 4\n");
}

/* Figure 2.10. */
TEST(the_chain_of_inequalities_has_two_models) {
  const char *cnf = "p cnf 4 6\n1 2 0\n-1 -2 0\n2 3 0\n-2 -3 0\n3 4 0\n-3 -4 0\n";
  ck_assert_str_eq(count_text(region, "a.cnf", cnf, NULL), "count 2\n");
}

/* Example 5.1. */
TEST(eight_cars_are_four_to_a_customer) {
  ck_assert_str_eq(count_text(region, "a.rules", EXAMPLE_5_1, NULL), "count 8\n");
  ap_request *request = request_in(region);
  ap_request_customer_only(request, true);
  ap_request_per_option(request, true);
  ck_assert_str_eq(count_text(region, "a.rules", EXAMPLE_5_1, request),
                   "count 4\no1 2\no2 1\no3 1\no4 3\no5 1\no8 1\n");
}

/* 3 * 2^98, 2^99 and 3 * 2^97. */
TEST(shares_are_exact_beyond_a_machine_word) {
  ap_request *request = request_in(region);
  ap_request_per_option(request, true);
  const char *start = "count 950737950171172051122527404032\n? 316912650057057350374175801344\n"
                      "? 633825300114114700748351602688\n? 475368975085586025561263702016\n";
  const char *found = count_text(region, "a.cnf", "p cnf 100 1\n-1 2 0\n", request);
  ck_assert_int_eq(strncmp(found, start, strlen(start)), 0);
}
