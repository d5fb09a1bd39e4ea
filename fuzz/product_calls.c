/* Sequences of calls that build a product, ask about it, write it, and configure an order. */
#include "fuzz/targets.h"

#include "base/output.h"
#include "fuzz/questions.h"

enum {
  MOST_STATEMENTS = 24,
  MOST_LISTED = 3,
  MOST_LEVELS = 3
};

/* They are few enough for brute force. Options and families may clash, as a user's can. */
static const char *const options[] = {"a", "b", "c", "tow bar", "rule", "7"};
static const char *const families[] = {"F", "G", "a"};
static const char *const values[] = {"x", "y"};
static const char *const types[] = {"one", "two", "three", "Series", "Line"};

#define TAKE(input, names) ((names)[input_below(input, LENGTH(names))])

static void take_formula(Input *input, Output *text, int levels) {
  static const char *const atoms[] = {"a", "b", "c", "\"tow bar\"", "\"7\"", "F", "x", "y"};
  static const char *const operators[] = {" & ", " | ", " => ", " <=> "};
  static const char *const comparisons[] = {" <= 1", " = 2", " > 2"};
  if (input_below(input, 2))
    output_char(text, '~');
  size_t shape = levels > 0 ? input_below(input, 4) : 0;
  if (shape == 0) {
    output_text(text, TAKE(input, atoms));
  } else if (shape == 1) {
    output_format(text, "(%s", TAKE(input, atoms));
    output_format(text, " + 2*%s", TAKE(input, atoms));
    output_format(text, " + %s", TAKE(input, atoms));
    output_format(text, "%s)", TAKE(input, comparisons));
  } else {
    output_char(text, '(');
    take_formula(input, text, levels - 1);
    output_text(text, TAKE(input, operators));
    take_formula(input, text, levels - 1);
    output_char(text, ')');
  }
}

static void add_rule(Input *input, ap_builder *builder) {
  Output text = {.region = input->region};
  take_formula(input, &text, MOST_LEVELS);
  ap_builder_add_rule(builder, NULL, output_string(&text));
}

static void add_option(Input *input, ap_builder *builder) {
  ap_role role = input_below(input, 4) ? AP_ROLE_OPTION : AP_ROLE_INTERNAL;
  ap_builder_add_option(builder, TAKE(input, options), role);
}

static void add_family(Input *input, ap_builder *builder) {
  const char *members[MOST_LISTED] = {NULL};
  size_t count = 1 + input_below(input, MOST_LISTED);
  for (size_t i = 0; i < count; i++)
    members[i] = TAKE(input, options);
  bool is_required = input_below(input, 2);
  const char *default_option = input_below(input, 2) ? members[0] : NULL;
  ap_builder_add_family(builder, TAKE(input, families), members, count, is_required,
                        default_option);
}

static void add_type(Input *input, ap_builder *builder) {
  size_t depth = input_below(input, 3);
  ap_builder_add_type(builder, TAKE(input, types), depth > 1 ? "Line" : NULL,
                      depth > 0 ? "Series" : NULL);
  if (input_below(input, 2))
    ap_builder_add_type_value(builder, "drive", TAKE(input, values));
}

static void set_scope(Input *input, ap_builder *builder) {
  const char *scope[MOST_LISTED] = {NULL};
  size_t count = input_below(input, MOST_LISTED);
  for (size_t i = 0; i < count; i++)
    scope[i] = TAKE(input, types);
  ap_builder_set_scope(builder, scope, count);
}

/* NULL if the builder refuses what the input says. */
static const Subject *build(Input *input) {
  static void (*const statements[])(Input *, ap_builder *) = {
      add_rule, add_option, add_family, add_type, set_scope,
  };
  ap_builder *builder = ap_builder_new(input->context, "built");
  for (size_t count = input_below(input, MOST_STATEMENTS); count > 0; count--)
    TAKE(input, statements)(input, builder);
  ap_product *product = NULL;
  ap_status status = ap_builder_finish(builder, &product);
  if (status == AP_ERROR_INPUT || status == AP_ERROR_USAGE) {
    EXPECT(*ap_context_error(input->context)->cause, "a refusal has no cause");
    return NULL;
  }
  return input_finished(input, status) ? subject_new(input, product) : NULL;
}

static uint64_t take_choice(Input *input) {
  uint64_t high = input_below(input, 256);
  return high << 8 | input_below(input, 256);
}

void fuzz_product_calls(Input *input) {
  const Subject *subject = build(input);
  if (!subject)
    return;
  ask_a_question(subject, take_choice(input));
  write_and_read_back(subject, take_choice(input));
  if (subject->is_small && subject->variable_count > 0)
    drive_a_configurator(subject);
}
