/* The fields of the findings about a parts list. */
#include "report/fields.h"

static bool get_node(Report *report, const ap_finding *finding, Value *value) {
  const char *name = ap_parts_node_name(report->parts, finding->node);
  value->text = name ? name : "";
  return true;
}

const Field node_field = {.name = "node", .shape = SHAPE_TEXT, .get = get_node};

static bool get_part(Report *report, const ap_finding *finding, Value *value) {
  value->text = ap_parts_part_name(report->parts, finding->parts[0]);
  return true;
}

const Field part_field = {.name = "part", .shape = SHAPE_TEXT, .get = get_part};

static bool get_parts(Report *report, const ap_finding *finding, Value *value) {
  Strings *names = &report->part_names;
  names->count = 0;
  for (size_t i = 0; i < finding->part_count; i++)
    PUSH(report->region, names, ap_parts_part_name(report->parts, finding->parts[i]));
  *value = (Value){.texts = names->items, .count = names->count};
  return true;
}

const Field parts_field = {.name = "parts", .shape = SHAPE_TEXTS, .get = get_parts};

static bool get_cause(Report *report, const ap_finding *finding, Value *value) {
  (void)report;
  *value = (Value){.literals = finding->cause, .count = finding->cause_count};
  return true;
}

const Field cause_field = {.name = "cause", .shape = SHAPE_CHOICES, .get = get_cause};

/* An order may choose nothing at all, and must be shown even so. */
static bool get_whole_order(Report *report, const ap_finding *finding, Value *value) {
  *value = (Value){.literals = finding->order, .count = finding->order_count};
  return report->style->explain != AP_EXPLAIN_NOTHING;
}

const Field whole_order_field = {
    .name = "order", .shape = SHAPE_CHOICES, .needs = AP_EXPLAIN_RULES, .get = get_whole_order};

static bool get_joint_because(Report *report, const ap_finding *finding, Value *value) {
  (void)finding;
  if (report->citations)
    *value = (Value){.citations = report->citations->items, .count = report->citations->count};
  return report->citations != NULL;
}

const Field joint_because_field = {.name = "because",
                                   .shape = SHAPE_CITATIONS,
                                   .showing = SHOW_AS_DETAIL,
                                   .needs = AP_EXPLAIN_RULES,
                                   .get = get_joint_because};

static bool get_open_options(Report *report, const ap_finding *finding, Value *value) {
  (void)report;
  *value = (Value){.literals = finding->open, .count = finding->open_count};
  return true;
}

const Field open_options_field = {.name = "open",
                                  .shape = SHAPE_CHOICES,
                                  .showing = SHOW_AS_DETAIL,
                                  .label = "left open by the rules",
                                  .get = get_open_options};

static bool get_constraint(Report *report, const ap_finding *finding, Value *value) {
  (void)report;
  value->text = finding->constraint;
  return true;
}

const Field constraint_field = {
    .name = "constraint", .shape = SHAPE_TEXT, .showing = SHOW_AS_DETAIL, .get = get_constraint};
