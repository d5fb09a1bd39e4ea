#include "analysis/clauses.h"
#include "base/random.h"
#include "product/uvl.h"
#include "tests/support/program.h"

#include <autoprove/analysis.h>

enum {
  FEATURES = 7,
  ORDERS = 1 << FEATURES
};

typedef struct Reading {
  const char *path;
  const char *text;
  ap_product *product;
} Reading;

static void read_model(Region *region, void *data) {
  Reading *reading = data;
  ap_product *product = reading->product = NEW(region, ap_product);
  *product = (ap_product){.region = region, .path = reading->path};
  product->name_index = name_index_new(region);
  PUSH(region, &product->types, (Type){.name = "model"});
  Source *source = source_of_memory(region, reading->path, reading->text, strlen(reading->text));
  uvl_product_read(product, text_whole(text_open(source)));
}

static ap_product *model_at(Region *region, const char *path, const char *text) {
  Reading reading = {path, text, NULL};
  read_model(region, &reading);
  return reading.product;
}

static void expect_refusal(Region *region, Reading reading, size_t line, const char *cause) {
  ck_assert_int_eq(region_try(region, read_model, &reading), AP_ERROR_INPUT);
  const ap_message *error = ap_context_error(region_context(region));
  EXPECT_IN(error->text, cause);
  ck_assert_uint_eq(error->line, line);
}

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
      {ABC "constraints\n A requires B\n \"B\" excludes C", 4},
      {"include\n Boolean.*\nfeatures\n\tType {a \"\", b ['}', -1.5],\n c {d}}\n/* x\n*/\n"
       "         [0..*] // y\n\t\tInteger {constraint Z}\n\t\tBoolean Z",
       2}};
  for (size_t i = 0; i < LENGTH(cases); i++)
    ck_assert_int_eq(count_orders(region, model_at(region, "m.uvl", cases[i].text)),
                     cases[i].count);
}

TEST(faults_and_higher_levels_are_refused_with_line_and_cause) {
  const struct {
    const char *text;
    size_t line;
    const char *cause;
  } cases[] = {{"namespace N", 1, "no features"},
               {ABC "   A", 7, "already, at line 4"},
               {ABC "   1x", 7, "digit"},
               {ABC " S", 7, "second root"},
               {ABC "  or", 7, "no features"},
               {ABC "  [3..2]\n   D", 7, "at least 3"},
               {ABC "    D", 7, "a group stands between"},
               {ABC "  or\n     D\n    E", 9, "indentation"},
               {ABC "   D {a 1\n   E", 7, "not closed"},
               {ABC "   x.D", 7, "no import"},
               {ABC "   Real D", 7, "`Real`"},
               {ABC "   D cardinality [2]", 7, "feature cardinalities"},
               {ABC "constraints\n A => X", 8, "no feature `X`"},
               {ABC "constraints\n sum(Price) < 3", 8, "arithmetic"},
               {ABC "constraints\n (A.x == 3)", 8, "arithmetic"},
               {ABC "constraints\n A.x == 'y'", 8, "string"}};
  for (size_t i = 0; i < LENGTH(cases); i++)
    expect_refusal(region, (Reading){"m.uvl", cases[i].text, NULL}, cases[i].line, cases[i].cause);
}

TEST(each_alias_is_a_copy_and_cycles_are_refused) {
  Scratch *scratch = scratch_new(region);
  const char *path = scratch_path(scratch, "main.uvl");
  const char *text = "imports\n s as a\n s\nfeatures\n R\n  or\n   a.S\n   s.S\n"
                     "constraints\n a.X => s.Y";
  scratch_write(scratch, "s.uvl", "features\n S\n  alternative\n   X\n   Y\n");
  ck_assert_int_eq(count_orders(region, model_at(region, path, text)), 6);
  scratch_write(scratch, "s.uvl", "\nimports\n main\nfeatures\n S\n");
  expect_refusal(region, (Reading){path, text, NULL}, 3, "cycle");
}

TEST(imports_that_double_at_each_level_meet_a_limit) {
  Scratch *scratch = scratch_new(region);
  for (int level = 0; level < 30; level++) {
    Output name = {.region = region};
    Output text = {.region = region};
    output_format(&name, "m%d.uvl", level);
    if (level > 0)
      output_format(&text, "imports\n m%d as a\n m%d as b\n", level - 1, level - 1);
    output_text(&text, level > 0 ? "features\n R\n  or\n   a.R\n   b.R\n" : "features\n R\n");
    scratch_write(scratch, output_string(&name), output_string(&text));
  }
  Reading reading = {scratch_path(scratch, "top.uvl"), "imports\n m29\nfeatures\n m29.R", NULL};
  ck_assert_int_eq(region_try(region, read_model, &reading), AP_ERROR_INPUT);
  EXPECT_IN(ap_context_error(region_context(region))->text, "limit of 10000");
}

TEST(writing_leaves_out_constraints_and_keeps_the_tree) {
  ap_product *product = model_at(region, "m.uvl",
                                 "features\n R {constraints [A, !A, R], x 1, constraint A}\n"
                                 "  or\n   A\nconstraints\n A |\n  R\n");
  Output output = {.region = region};
  uvl_product_write(&output, product, (size_t[]){0, 1}, 2);
  ck_assert_str_eq(output_string(&output),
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
    ap_product *product = model_at(region, "m.uvl", text);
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
