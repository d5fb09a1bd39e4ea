/* The fields of a change to a type's orders, and the mark on a finding that is new or gone. */
#include "report/change_fields.h"

static bool get_change(Report *report, const ap_finding *finding, Value *value) {
  (void)report;
  value->text = finding->change == AP_CHANGE_NEW ? "new" : "gone";
  return finding->change != AP_CHANGE_NONE;
}

const Field change_field = {.name = "change", .shape = SHAPE_TEXT, .get = get_change};

static bool get_verdict(Report *report, const ap_finding *finding, Value *value) {
  static const char *const words[] = {[AP_ORDERS_SAME] = "same",
                                      [AP_ORDERS_FEWER] = "fewer",
                                      [AP_ORDERS_MORE] = "more",
                                      [AP_ORDERS_DIFFERENT] = "different"};
  (void)report;
  value->text = words[finding->type_change->orders];
  return value->text != NULL;
}

const Field verdict_field = {.name = "orders", .shape = SHAPE_TEXT, .get = get_verdict};

static bool get_undecided(Report *report, const ap_finding *finding, Value *value) {
  (void)report;
  value->text = "helper variables stop an exact comparison";
  return finding->type_change->orders == AP_ORDERS_UNDECIDED;
}

const Field undecided_field = {.name = "undecided", .shape = SHAPE_TEXT, .get = get_undecided};

static bool options_of(const ap_refusal *refusal, Value *value) {
  if (refusal)
    *value = (Value){.texts = refusal->options, .count = refusal->option_count};
  return refusal != NULL;
}

static bool choices_of(const ap_refusal *refusal, Value *value) {
  if (!refusal || refusal->missing_count > 0)
    return false;
  *value = (Value){.texts = refusal->choices, .count = refusal->choice_count};
  return true;
}

static bool missing_of(const ap_refusal *refusal, Value *value) {
  if (!refusal || refusal->missing_count == 0)
    return false;
  *value = (Value){.texts = refusal->missing, .count = refusal->missing_count};
  return true;
}

/* Each rule names its file, since one record cites both. */
static bool rules_of(Report *refuser, const ap_refusal *refusal, Value *value) {
  if (!refusal || refusal->missing_count > 0)
    return false;
  Citation *citations = NEW_ARRAY(refuser->region, Citation, refusal->because_count);
  for (size_t i = 0; i < refusal->because_count; i++)
    citations[i] = (Citation){refuser, refusal->because[i]};
  *value = (Value){.citations = citations, .count = refusal->because_count};
  return true;
}

static bool get_lost(Report *report, const ap_finding *finding, Value *value) {
  (void)report;
  return options_of(finding->type_change->lost, value);
}

const Field lost_field = {.name = "lost", .shape = SHAPE_TEXTS, .get = get_lost};

static bool get_lost_choices(Report *report, const ap_finding *finding, Value *value) {
  (void)report;
  return choices_of(finding->type_change->lost, value);
}

const Field lost_choices_field = {
    .name = "lost_choices", .shape = SHAPE_TEXTS, .get = get_lost_choices};

static bool get_lost_missing(Report *report, const ap_finding *finding, Value *value) {
  (void)report;
  return missing_of(finding->type_change->lost, value);
}

const Field lost_missing_field = {
    .name = "lost_missing", .shape = SHAPE_TEXTS, .get = get_lost_missing};

static bool get_lost_because(Report *report, const ap_finding *finding, Value *value) {
  return rules_of(report, finding->type_change->lost, value);
}

const Field lost_because_field = {
    .name = "lost_because", .shape = SHAPE_CITATIONS, .get = get_lost_because};

static bool get_gained(Report *report, const ap_finding *finding, Value *value) {
  (void)report;
  return options_of(finding->type_change->gained, value);
}

const Field gained_field = {.name = "gained", .shape = SHAPE_TEXTS, .get = get_gained};

static bool get_gained_choices(Report *report, const ap_finding *finding, Value *value) {
  (void)report;
  return choices_of(finding->type_change->gained, value);
}

const Field gained_choices_field = {
    .name = "gained_choices", .shape = SHAPE_TEXTS, .get = get_gained_choices};

static bool get_gained_missing(Report *report, const ap_finding *finding, Value *value) {
  (void)report;
  return missing_of(finding->type_change->gained, value);
}

const Field gained_missing_field = {
    .name = "gained_missing", .shape = SHAPE_TEXTS, .get = get_gained_missing};

static bool get_gained_because(Report *report, const ap_finding *finding, Value *value) {
  return rules_of(report->before, finding->type_change->gained, value);
}

const Field gained_because_field = {
    .name = "gained_because", .shape = SHAPE_CITATIONS, .get = get_gained_because};
