/* Each field, after the function that takes its value from a finding. */
#include "report/fields.h"

#include "report/kinds.h"

static bool get_file(Report *report, const ap_finding *finding, Value *value) {
  (void)finding;
  value->text = ap_product_path(report->product);
  return report->style->several_files && !report->is_joint;
}

const Field file_field = {.name = "file", .shape = SHAPE_TEXT, .get = get_file};

static bool get_type(Report *report, const ap_finding *finding, Value *value) {
  if (kind_of(finding->kind)->spans_types)
    return false;
  value->text =
      report->type_name ? report->type_name : ap_product_type_name(report->product, finding->type);
  return true;
}

const Field type_field = {.name = "type", .shape = SHAPE_TEXT, .get = get_type};

static bool get_option(Report *report, const ap_finding *finding, Value *value) {
  (void)report;
  value->number = finding->variable;
  return true;
}

const Field option_field = {
    .name = "option", .shape = SHAPE_OPTION, .showing = SHOW_AS_SUBJECT, .get = get_option};

static bool get_variable(Report *report, const ap_finding *finding, Value *value) {
  value->number = finding->variable;
  return report->numbering != NULL;
}

const Field variable_field = {.name = "variable", .shape = SHAPE_NUMBER, .get = get_variable};

static bool get_order(Report *report, const ap_finding *finding, Value *value) {
  (void)report;
  *value = (Value){.literals = finding->order, .count = finding->order_count};
  return finding->order || finding->kind == AP_KIND_SATISFIABLE;
}

const Field order_field = {.name = "order",
                           .shape = SHAPE_CHOICES,
                           .showing = SHOW_AS_DETAIL,
                           .label = "order",
                           .get = get_order};

static bool get_order_variables(Report *report, const ap_finding *finding, Value *value) {
  return report->numbering && get_order(report, finding, value);
}

const Field order_variables_field = {
    .name = "variables", .shape = SHAPE_NUMBERS, .get = get_order_variables};

static bool get_choices(Report *report, const ap_finding *finding, Value *value) {
  (void)report;
  *value = (Value){.literals = finding->choices, .count = finding->choice_count};
  return true;
}

const Field combination_field = {.name = "choices", .shape = SHAPE_CHOICES, .get = get_choices};

static bool get_failed(Report *report, const ap_finding *finding, Value *value) {
  get_choices(report, finding, value);
  return finding->choice_count > 0 || ap_product_format(report->product) == AP_FORMAT_INCCNF;
}

const Field failed_field = {.name = "choices",
                            .shape = SHAPE_CHOICES,
                            .showing = SHOW_AS_DETAIL,
                            .label = "with the choices",
                            .needs = AP_EXPLAIN_RULES,
                            .get = get_failed};

static bool get_because(Report *report, const ap_finding *finding, Value *value) {
  (void)report;
  *value = (Value){.rules = finding->because, .count = finding->because_count};
  return finding->explained;
}

const Field because_field = {.name = "because",
                             .shape = SHAPE_RULES,
                             .showing = SHOW_AS_DETAIL,
                             .needs = AP_EXPLAIN_RULES,
                             .get = get_because};

static bool get_proof(Report *report, const ap_finding *finding, Value *value) {
  (void)report;
  value->proof = finding->proof;
  return finding->proof != NULL;
}

const Field proof_field = {.name = "proof",
                           .shape = SHAPE_PROOF,
                           .showing = SHOW_AS_DETAIL,
                           .label = "proof",
                           .needs = AP_EXPLAIN_PROOF,
                           .get = get_proof};
