/* The proof log gives a core of a few rules, and only those are minimised. Minimal means minimal
 * beside all that is given, so the core also gets the given facts that the refutation did not use.
 */
#include "analysis/explain.h"

#include "analysis/fixes.h"

enum {
  RULES_PER_CHUNK = 1024
};

struct Explainer {
  Core core;
  Sizes rules;
  size_t *chunk; /* room for the rules of explanations to come */
  size_t chunk_room;
};

static Explainer *explainer_of(Prover *prover) {
  if (!prover->explainer) {
    prover->explainer = NEW(prover->region, Explainer);
    prover->explainer->core.region = prover->region;
  }
  return prover->explainer;
}

/* Most explanations have one rule or two, and a block for each would cost more than finding it. */
static Explanation keep(Prover *prover, const Sizes *rules) {
  Explainer *explainer = prover->explainer;
  if (explainer->chunk_room <= rules->count) {
    explainer->chunk_room = rules->count + RULES_PER_CHUNK;
    explainer->chunk = region_alloc(prover->region, explainer->chunk_room, sizeof(size_t));
  }
  Explanation explanation = {.rules = explainer->chunk, .count = rules->count};
  for (size_t i = 0; i < rules->count; i++)
    *explainer->chunk++ = rules->items[i];
  explainer->chunk_room -= rules->count;
  return explanation;
}

const Sizes *rules_of_refutation(Prover *prover) {
  const ap_product *product = prover->inquiry->product;
  const Sizes *clauses = solver_core(prover->solver);
  Sizes *rules = &explainer_of(prover)->rules;
  rules->count = 0;
  for (size_t i = 0; i < clauses->count && clauses->items[i] < cnf_count(&product->cnf); i++) {
    size_t rule = product_rule_of_clause(product, clauses->items[i]);
    if (rule != AP_NONE && (rules->count == 0 || LAST(rules) != rule))
      PUSH(prover->region, rules, rule);
  }
  return rules;
}

Core *explain_begin(Prover *prover, const Sizes *rules) {
  const ap_product *product = prover->inquiry->product;
  Core *core = &explainer_of(prover)->core;
  core_clear(core);
  for (size_t i = 0; i < rules->count; i++) {
    size_t rule = rules->items[i];
    core_open_group(core, AP_ORIGIN_RULE, rule, NEED_UNKNOWN);
    core_add_range(core, &product->cnf, product_first_clause(product, rule),
                   product_first_clause(product, rule + 1));
  }
  return core;
}

/* What always holds: the pushed literals, the clauses of no rule, what the request assumes, and
 * those of the type's values that the core can use. */
static void add_background(const Prover *prover, Core *core) {
  const Inquiry *inquiry = prover->inquiry;
  const ap_product *product = inquiry->product;
  const int *assumptions = prover->assumptions.items;
  size_t given_count = prover->given_count;
  core_open_group(core, AP_ORIGIN_ASSUMPTION, AP_NONE, NEED_YES);
  for (size_t i = given_count; i < prover->assumptions.count; i++)
    core_add_unit(core, assumptions[i]);
  core_open_group(core, AP_ORIGIN_GIVEN, AP_NONE, NEED_YES);
  core_add_range(core, &product->cnf, 0, product_first_clause(product, 0));
  core_add_all(core, &inquiry->assumed);
  for (size_t i = 0; i < given_count; i++)
    if (core_mentions(core, assumptions[i]))
      core_add_unit(core, assumptions[i]);
}

Explanation explain_end(Prover *prover) {
  Core *core = &prover->explainer->core;
  add_background(prover, core);
  core_minimise(core);
  Sizes *rules = &prover->explainer->rules;
  rules->count = 0;
  for (size_t i = 0; i < core->groups.count; i++)
    if (core->groups.items[i].origin == AP_ORIGIN_RULE && core_needs(core, i))
      PUSH(prover->region, rules, core->groups.items[i].source);
  Explanation explanation = keep(prover, rules);
  if (prover->inquiry->request->explain == AP_EXPLAIN_PROOF)
    explanation.proof = core_prove(core, prover->region);
  return explanation;
}

/* One literal cannot contradict itself, so a single rule against it is needed. */
static bool is_plainly_minimal(const Prover *prover, const Sizes *rules) {
  const Inquiry *inquiry = prover->inquiry;
  return rules->count == 1 && prover->assumptions.count <= 1 && cnf_count(&inquiry->assumed) == 0 &&
         product_first_clause(inquiry->product, 0) == 0;
}

static Explanation minimise_refutation(Prover *prover) {
  const Sizes *rules = rules_of_refutation(prover);
  if (prover->inquiry->request->explain != AP_EXPLAIN_PROOF && is_plainly_minimal(prover, rules))
    return keep(prover, rules);
  explain_begin(prover, rules);
  return explain_end(prover);
}

Explanation explain_refutation(Prover *prover) {
  Explanation explanation = minimise_refutation(prover);
  fixes_find(prover, NULL, &explanation);
  return explanation;
}

void explain_finding(Prover *prover, ap_finding *finding) {
  Explanation explanation = explain_refutation(prover);
  explanation_attach(&explanation, finding);
}
