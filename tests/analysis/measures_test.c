/* Influence, the constraint graph and order sizes, against enumeration and Zengler's chapter 5. */
#include "analysis/optimum.h"
#include "compile/load.h"
#include "tests/analysis/trial.h"
#include "tests/support/dissertation.h"
#include "tests/support/program.h"
#include "tests/support/small_line.h"

typedef struct Judge {
  const SmallLine *line;
  int answers[LINE_TYPES];
} Judge;

static int influence_by_table(TruthTable orders, int option) {
  TruthTable with = orders & table_of_literal(option);
  int decided = 0;
  for (int other = 1; other <= LINE_OPTIONS; other++) {
    TruthTable table = table_of_literal(other);
    decided += other != option && (orders & table) && (orders & ~table) &&
               !((with & table) && (with & ~table));
  }
  return with ? decided : -1;
}

static bool judge_influence(const ap_finding *finding, void *data) {
  Judge *judge = data;
  TruthTable orders = small_line_orders(judge->line, finding->type);
  judge->answers[finding->type]++;
  EXPECT((finding->kind == AP_KIND_UNSATISFIABLE) == !orders, "a wrong kind");
  EXPECT(!orders || finding->influence == influence_by_table(orders, finding->variable),
         "a wrong influence in\n%s", judge->line->text);
  return true;
}

TEST(influence_agrees_with_truth_tables) {
  Random random = {51};
  for (int round = 0; round < test_rounds(600); round++) {
    Region *scratch = region_child(region);
    Judge judge = {.line = small_line_new(scratch, &random, 5)};
    size_t shards = 1 + random_below(&random, 5);
    for (size_t shard = 1; shard <= shards; shard++) {
      ap_request_shard(judge.line->request, shard, shards);
      EXPECT(ap_influence(NULL, judge.line->product, judge.line->request, judge_influence,
                          &judge) == AP_OK,
             "failed");
    }
    for (size_t type = 0; type < LINE_TYPES; type++)
      EXPECT(judge.answers[type] == (small_line_orders(judge.line, type) ? LINE_OPTIONS : 1),
             "a missing option");
    region_free(scratch);
  }
}

/* Bit k of `sizes` tells whether some model has k true variables. */
typedef struct Sizing {
  const Cnf *cnf;
  uint32_t sizes;
  size_t wanted;
  int answers;
} Sizing;

static bool judge_order(const ap_finding *finding, void *data) {
  Sizing *sizing = data;
  sizing->answers++;
  EXPECT((finding->kind == AP_KIND_UNSATISFIABLE) == !sizing->sizes, "a wrong kind");
  if (finding->kind != AP_KIND_ORDER) {
    EXPECT(!(sizing->sizes >> finding->bound & 1), "a possible size is called impossible");
    return true;
  }
  uint32_t row = 0;
  for (size_t i = 0; i < finding->order_count; i++)
    row |= 1U << (finding->order[i] - 1);
  EXPECT(oracle_is_model(sizing->cnf, row) && finding->bound == finding->order_count,
         "a wrong order");
  EXPECT(finding->extreme != AP_EXTREME_MIN ||
             finding->bound == (size_t)__builtin_ctz(sizing->sizes),
         "not the smallest");
  EXPECT(finding->extreme != AP_EXTREME_MAX || sizing->sizes >> finding->bound == 1,
         "not the largest");
  return true;
}

static bool judge_size(const ap_finding *finding, void *data) {
  EXPECT(finding->kind == AP_KIND_UNSATISFIABLE || finding->bound == ((Sizing *)data)->wanted,
         "a wrong size");
  return judge_order(finding, data);
}

TEST(order_sizes_agree_with_enumeration) {
  Random random = {52};
  for (int round = 0; round < test_rounds(400); round++) {
    Region *scratch = region_child(region);
    Cnf cnf = {.variable_count = 3 + round % (FEW_VARIABLES - 2)};
    sample_3sat(scratch, &random, cnf.variable_count,
                random_below(&random, 4 * (uint32_t)cnf.variable_count), &cnf);
    for (uint32_t left = random_below(&random, 16); left > 0; left--) {
      int first = -abs(sample_literal(&random, cnf.variable_count));
      cnf_add(scratch, &cnf, INTS(first, sample_literal(&random, cnf.variable_count)));
    }
    Sizing sizing = {.cnf = &cnf};
    for (uint32_t row = 0; row < 1U << cnf.variable_count; row++)
      sizing.sizes |= (uint32_t)oracle_is_model(&cnf, row) << __builtin_popcount(row);
    const ap_product *product = trial_of(scratch, &cnf)->product;
    EXPECT(ap_extreme_orders(NULL, product, NULL, judge_order, &sizing) == AP_OK, "failed");
    EXPECT(sizing.answers == (sizing.sizes ? 2 : 1), "an extreme is missing");
    for (sizing.wanted = 0; sizing.wanted <= (size_t)cnf.variable_count + 1; sizing.wanted++) {
      sizing.answers = 0;
      EXPECT(ap_order_of_size(NULL, product, NULL, sizing.wanted, judge_size, &sizing) == AP_OK,
             "failed");
      EXPECT(sizing.answers == 1, "no answer");
    }
    region_free(scratch);
  }
}

static Scratch *with_example_5_1(Region *region) {
  Scratch *scratch = scratch_new(region);
  scratch_write(scratch, "t.rules", EXAMPLE_5_1);
  return scratch;
}

/* The text's connectedness counts the family's name too. */
TEST(examples_5_2_and_5_3_give_influence_and_connectedness) {
  ck_assert_str_eq(
      RUN(with_example_5_1(region), "influence", "t.rules", "--csv").out,
      "kind,type,option,variable,influence,connectedness\n"
      "influence,t,o2,,5,3\ninfluence,t,o3,,5,3\ninfluence,t,o5,,5,2\ninfluence,t,o8,,5,2\n"
      "influence,t,o1,,4,4\ninfluence,t,o4,,2,4\ninfluence,t,o6,,1,1\ninfluence,t,o7,,1,1\n");
}

TEST(example_5_3_has_two_components) {
  Scratch *scratch = with_example_5_1(region);
  EXPECT_IN(RUN(scratch, "graph", "t.rules").out,
            "    o8: 2 neighbours\n  Component 2\n    o6: 1 neighbour\n    o7: 1 neighbour\n");
  const char *around = RUN(scratch, "graph", "t.rules", "--around", "o8", "--dot").out;
  ck_assert_uint_eq(count_in(around, "label="), 3);
  ck_assert_uint_eq(count_in(around, " -- "), 3);
  EXPECT_IN(RUN(scratch, "graph", "t.rules", "--around", "O8").err, "did you mean 'o8'");
}

TEST(example_5_4_has_orders_of_three_and_four_options) {
  Scratch *scratch = with_example_5_1(region);
  const char *extremes = RUN(scratch, "orders", "t.rules", "--json").out;
  EXPECT_IN(extremes, "\"extreme\":\"min\",\"size\":3,\"optimal\":true");
  EXPECT_IN(extremes, "\"extreme\":\"max\",\"size\":4,\"optimal\":true");
  Outcome none = RUN(scratch, "orders", "t.rules", "--size", "0", "--fail-on", "impossible-size");
  EXPECT_EXIT(none, 1);
  EXPECT_IN(none.out, "No order has exactly 0 options");
}

TEST(names_stay_text_in_dot) {
  Scratch *scratch = scratch_new(region);
  scratch_write(scratch, "t.rules", "\"a\\\"]; b\" => \"x&lt;\\\\n\"\n");
  const char *dot = RUN(scratch, "graph", "t.rules", "--dot").out;
  EXPECT_IN(dot, "[label=\"a\\\"]; b\"];");
  EXPECT_IN(dot, "[label=\"x&amp;lt;\\\\n\"];");
}

/* No order seats all 12 pigeons, and proving that takes far more conflicts than are allowed. */
TEST(a_limit_leaves_the_best_order_so_far_and_a_bound) {
  Cnf pigeons = sample_pigeonhole(region, 11);
  Output text = {.region = region};
  output_format(&text, "p cnf %d %zu\n", pigeons.variable_count + 1, cnf_count(&pigeons));
  for (size_t i = 0; i < cnf_count(&pigeons); i++) {
    Literals clause = cnf_clause(&pigeons, i);
    for (size_t j = 0; j < clause.count; j++)
      output_format(&text, "%d ", clause.items[j]);
    output_format(&text, "%d 0\n", -pigeons.variable_count - 1);
  }
  Scratch *scratch = scratch_new(region);
  scratch_write(scratch, "hard.cnf", output_string(&text));
  Outcome outcome = RUN(scratch, "orders", "hard.cnf", "--max-conflicts", "200", "--json");
  EXPECT_EXIT(outcome, 3);
  EXPECT_IN(outcome.out, "\"optimal\":false,\"bound\":133");
}

enum {
  HOLES = 5
};

/* The first variables say of each pigeon that it is seated. */
static Cnf pigeons_that_may_stay_out(Region *region, int pigeons) {
  Cnf cnf = {0};
  for (int pigeon = 1; pigeon <= pigeons; pigeon++) {
    int somewhere[HOLES + 1] = {-pigeon};
    for (int hole = 1; hole <= HOLES; hole++) {
      somewhere[hole] = hole * pigeons + pigeon;
      for (int other = 1; other < pigeon; other++)
        cnf_add(region, &cnf, INTS(-somewhere[hole], -(hole * pigeons + other)));
    }
    cnf_add(region, &cnf, somewhere, LENGTH(somewhere));
  }
  return cnf;
}

/* Such a core can be too hard to trim, and the search then meets a goal that fails even alone. */
TEST(as_many_pigeons_can_be_seated_as_there_are_holes) {
  for (int pigeons = HOLES + 1; pigeons <= HOLES + 3; pigeons++) {
    Cnf cnf = pigeons_that_may_stay_out(region, pigeons);
    Ints seated = {0};
    for (int pigeon = 1; pigeon <= pigeons; pigeon++)
      PUSH(region, &seated, pigeon);
    Optimum optimum = {0};
    optimum_find(region, solver_of_cnf(region, &cnf), &seated, &optimum);
    ck_assert_uint_eq(optimum.granted.count, HOLES);
    ck_assert_uint_eq(optimum.most_granted, HOLES);
  }
}

/* Choosing 1 decides 2, and through it 3. */
TEST(clauses_that_belong_to_no_rule_carry_influence_too) {
  Scratch *scratch = scratch_new(region);
  scratch_write(scratch, "t.gcnf", "p gcnf 3 2 1\n{0} -1 2 0\n{1} -2 3 0\n");
  ck_assert_str_eq(RUN(scratch, "influence", "t.gcnf", "--csv").out,
                   "kind,type,option,variable,influence,connectedness\n"
                   "influence,t,1,1,2,1\ninfluence,t,2,2,1,2\ninfluence,t,3,3,0,1\n");
}
