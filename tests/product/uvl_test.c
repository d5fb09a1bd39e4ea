/* Feature models against known counts and truth tables. */
#include "analysis/clauses.h"
#include "base/random.h"
#include "tests/product/reading.h"

#include <autoprove/analysis.h>

enum {
  FEATURES = 7,
  ORDERS = 1 << FEATURES
};

/* Bit i of the order is variable i + 1. */
static bool allows(Region *region, const ap_product *product, unsigned order) {
  Region *scratch = region_child(region);
  Solver *solver = solver_new(scratch);
  clauses_load(solver, &product->cnf);
  Ints choices = {0};
  for (int variable = 1; variable <= product->variable_count; variable++)
    PUSH(scratch, &choices, order >> (variable - 1) & 1U ? variable : -variable);
  bool allowed = solver_satisfiable(solver, choices.items, choices.count);
  region_free(scratch);
  return allowed;
}

static int count_orders(Region *region, const ap_product *product) {
  int count = 0;
  for (unsigned order = 0; order < 1U << product->variable_count; order++)
    count += allows(region, product, order);
  return count;
}

#define ABC "features\n R\n  optional\n   A\n   B\n   C\n"

TEST(small_models_have_their_known_counts) {
  const struct {
    const char *text;
    int count;
  } cases[] = {
      {"features\n Car\n  mandatory\n   Engine\n  optional\n   GPS\n  alternative\n   Gasoline\n"
       "   Electric\nconstraints\n Electric => GPS",
       3},
      {"features\n S\n  or\n   A\n   B\n   C\n   D\n   E", 31},
      {"features\n P\n  [2..3]\n   A\n   B\n   C\n   D", 10},
      {ABC "   D\nconstraints\n (A & B) | (C & D)", 7},
      {ABC "constraints\n A => B => C", 5},
      {"/* first */\n" ABC "   \"D.1\" {x .5, constraints [], }", 16},
      {ABC "constraints\n A requires B\n \"B\" excludes C", 4},
      {"include\n Boolean.*\nfeatures\n\tType {a \"\", b ['}', -1.5],\n c {d}}\n/* x\n*/\n"
       "         [0..*] // y\n\t\tInteger {constraint Z}\n\t\tBoolean Z",
       2}};
  for (size_t i = 0; i < LENGTH(cases); i++)
    ck_assert_int_eq(count_orders(region, clean_product(region, "m.uvl", cases[i].text)),
                     cases[i].count);
}

TEST(each_alias_is_a_copy) {
  Scratch *scratch = scratch_new(region);
  scratch_write(scratch, "s.uvl", "features\n S\n  alternative\n   X\n   Y\n");
  const char *text = "imports\n s as a\n s\nfeatures\n R\n  or\n   a.S\n   s.S\n"
                     "constraints\n a.X => s.Y";
  const ap_product *product = clean_product(region, scratch_path(scratch, "main.uvl"), text);
  ck_assert_int_eq(count_orders(region, product), 6);
}

static const char *text_of_rule(Region *region, const ap_product *product, size_t rule) {
  size_t size = ap_product_rule_text(product, rule, NULL, 0) + 1;
  char *text = region_alloc(region, size, 1);
  ap_product_rule_text(product, rule, text, size);
  return text;
}

TEST(an_imported_constraint_holds_and_stays_in_its_file) {
  Scratch *scratch = scratch_new(region);
  scratch_write(scratch, "s.uvl",
                "features\n S\n  or\n   X\n   Y\nconstraints\n X => // why\n  /* not */ !Y\n");
  const char *text = "imports\n s\nfeatures\n s.S\n";
  const ap_product *product = clean_product(region, scratch_path(scratch, "main.uvl"), text);
  ck_assert_int_eq(count_orders(region, product), 2);
  ck_assert_str_eq(text_of_rule(region, product, 1), "X => !Y");
  ck_assert_str_eq(ap_product_rule_file(product, 1), scratch_path(scratch, "s.uvl"));
  const char *written = written_with(region, product, (size_t[]){0, 2}, 2);
  EXPECT_IN(written, "with 1 of their constraints that were not selected");
  EXPECT_IN(written, "Keep this file in the original's folder");
}

TEST(the_text_of_a_large_group_names_a_few_of_its_features) {
  const ap_product *product = clean_product(
      region, "m.uvl", "features\n R\n  mandatory\n   A\n   B\n   C\n   D\n   E\n   F\n   G");
  ck_assert_str_eq(text_of_rule(region, product, 1),
                   "R needs all of A, B, C, D and 3 more (each needs R)");
  ck_assert(ap_product_is_mandatory(product, 2) && !ap_product_is_mandatory(product, 1));
}

TEST(writing_leaves_out_constraints_and_keeps_the_tree) {
  ap_product *product = clean_product(region, "m.uvl",
                                      "features\n R {constraints [A, !A, R], x 1, constraint A}\n"
                                      "  or\n   A\nconstraints\n A |\n  R\n");
  ck_assert_str_eq(written_with(region, product, (size_t[]){0, 1}, 2),
                   "// The tree is kept whole, with 1 of its rules that were not selected.\n"
                   "features\n R {constraints [A], x 1}\n  or\n   A\n");
}

/* A random model beside its truth table. Feature i is bit i. */
typedef struct Sample {
  Random random;
  Output text;
  int count;
  int parents[FEATURES];
  bool is_mandatory[FEATURES];
  bool is_invalid[ORDERS];
} Sample;

static void grow_feature(Sample *sample, int depth);

static void grow_group(Sample *sample, int parent, int depth) {
  int kind = (int)random_below(&sample->random, 6);
  int least = (int)random_below(&sample->random, 3);
  int most = kind == 5 ? FEATURES : least + (int)random_below(&sample->random, 2);
  const char *keywords[] = {"mandatory", "optional", "or", "alternative"};
  output_format(&sample->text, "%*s", depth, "");
  if (kind < 4)
    output_format(&sample->text, "%s\n", keywords[kind]);
  else if (kind == 4)
    output_format(&sample->text, "[%d..%d]\n", least, most);
  else
    output_format(&sample->text, "[%d..*]\n", least);
  unsigned children = 0;
  do {
    children |= 1U << sample->count;
    sample->parents[sample->count] = parent;
    sample->is_mandatory[sample->count] = kind == 0;
    grow_feature(sample, depth + 1);
  } while (sample->count < FEATURES && random_below(&sample->random, 4));
  for (unsigned order = 0; order < ORDERS; order++) {
    int chosen = __builtin_popcount(order & children);
    bool in_range = least <= chosen && chosen <= most;
    bool holds[] = {
        (order & children) == children, true, chosen > 0, chosen == 1, in_range, in_range};
    sample->is_invalid[order] |= order >> parent & 1U ? !holds[kind] : chosen > 0;
  }
}

static void grow_feature(Sample *sample, int depth) {
  int feature = sample->count++;
  output_format(&sample->text, "%*sF%d\n", depth, "", feature);
  while (sample->count < FEATURES && (feature == 0 || random_below(&sample->random, 3) == 0))
    grow_group(sample, feature, depth + 1);
}

static void grow_model(Sample *sample) {
  output_text(&sample->text, "features\n");
  grow_feature(sample, 1);
  unsigned premise = random_below(&sample->random, FEATURES);
  unsigned conclusion = random_below(&sample->random, FEATURES);
  output_format(&sample->text, "constraints\n F%u => F%u\n", premise, conclusion);
  for (unsigned order = 0; order < ORDERS; order++)
    sample->is_invalid[order] |= !(order & 1U) || (order >> premise & ~(order >> conclusion) & 1U);
}

static unsigned false_optionals_of(const Sample *sample) {
  unsigned alive = 0;
  unsigned optional = 0;
  for (unsigned order = 0; order < ORDERS; order++) {
    for (int i = 1; i < FEATURES && !sample->is_invalid[order]; i++) {
      alive |= sample->is_mandatory[i] ? 0 : order & 1U << i;
      optional |= order >> sample->parents[i] & 1U ? ~order & 1U << i : 0;
    }
  }
  return alive & ~optional;
}

static bool note_false_optional(const ap_finding *finding, void *found) {
  if (finding->kind == AP_KIND_FALSE_OPTIONAL) {
    EXPECT(finding->because_count > 0 && finding->proof, "a finding is not explained");
    *(unsigned *)found |= 1U << (finding->variable - 1);
  }
  return true;
}

TEST(random_trees_have_the_orders_and_false_optionals_of_their_truth_tables) {
  ap_request *request = ap_request_new();
  ap_request_explain(request, AP_EXPLAIN_PROOF);
  for (int round = 0; round < test_rounds(300); round++) {
    Sample sample = {.random = {(uint64_t)round}, .text.region = region};
    grow_model(&sample);
    const char *text = output_string(&sample.text);
    ap_product *product = clean_product(region, "m.uvl", text);
    for (unsigned order = 0; order < ORDERS; order++)
      EXPECT(allows(region, product, order) != sample.is_invalid[order], "%u in %s", order, text);
    unsigned found = 0;
    size_t shards = 1 + (size_t)round % 3;
    for (size_t shard = 1; shard <= shards; shard++) {
      ap_request_shard(request, shard, shards);
      ck_assert_int_eq(ap_check(NULL, product, request, note_false_optional, &found), AP_OK);
    }
    EXPECT(found == false_optionals_of(&sample), "false-optional features of %s", text);
  }
  ap_request_free(request);
}
