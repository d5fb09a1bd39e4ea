/* The fields of influence, of the graph and of sized orders. */
#include "report/measures.h"

static bool get_influence(Report *report, const ap_finding *finding, Value *value) {
  (void)report;
  value->number = finding->influence;
  return true;
}

const Field influence_field = {.name = "influence", .shape = SHAPE_NUMBER, .get = get_influence};

static bool get_connectedness(Report *report, const ap_finding *finding, Value *value) {
  (void)report;
  value->number = (int64_t)finding->connectedness;
  return true;
}

const Field connectedness_field = {
    .name = "connectedness", .shape = SHAPE_NUMBER, .get = get_connectedness};

static bool get_component(Report *report, const ap_finding *finding, Value *value) {
  (void)report;
  value->number = (int64_t)finding->component;
  return true;
}

const Field component_field = {.name = "component", .shape = SHAPE_NUMBER, .get = get_component};

static bool get_neighbours(Report *report, const ap_finding *finding, Value *value) {
  (void)report;
  *value = (Value){.literals = finding->neighbours, .count = finding->neighbour_count};
  return true;
}

const Field neighbours_field = {
    .name = "neighbours", .shape = SHAPE_CHOICES, .get = get_neighbours};

static bool get_extreme(Report *report, const ap_finding *finding, Value *value) {
  (void)report;
  value->text = finding->extreme == AP_EXTREME_MIN ? "min" : "max";
  return finding->extreme != AP_EXTREME_NONE;
}

const Field extreme_field = {.name = "extreme", .shape = SHAPE_TEXT, .get = get_extreme};

static bool get_size(Report *report, const ap_finding *finding, Value *value) {
  (void)report;
  value->number = (int64_t)finding->order_count;
  return true;
}

const Field size_field = {.name = "size", .shape = SHAPE_NUMBER, .get = get_size};

static bool get_bound(Report *report, const ap_finding *finding, Value *value) {
  (void)report;
  value->number = (int64_t)finding->bound;
  return finding->extreme != AP_EXTREME_NONE || finding->kind == AP_KIND_IMPOSSIBLE_SIZE;
}

const Field bound_field = {.name = "bound", .shape = SHAPE_NUMBER, .get = get_bound};
const Field wanted_size_field = {.name = "size", .shape = SHAPE_NUMBER, .get = get_bound};

static bool get_optimal(Report *report, const ap_finding *finding, Value *value) {
  (void)report;
  value->number = finding->bound == finding->order_count;
  return finding->extreme != AP_EXTREME_NONE;
}

const Field optimal_field = {.name = "optimal", .shape = SHAPE_FLAG, .get = get_optimal};

static bool get_options(Report *report, const ap_finding *finding, Value *value) {
  (void)report;
  *value = (Value){.literals = finding->order, .count = finding->order_count};
  return true;
}

const Field options_field = {.name = "options", .shape = SHAPE_CHOICES, .get = get_options};
