/* `bom --order`: the parts of one order. What the order and the rules settle is put into the
 * constraints, which leaves constants. Only where an open option remains is the solver asked. */
#include "analysis/backbone.h"
#include "analysis/bom_cause.h"
#include "analysis/bom_nodes.h"
#include "analysis/named_order.h"
#include "formula/build.h"
#include "formula/transform.h"

typedef struct Picking {
  const ap_parts *parts;
  const char *const *choices;
  size_t choice_count;

  Inquiry *inquiry;
  Prover prover; /* Its last model is always a completion of the order. */
  FormulaStore *store;
  Cnf definitions;
  Encoder *encoder;
  CauseFinder *finder;
  bool *is_given; /* by variable, in the current type */
  Memo settled;   /* the values that all completions in that type share, as a substitution */

  size_t node;
  Sizes candidates; /* the node's parts that the order can get */
  Sizes together;
} Picking;

/* Whether some completion of the order satisfies the formula. If so, the last model does. */
static bool can_hold(Picking *picking, Formula formula) {
  Formula left = formula_substitute(picking->store, &picking->settled, formula);
  if (formula_is_constant(left))
    return left == AP_TRUE;
  int literal = encoder_implying_literal(picking->encoder, left);
  clauses_hand_over(picking->prover.solver, &picking->definitions);
  return prover_allows(&picking->prover, literal);
}

static ap_finding finding_of(const Picking *picking, ap_kind kind, const size_t *parts,
                             size_t count) {
  return (ap_finding){.kind = kind,
                      .type = picking->prover.type,
                      .node = picking->node,
                      .parts = parts,
                      .part_count = count};
}

/* The formula of the fault holds in the last model, and its parts are those together. */
static void report_fault(Picking *picking, ap_kind kind, Formula formula) {
  Prover *prover = &picking->prover;
  Ints cause = cause_find(picking->finder, formula, prover->solver, picking->is_given);
  ap_finding finding = finding_of(picking, kind, picking->together.items, picking->together.count);
  finding.cause = cause.items;
  finding.cause_count = cause.count;
  if (picking->inquiry->request->explain)
    prover_read_order(prover, &finding);
  inquiry_report(picking->inquiry, &finding);
}

/* Extends the parts together by candidates from `first` on, until `missing` more have come. */
static void find_overlaps(Picking *picking, size_t first, size_t missing) {
  Sizes *together = &picking->together;
  for (size_t i = first; i + missing <= picking->candidates.count; i++) {
    region_poll(picking->prover.region);
    PUSH(picking->prover.region, together, picking->candidates.items[i]);
    Formula all = parts_together_formula(picking->parts, picking->store, together);
    bool is_possible = can_hold(picking, all);
    if (is_possible && missing == 1)
      report_fault(picking, AP_KIND_OVERLAP, all);
    else if (is_possible)
      find_overlaps(picking, i + 1, missing - 1);
    together->count--;
  }
}

static void find_gap(Picking *picking, const PartsNode *node) {
  Formula gap = parts_gap_formula(picking->parts, picking->store, node);
  if (can_hold(picking, gap))
    report_fault(picking, AP_KIND_GAP, gap);
}

static void pick_at_node(Picking *picking) {
  const PartsNode *node = &picking->parts->nodes.items[picking->node];
  picking->candidates.count = 0;
  for (size_t part = node->first_part; part < node->first_part + node->part_count; part++) {
    Formula constraint = picking->parts->parts.items[part].constraint;
    if (!can_hold(picking, constraint))
      continue;
    bool is_open = can_hold(picking, formula_not(constraint));
    ap_finding finding =
        finding_of(picking, is_open ? AP_KIND_OPEN_PART : AP_KIND_TAKEN_PART, &part, 1);
    inquiry_report(picking->inquiry, &finding);
    PUSH(picking->prover.region, &picking->candidates, part);
  }
  if (node->name) {
    find_overlaps(picking, 0, node->limit + 1);
    find_gap(picking, node);
  }
}

static void pick_in_type(Picking *picking, const Order *order, const Sizes *nodes) {
  Inquiry *inquiry = picking->inquiry;
  const uint8_t *freedoms = order_complete(&picking->prover);
  ap_finding valid = order_as_valid(order, &picking->prover, freedoms);
  if (inquiry_takes_whole_type(inquiry))
    inquiry_report(inquiry, &valid);
  picking->is_given = inquiry_given_variables(inquiry->region, inquiry, picking->prover.type);
  memo_clear(&picking->settled);
  for (int variable = 1; variable <= inquiry->product->variable_count; variable++)
    if (freedoms[variable] != FREEDOM_FREE)
      substitution_add(&picking->settled, variable,
                       freedoms[variable] == FREEDOM_ALWAYS ? AP_TRUE : AP_FALSE);
  for (size_t i = 0; i < nodes->count; i++) {
    region_poll(inquiry->region);
    picking->node = nodes->items[i];
    pick_at_node(picking);
  }
  region_release(inquiry->region, picking->is_given);
}

/* If no type has the values that the order names, each type says so in its refusal. */
static Sizes fitting_types(const Inquiry *inquiry, const Order *order) {
  Sizes types = {0};
  for (size_t i = 0; i < inquiry->types.count; i++)
    if (order_fits_type(order, inquiry->product, inquiry->types.items[i]))
      PUSH(inquiry->region, &types, inquiry->types.items[i]);
  return types.count > 0 ? types : inquiry->types;
}

static void set_up(Picking *picking, Inquiry *inquiry) {
  Region *region = inquiry->region;
  int variable_count = inquiry->assumed.variable_count;
  picking->inquiry = inquiry;
  picking->prover = (Prover){.region = region, .inquiry = inquiry};
  prover_load(&picking->prover, true);
  picking->store = formula_store_new(region, picking->parts->store);
  picking->store->place = (Place){.file = picking->parts->path};
  picking->definitions.variable_count = variable_count;
  picking->encoder = encoder_new(region, picking->store, &picking->definitions, AP_CNF_AUTO);
  picking->finder = cause_finder_new(region, picking->store, variable_count);
  picking->settled.region = region;
}

static void pick_parts(Inquiry *inquiry) {
  Picking *picking = inquiry->arguments;
  Order order =
      order_of(inquiry->region, inquiry->product, picking->choices, picking->choice_count);
  Sizes nodes = select_nodes(inquiry, picking->parts);
  Sizes types = fitting_types(inquiry, &order);
  set_up(picking, inquiry);
  bool is_valid = false;
  for (size_t i = 0; i < types.count; i++) {
    if (order_select(&order, &picking->prover, types.items[i])) {
      is_valid = true;
      pick_in_type(picking, &order, &nodes);
    }
  }
  if (is_valid || !inquiry_takes_whole_type(inquiry))
    return;
  for (size_t i = 0; i < types.count; i++) {
    order_select(&order, &picking->prover, types.items[i]);
    ap_finding refusal = order_as_invalid(&order, &picking->prover);
    inquiry_report(inquiry, &refusal);
  }
}

ap_status ap_bom_order(ap_context *context, const ap_parts *parts, const ap_request *request,
                       const char *const *choices, size_t count, ap_finding_callback callback,
                       void *data) {
  if (!parts)
    return context_error(context, AP_ERROR_USAGE, "the parts list is NULL");
  Picking picking = {.parts = parts, .choices = choices, .choice_count = count};
  Inquiry inquiry = INQUIRY(parts->product, request, callback, data);
  inquiry.arguments = &picking;
  return inquiry_run(context, inquiry, pick_parts);
}
