/* The fields of a finding that is about a rule. They are those of a cited rule. */
#include "report/fields.h"

static bool get_subject(Report *report, const ap_finding *finding, Value *value) {
  (void)report;
  *value = (Value){.rules = &finding->rule, .count = 1};
  return true;
}

const Field rule_subject_field = {
    .shape = SHAPE_RULES, .showing = SHOW_AS_SUBJECT, .get = get_subject};

static bool get_line(Report *report, const ap_finding *finding, Value *value) {
  value->number = (int64_t)ap_product_rule_line(report->product, finding->rule);
  return true;
}

const Field rule_line_field = {.name = "line", .shape = SHAPE_NUMBER, .get = get_line};

static bool get_number(Report *report, const ap_finding *finding, Value *value) {
  value->number = (int64_t)ap_product_rule_number(report->product, finding->rule);
  return value->number != 0;
}

static bool get_clause(Report *report, const ap_finding *finding, Value *value) {
  return ap_product_format(report->product) != AP_FORMAT_GCNF && get_number(report, finding, value);
}

const Field rule_clause_field = {.name = "clause", .shape = SHAPE_NUMBER, .get = get_clause};

static bool get_group(Report *report, const ap_finding *finding, Value *value) {
  return ap_product_format(report->product) == AP_FORMAT_GCNF && get_number(report, finding, value);
}

const Field rule_group_field = {.name = "group", .shape = SHAPE_NUMBER, .get = get_group};

static bool get_name(Report *report, const ap_finding *finding, Value *value) {
  value->text = ap_product_rule_name(report->product, finding->rule);
  return value->text != NULL;
}

const Field rule_name_field = {.name = "rule", .shape = SHAPE_TEXT, .get = get_name};

static bool get_source(Report *report, const ap_finding *finding, Value *value) {
  value->text = ap_product_rule_file(report->product, finding->rule);
  return value->text != NULL;
}

const Field rule_source_field = {.name = "source", .shape = SHAPE_TEXT, .get = get_source};

static bool get_text(Report *report, const ap_finding *finding, Value *value) {
  value->text = report_rule_text(report, finding->rule);
  return true;
}

const Field rule_text_field = {.name = "text", .shape = SHAPE_TEXT, .get = get_text};
