/* The parts of one order, against truth tables. The types have the values a and b, the customer
 * options are c and d, and e and f are internal. */
#include "base/output.h"
#include "tests/support/formulas.h"
#include "tests/support/handles.h"

enum {
  TYPES = 2,
  RULES = 2,
  PARTS = 4,
  PART_SETS = 1 << PARTS
};

typedef struct Answer {
  bool is_valid;
  bool is_refused;
  bool has_gap;
  unsigned taken; /* these three have a bit for each part, or for each variable */
  unsigned open_parts;
  unsigned open_options;
  bool overlaps[PART_SETS];
} Answer;

typedef struct Case {
  const ap_product *product;
  TruthTable rules[RULES];
  TruthTable parts[PARTS];
  TruthTable guard;
  int limit;
  TruthTable choices;
  Answer found[TYPES];
} Case;

static TruthTable table_of_name(const char *name) {
  return *name == '~' ? ~table_of_literal(name[1] - 'a' + 1) : table_of_literal(*name - 'a' + 1);
}

static TruthTable table_of_type(size_t type) {
  return table_of_literal(type ? -1 : 1) & table_of_literal(type ? 2 : -2);
}

static TruthTable completions(const Case *trial, size_t type) {
  return table_of_type(type) & trial->choices & trial->rules[0] & trial->rules[1];
}

static TruthTable table_of_fault(const Case *trial, unsigned parts) {
  TruthTable table = parts ? ALL_ROWS : trial->guard;
  for (int part = 0; part < PARTS; part++)
    if (!parts || parts >> part & 1)
      table &= parts ? trial->parts[part] : ~trial->parts[part];
  return table;
}

static void check_cause(const Case *trial, const ap_finding *finding, unsigned parts) {
  TruthTable rows = table_of_type(finding->type);
  for (size_t i = 0; i < finding->cause_count; i++) {
    TruthTable chosen = table_of_name(ap_product_name(trial->product, abs(finding->cause[i])));
    rows &= finding->cause[i] > 0 ? chosen : ~chosen;
  }
  EXPECT(rows & completions(trial, finding->type), "the order lacks the cause");
  EXPECT(!(rows & ~table_of_fault(trial, parts)), "the cause does not show the fault");
}

/* Choices and rules clash, and none of them can go. */
static void check_refusal(const Case *trial, const ap_finding *finding) {
  size_t count = finding->conjunct_count + finding->because_count;
  for (size_t skipped = 0; skipped <= count; skipped++) {
    TruthTable rows = table_of_type(finding->type);
    for (size_t i = 0; i < count; i++) {
      if (i == skipped)
        continue;
      rows &= i < finding->conjunct_count
                  ? table_of_name(finding->conjuncts[i])
                  : trial->rules[finding->because[i - finding->conjunct_count]];
    }
    EXPECT((rows == 0) == (skipped == count), "the refusal is wrong or not minimal");
  }
}

static bool take(const ap_finding *finding, void *data) {
  Case *trial = data;
  Answer *answer = &trial->found[finding->type];
  unsigned parts = 0;
  for (size_t i = 0; i < finding->part_count; i++)
    parts |= 1U << finding->parts[i];
  for (size_t i = 0; i < finding->open_count; i++)
    answer->open_options |= 1U << (*ap_product_name(trial->product, finding->open[i]) - 'a' + 1);
  bool is_verdict = finding->kind == AP_KIND_VALID_ORDER || finding->kind == AP_KIND_FORBIDDEN ||
                    finding->kind == AP_KIND_UNSATISFIABLE;
  EXPECT(!is_verdict || !(answer->is_valid || answer->is_refused), "a second verdict");
  answer->is_valid |= finding->kind == AP_KIND_VALID_ORDER;
  answer->taken |= finding->kind == AP_KIND_TAKEN_PART ? parts : 0;
  answer->open_parts |= finding->kind == AP_KIND_OPEN_PART ? parts : 0;
  answer->overlaps[parts] |= finding->kind == AP_KIND_OVERLAP;
  answer->has_gap |= finding->kind == AP_KIND_GAP;
  if (finding->kind == AP_KIND_OVERLAP || finding->kind == AP_KIND_GAP)
    check_cause(trial, finding, parts);
  if (finding->kind == AP_KIND_FORBIDDEN || finding->kind == AP_KIND_UNSATISFIABLE) {
    answer->is_refused = true;
    check_refusal(trial, finding);
  }
  return true;
}

static void check_answer(const Case *trial, size_t type) {
  const Answer *found = &trial->found[type];
  TruthTable rows = completions(trial, type);
  EXPECT(found->is_valid == (rows != 0), "validity");
  EXPECT(found->is_refused == !(completions(trial, 0) | completions(trial, 1)), "refusal");
  EXPECT(found->has_gap == ((rows & table_of_fault(trial, 0)) != 0), "gap");
  for (int part = 0; part < PARTS; part++) {
    bool with = rows & trial->parts[part];
    bool without = rows & ~trial->parts[part];
    EXPECT((found->taken >> part & 1) == (with && !without), "taken part");
    EXPECT((found->open_parts >> part & 1) == (with && without), "open part");
  }
  for (int variable = 1; variable <= TABLE_VARIABLES; variable++)
    EXPECT((found->open_options >> variable & 1) ==
               ((rows & table_of_literal(variable)) && (rows & table_of_literal(-variable))),
           "open option");
  for (unsigned parts = 1; parts < PART_SETS; parts++)
    EXPECT(found->overlaps[parts] == (__builtin_popcount(parts) == trial->limit + 1 &&
                                      (rows & table_of_fault(trial, parts))),
           "overlap");
}

static TruthTable add_formula(Output *text, Random *random, const char *before) {
  RandomFormula formula = random_formula(text->region, random, 2);
  output_format(text, "%s%s\n", before, formula.text);
  return formula.table;
}

static const ap_parts *make_case(Region *region, Random *random, Case *trial) {
  Output rules = {.region = region};
  output_text(&rules, "type t: k=a\ntype u: k=b\noption: c, d\ninternal: e, f\n");
  trial->rules[0] = add_formula(&rules, random, "rule r: ");
  trial->rules[1] = add_formula(&rules, random, "rule s: ");
  trial->product = product_of_text(region, "p.rules", output_string(&rules));
  Output list = {.region = region};
  trial->limit = 1 + (int)random_below(random, 2);
  output_format(&list, "node,part,limit,constraint\nn,,%d,", trial->limit);
  trial->guard = add_formula(&list, random, "");
  for (int part = 0; part < PARTS; part++) {
    output_format(&list, "n,p%d,,", part);
    trial->parts[part] = add_formula(&list, random, "");
  }
  return parts_of_text(region, trial->product, output_string(&list));
}

TEST(the_parts_and_faults_of_an_order_agree_with_all_its_completions) {
  static const char *const names[] = {"c", "d", "e", "~f"};
  Random random = {3};
  size_t valid = 0;
  for (int round = 0; round < test_rounds(1500); round++) {
    Region *scratch = region_child(region);
    Case trial = {.choices = ALL_ROWS};
    const ap_parts *parts = make_case(scratch, &random, &trial);
    Strings choices = {0};
    for (size_t i = 0; i < LENGTH(names); i++) {
      bool is_customers = i < 2;
      if (random_below(&random, is_customers ? 2 : 5) == 0) {
        PUSH(scratch, &choices, names[i]);
        trial.choices &= table_of_name(names[i]);
      } else if (is_customers) {
        trial.choices &= ~table_of_name(names[i]);
      }
    }
    ap_request *request = request_in(scratch);
    size_t shards = 1 + random_below(&random, 2);
    for (size_t shard = 1; shard <= shards; shard++) {
      ap_request_shard(request, shard, shards);
      expect_ok(region, ap_bom_order(region_context(region), parts, request, choices.items,
                                     choices.count, take, &trial));
    }
    for (size_t type = 0; type < TYPES; type++)
      check_answer(&trial, type);
    valid += trial.found[0].is_valid;
    region_free(scratch);
  }
  ck_assert_uint_ge(valid, (size_t)test_rounds(1500) / 10);
}
