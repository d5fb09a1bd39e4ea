/* Parts lists against the enumeration of all orders. */
#include "base/output.h"
#include "tests/support/small_line.h"
#include "tests/support/test.h"

enum {
  NODES = 3,
  MOST_PARTS = 5,
  PART_SETS = 1 << MOST_PARTS,
  KINDS = 5
};

typedef struct SampleNode {
  TruthTable guard;
  size_t limit;
  size_t part_count;
  TruthTable parts[MOST_PARTS];
  bool has_default; /* It is the last part. */
} SampleNode;

typedef struct Sample {
  const SmallLine *line;
  const ap_parts *parts;
  const char *text;
  SampleNode nodes[NODES];
  TruthTable buildable; /* the values of the types that have orders */
  int unsatisfiable[LINE_TYPES];
  int found[NODES][KINDS][PART_SETS][LINE_TYPES]; /* type 0 also stands for all types */
  size_t *totals;
} Sample;

static void write_node(SampleNode *node, size_t index, Output *text, Random *random) {
  *node = (SampleNode){.guard = ALL_ROWS,
                       .limit = random_below(random, 3) ? 1 : 2 + random_below(random, 2),
                       .part_count = 1 + random_below(random, MOST_PARTS),
                       .has_default = random_below(random, 4) == 0};
  if (random_below(random, 2)) {
    RandomFormula guard = random_formula(text->region, random, 2);
    node->guard = guard.table;
    output_format(text, "N%zu,,%zu,%s\n", index, node->limit, guard.text);
  }
  TruthTable others = 0;
  for (size_t i = 0; i < node->part_count; i++) {
    RandomFormula part = random_formula(text->region, random, (int)random_below(random, 4));
    if (node->has_default && i + 1 == node->part_count)
      part = (RandomFormula){"default", ~others};
    node->parts[i] = part.table;
    others |= part.table;
    output_format(text, "N%zu,%zu,%zu,%s\n", index, i, node->limit, part.text);
  }
}

/* The rows that show a fault of this kind with this set of parts; none if there is no such fault.
 * For a part without a choice: the rows that speak against it. */
static TruthTable rows_of(const SampleNode *node, ap_kind kind, unsigned set) {
  TruthTable all = ALL_ROWS;
  TruthTable any = 0;
  for (size_t i = 0; i < node->part_count; i++) {
    any |= node->parts[i];
    all &= set >> i & 1 ? node->parts[i] : all;
  }
  if (kind == AP_KIND_GAP)
    return set == 0 ? node->guard & ~any : 0;
  if (kind == AP_KIND_OVERLAP)
    return (size_t)__builtin_popcount(set) == node->limit + 1 ? all : 0;
  bool is_only_the_last = 2 * set == 1U << node->part_count;
  if (kind == AP_KIND_REACHABLE_DEFAULT)
    return node->has_default && is_only_the_last ? all : 0;
  return kind == AP_KIND_SUPERFLUOUS ? all : ~all;
}

static void judge_cause(const Sample *sample, const ap_finding *finding, TruthTable fault) {
  const SmallLine *line = sample->line;
  TruthTable order = small_line_order(line, finding->order, finding->order_count);
  TruthTable cause = small_line_choices(line, finding->cause, finding->cause_count);
  TruthTable sound = line->values[finding->type] & ~fault;
  EXPECT(order & small_line_orders(line, finding->type) & cause, "a wrong order for\n%s",
         sample->text);
  EXPECT(!(cause & sound), "a cause is not enough for\n%s", sample->text);
  for (size_t i = 0; i < finding->cause_count; i++) {
    TruthTable fewer =
        small_line_choices(line, finding->cause, i) &
        small_line_choices(line, finding->cause + i + 1, finding->cause_count - i - 1);
    EXPECT(fewer & sound, "a cause is not minimal for\n%s", sample->text);
  }
}

static bool judge_finding(const ap_finding *finding, void *data) {
  Sample *sample = data;
  if (finding->kind == AP_KIND_UNSATISFIABLE) {
    sample->unsatisfiable[finding->type]++;
    small_line_expect_minimal(sample->line, finding, sample->line->values[finding->type]);
    return true;
  }
  unsigned set = 0;
  for (size_t i = 0; i < finding->part_count; i++)
    set |= 1U << (ap_parts_part_name(sample->parts, finding->parts[i])[0] - '0');
  size_t kind = finding->kind - AP_KIND_OVERLAP;
  sample->found[finding->node][kind][set][finding->type == AP_NONE ? 0 : finding->type]++;
  sample->totals[kind]++;
  TruthTable rows = rows_of(&sample->nodes[finding->node], finding->kind, set);
  if (finding->type == AP_NONE)
    small_line_expect_minimal(sample->line, finding, rows & sample->buildable);
  else
    judge_cause(sample, finding, rows);
  return true;
}

static void expect_findings(const Sample *sample, size_t node, ap_kind kind, unsigned set) {
  const int *found = sample->found[node][kind - AP_KIND_OVERLAP][set];
  TruthTable rows = rows_of(&sample->nodes[node], kind, set);
  bool spans_types = kind == AP_KIND_SUPERFLUOUS || kind == AP_KIND_NECESSARY_PART;
  bool is_spoken_against = false;
  for (size_t type = 0; type < LINE_TYPES; type++) {
    bool is_shown = (rows & small_line_orders(sample->line, type)) != 0;
    is_spoken_against |= is_shown;
    EXPECT(spans_types || found[type] == is_shown, "%s in\n%s", ap_kind_name(kind), sample->text);
  }
  bool wanted = __builtin_popcount(set) == 1 && sample->buildable && !is_spoken_against;
  EXPECT(!spans_types || found[0] == wanted, "%s in\n%s", ap_kind_name(kind), sample->text);
}

static void run_shards(Sample *sample, size_t shards) {
  ap_request *request = sample->line->request;
  ap_request_explain(request, AP_EXPLAIN_RULES);
  ap_request_reachable_defaults(request, true);
  for (size_t shard = 1; shard <= shards; shard++) {
    ap_request_shard(request, shard, shards);
    EXPECT(ap_bom(NULL, sample->parts, request, judge_finding, sample) == AP_OK, "failed");
  }
}

static void judge_random_list(Region *region, Random *random, size_t *totals) {
  Sample *sample = NEW(region, Sample);
  sample->totals = totals;
  sample->line = small_line_new(region, random, 4);
  Output text = {.region = region};
  output_text(&text, "node,part,limit,constraint\n");
  for (size_t node = 0; node < NODES; node++)
    write_node(&sample->nodes[node], node, &text, random);
  sample->text = output_string(&text);
  sample->parts = parts_of_text(region, sample->line->product, sample->text);
  for (size_t type = 0; type < LINE_TYPES; type++)
    if (small_line_orders(sample->line, type))
      sample->buildable |= sample->line->values[type];

  run_shards(sample, 1 + random_below(random, 4));
  for (size_t type = 0; type < LINE_TYPES; type++)
    EXPECT(sample->unsatisfiable[type] == !small_line_orders(sample->line, type), "type %zu", type);
  for (size_t node = 0; node < NODES; node++)
    for (ap_kind kind = AP_KIND_OVERLAP; kind <= AP_KIND_NECESSARY_PART; kind++)
      for (unsigned set = 0; set < 1U << sample->nodes[node].part_count; set++)
        expect_findings(sample, node, kind, set);
}

TEST(random_parts_lists_agree_with_the_enumeration_of_all_orders) {
  Random random = {4};
  size_t totals[KINDS] = {0};
  for (int round = 0; round < 20 + test_rounds(800); round++) {
    Region *scratch = region_child(region);
    judge_random_list(scratch, &random, totals);
    region_free(scratch);
  }
  for (size_t kind = 0; kind < KINDS; kind++)
    ck_assert_uint_gt(totals[kind], 0);
}
