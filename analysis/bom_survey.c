/* Which faults does a node have in any type at all (Zengler, Algorithms 4.5 to 4.12)? What holds
 * without any rule, or without any type's values, is settled here once.
 *
 * Each question first goes to the pool of known orders, then to propagation, and only then to the
 * search. */
#include "analysis/bom.h"

#include "formula/build.h"

typedef struct Usage {
  int literal;     /* true exactly if the part is taken */
  OrderSet orders; /* those of the pool that took it when the node's turn came */
  bool taken;      /* by some order */
  bool left_out;
} Usage;

typedef struct Survey {
  Batch *batch;
  OrderPool *pool;
  size_t node_index;
  const PartsNode *node;
  const Part *parts;
  VECTOR(Usage) usages;
  Formula gap;
  int gap_literal;
  int crowd_literal; /* implies more parts than the limit; 0 if pairs are too many already */
  Sizes together;    /* the parts whose literals are pushed */
  Sizes candidates;  /* a stack of lists, one for each part in `together` */
} Survey;

static Fault *add_fault(Survey *survey, ap_kind kind, const size_t *parts, size_t count) {
  Batch *batch = survey->batch;
  Fault fault = {.kind = kind, .node = survey->node_index};
  for (size_t i = 0; i < count; i++)
    PUSH(batch->region, &fault.parts, survey->node->first_part + parts[i]);
  PUSH(batch->region, batch->faults, fault);
  return &LAST(batch->faults);
}

/* An order that answers one question tells about all parts of the node. */
static bool has_order(Survey *survey) {
  Prover *prover = &survey->batch->prover;
  if (!prover_has_order(prover))
    return false;
  for (size_t i = 0; i < survey->usages.count; i++) {
    Usage *usage = &survey->usages.items[i];
    bool taken = solver_holds(prover->solver, usage->literal);
    usage->taken |= taken;
    usage->left_out |= !taken;
  }
  return true;
}

static bool allows(Survey *survey, int literal) {
  prover_push(&survey->batch->prover, literal);
  bool allowed = has_order(survey);
  prover_pop(&survey->batch->prover);
  return allowed;
}

static void evaluate_parts(Survey *survey) {
  survey->usages.count = 0;
  for (size_t i = 0; i < survey->node->part_count; i++) {
    OrderSet orders =
        pool_evaluate(survey->pool, survey->batch->store, survey->parts[i].constraint);
    Usage usage = {.orders = orders,
                   .taken = !order_set_is_empty(&orders),
                   .left_out = memcmp(&orders, &survey->pool->filled, sizeof orders) != 0};
    PUSH(survey->batch->region, &survey->usages, usage);
  }
}

static Formula crowd_of(const Survey *survey) {
  FormulaStore *store = survey->batch->store;
  size_t start = store->term_stack.count;
  for (size_t i = 0; i < survey->node->part_count; i++)
    formula_push_term(store, survey->parts[i].constraint, 1);
  return formula_pop_sum(store, start, AP_GREATER, (int64_t)survey->node->limit);
}

static void encode_node(Survey *survey) {
  Encoder *encoder = survey->batch->encoder;
  for (size_t i = 0; i < survey->node->part_count; i++)
    survey->usages.items[i].literal =
        encoder_equivalent_literal(encoder, survey->parts[i].constraint);
  survey->gap = parts_gap_formula(survey->batch->parts, survey->batch->store, survey->node);
  survey->gap_literal = encoder_implying_literal(encoder, survey->gap);
  survey->crowd_literal =
      survey->node->limit > 1 ? encoder_implying_literal(encoder, crowd_of(survey)) : 0;
}

static bool pool_takes_together(const Survey *survey) {
  OrderSet common = survey->usages.items[survey->together.items[0]].orders;
  for (size_t i = 1; i < survey->together.count; i++)
    for (size_t word = 0; word < POOL_WORDS; word++)
      common.words[word] &= survey->usages.items[survey->together.items[i]].orders.words[word];
  return !order_set_is_empty(&common);
}

static void test_overlap(Survey *survey) {
  if (!pool_takes_together(survey) && !has_order(survey))
    return;
  /* Where the pool shows every overlap, no search looks at the limits. */
  region_poll_step(survey->batch->region, survey->batch->faults->count + 1);
  Fault *fault = add_fault(survey, AP_KIND_OVERLAP, survey->together.items, survey->together.count);
  fault->formula =
      parts_together_formula(survey->batch->parts, survey->batch->store, &fault->parts);
}

/* Lists the parts from `first` on that propagation does not rule out beside those together. */
static void list_candidates(Survey *survey, size_t first) {
  Prover *prover = &survey->batch->prover;
  if (survey->crowd_literal && !allows(survey, survey->crowd_literal))
    return;
  if (!prover_propagate(prover))
    return;
  /* The solver is here now, so this is the cheap moment to see the first part taken. */
  if (survey->together.count == 1 && !survey->usages.items[first - 1].taken && !has_order(survey))
    return;
  prover_propagate(prover);
  for (size_t part = first; part < survey->usages.count; part++)
    if (!solver_implies(prover->solver, -survey->usages.items[part].literal))
      PUSH(survey->batch->region, &survey->candidates, part);
}

/* Extends the parts together by later ones, until they are one more than the limit. So
 * PARTS_MAX_LIMIT bounds the recursion. */
static void find_overlaps(Survey *survey, size_t first) {
  if (survey->together.count > survey->node->limit) {
    test_overlap(survey);
    return;
  }
  Prover *prover = &survey->batch->prover;
  size_t start = survey->candidates.count;
  list_candidates(survey, first);
  for (size_t i = start; i < survey->candidates.count; i++) {
    size_t part = survey->candidates.items[i];
    PUSH(survey->batch->region, &survey->together, part);
    prover_push(prover, survey->usages.items[part].literal);
    find_overlaps(survey, part + 1);
    prover_pop(prover);
    survey->together.count--;
  }
  survey->candidates.count = start;
}

static void find_gap(Survey *survey) {
  if (allows(survey, survey->gap_literal))
    add_fault(survey, AP_KIND_GAP, NULL, 0)->formula = survey->gap;
}

static void find_reachable_default(Survey *survey) {
  for (size_t i = 0; i < survey->node->part_count; i++) {
    const Usage *usage = &survey->usages.items[i];
    if (survey->parts[i].is_default && (usage->taken || allows(survey, usage->literal)))
      add_fault(survey, AP_KIND_REACHABLE_DEFAULT, &i, 1)->formula = survey->parts[i].constraint;
  }
}

/* Reports the part if no order has the literal. */
static void test_part(Survey *survey, size_t part, int literal, ap_kind kind) {
  Batch *batch = survey->batch;
  Prover *prover = &batch->prover;
  prover_push(prover, literal);
  if (!has_order(survey)) {
    Fault *fault = add_fault(survey, kind, &part, 1);
    if (prover->inquiry->request->explain) {
      Core *core = explain_begin(prover, rules_of_refutation(prover));
      core_open_group(core, AP_ORIGIN_GIVEN, AP_NONE, NEED_YES);
      core_add_all(core, &batch->choice->cnf);
      core_add_all(core, &batch->definitions);
      fault->why = explain_end(prover);
    }
  }
  prover_pop(prover);
}

static void survey_node(Survey *survey) {
  Batch *batch = survey->batch;
  evaluate_parts(survey);
  batch_begin_definitions(batch);
  encode_node(survey);
  batch_load_definitions(batch);
  if (survey->node->name) {
    find_overlaps(survey, 0);
    find_gap(survey);
  }
  if (batch->prover.inquiry->request->reachable_defaults)
    find_reachable_default(survey);
  for (size_t i = 0; i < survey->usages.count; i++) {
    const Usage *usage = &survey->usages.items[i];
    if (!usage->taken)
      test_part(survey, i, usage->literal, AP_KIND_SUPERFLUOUS);
    if (!usage->left_out)
      test_part(survey, i, -usage->literal, AP_KIND_NECESSARY_PART);
  }
  batch_end_definitions(batch);
}

void survey_nodes(Batch *batch, const size_t *nodes, size_t count) {
  Survey survey = {.batch = batch};
  survey.pool = pool_new(batch->region, batch->parts->product->variable_count);
  /* From here on, the solver's last model is always a valid order. */
  prover_find_order(&batch->prover);
  for (size_t i = 0; i < count; i++) {
    region_poll(batch->region);
    pool_add(survey.pool, batch->prover.solver);
    survey.node_index = nodes[i];
    survey.node = &batch->parts->nodes.items[nodes[i]];
    survey.parts = batch->parts->parts.items + survey.node->first_part;
    survey_node(&survey);
  }
}
