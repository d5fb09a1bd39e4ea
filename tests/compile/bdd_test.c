/* Binary decision diagrams against truth tables and the examples in Zengler's dissertation. */
#include "compile/bdd.h"
#include "compile/dnnf_count.h"
#include "tests/compile/table.h"
#include "tests/support/oracle.h"
#include "tests/support/test.h"

enum {
  AMPLE_NODES = 1 << 20
};

static bool diagram_holds(const Diagram *diagram, uint32_t row) {
  uint32_t place = diagram->root;
  while (place > BDD_TRUE) {
    DiagramNode node = diagram->nodes.items[place];
    place = row_has(row, node.variable) ? node.high : node.low;
  }
  return place == BDD_TRUE;
}

static void expect_reduced_and_ordered(const Diagram *diagram) {
  size_t levels[FEW_VARIABLES + 1] = {FEW_VARIABLES};
  for (size_t level = 0; level < diagram->order.count; level++)
    levels[diagram->order.items[level]] = level;
  const DiagramNode *nodes = diagram->nodes.items;
  for (size_t i = BDD_LEAF_COUNT; i < diagram->nodes.count; i++) {
    EXPECT(nodes[i].low != nodes[i].high, "a node decides nothing");
    EXPECT(levels[nodes[i].variable] < levels[nodes[nodes[i].low].variable] &&
               levels[nodes[i].variable] < levels[nodes[nodes[i].high].variable],
           "an edge goes up");
    for (size_t j = 0; j < i; j++)
      EXPECT(memcmp(&nodes[i], &nodes[j], sizeof *nodes) != 0, "a node is there twice");
  }
}

static void judge_random_clauses(Region *region, Random *random) {
  int variable_count = 1 + (int)random_below(random, FEW_VARIABLES);
  Cnf cnf = {.variable_count = variable_count};
  sample_3sat(region, random, variable_count, random_below(random, 30), &cnf);
  for (uint32_t left = random_below(random, 4); left > 0; left--) {
    Ints clause = sample_clause(region, random, variable_count);
    cnf_add(region, &cnf, clause.items, clause.count);
  }
  ProjectedTable table = random_projection(region, random, &cnf);
  Diagram diagram = compile_bdd(region, &cnf, table.kept, AMPLE_NODES);
  expect_reduced_and_ordered(&diagram);
  for (uint32_t row = 0; row < table.row_count; row++)
    EXPECT(diagram_holds(&diagram, row) == projection_holds(&table, row), "wrong row %u", row);
  Dnnf dnnf = diagram_to_dnnf(region, &diagram);
  expect_form_of(region, &table, &dnnf);
}

TEST(projected_diagrams_agree_with_truth_tables) {
  Random random = {1};
  for (int round = test_rounds(600); round > 0; round--) {
    Region *scratch = region_child(region);
    judge_random_clauses(scratch, &random);
    region_free(scratch);
  }
}

static BddStore *store_in_natural_order(Region *region, int variable_count, size_t node_limit) {
  Ints order = {0};
  for (int variable = 1; variable <= variable_count; variable++)
    PUSH(region, &order, variable);
  return bdd_store_new(region, &order, node_limit);
}

static Bdd held_clause(BddStore *store, const int *literals, size_t count) {
  return bdd_hold(store, bdd_clause(store, (Literals){literals, count}));
}

static const char *awkward_name(void *unused __attribute__((unused)), int variable) {
  return (const char *[]){"x1", "\"x2\"", "\\N&lt;"}[variable - 1];
}

TEST(example_2_9_has_the_four_nodes_of_its_table_and_six_models) {
  BddStore *store = store_in_natural_order(region, 3, AMPLE_NODES);
  /* (x1 <=> x2) | x3 */
  Bdd root = bdd_and(store, held_clause(store, INTS(-1, 2, 3)), held_clause(store, INTS(1, -2, 3)));
  Diagram diagram = bdd_diagram(region, store, root);
  Output output = {.region = region};
  diagram_write_dot(&output, &diagram, awkward_name, NULL);
  ck_assert_str_eq(output_string(&output),
                   "digraph bdd {\n"
                   "  n0 [label=\"0\", shape=box];\n"
                   "  n1 [label=\"1\", shape=box];\n"
                   "  n2 [label=\"\\\\N&amp;lt;\"];\n  n2 -> n1;\n  n2 -> n0 [style=dashed];\n"
                   "  n3 [label=\"\\\"x2\\\"\"];\n  n3 -> n2;\n  n3 -> n1 [style=dashed];\n"
                   "  n4 [label=\"\\\"x2\\\"\"];\n  n4 -> n1;\n  n4 -> n2 [style=dashed];\n"
                   "  n5 [label=\"x1\"];\n  n5 -> n4;\n  n5 -> n3 [style=dashed];\n"
                   "}\n");
  Dnnf dnnf = diagram_to_dnnf(region, &diagram);
  const Natural *count = dnnf_count(dnnf_counter_new(region, &dnnf, 3), (Literals){0});
  ck_assert_str_eq(natural_to_decimal(region, count), "6");
}

/* Each clause rules out one of the two rows in which the example's function is false. */
TEST(example_2_10_reduces_to_a_diagram_without_its_first_variable) {
  BddStore *store = store_in_natural_order(region, 3, AMPLE_NODES);
  Bdd reduced = held_clause(store, INTS(-2, 3));
  Bdd both =
      bdd_and(store, held_clause(store, INTS(1, -2, 3)), held_clause(store, INTS(-1, -2, 3)));
  ck_assert_uint_eq(both, reduced);
}

TEST(garbage_does_not_count_against_the_node_limit) {
  BddStore *store = store_in_natural_order(region, 1000, 8);
  Bdd first = held_clause(store, INTS(1, 2));
  for (int variable = 3; variable < 1000; variable++) {
    Bdd both = bdd_and(store, first, bdd_clause(store, (Literals){INTS(variable, variable + 1)}));
    EXPECT(bdd_exists(store, both, &(Ints){.items = &variable, .count = 1}) == first, "lost");
  }
}

static void compile_pigeons(Region *region, void *unused __attribute__((unused))) {
  Cnf cnf = sample_pigeonhole(region, 8);
  compile_bdd(region, &cnf, NULL, 100);
}

TEST(the_node_limit_stops_a_compilation_and_says_so) {
  ck_assert_int_eq(region_try(region, compile_pigeons, NULL), AP_UNKNOWN);
  ck_assert_ptr_nonnull(
      strstr(ap_context_error(region_context(region))->cause, "limit of 100 nodes"));
}

TEST(a_diagram_may_be_deeper_than_the_call_stack) {
  int depth = 200000;
  BddStore *store = store_in_natural_order(region, depth, AMPLE_NODES);
  Ints literals = {0};
  for (int variable = 1; variable <= depth; variable++)
    PUSH(region, &literals, variable);
  Bdd longer = held_clause(store, literals.items, literals.count);
  Bdd shorter = held_clause(store, literals.items, literals.count - 1);
  ck_assert_uint_eq(bdd_and(store, longer, shorter), shorter);
}
