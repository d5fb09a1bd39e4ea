/* A configurator beside a plain record of what was done to it. After each change, its statuses and
 * its count must be those of the orders that the record leaves. */
#include "fuzz/questions.h"

#include "base/output.h"

#include <stdlib.h>

enum {
  MOST_ADDED_RULES = 8
};

typedef struct Position {
  size_t type; /* or AP_NONE */
  VariableSet chosen;
  VariableSet left_out;
  ap_formula rules[MOST_ADDED_RULES];
  size_t rule_count;
} Position;

typedef struct Drive {
  const Subject *subject;
  Input *input;
  ap_configurator *configurator;
  Position position;
  VECTOR(Position) marks;
} Drive;

/* The orders that a position leaves. */
typedef struct Remainder {
  size_t count;
  VariableSet in_some;
  VariableSet missing_from_some;
} Remainder;

static bool position_allows(const Drive *drive, const Position *position, VariableSet order) {
  if ((position->chosen & ~order) || (position->left_out & order))
    return false;
  for (size_t i = 0; i < position->rule_count; i++)
    if (!assignment_satisfies(drive->subject->store, order, position->rules[i]))
      return false;
  return true;
}

static Remainder remainder_of(const Drive *drive, const Position *position) {
  Remainder remainder = {0};
  for (size_t type = 0; type < drive->subject->type_count; type++) {
    if (position->type != AP_NONE && position->type != type)
      continue;
    const Words *orders = &drive->subject->orders[type];
    for (size_t i = 0; i < orders->count; i++) {
      if (!position_allows(drive, position, orders->items[i]))
        continue;
      remainder.count++;
      remainder.in_some |= orders->items[i];
      remainder.missing_from_some |= ~orders->items[i];
    }
  }
  return remainder;
}

/* A change is accepted exactly if it leaves an order. */
static void judge_change(Drive *drive, const Position *next, ap_status status) {
  bool leaves_an_order = remainder_of(drive, next).count > 0;
  EXPECT(status == (leaves_an_order ? AP_OK : AP_UNSAT), "a change gave: %s",
         ap_status_text(status));
  if (leaves_an_order)
    drive->position = *next;
}

static int take_variable(const Drive *drive) {
  return abs(input_literal(drive->input, drive->subject->variable_count));
}

static void choose(Drive *drive) {
  Ints literals = input_literals(drive->input, drive->subject->variable_count, 3);
  Position next = drive->position;
  for (size_t i = 0; i < literals.count; i++) {
    VariableSet *side = literals.items[i] > 0 ? &next.chosen : &next.left_out;
    *side |= variable_bit(abs(literals.items[i]));
  }
  judge_change(drive, &next,
               ap_configurator_choose(NULL, drive->configurator, literals.items, literals.count));
}

static void unchoose(Drive *drive) {
  int variable = take_variable(drive);
  Position next = drive->position;
  ap_status status = ap_configurator_unchoose(NULL, drive->configurator, &variable, 1);
  if (!assignment_has(next.chosen | next.left_out, variable)) {
    EXPECT(status == AP_ERROR_USAGE, "it took back a choice that was not made");
    return;
  }
  next.chosen &= ~variable_bit(variable);
  next.left_out &= ~variable_bit(variable);
  judge_change(drive, &next, status);
}

static void pick_type(Drive *drive) {
  Position next = drive->position;
  size_t type = input_below(drive->input, drive->subject->type_count + 1);
  next.type = type < drive->subject->type_count ? type : AP_NONE;
  judge_change(drive, &next, ap_configurator_pick_type(NULL, drive->configurator, next.type));
}

static void add_rule(Drive *drive) {
  const ap_product *product = drive->subject->product;
  Position next = drive->position;
  if (next.rule_count == MOST_ADDED_RULES)
    return;
  Output text = {.region = drive->input->region};
  output_format(&text, "\"%s\" => ", ap_product_name(product, take_variable(drive)));
  output_format(&text, "~\"%s\"", ap_product_name(product, take_variable(drive)));
  next.rules[next.rule_count++] = ap_formula_parse(drive->subject->store, output_string(&text));
  judge_change(drive, &next,
               ap_configurator_add_rule(NULL, drive->configurator, NULL, output_string(&text)));
}

static void mark(Drive *drive) {
  EXPECT(ap_configurator_mark(NULL, drive->configurator) == AP_OK, "no mark");
  PUSH(drive->input->region, &drive->marks, drive->position);
}

static void undo(Drive *drive) {
  ap_status status = ap_configurator_undo(NULL, drive->configurator);
  EXPECT(status == (drive->marks.count > 0 ? AP_OK : AP_ERROR_USAGE), "undo went wrong");
  if (status == AP_OK)
    drive->position = POP(&drive->marks);
}

static void ask_if_allowed(Drive *drive) {
  int literal = input_literal(drive->input, drive->subject->variable_count);
  Remainder remainder = remainder_of(drive, &drive->position);
  VariableSet possible = literal > 0 ? remainder.in_some : remainder.missing_from_some;
  EXPECT(ap_configurator_allows(NULL, drive->configurator, literal) ==
             (assignment_has(possible, abs(literal)) ? AP_SAT : AP_UNSAT),
         "wrong verdict on %d", literal);
}

static void count(Drive *drive) {
  const char *digits = "";
  EXPECT(ap_configurator_count(NULL, drive->configurator, &digits) == AP_OK, "no count");
  size_t wanted = remainder_of(drive, &drive->position).count;
  EXPECT(strtoull(digits, NULL, 10) == wanted, "%s orders, and not %zu", digits, wanted);
}

static void complete(Drive *drive) {
  Position whole = drive->position;
  const int *options = NULL;
  size_t option_count = 0;
  EXPECT(ap_configurator_complete(NULL, drive->configurator, &whole.type, &options,
                                  &option_count) == AP_OK,
         "no completion");
  VariableSet order = variable_set(options, option_count);
  whole.chosen |= order;
  whole.left_out |= subject_options(drive->subject, whole.type) & ~order;
  EXPECT(remainder_of(drive, &whole).count == 1, "the completion is not one valid order");
}

static void judge_statuses(const Drive *drive) {
  Remainder remainder = remainder_of(drive, &drive->position);
  const ap_configuration *state = ap_configurator_state(drive->configurator);
  for (size_t i = 0; i < state->option_count; i++) {
    int option = state->options[i];
    ap_option_status status = ap_configurator_status(drive->configurator, option);
    EXPECT((status != AP_OPTION_FORBIDDEN) == assignment_has(remainder.in_some, option) &&
               (status != AP_OPTION_FORCED) == assignment_has(remainder.missing_from_some, option),
           "option %d has the wrong status", option);
  }
}

void drive_a_configurator(const Subject *subject) {
  static void (*const calls[])(Drive *) = {
      choose, unchoose, pick_type, add_rule, mark, undo, ask_if_allowed, count, complete,
  };
  Drive drive = {.subject = subject, .input = subject->input, .position.type = AP_NONE};
  ap_status status = ap_configurator_new(NULL, subject->product, NULL, &drive.configurator);
  judge_change(&drive, &drive.position, status);
  while (status == AP_OK && drive.input->size > 0) {
    calls[input_below(drive.input, LENGTH(calls))](&drive);
    judge_statuses(&drive);
  }
  ap_configurator_free(drive.configurator);
}
