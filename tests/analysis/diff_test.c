/* ap_diff and ap_diff_parts on random pairs of products, against their truth tables. */
#include "base/names.h"
#include "base/output.h"
#include "tests/analysis/revisions.h"
#include "tests/support/test.h"

enum {
  BEFORE,
  AFTER
};

static const unsigned all_rules = ~0U;

typedef struct Pair {
  Region *region;
  Revision *sides;
  TruthTable assumed;
  Names findings[2]; /* of each side, by brute force */
  Names seen;
  size_t verdicts[AP_ORDERS_DIFFERENT + 1];
  bool is_limited; /* A finding may then come without its explanation. */
} Pair;

#define EXPECT_OF(pair, condition)                                                                 \
  EXPECT(condition, "%s fails from\n%s\nto\n%s", #condition, (pair)->sides[BEFORE].text,           \
         (pair)->sides[AFTER].text)

/* `subject` has a bit for each letter or part. */
static const char *key_of(Pair *pair, ap_kind kind, size_t type, unsigned subject) {
  Output key = {.region = pair->region};
  output_format(&key, "%s %zu %u", ap_kind_name(kind), type, subject);
  return output_string(&key);
}

static bool has_key(const Names *names, const char *key) {
  return names_find(names, key, strlen(key)) != AP_NONE;
}

static void note_if(Pair *pair, int side, bool holds, const char *key) {
  if (holds)
    names_add(pair->region, &pair->findings[side], key, strlen(key));
}

static TruthTable rows_of(const Pair *pair, int side, size_t type) {
  return revision_rows(&pair->sides[side], type, all_rules) & pair->assumed;
}

static void enumerate_type(Pair *pair, int side, size_t type) {
  const Revision *revision = &pair->sides[side];
  TruthTable rows = rows_of(pair, side, type);
  note_if(pair, side, true, key_of(pair, AP_KIND_ADDED_TYPE, type, 0));
  note_if(pair, side, !rows, key_of(pair, AP_KIND_UNSATISFIABLE, type, 0));
  for (int letter = 0; rows && letter < REVISION_OPTIONS; letter++) {
    TruthTable chosen = rows & table_of_literal(letter + 1);
    bool offered = revision->offered[type] >> letter & 1;
    note_if(pair, side, offered && !chosen, key_of(pair, AP_KIND_INADMISSIBLE, type, 1U << letter));
    note_if(pair, side, offered && chosen == rows,
            key_of(pair, AP_KIND_NECESSARY, type, 1U << letter));
  }
  TruthTable served = 0;
  for (unsigned part = 0; part < REVISION_PARTS; part++) {
    served |= revision->constraints[part];
    for (unsigned other = 0; other < part; other++)
      note_if(pair, side, rows & revision->constraints[part] & revision->constraints[other],
              key_of(pair, AP_KIND_OVERLAP, type, 1U << part | 1U << other));
  }
  note_if(pair, side, rows & ~served, key_of(pair, AP_KIND_GAP, type, 0));
}

static void enumerate(Pair *pair, int side) {
  const Revision *revision = &pair->sides[side];
  TruthTable rows = 0;
  for (size_t type = 0; type < REVISION_TYPES; type++) {
    rows |= rows_of(pair, side, type);
    if (revision->has_type[type])
      enumerate_type(pair, side, type);
  }
  for (unsigned letter = 0; letter < REVISION_OPTIONS; letter++)
    note_if(pair, side, revision->options >> letter & 1,
            key_of(pair, AP_KIND_ADDED_OPTION, AP_NONE, 1U << letter));
  for (unsigned part = 0; rows && part < REVISION_PARTS; part++) {
    TruthTable taking = rows & revision->constraints[part];
    note_if(pair, side, !taking, key_of(pair, AP_KIND_SUPERFLUOUS, AP_NONE, 1U << part));
    note_if(pair, side, taking == rows, key_of(pair, AP_KIND_NECESSARY_PART, AP_NONE, 1U << part));
  }
}

static unsigned letters_of(const char *const *names, size_t count) {
  unsigned letters = 0;
  for (size_t i = 0; i < count; i++)
    letters |= 1U << (names[i][0] - 'a');
  return letters;
}

static unsigned bits_of(const size_t *rules, size_t count) {
  unsigned bits = 0;
  for (size_t i = 0; i < count; i++)
    bits |= 1U << rules[i];
  return bits;
}

static TruthTable choices_without(const ap_refusal *refusal, size_t left_out) {
  TruthTable rows = ALL_ROWS;
  for (size_t i = 0; i < refusal->choice_count; i++) {
    const char *name = refusal->choices[i];
    if (i != left_out)
      rows &= table_of_literal(name[0] == '~' ? 'a' - name[1] - 1 : name[0] - 'a' + 1);
  }
  return rows;
}

static TruthTable allowed_by(const Revision *revision, size_t type, unsigned rules) {
  return revision_orders(revision, revision_rows(revision, type, rules));
}

/* Returns whether the side has an order that the other refuses. */
static bool check_refusal(Pair *pair, int side, size_t type, const ap_refusal *refusal) {
  const Revision *judge = &pair->sides[!side];
  TruthTable refused = revision_orders(&pair->sides[side], rows_of(pair, side, type)) &
                       ~allowed_by(judge, type, all_rules);
  EXPECT_OF(pair, !refusal == !refused);
  if (!refusal)
    return false;
  unsigned row = letters_of(refusal->options, refusal->option_count);
  EXPECT_OF(pair, refused >> row & 1);
  EXPECT_OF(pair,
            letters_of(refusal->missing, refusal->missing_count) == (row & ~judge->offered[type]));
  if (refusal->missing_count > 0)
    return true;
  unsigned cited = bits_of(refusal->because, refusal->because_count);
  TruthTable allowed = allowed_by(judge, type, cited);
  EXPECT_OF(pair, choices_without(refusal, AP_NONE) >> row & 1);
  EXPECT_OF(pair, !(choices_without(refusal, AP_NONE) & allowed));
  for (size_t i = 0; i < refusal->choice_count; i++)
    EXPECT_OF(pair, choices_without(refusal, i) & allowed);
  for (size_t i = 0; i < refusal->because_count; i++)
    EXPECT_OF(pair, allowed_by(judge, type, cited & ~(1U << refusal->because[i])) >> row & 1);
  return true;
}

static void check_change(Pair *pair, size_t type, const ap_type_change *change) {
  static const ap_orders verdicts[2][2] = {{AP_ORDERS_SAME, AP_ORDERS_MORE},
                                           {AP_ORDERS_FEWER, AP_ORDERS_DIFFERENT}};
  bool lost = check_refusal(pair, BEFORE, type, change->lost);
  bool gained = check_refusal(pair, AFTER, type, change->gained);
  EXPECT_OF(pair, change->old_type == type && change->orders == verdicts[lost][gained]);
  pair->verdicts[change->orders]++;
}

static void check_explanation(Pair *pair, int side, const ap_finding *finding, int letter) {
  const Revision *revision = &pair->sides[side];
  TruthTable opposite = pair->assumed;
  if (letter)
    opposite &= table_of_literal(finding->kind == AP_KIND_NECESSARY ? -letter : letter);
  unsigned cited = bits_of(finding->because, finding->because_count);
  EXPECT_OF(pair,
            finding->explained && !(revision_rows(revision, finding->type, cited) & opposite));
  for (size_t i = 0; i < finding->because_count; i++)
    EXPECT_OF(pair, revision_rows(revision, finding->type, cited & ~(1U << finding->because[i])) &
                        opposite);
}

static void check_difference(Pair *pair, const ap_finding *finding) {
  ap_kind kind = finding->kind;
  bool is_removed = kind == AP_KIND_REMOVED_TYPE || kind == AP_KIND_REMOVED_OPTION;
  int side = is_removed || finding->change == AP_CHANGE_GONE ? BEFORE : AFTER;
  if (is_removed)
    kind = kind == AP_KIND_REMOVED_TYPE ? AP_KIND_ADDED_TYPE : AP_KIND_ADDED_OPTION;
  const Revision *revision = &pair->sides[side];
  const char *name = ap_product_name(revision->product, finding->variable);
  unsigned subject = name ? letters_of(&name, 1) : 0;
  for (size_t i = 0; i < finding->part_count; i++)
    subject |= 1U << (ap_parts_part_name(revision->parts, finding->parts[i])[1] - '0');
  const char *key = key_of(pair, kind, finding->type, subject);
  EXPECT_OF(pair, has_key(&pair->findings[side], key) && !has_key(&pair->findings[!side], key));
  EXPECT_OF(pair, !has_key(&pair->seen, key));
  names_add(pair->region, &pair->seen, key, strlen(key));
  if (kind <= AP_KIND_NECESSARY && (finding->explained || !pair->is_limited))
    check_explanation(pair, side, finding, name ? name[0] - 'a' + 1 : 0);
}

static bool take(const ap_finding *finding, void *data) {
  Pair *pair = data;
  if (finding->kind == AP_KIND_CHANGE)
    check_change(pair, finding->type, finding->type_change);
  else
    check_difference(pair, finding);
  return true;
}

static ap_request *prepare(Pair *pair, Random *random) {
  ap_request *request = request_in(pair->region);
  pair->sides = revisions_new(pair->region, random);
  pair->assumed = ALL_ROWS;
  ap_request_explain(request, AP_EXPLAIN_RULES);
  if (random_below(random, 5) == 0) {
    RandomFormula assumed = random_formula(pair->region, random, 1);
    pair->assumed = assumed.table;
    ap_request_assume(request, assumed.text);
  }
  enumerate(pair, BEFORE);
  enumerate(pair, AFTER);
  return request;
}

static ap_status compare(ap_context *context, Pair *pair, const ap_request *request) {
  const Revision *sides = pair->sides;
  ap_status status =
      ap_diff(context, sides[BEFORE].product, sides[AFTER].product, request, take, pair);
  if (status != AP_OK)
    return status;
  return ap_diff_parts(context, sides[BEFORE].parts, sides[AFTER].parts, request, take, pair);
}

static void expect_all_seen(Pair *pair) {
  for (int side = BEFORE; side <= AFTER; side++) {
    for (size_t i = 0; i < names_count(&pair->findings[side]); i++) {
      const char *key = names_at(&pair->findings[side], i);
      EXPECT_OF(pair, has_key(&pair->findings[!side], key) || has_key(&pair->seen, key));
    }
  }
  size_t compared = 0;
  for (size_t verdict = 0; verdict < LENGTH(pair->verdicts); verdict++)
    compared += pair->verdicts[verdict];
  for (size_t type = 0; type < REVISION_TYPES; type++)
    compared -= pair->sides[BEFORE].has_type[type] && pair->sides[AFTER].has_type[type];
  EXPECT_OF(pair, compared == 0);
}

TEST(every_verdict_order_explanation_and_changed_finding_agrees_with_brute_force) {
  Random random = {7};
  unsigned verdicts_met = 0;
  for (int round = 0; round < MAX(test_rounds(2000), 50); round++) {
    Pair pair = {.region = region_child(region)};
    const ap_request *request = prepare(&pair, &random);
    EXPECT_OF(&pair, compare(region_context(region), &pair, request) == AP_OK);
    expect_all_seen(&pair);
    for (size_t verdict = AP_ORDERS_SAME; verdict <= AP_ORDERS_DIFFERENT; verdict++)
      verdicts_met |= (unsigned)(pair.verdicts[verdict] > 0) << verdict;
    region_free(pair.region);
  }
  ck_assert_int_eq(__builtin_popcount(verdicts_met), 4);
}

TEST(a_run_that_is_cut_short_reports_only_true_changes) {
  Random random = {8};
  int stops = 0;
  for (int round = 0; round < MAX(test_rounds(500), 50); round++) {
    Pair pair = {.region = region_child(region), .is_limited = true};
    const ap_request *request = prepare(&pair, &random);
    ap_context *context = ap_context_new();
    ap_context_limit_conflicts(context, 1 + random_below(&random, 8));
    ap_status status = compare(context, &pair, request);
    ap_context_free(context);
    EXPECT_OF(&pair, status == AP_OK || status == AP_UNKNOWN);
    if (status == AP_OK)
      expect_all_seen(&pair);
    stops += status == AP_UNKNOWN;
    region_free(pair.region);
  }
  ck_assert_int_gt(stops, 0);
}
