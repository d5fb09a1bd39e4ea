/* `bom --propose`: a completeness constraint for each node (Zengler, Algorithm 4.13). It is the
 * literals that all its parts need, and what is left of their disjunction when type values only
 * decide which part it is. */
#include "analysis/bom_nodes.h"
#include "analysis/clauses.h"
#include "analysis/shorten.h"
#include "base/jobs.h"
#include "cnf/encoder.h"
#include "formula/build.h"
#include "formula/eliminate.h"
#include "formula/evaluate.h"
#include "formula/factor.h"
#include "formula/print.h"
#include "formula/transform.h"

#include <strings.h>

enum {
  MOST_OPERANDS = 1000000, /* that eliminating may build for one node */
  MOST_NAMES = 100000      /* in one proposal */
};

typedef struct Proposing {
  Inquiry *inquiry;
  const ap_parts *parts;
  Sizes nodes;
} Proposing;

/* One node, with its variables numbered anew from 1, so that its solvers are small. */
typedef struct Proposer {
  Region *region;
  const ap_product *product;
  FormulaStore *store;
  Ints variables; /* the product's variable for each of ours, from index 0 for 1 */
} Proposer;

typedef struct Proposal {
  bool is_known;
  const char *text; /* NULL if it would be too long */
} Proposal;

/* The disjunction of the node's constraints, over the new numbers, which this call gives out. */
static Formula any_part(Proposer *proposer, const ap_parts *list, const PartsNode *node) {
  FormulaStore *store = proposer->store;
  const Part *parts = list->parts.items + node->first_part;
  size_t start = store->stack.count;
  for (size_t i = 0; i < node->part_count; i++)
    formula_push(store, parts[i].is_default ? AP_TRUE : parts[i].constraint);
  Formula formula = formula_pop_junction(store, NODE_OR, start);

  Memo memo = {.region = proposer->region};
  formula_variables(store, &memo, formula, &proposer->variables);
  memo_clear(&memo);
  for (size_t i = 0; i < proposer->variables.count; i++)
    substitution_add(&memo, proposer->variables.items[i], formula_of_literal((int)i + 1));
  return formula_substitute(store, &memo, formula);
}

/* Returns false if the formula is never true. */
static bool find_necessary_literals(Proposer *proposer, Formula formula, Ints *literals) {
  int variable_count = (int)proposer->variables.count;
  Cnf cnf = {.variable_count = variable_count};
  encoder_assert(encoder_new(proposer->region, proposer->store, &cnf, AP_CNF_AUTO), formula);
  Solver *solver = solver_new(proposer->region);
  clauses_load(solver, &cnf);
  if (!solver_satisfiable(solver, NULL, 0))
    return false;
  for (int variable = 1; variable <= variable_count; variable++) {
    int opposite = solver_holds(solver, variable) ? -variable : variable;
    if (!solver_satisfiable(solver, &opposite, 1))
      PUSH(proposer->region, literals, -opposite);
  }
  return true;
}

static Formula without_type_values(Proposer *proposer, Formula formula) {
  Ints values = {0};
  for (size_t i = 0; i < proposer->variables.count; i++)
    if (product_role(proposer->product, proposer->variables.items[i]) == AP_ROLE_TYPE_VALUE)
      PUSH(proposer->region, &values, (int)i + 1);
  return formula_eliminate(proposer->store, formula, values.items, values.count, MOST_OPERANDS);
}

/* AP_NO_FORMULA if it grows too large. */
static Formula proposal_for(Proposer *proposer, Formula any) {
  FormulaStore *store = proposer->store;
  Ints necessary = {0};
  if (!find_necessary_literals(proposer, any, &necessary))
    return AP_FALSE;
  Formula rest = formula_restrict(store, any, necessary.items, necessary.count);
  rest = without_type_values(proposer, rest);
  if (rest == AP_NO_FORMULA)
    return AP_NO_FORMULA;
  rest = shorten_formula(store, rest, (int)proposer->variables.count);
  Formulas conjuncts = {0};
  for (size_t i = 0; i < necessary.count; i++)
    PUSH(proposer->region, &conjuncts, formula_of_literal(necessary.items[i]));
  formula_flatten(store, &(Memo){.region = proposer->region}, NODE_AND, rest, &conjuncts);
  return formula_junction(store, NODE_AND, conjuncts.items, conjuncts.count);
}

/* How many names its text has, or some number above MOST_NAMES. The store limits the depth. */
static uint64_t count_names(const FormulaStore *store, Memo *counts, Formula formula) {
  if (!formula_has_node(formula))
    return 1;
  const uint64_t *known = memo_find(counts, formula);
  if (known)
    return *known;
  const Node *node = formula_node(store, formula);
  uint64_t count = 0;
  for (size_t i = 0; i < node->count && count <= MOST_NAMES; i++)
    count += count_names(store, counts, node->operands[i]);
  memo_add(counts, formula, count);
  return count;
}

/* Where two variables of a DIMACS file have one name, the second goes by its number. */
static const char *name_of(const void *data, int own_variable) {
  const Proposer *proposer = data;
  int variable = proposer->variables.items[own_variable - 1];
  const char *name = ap_product_name(proposer->product, variable);
  if (name && ap_product_find(proposer->product, name) == variable)
    return name;
  Output number = {.region = proposer->region};
  output_signed(&number, variable);
  return output_string(&number);
}

static const char *text_of(const Proposer *proposer, Formula formula) {
  Memo counts = {.region = proposer->region};
  if (formula == AP_NO_FORMULA || count_names(proposer->store, &counts, formula) > MOST_NAMES)
    return NULL;
  Output *text = NEW(proposer->region, Output);
  text->region = proposer->region;
  formula_print(text, proposer->store, formula, name_of, proposer);
  if (strcasecmp(output_string(text), "default") != 0)
    return output_string(text);
  /* In a list, an option of that name stands in brackets. */
  Output bracketed = {.region = proposer->region};
  output_format(&bracketed, "(%s)", output_string(text));
  return output_string(&bracketed);
}

static void propose_for_node(Region *region, size_t job, void *result, void *data) {
  const Proposing *proposing = data;
  const ap_parts *parts = proposing->parts;
  const PartsNode *node = &parts->nodes.items[proposing->nodes.items[job]];
  context_progress(region_context(region), "nodes", job, proposing->nodes.count);
  region_poll(region);
  if (!node->name)
    return;
  Proposer proposer = {.region = region,
                       .product = parts->product,
                       .store = formula_store_new(region, parts->store)};
  proposer.store->place = (Place){parts->path, node->line, 0};
  Formula formula = proposal_for(&proposer, any_part(&proposer, parts, node));
  *(Proposal *)result = (Proposal){true, text_of(&proposer, formula)};
}

static void report_proposal(Region *region, size_t job, void *result, void *data) {
  (void)region;
  const Proposing *proposing = data;
  const Proposal *proposal = result;
  size_t index = proposing->nodes.items[job];
  const PartsNode *node = &proposing->parts->nodes.items[index];
  ap_finding finding = {
      .kind = AP_KIND_PROPOSAL, .type = AP_NONE, .node = index, .constraint = proposal->text};
  if (proposal->text)
    inquiry_report(proposing->inquiry, &finding);
  else if (proposal->is_known)
    region_warn(proposing->inquiry->region, (Place){proposing->parts->path, node->line, 0},
                "node `%s` gets no proposal, since that would be far too long to read", node->name);
}

static void propose(Inquiry *inquiry) {
  Proposing *proposing = inquiry->arguments;
  proposing->inquiry = inquiry;
  proposing->nodes = select_nodes(inquiry, proposing->parts);
  jobs_run(inquiry->region, &(Jobs){.count = proposing->nodes.count,
                                    .threads = inquiry->request->jobs,
                                    .result_size = sizeof(Proposal),
                                    .work = propose_for_node,
                                    .deliver = report_proposal,
                                    .data = proposing});
}

ap_status ap_bom_propose(ap_context *context, const ap_parts *parts, const ap_request *request,
                         ap_finding_callback callback, void *data) {
  if (!parts)
    return context_error(context, AP_ERROR_USAGE, "the parts list is NULL");
  Proposing proposing = {.parts = parts};
  Inquiry inquiry = INQUIRY(parts->product, request, callback, data);
  inquiry.arguments = &proposing;
  return inquiry_run(context, inquiry, propose);
}
