/* `redundant`: rules that the other rules imply, or that one other rule implies (Zengler, section
 * 4.2.4). */
#include "analysis/rule_sweep.h"
#include "analysis/type_jobs.h"
#include "analysis/unsatisfiable.h"
#include "cnf/occurrences.h"
#include "formula/evaluate.h"

#include <autoprove/analysis.h>

enum {
  RULES_PER_REPORT = 64
};

typedef struct Redundancy {
  size_t rule;
  Explanation why;
} Redundancy;

typedef struct Found {
  Unsatisfiable unsatisfiable;
  VECTOR(Redundancy) rules;
} Found;

typedef struct Search {
  Prover *prover;
  Found *found;
  Sweep *sweep;
  Sizes tested;
  size_t visited;
  Sizes implied; /* by all others; only these can be implied by one */
  Sizes partners;
  Ints variables;
  Memo seen;
} Search;

static bool can_be_broken(const Sweep *sweep) {
  return solver_satisfiable(sweep->solver, sweep->breach.items, sweep->breach.count);
}

/* `reasons` are rules that imply it, from which its explanation is taken, or NULL for none. */
static void note_redundant(Search *search, size_t rule, const Sizes *reasons) {
  Redundancy redundancy = {.rule = rule};
  if (reasons) {
    const Sweep *sweep = search->sweep;
    Core *core = explain_begin(search->prover, reasons);
    core_open_group(core, AP_ORIGIN_ASSUMPTION, AP_NONE, NEED_YES);
    core_add_all(core, &sweep->definitions);
    for (size_t i = 0; i < sweep->breach.count; i++)
      core_add_unit(core, sweep->breach.items[i]);
    redundancy.why = explain_end(search->prover);
  }
  PUSH(search->prover->region, &search->found->rules, redundancy);
}

static bool test_against_all(Sweep *sweep, size_t rule, void *data) {
  Search *search = data;
  const Inquiry *inquiry = search->prover->inquiry;
  if (++search->visited % RULES_PER_REPORT == 0 && inquiry->types.count == 1)
    context_progress(region_context(sweep->region), "rules", search->visited, search->tested.count);
  if (can_be_broken(sweep))
    return true;
  if (inquiry->request->pairwise)
    PUSH(sweep->region, &search->implied, rule);
  else
    note_redundant(search, rule, inquiry->request->explain ? sweep_rules_used(sweep) : NULL);
  return true;
}

static void add_partners_with(Search *search, int literal) {
  const Inquiry *inquiry = search->prover->inquiry;
  ClauseList clauses = occurrences_with(inquiry->arguments, literal);
  for (size_t i = 0; i < clauses.count; i++)
    PUSH(search->sweep->region, &search->partners,
         product_rule_of_clause(inquiry->product, clauses.items[i]));
}

/* A rule can imply another only through a variable that they share and the type leaves open, unless
 * given clauses connect them. */
static void find_partners(Search *search, size_t rule) {
  const Inquiry *inquiry = search->prover->inquiry;
  const ap_product *product = inquiry->product;
  Sweep *sweep = search->sweep;
  search->partners.count = 0;
  if (cnf_count(&inquiry->assumed) > 0 || product_first_clause(product, 0) > 0) {
    for (size_t partner = 0; partner < product->rule_count; partner++)
      PUSH(sweep->region, &search->partners, partner);
    return;
  }
  memo_clear(&search->seen);
  search->variables.count = 0;
  Formula formula = product_rule_formula(product, sweep->store, rule);
  formula_variables(sweep->store, &search->seen, formula, &search->variables);
  for (size_t i = 0; i < search->variables.count; i++) {
    int variable = search->variables.items[i];
    if (solver_implies(sweep->solver, variable) || solver_implies(sweep->solver, -variable))
      continue;
    add_partners_with(search, variable);
    add_partners_with(search, -variable);
  }
  sizes_sort_unique(&search->partners);
}

static bool implies_alone(Sweep *sweep, size_t partner) {
  solver_mark(sweep->solver);
  sweep_add_rule(sweep, partner);
  bool implies = !can_be_broken(sweep);
  solver_undo(sweep->solver);
  return implies;
}

static void test_against_each(Search *search, size_t rule) {
  Sweep *sweep = search->sweep;
  solver_mark(sweep->solver);
  find_partners(search, rule);
  sweep_negate(sweep, rule);
  if (!can_be_broken(sweep)) {
    note_redundant(search, rule, &(Sizes){0}); /* What is given implies it without any partner. */
    search->partners.count = 0;
  }
  for (size_t i = 0; i < search->partners.count; i++) {
    size_t partner = search->partners.items[i];
    if (partner != rule && implies_alone(sweep, partner)) {
      note_redundant(search, rule, &(Sizes){.items = &partner, .count = 1});
      break;
    }
  }
  solver_undo(sweep->solver);
}

/* The type's values are units here. Most rules of a product line then cost nothing to add. */
static void load_given(Search *search) {
  const Prover *prover = search->prover;
  Cnf units = {0};
  for (size_t i = 0; i < prover->assumptions.count; i++)
    cnf_add(search->sweep->region, &units, &prover->assumptions.items[i], 1);
  sweep_add_given(search->sweep, &units);
  sweep_add_given(search->sweep, &prover->inquiry->assumed);
}

static void load_untested(Search *search) {
  const Inquiry *inquiry = search->prover->inquiry;
  const ap_product *product = inquiry->product;
  for (size_t rule = 0; rule < product->rule_count; rule++) {
    if (!ap_product_rule_applies(product, rule, search->prover->type))
      continue;
    if (ap_product_rule_kind(product, rule) == AP_RULE_PLAIN &&
        inquiry_takes(inquiry, rule, product->rule_count))
      PUSH(search->sweep->region, &search->tested, rule);
    else
      sweep_add_rule(search->sweep, rule);
  }
}

static void search_type(Prover *prover, void *result) {
  const Inquiry *inquiry = prover->inquiry;
  bool explains = inquiry->request->explain != AP_EXPLAIN_NOTHING;
  Found *found = result;
  if (unsatisfiable_find(prover, explains, &found->unsatisfiable))
    return;
  Region *scratch = region_child(prover->region);
  Search search = {.prover = prover, .found = found, .seen.region = scratch};
  search.sweep = sweep_new(scratch, inquiry->product, inquiry->assumed.variable_count, explains);
  load_given(&search);
  solver_mark(search.sweep->solver);
  load_untested(&search);
  sweep_run(search.sweep, &search.tested, test_against_all, &search);
  solver_undo(search.sweep->solver);
  for (size_t i = 0; i < search.implied.count; i++)
    test_against_each(&search, search.implied.items[i]);
  region_free(scratch);
}

static void report_type(Inquiry *inquiry, size_t type, const void *result) {
  const Found *found = result;
  unsatisfiable_report(inquiry, type, &found->unsatisfiable);
  for (size_t i = 0; i < found->rules.count; i++) {
    const Redundancy *redundancy = &found->rules.items[i];
    ap_finding finding = {.kind = AP_KIND_REDUNDANT, .type = type, .rule = redundancy->rule};
    explanation_attach(&redundancy->why, &finding);
    inquiry_report(inquiry, &finding);
  }
}

/* The jobs get the occurrences as their arguments. */
static void find_redundant(Inquiry *inquiry) {
  Occurrences occurrences = {0};
  if (inquiry->request->pairwise)
    occurrences = occurrences_of(inquiry->region, &inquiry->product->cnf);
  inquiry->arguments = &occurrences;
  inquiry_shard(inquiry);
  for_each_type(inquiry, &(TypeJobs){sizeof(Found), search_type, report_type});
}

ap_status ap_redundant(ap_context *context, const ap_product *product, const ap_request *request,
                       ap_finding_callback callback, void *data) {
  return inquiry_run(context, INQUIRY(product, request, callback, data), find_redundant);
}
