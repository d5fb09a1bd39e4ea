/* The fields that hold numbers of orders. They are text, since no reader's integers would do. */
#include "report/fields.h"

static bool get_orders(Report *report, const ap_finding *finding, Value *value) {
  (void)report;
  value->text = finding->orders;
  return finding->orders != NULL;
}

const Field count_field = {.name = "count", .shape = SHAPE_TEXT, .get = get_orders};

static bool ranks(const Style *style) {
  return style->ranks;
}

const Field orders_field = {
    .name = "orders", .shape = SHAPE_TEXT, .has_column = ranks, .get = get_orders};

static bool get_share(Report *report, const ap_finding *finding, Value *value) {
  (void)report;
  value->fraction = finding->share;
  return true;
}

const Field share_field = {.name = "share", .shape = SHAPE_FRACTION, .get = get_share};
