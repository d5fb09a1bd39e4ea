/* The steps that all parts of the encoder take: clauses, helpers and distribution. */
#include "cnf/encoding.h"

enum {
  MOST_REPEATED_ESCAPE_LITERALS = 128,
  MOST_DISTRIBUTED_CLAUSES = 16,
  DISTRIBUTION_BUDGET = 400,
  CLAUSES_BETWEEN_POLLS = 1 << 14
};

/* Returns false if the clause in the making becomes a tautology. */
static bool extend_clause(Encoder *encoder, const int *literals, size_t start, size_t end) {
  for (size_t i = start; i < end; i++) {
    int literal = literals[i];
    const uint64_t *sign = memo_add(&encoder->signs, (uint32_t)abs(literal), literal < 0);
    if (!sign)
      PUSH(encoder->region, &encoder->clause, literal);
    else if (*sign != (literal < 0))
      return false;
  }
  return true;
}

void encoding_add(Encoder *encoder, const int *literals, size_t count) {
  encoder->clause.count = 0;
  memo_clear(&encoder->signs);
  if (!extend_clause(encoder, encoder->escape.items, encoder->escape_start,
                     encoder->escape.count) ||
      !extend_clause(encoder, literals, 0, count))
    return;
  cnf_add(encoder->region, encoder->cnf, encoder->clause.items, encoder->clause.count);
  if (cnf_count(encoder->cnf) % CLAUSES_BETWEEN_POLLS == 0)
    region_poll(encoder->region);
}

static void promise_definition(Encoder *encoder, Formula formula, int helper) {
  memo_add(&encoder->literals, formula, (uint32_t)helper);
  PUSH(encoder->region, &encoder->undefined, formula);
}

int encoding_literal(Encoder *encoder, Formula formula) {
  if (formula_is_literal(formula))
    return formula_literal(formula);
  int sign = formula_is_negated(formula) ? -1 : 1;
  const uint64_t *known = memo_find(&encoder->literals, formula);
  if (known)
    return sign * (int)*known;
  known = memo_find(&encoder->literals, formula_not(formula));
  int helper = known ? (int)*known : encoding_new_helper(encoder);
  promise_definition(encoder, formula, helper);
  if (cnf_mode_keeps_count(encoder->mode))
    promise_definition(encoder, formula_not(formula), helper);
  return sign * helper;
}

void encoding_shorten_escape(Encoder *encoder, size_t clause_count) {
  Ints *escape = &encoder->escape;
  size_t length = escape->count - encoder->escape_start;
  if (length < 2 || (length - 1) * (clause_count - 1) <= MOST_REPEATED_ESCAPE_LITERALS)
    return;
  int no_escape = encoding_new_helper(encoder);
  encoding_add(encoder, &no_escape, 1);
  if (cnf_mode_keeps_count(encoder->mode))
    for (size_t i = encoder->escape_start; i < escape->count; i++)
      cnf_add(encoder->region, encoder->cnf, (int[]){-no_escape, -escape->items[i]}, 2);
  encoder->escape_start = escape->count;
  PUSH(encoder->region, escape, -no_escape);
}

static void add_run(Encoder *encoder, ClauseRun run) {
  const int *literals = encoder->distributor.literals.items;
  uint32_t clause = run.start;
  for (uint32_t i = run.start; i < run.end; i++) {
    if (literals[i] == 0) {
      encoding_add(encoder, literals + clause, i - clause);
      clause = i + 1;
    }
  }
}

bool encoding_try_distributing(Encoder *encoder, Formula formula) {
  ClauseRun run;
  if (!encoding_is_automatic(encoder) ||
      !distribute(&encoder->distributor, formula, DISTRIBUTION_BUDGET, &run))
    return false;
  size_t clause_count = 0;
  for (uint32_t i = run.start; i < run.end; i++)
    clause_count += encoder->distributor.literals.items[i] == 0;
  if (clause_count > MOST_DISTRIBUTED_CLAUSES)
    return false;
  if (clause_count > 0)
    encoding_shorten_escape(encoder, clause_count);
  add_run(encoder, run);
  return true;
}

void encoding_distribute(Encoder *encoder, Formula formula) {
  ClauseRun run;
  if (!distribute(&encoder->distributor, formula, FORMULA_MAX_DISTRIBUTED, &run))
    region_fail(encoder->region, AP_ERROR_INPUT, encoder->store->place,
                "the distributive CNF is too large: it takes more than %d literals to build; "
                "the modes auto, tseitin and pg stay small",
                FORMULA_MAX_DISTRIBUTED);
  add_run(encoder, run);
}
