/* Random sequences of calls to a configurator, beside truth tables. */
#include "analysis/configurator.h"
#include "tests/support/oracle.h"
#include "tests/support/small_line.h"
#include "tests/support/test.h"

#include <stdlib.h>

enum {
  MOST_ADDED = 6,
  MOST_MARKS = 4,
  MOST_AT_ONCE = 2
};

/* What the user has said. */
typedef struct Said {
  size_t type;
  int choices[TABLE_VARIABLES + MOST_AT_ONCE];
  size_t choice_count;
  TruthTable rules[MOST_ADDED];
  size_t rule_count;
} Said;

typedef struct Play {
  Region *region;
  ap_context *context;
  Random *random;
  const SmallLine *line;
  ap_configurator *configurator;
  Said said;
  Said marks[MOST_MARKS];
  size_t mark_count;
  size_t refusals;
  size_t stops;
} Play;

#define CHECK(play, condition) EXPECT(condition, "%s fails for\n%s", #condition, (play)->line->text)

static TruthTable rows_with(const Play *play, int literal) {
  return small_line_choices(play->line, &literal, 1);
}

static TruthTable given_rows(const Play *play, size_t picked) {
  TruthTable rows = 0;
  for (size_t type = 0; type < LINE_TYPES; type++)
    if (picked == AP_NONE || picked == type)
      rows |= play->line->values[type];
  return rows & play->line->assumed;
}

static TruthTable orders_of(const Play *play, const Said *said) {
  TruthTable rows = given_rows(play, said->type);
  for (size_t i = 0; i < play->line->rule_count; i++)
    rows &= play->line->rules[i];
  for (size_t i = 0; i < said->rule_count; i++)
    rows &= said->rules[i];
  return rows & small_line_choices(play->line, said->choices, said->choice_count);
}

static ap_option_status status_in(const Play *play, TruthTable orders, int option) {
  if (!(orders & rows_with(play, option)))
    return AP_OPTION_FORBIDDEN;
  return orders & rows_with(play, -option) ? AP_OPTION_FREE : AP_OPTION_FORCED;
}

static size_t place_of(const Said *said, int literal) {
  for (size_t i = 0; i < said->choice_count; i++)
    if (said->choices[i] == literal)
      return i;
  return AP_NONE;
}

static void expect_state(const Play *play) {
  const ap_configuration *state = ap_configurator_state(play->configurator);
  const Said *said = &play->said;
  TruthTable orders = orders_of(play, said);
  CHECK(play, state->type == said->type && state->added_rule_count == said->rule_count);
  CHECK(play, state->mark_count == play->mark_count && state->option_count == LINE_OPTIONS);
  CHECK(play, state->choice_count == said->choice_count);
  for (size_t i = 0; i < said->choice_count; i++)
    CHECK(play, state->choices[i] == said->choices[i]);
  for (size_t i = 0; i < LINE_OPTIONS; i++)
    CHECK(play, ap_configurator_status(play->configurator, state->options[i]) ==
                    status_in(play, orders, state->options[i]));
  size_t left = 0;
  for (size_t type = 0; type < LINE_TYPES; type++)
    if (orders & play->line->values[type])
      CHECK(play, left < state->type_count && state->types[left++] == type);
  CHECK(play, left == state->type_count);
}

static void expect_minimal_reason(const Play *play, const Said *said, TruthTable given) {
  const ap_reason *reason = ap_configurator_reason(play->configurator);
  TruthTable parts[LENGTH(said->choices) + MOST_LINE_RULES + MOST_ADDED];
  size_t count = 0;
  for (size_t i = 0; i < reason->choice_count; i++) {
    CHECK(play, place_of(said, reason->choices[i]) != AP_NONE);
    parts[count++] = rows_with(play, reason->choices[i]);
  }
  for (size_t i = 0; i < reason->rule_count; i++)
    parts[count++] = play->line->rules[reason->rules[i]];
  for (size_t i = 0; i < reason->added_rule_count; i++) {
    CHECK(play, reason->added_rules[i] < play->said.rule_count);
    parts[count++] = said->rules[reason->added_rules[i]];
  }
  for (size_t left_out = 0; left_out <= count; left_out++) {
    TruthTable rows = given & given_rows(play, said->type);
    for (size_t i = 0; i < count; i++)
      rows &= i == left_out ? ALL_ROWS : parts[i];
    CHECK(play, (rows != 0) == (left_out < count));
  }
}

/* Returns whether the change was accepted. */
static bool expect_change(Play *play, ap_status status, const Said *next, TruthTable given) {
  TruthTable before = orders_of(play, &play->said);
  TruthTable after = orders_of(play, next);
  play->stops += status == AP_UNKNOWN;
  if (status == AP_UNKNOWN)
    return false;
  CHECK(play, status == (after ? AP_OK : AP_UNSAT));
  if (!after) {
    play->refusals++;
    expect_minimal_reason(play, next, given);
    return false;
  }
  const ap_configuration *state = ap_configurator_state(play->configurator);
  size_t changed = 0;
  for (size_t i = 0; i < LINE_OPTIONS; i++)
    if (status_in(play, before, state->options[i]) != status_in(play, after, state->options[i]))
      CHECK(play, changed < state->changed_count && state->changed[changed++] == state->options[i]);
  CHECK(play, changed == state->changed_count);
  play->said = *next;
  return true;
}

static int random_literal(Play *play) {
  return sample_literal(play->random, TABLE_VARIABLES);
}

static void choose(Play *play) {
  Said next = play->said;
  int literals[MOST_AT_ONCE] = {random_literal(play), random_literal(play)};
  size_t count = random_below(play->random, 4) ? 1 : MOST_AT_ONCE;
  for (size_t i = 0; i < count; i++)
    if (place_of(&next, literals[i]) == AP_NONE)
      next.choices[next.choice_count++] = literals[i];
  expect_change(play, ap_configurator_choose(play->context, play->configurator, literals, count),
                &next, ALL_ROWS);
}

static void unchoose(Play *play) {
  int variable = abs(random_literal(play));
  Said next = play->said;
  next.choice_count = 0;
  for (size_t i = 0; i < play->said.choice_count; i++)
    if (abs(play->said.choices[i]) != variable)
      next.choices[next.choice_count++] = play->said.choices[i];
  ap_status status = ap_configurator_unchoose(play->context, play->configurator, &variable, 1);
  if (next.choice_count == play->said.choice_count)
    CHECK(play, status == AP_ERROR_USAGE || status == AP_UNKNOWN);
  else
    expect_change(play, status, &next, ALL_ROWS);
}

static void pick_type(Play *play) {
  Said next = play->said;
  next.type = random_below(play->random, 2) ? random_below(play->random, LINE_TYPES) : AP_NONE;
  expect_change(play, ap_configurator_pick_type(play->context, play->configurator, next.type),
                &next, ALL_ROWS);
}

static void add_rule(Play *play) {
  if (play->said.rule_count == MOST_ADDED || play->mark_count == 0)
    return;
  RandomFormula rule = random_formula(play->region, play->random, 3);
  Said next = play->said;
  next.rules[next.rule_count++] = rule.table;
  expect_change(play, ap_configurator_add_rule(play->context, play->configurator, NULL, rule.text),
                &next, rule.table);
}

static void mark(Play *play) {
  if (play->mark_count < MOST_MARKS &&
      expect_change(play, ap_configurator_mark(play->context, play->configurator), &play->said, 0))
    play->marks[play->mark_count++] = play->said;
}

static void undo(Play *play) {
  ap_status status = ap_configurator_undo(play->context, play->configurator);
  if (play->mark_count == 0)
    CHECK(play, status == AP_ERROR_USAGE || status == AP_UNKNOWN);
  else if (expect_change(play, status, &play->marks[play->mark_count - 1], 0))
    play->mark_count--;
}

static void ask(Play *play) {
  int literal = random_literal(play);
  ap_status status = ap_configurator_allows(play->context, play->configurator, literal);
  bool is_allowed = orders_of(play, &play->said) & rows_with(play, literal);
  CHECK(play, status == AP_UNKNOWN || status == (is_allowed ? AP_SAT : AP_UNSAT));
  if (status == AP_UNSAT)
    expect_minimal_reason(play, &play->said, rows_with(play, literal));
}

/* The lowest row of a type is the one that leaves out the last options first. */
static void complete(Play *play) {
  size_t type = 0;
  size_t count = 0;
  const int *options = NULL;
  ap_status status =
      ap_configurator_complete(play->context, play->configurator, &type, &options, &count);
  if (status == AP_UNKNOWN)
    return;
  CHECK(play, status == AP_OK && type == ap_configurator_state(play->configurator)->types[0]);
  int lowest = __builtin_ctzll(orders_of(play, &play->said) & play->line->values[type]);
  CHECK(play, __builtin_ctzll(small_line_order(play->line, options, count)) ==
                  lowest % (1 << LINE_OPTIONS));
}

static void count(Play *play) {
  const char *digits = NULL;
  ap_status status = ap_configurator_count(play->context, play->configurator, &digits);
  int expected = __builtin_popcountll(orders_of(play, &play->said));
  CHECK(play, status == AP_UNKNOWN || (status == AP_OK && strtol(digits, NULL, 10) == expected));
}

static void misuse(Play *play) {
  ap_configurator *configurator = play->configurator;
  int literals[] = {random_literal(play), TABLE_VARIABLES + 1};
  CHECK(play, ap_configurator_choose(NULL, configurator, literals, 2) == AP_ERROR_USAGE);
  CHECK(play, ap_configurator_allows(NULL, configurator, 0) == AP_ERROR_USAGE);
  CHECK(play, ap_configurator_pick_type(NULL, configurator, LINE_TYPES) == AP_ERROR_USAGE);
  CHECK(play, ap_configurator_add_rule(NULL, configurator, "r", "a &") == AP_ERROR_INPUT);
}

static void take_step(Play *play) {
  static void (*const steps[])(Play *) = {choose, choose, unchoose, unchoose, pick_type, add_rule,
                                          mark,   undo,   ask,      complete, count,     misuse};
  steps[random_below(play->random, LENGTH(steps))](play);
  expect_state(play);
}

static void free_handles(void *data) {
  Play *play = data;
  ap_configurator_free(play->configurator);
  ap_context_free(play->context);
}

/* Its configurator is NULL if the line has no order. */
static Play *play_new(Region *region, Random *random) {
  Play *play = NEW(region, Play);
  const SmallLine *line = small_line_new(region, random, MOST_LINE_RULES);
  region_defer(region, free_handles, play);
  *play = (Play){region, ap_context_new(), random, line, .said.type = AP_NONE};
  ap_status status = ap_configurator_new(NULL, line->product, line->request, &play->configurator);
  CHECK(play, status == (orders_of(play, &play->said) ? AP_OK : AP_UNSAT));
  return play;
}

TEST(random_calls_agree_with_truth_tables) {
  Random random = {1};
  size_t refusals = 0;
  for (int round = 0; round < test_rounds(300); round++) {
    Region *scratch = region_child(region);
    Play *play = play_new(scratch, &random);
    for (int step = 0; play->configurator && step < 100; step++)
      take_step(play);
    CHECK(play, play->stops == 0);
    refusals += play->refusals;
    region_free(scratch);
  }
  ck_assert_uint_gt(refusals, 0);
}

TEST(a_call_that_runs_out_of_memory_at_any_point_changes_nothing) {
  Random random = {2};
  size_t stops = 0;
  for (int round = 0; round < test_rounds(200); round++) {
    Region *scratch = region_child(region);
    Play *play = play_new(scratch, &random);
    for (int step = 0; play->configurator && step < 100; step++) {
      size_t room = random_below(&random, 1U << random_below(&random, 16));
      size_t limit = region_bytes(play->configurator->region) + room;
      ap_context_limit_memory(play->context, random_below(&random, 2) ? limit : 0);
      take_step(play);
    }
    stops += play->stops;
    region_free(scratch);
  }
  ck_assert_uint_gt(stops, 0);
}

TEST(memory_stays_flat_over_many_calls) {
  Random random = {3};
  Play *play = play_new(region, &random);
  while (!play->configurator || play->line->rule_count < 4)
    play = play_new(region, &random);
  size_t peaks[2] = {0};
  int steps = 2000 + test_rounds(20000);
  for (int step = 0; step < steps; step++) {
    take_step(play);
    peaks[step >= 2000] = MAX(peaks[step >= 2000], region_bytes(play->configurator->region));
  }
  ck_assert_uint_lt(peaks[1], 2 * peaks[0]);
}

static size_t size_of_completion(ap_configurator *configurator, size_t type) {
  const int *options = NULL;
  size_t count = 0;
  ck_assert_int_eq(ap_configurator_pick_type(NULL, configurator, type), AP_OK);
  ck_assert_int_eq(ap_configurator_complete(NULL, configurator, &type, &options, &count), AP_OK);
  return count;
}

TEST(a_completion_takes_no_default_of_a_family_that_its_type_lacks) {
  const ap_product *product =
      product_of_text(region, "p.rules",
                      "type bare: x=u\ntype full: x=v\n"
                      "option: small, large\n"
                      "family Wheels default small for full: small, large\n");
  ap_configurator *configurator = NULL;
  ck_assert_int_eq(ap_configurator_new(NULL, product, NULL, &configurator), AP_OK);
  ck_assert_uint_eq(size_of_completion(configurator, 0), 0);
  ck_assert_uint_eq(size_of_completion(configurator, 1), 1);
  ap_configurator_free(configurator);
}
