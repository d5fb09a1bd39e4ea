/* The reader of parts lists. The faults found in a list that it accepts must be those that
 * evaluating the constraints on every order shows. */
#include "fuzz/targets.h"

#include "fuzz/subject.h"

typedef struct NodeFaults {
  bool overlap[SUBJECT_MOST_TYPES];
  bool gap[SUBJECT_MOST_TYPES];
} NodeFaults;

typedef struct Faults {
  NodeFaults *nodes;
  bool *is_superfluous; /* by part */
} Faults;

static Faults no_faults(Region *region, const ap_parts *parts) {
  return (Faults){NEW_ARRAY(region, NodeFaults, ap_parts_node_count(parts)),
                  NEW_ARRAY(region, bool, ap_parts_part_count(parts))};
}

static bool note_fault(const ap_finding *finding, void *data) {
  Faults *faults = data;
  if (finding->kind == AP_KIND_OVERLAP)
    faults->nodes[finding->node].overlap[finding->type] = true;
  if (finding->kind == AP_KIND_GAP)
    faults->nodes[finding->node].gap[finding->type] = true;
  if (finding->kind == AP_KIND_SUPERFLUOUS)
    faults->is_superfluous[finding->parts[0]] = true;
  return true;
}

static bool holds(const Subject *car, VariableSet order, const char *constraint) {
  ap_formula formula = ap_formula_parse(car->store, constraint);
  EXPECT(formula != AP_NO_FORMULA, "cannot read '%s'", constraint);
  return assignment_satisfies(car->store, order, formula);
}

/* Returns how many parts the order takes, and notes that they are used. */
static size_t take_parts(const Subject *car, const ap_parts *parts, size_t node, VariableSet order,
                         Faults *faults) {
  size_t first = ap_parts_node_first_part(parts, node);
  size_t taken = 0;
  size_t default_part = AP_NONE;
  for (size_t part = first; part < first + ap_parts_node_part_count(parts, node); part++) {
    if (ap_parts_part_is_default(parts, part)) {
      default_part = part;
    } else if (holds(car, order, ap_parts_part_constraint(parts, part))) {
      faults->is_superfluous[part] = false;
      taken++;
    }
  }
  if (taken > 0 || default_part == AP_NONE)
    return taken;
  faults->is_superfluous[default_part] = false;
  return 1;
}

static void evaluate_node(const Subject *car, const ap_parts *parts, size_t node, Faults *faults) {
  const char *guard = ap_parts_node_constraint(parts, node);
  for (size_t type = 0; type < car->type_count; type++) {
    for (size_t i = 0; i < car->orders[type].count; i++) {
      VariableSet order = car->orders[type].items[i];
      size_t taken = take_parts(car, parts, node, order, faults);
      if (!ap_parts_node_name(parts, node))
        continue;
      faults->nodes[node].overlap[type] |= taken > ap_parts_node_limit(parts, node);
      faults->nodes[node].gap[type] |= taken == 0 && (!guard || holds(car, order, guard));
    }
  }
}

/* In a store, a wildcard would also cover type values and unknown names. */
static bool may_have_wildcard(const ap_parts *parts) {
  for (size_t node = 0; node < ap_parts_node_count(parts); node++) {
    const char *guard = ap_parts_node_constraint(parts, node);
    if (guard && strstr(guard, "any"))
      return true;
  }
  for (size_t part = 0; part < ap_parts_part_count(parts); part++)
    if (strstr(ap_parts_part_constraint(parts, part), "any"))
      return true;
  return false;
}

static void compare_with_evaluation(const Subject *car, const ap_parts *parts,
                                    const Faults *found) {
  size_t part_count = ap_parts_part_count(parts);
  Faults wanted = no_faults(car->input->region, parts);
  for (size_t part = 0; part < part_count; part++)
    wanted.is_superfluous[part] = true;
  for (size_t node = 0; node < ap_parts_node_count(parts); node++) {
    evaluate_node(car, parts, node, &wanted);
    EXPECT(memcmp(&wanted.nodes[node], &found->nodes[node], sizeof(NodeFaults)) == 0,
           "node %zu has other faults", node);
  }
  for (size_t part = 0; part < part_count; part++)
    EXPECT(wanted.is_superfluous[part] == found->is_superfluous[part], "part %zu is misjudged",
           part);
}

static void examine(const Subject *car, const ap_parts *parts) {
  static const char *const order[] = {"rails", "tow_bar"};
  Input *input = car->input;
  ap_request *request = input_new_request(input);
  ap_request_rank(request, input->size % 2);
  ap_request_explain(request, input->size % 3 ? AP_EXPLAIN_NOTHING : AP_EXPLAIN_RULES);
  Faults found = no_faults(input->region, parts);
  if (input_finished(input, ap_bom(input->context, parts, request, note_fault, &found)) &&
      !may_have_wildcard(parts))
    compare_with_evaluation(car, parts, &found);
  input_finished(
      input, ap_bom_order(input->context, parts, NULL, order, LENGTH(order), note_fault, &found));
  input_finished(input, ap_bom_propose(input->context, parts, NULL, note_fault, &found));
}

void fuzz_csv(Input *input) {
  const Subject *car = subject_small_car(input);
  ap_parts *parts = NULL;
  if (input_accepted(input, ap_parts_parse(input->context, car->product, "input.csv", input->bytes,
                                           input->size, &parts)))
    examine(car, parts);
  ap_parts_free(parts);
}
