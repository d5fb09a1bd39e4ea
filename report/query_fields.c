/* The fields of the answers to a query, and of what was assumed. */
#include "report/fields.h"

static bool get_query(Report *report, const ap_finding *finding, Value *value) {
  (void)report;
  value->text = finding->query;
  return finding->query != NULL;
}

const Field query_field = {.shape = SHAPE_TEXT, .showing = SHOW_AS_SUBJECT, .get = get_query};

static bool get_omitted_order(Report *report, const ap_finding *finding, Value *value) {
  (void)report;
  value->text = "other orders, which --type or --json shows";
  return finding->order == NULL;
}

const Field omitted_order_field = {
    .shape = SHAPE_TEXT, .showing = SHOW_AS_DETAIL, .get = get_omitted_order};

static bool get_conjuncts(Report *report, const ap_finding *finding, Value *value) {
  (void)report;
  *value = (Value){.texts = finding->conjuncts, .count = finding->conjunct_count};
  return true;
}

const Field conjuncts_field = {.name = "choices",
                               .shape = SHAPE_TEXTS,
                               .showing = SHOW_AS_DETAIL,
                               .label = "impossible combination",
                               .get = get_conjuncts};

static bool get_unknown_names(Report *report, const ap_finding *finding, Value *value) {
  (void)report;
  *value = (Value){.texts = finding->unknown_names, .count = finding->unknown_name_count};
  return value->count > 0;
}

const Field unknown_names_field = {.name = "unknown",
                                   .shape = SHAPE_TEXTS,
                                   .showing = SHOW_AS_DETAIL,
                                   .label = "unknown, and so never chosen",
                                   .get = get_unknown_names};

static bool get_assumed(Report *report, const ap_finding *finding, Value *value) {
  (void)report;
  value->text = "(assumed)";
  return finding->assumed;
}

const Field assumed_field = {.shape = SHAPE_TEXT, .showing = SHOW_AS_SUBJECT, .get = get_assumed};

static bool assumes_anything(const Style *style) {
  return style->assumptions.count > 0;
}

static bool get_assumed_flag(Report *report, const ap_finding *finding, Value *value) {
  (void)report;
  value->number = true;
  return finding->assumed;
}

const Field assumed_flag_field = {.name = "assumed",
                                  .shape = SHAPE_FLAG,
                                  .has_column = assumes_anything,
                                  .get = get_assumed_flag};
