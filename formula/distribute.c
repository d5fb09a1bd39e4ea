/* The clauses of a formula from those of its operands. All results lie in one array that only
 * grows, and all work is paid from one budget. Once that is spent, results mean nothing. */
#include "formula/distribute.h"

#include "formula/build.h"
#include "formula/expand.h"

enum {
  LONGEST_RUN_TO_REDUCE = 1024, /* looking for subsumed clauses is quadratic */
  BUDGET_BETWEEN_POLLS = 1 << 16
};

Distributor distributor_new(Region *region, FormulaStore *store) {
  return (Distributor){
      .region = region, .store = store, .results.region = region, .signs.region = region};
}

static bool spend(Distributor *distributor, size_t amount) {
  if (amount > distributor->budget)
    distributor->is_over_budget = true;
  if (distributor->is_over_budget)
    return false;
  if (distributor->budget % BUDGET_BETWEEN_POLLS < amount)
    region_poll(distributor->region);
  distributor->budget -= amount;
  return true;
}

/* Where the next literal goes. */
static uint32_t top(const Distributor *distributor) {
  return (uint32_t)distributor->literals.count;
}

static void write_literal(Distributor *distributor, int literal) {
  PUSH(distributor->region, &distributor->literals, literal);
}

static uint32_t next_clause(const Distributor *distributor, uint32_t clause) {
  while (distributor->literals.items[clause] != 0)
    clause++;
  return clause + 1;
}

/* Adds a clause's literals to the clause being written. Returns false if that is then true. */
static bool merge_clause(Distributor *distributor, uint32_t clause) {
  for (uint32_t i = clause; distributor->literals.items[i] != 0; i++) {
    int literal = distributor->literals.items[i];
    const uint64_t *sign = memo_add(&distributor->signs, (uint32_t)abs(literal), literal < 0);
    if (!spend(distributor, 1) || (sign && *sign != (literal < 0)))
      return false;
    if (!sign)
      write_literal(distributor, literal);
  }
  return true;
}

static uint32_t begin_clause(Distributor *distributor) {
  memo_clear(&distributor->signs);
  return top(distributor);
}

static void end_clause(Distributor *distributor, uint32_t start, bool keep) {
  if (keep)
    write_literal(distributor, 0);
  else
    distributor->literals.count = start;
}

static bool is_within_signs(const Distributor *distributor, uint32_t clause) {
  for (const int *literal = distributor->literals.items + clause; *literal; literal++) {
    const uint64_t *sign = memo_find(&distributor->signs, (uint32_t)abs(*literal));
    if (!sign || *sign != (*literal < 0))
      return false;
  }
  return true;
}

/* A clause has a bit for each literal, so most pairs are told apart without reading them. */
typedef struct Outline {
  uint64_t bits;
  uint32_t start;
  uint32_t end;
} Outline;

/* One of 64 bits, by the top six of a multiplicative hash. */
static uint64_t bit_of(int literal) {
  return (uint64_t)1 << (formula_of_literal(literal) * 0x9e3779b9U >> 26);
}

static Outline outline_of(const Distributor *distributor, uint32_t start) {
  const int *literals = distributor->literals.items;
  uint64_t bits = 0;
  uint32_t last = start;
  for (; literals[last] != 0; last++)
    bits |= bit_of(literals[last]);
  return (Outline){bits, start, last + 1};
}

static bool subsumes(Distributor *distributor, Outline smaller, Outline larger) {
  if (smaller.bits & ~larger.bits)
    return false;
  const int *literals = distributor->literals.items;
  memo_clear(&distributor->signs);
  for (uint32_t i = larger.start; literals[i] != 0; i++)
    memo_add(&distributor->signs, (uint32_t)abs(literals[i]), literals[i] < 0);
  return is_within_signs(distributor, smaller.start);
}

static bool any_subsumes(Distributor *distributor, const Outline *others, size_t count,
                         Outline clause) {
  for (size_t i = 0; i < count; i++)
    if (subsumes(distributor, others[i], clause))
      return true;
  return false;
}

/* The clauses from `start` to the top, less those that another one subsumes. Inlined, its array
 * would be in every frame of the recursion. */
__attribute__((noinline)) static ClauseRun reduce(Distributor *distributor, uint32_t start) {
  uint32_t end = top(distributor);
  if (end - start > LONGEST_RUN_TO_REDUCE || distributor->is_over_budget)
    return (ClauseRun){start, end};
  Outline outlines[LONGEST_RUN_TO_REDUCE];
  size_t count = 0;
  for (uint32_t next = start; next < end; next = outlines[count++].end)
    outlines[count] = outline_of(distributor, next);

  int *literals = distributor->literals.items;
  size_t kept = 0;
  end = start;
  for (size_t i = 0; i < count; i++) {
    Outline clause = outlines[i];
    if (any_subsumes(distributor, outlines, kept, clause) ||
        any_subsumes(distributor, outlines + i + 1, count - i - 1, clause))
      continue;
    uint32_t length = clause.end - clause.start;
    memmove(literals + end, literals + clause.start, length * sizeof *literals);
    outlines[kept++] = (Outline){clause.bits, end, end + length};
    end += length;
  }
  distributor->literals.count = end;
  return (ClauseRun){start, end};
}

static ClauseRun multiply(Distributor *distributor, ClauseRun left, ClauseRun right) {
  uint32_t start = top(distributor);
  for (uint32_t i = left.start; i < left.end; i = next_clause(distributor, i)) {
    for (uint32_t j = right.start; j < right.end; j = next_clause(distributor, j)) {
      if (distributor->is_over_budget)
        return (ClauseRun){0};
      uint32_t clause = begin_clause(distributor);
      end_clause(distributor, clause, merge_clause(distributor, i) && merge_clause(distributor, j));
    }
  }
  return reduce(distributor, start);
}

static bool is_one_clause(const Distributor *distributor, ClauseRun run) {
  return run.start < run.end && next_clause(distributor, run.start) == run.end;
}

/* Single clauses are joined first, in one pass, so that a long clause takes linear time. */
static ClauseRun disjoin(Distributor *distributor, const ClauseRun *runs, size_t count) {
  uint32_t start = begin_clause(distributor);
  bool keep = true;
  for (size_t i = 0; i < count && keep; i++)
    if (is_one_clause(distributor, runs[i]))
      keep = merge_clause(distributor, runs[i].start);
  end_clause(distributor, start, keep);
  ClauseRun product = {start, top(distributor)};
  for (size_t i = 0; i < count; i++)
    if (!is_one_clause(distributor, runs[i]))
      product = multiply(distributor, product, runs[i]);
  return product;
}

static ClauseRun conjoin(Distributor *distributor, const ClauseRun *runs, size_t count) {
  uint32_t start = top(distributor);
  for (size_t i = 0; i < count && spend(distributor, runs[i].end - runs[i].start); i++)
    for (uint32_t j = runs[i].start; j < runs[i].end; j++)
      write_literal(distributor, distributor->literals.items[j]);
  return reduce(distributor, start);
}

static ClauseRun clauses_of(Distributor *distributor, Formula formula);

static ClauseRun clauses_of_node(Distributor *distributor, Formula formula) {
  FormulaStore *store = distributor->store;
  const Node *node = formula_node(store, formula);
  if (!spend(distributor, node->count))
    return (ClauseRun){0};
  if (node->kind == NODE_IFF)
    return clauses_of(distributor, formula_iff_as_clauses(store, formula));
  if (node->kind == NODE_SUM) {
    /* Each literal is paid for about four times on its way into the result. */
    Formula clauses = formula_sum_as_clauses(store, formula, distributor->budget / 4);
    distributor->is_over_budget = clauses == AP_NO_FORMULA;
    return clauses_of(distributor, clauses);
  }
  size_t first = distributor->runs.count;
  for (size_t i = 0; i < node->count; i++) {
    ClauseRun run = clauses_of(distributor, junction_part(node, formula, i));
    PUSH(distributor->region, &distributor->runs, run);
  }
  distributor->runs.count = first;
  const ClauseRun *runs = distributor->runs.items + first;
  return junction_is_conjunction(node, formula) ? conjoin(distributor, runs, node->count)
                                                : disjoin(distributor, runs, node->count);
}

static ClauseRun clauses_of(Distributor *distributor, Formula formula) {
  if (distributor->is_over_budget || formula == AP_TRUE)
    return (ClauseRun){0};
  const uint64_t *known = memo_find(&distributor->results, formula);
  if (known)
    return (ClauseRun){(uint32_t)(*known >> 32), (uint32_t)*known};
  ClauseRun run = {top(distributor), 0};
  if (formula_has_node(formula)) {
    run = clauses_of_node(distributor, formula);
  } else {
    if (formula != AP_FALSE)
      write_literal(distributor, formula_literal(formula));
    write_literal(distributor, 0);
    run.end = top(distributor);
  }
  memo_add(&distributor->results, formula, (uint64_t)run.start << 32 | run.end);
  return run;
}

bool distribute(Distributor *distributor, Formula formula, size_t limit, ClauseRun *clauses) {
  assert(limit <= FORMULA_MAX_DISTRIBUTED);
  distributor->literals.count = 0;
  distributor->budget = limit;
  distributor->is_over_budget = false;
  memo_clear(&distributor->results);
  *clauses = clauses_of(distributor, formula);
  return !distributor->is_over_budget;
}

/* Each clause of the negation, negated, is a term. */
Formula formula_dnf(FormulaStore *store, Formula formula) {
  Distributor distributor = distributor_new(region_child(store->region), store);
  ClauseRun clauses;
  if (!distribute(&distributor, formula_not(formula), FORMULA_MAX_DISTRIBUTED, &clauses)) {
    region_free(distributor.region);
    region_fail(store->region, AP_ERROR_INPUT, store->place,
                "the DNF is too large: it takes more than %d literals to build",
                FORMULA_MAX_DISTRIBUTED);
  }
  size_t start = store->stack.count;
  size_t term_start = start;
  for (uint32_t i = clauses.start; i < clauses.end; i++) {
    int literal = distributor.literals.items[i];
    if (literal != 0) {
      formula_push(store, formula_of_literal(-literal));
    } else {
      formula_push(store, formula_pop_junction(store, NODE_AND, term_start));
      term_start++;
    }
  }
  region_free(distributor.region);
  return formula_pop_junction(store, NODE_OR, start);
}
