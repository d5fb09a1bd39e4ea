/* A configurator, with failing allocations and with limits that are met at any point. A call that
 * fails must change nothing, so each is tried once more and must then lead to the same states. */
#include "tests/faults/sweep.h"

typedef ap_status (*Step)(const Run *run, ap_configurator *configurator);

static int variable_of(const Run *run, const char *name) {
  return ap_product_find(run->inputs->car, name);
}

static ap_status choose_tow(const Run *run, ap_configurator *configurator) {
  return ap_configurator_choose(run->context, configurator, (int[]){variable_of(run, "tow")}, 1);
}

static ap_status mark(const Run *run, ap_configurator *configurator) {
  return ap_configurator_mark(run->context, configurator);
}

static ap_status add_rule(const Run *run, ap_configurator *configurator) {
  return ap_configurator_add_rule(run->context, configurator, "new", "camera => large");
}

static ap_status add_refused_rule(const Run *run, ap_configurator *configurator) {
  return ap_configurator_add_rule(run->context, configurator, NULL, "~screen");
}

/* The rule on weight refuses it. */
static ap_status choose_sport(const Run *run, ap_configurator *configurator) {
  return ap_configurator_choose(run->context, configurator, (int[]){variable_of(run, "sport")}, 1);
}

static ap_status undo(const Run *run, ap_configurator *configurator) {
  return ap_configurator_undo(run->context, configurator);
}

static ap_status pick_type(const Run *run, ap_configurator *configurator) {
  return ap_configurator_pick_type(run->context, configurator, 1);
}

static ap_status ask_why_not(const Run *run, ap_configurator *configurator) {
  return ap_configurator_allows(run->context, configurator, variable_of(run, "large"));
}

static ap_status complete(const Run *run, ap_configurator *configurator) {
  size_t type = 0;
  const int *options = NULL;
  size_t count = 0;
  ap_status status = ap_configurator_complete(run->context, configurator, &type, &options, &count);
  if (status == AP_OK)
    (void)fprintf(run->facts, "an order of type %zu with %zu options\n", type, count);
  return status;
}

static ap_status unchoose_tow(const Run *run, ap_configurator *configurator) {
  return ap_configurator_unchoose(run->context, configurator, (int[]){variable_of(run, "tow")}, 1);
}

static ap_status count(const Run *run, ap_configurator *configurator) {
  const char *orders = NULL;
  ap_status status = ap_configurator_count(run->context, configurator, &orders);
  if (status == AP_OK)
    (void)fprintf(run->facts, "%s orders\n", orders);
  return status;
}

static void record_state(const Run *run, const ap_configurator *configurator, size_t steps_done) {
  const ap_configuration *state = ap_configurator_state(configurator);
  (void)fprintf(run->facts, "after %zu steps: %zu types, %zu choices, %zu rules, %zu marks, ",
                steps_done, state->type_count, state->choice_count, state->added_rule_count,
                state->mark_count);
  for (size_t i = 0; i < state->option_count; i++)
    (void)fprintf(run->facts, "%d", (int)ap_configurator_status(configurator, state->options[i]));
  (void)fputc('\n', run->facts);
}

static ap_status configure(Run *run) {
  static const Step steps[] = {choose_tow, mark,      add_refused_rule, add_rule, choose_sport,
                               undo,       pick_type, ask_why_not,      complete, unchoose_tow,
                               count};
  ap_configurator *configurator = NULL;
  ap_status status =
      ap_configurator_new(run->context, run->inputs->car, run->request, &configurator);
  for (size_t i = 0; i < LENGTH(steps) && answered(status); i++) {
    record_state(run, configurator, i);
    status = steps[i](run, configurator);
    if (!answered(status)) {
      ap_context_resume(run->context);
      status = steps[i](run, configurator);
    }
    if (answered(status))
      (void)fprintf(run->facts, "step %zu: %s\n", i, ap_status_text(status));
    else
      record_state(run, configurator, i);
  }
  ap_configurator_free(configurator);
  return status;
}

TEST(a_configurator_survives_faults) {
  static const Scenario scenarios[] = {
      {.name = "configure", .calls = configure},
  };
  SWEEP(region, scenarios);
}
