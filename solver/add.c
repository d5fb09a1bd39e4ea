/* Adding original clauses.
 *
 * A level-0 value lasts at least as long as any clause that comes after it. So a clause that it
 * satisfies need not be stored, and a literal that it falsifies need not be watched. */
#include "solver/dormant.h"
#include "solver/flags.h"
#include "solver/lemmas.h"
#include "solver/log.h"
#include "solver/model.h"
#include "solver/trail.h"
#include "solver/watches.h"

enum {
  CLAUSES_PER_POLL = 1 << 16,
  MOST_VARIABLES_PER_COUNTED_CLAUSE = 2
};

/* Puts the clause's literals into `clause` without repeats, the open ones first. False ones stay
 * only if a proof will have to account for them. Returns false if the clause always holds. */
static bool normalise(Solver *solver, const int *literals, size_t count, uint32_t *open_count) {
  RESERVE(solver->region, &solver->clause, count);
  Lit *lits = solver->clause.items;
  const int8_t *values = solver->values;
  uint8_t *seen = solver->seen;
  uint32_t size = 0;
  uint32_t open = 0;
  bool needed = true;
  for (size_t i = 0; i < count; i++) {
    Lit lit = lit_from_int(literals[i]);
    if ((values[lit] | seen[var_of(lit)]) == 0) { /* open, and not met before */
      if (size > open)
        lits[size] = lits[open];
      lits[open++] = lit;
    } else if (values[lit] > 0 || seen[var_of(lit)] == sign_flag(negation(lit))) {
      needed = false;
      break;
    } else if (seen[var_of(lit)] || !is_logging(solver)) {
      continue;
    } else {
      lits[size] = lit;
    }
    size++;
    seen[var_of(lit)] = sign_flag(lit);
  }
  for (uint32_t i = 0; i < size; i++)
    seen[var_of(lits[i])] = 0;
  solver->clause.count = size;
  *open_count = open;
  return needed;
}

static void add_stored(Solver *solver, const Lit *lits, uint32_t size, ClauseId id) {
  Attachment attachment = {lits[0], attach(solver, lits, size, id)};
  model_add(solver, attachment);
  if (solver->marks.count)
    PUSH(solver->region, &solver->attached, attachment);
}

/* Most clauses of a product have two open literals, and need no normalising. */
static bool add_plain_pair(Solver *solver, const int *literals, ClauseId id) {
  Lit lits[2] = {lit_from_int(literals[0]), lit_from_int(literals[1])};
  if (!is_open(solver, lits[0]) || !is_open(solver, lits[1]) || var_of(lits[0]) == var_of(lits[1]))
    return false;
  add_stored(solver, lits, 2, id);
  return true;
}

static void add_clause(Solver *solver, const int *literals, size_t count) {
  if (is_logging(solver))
    log_original(solver, literals, count);
  ClauseId id = original_id(solver->clause_count++);
  /* An undo that takes the contradiction back takes this clause too. */
  if (solver->contradiction || (count == 2 && add_plain_pair(solver, literals, id)))
    return;
  uint32_t open;
  if (!normalise(solver, literals, count, &open))
    return;
  Premise clause = {solver->clause.items, (uint32_t)solver->clause.count, id};
  if (open == 0)
    derive_contradiction(solver, clause);
  else if (clause.size == 1)
    assign(solver, clause.lits[0], short_watch(NO_LIT, id));
  else if (open == 1)
    assign(solver, clause.lits[0], derive_fact(solver, clause, clause.lits[0]));
  else
    add_stored(solver, clause.lits, clause.size, id);
}

static void begin_adding(Solver *solver, size_t count) {
  if (count > MOST_CLAUSES - solver->clause_count)
    region_fail(solver->region, AP_ERROR_MEMORY, NOWHERE, "more than %d clauses", MOST_CLAUSES);
  forget_answer(solver);
  backtrack(solver, 0);
}

void solver_add(Solver *solver, const int *literals, size_t count) {
  begin_adding(solver, 1);
  int largest = 0;
  for (size_t i = 0; i < count; i++)
    largest = MAX(largest, abs(literals[i]));
  solver_declare(solver, largest);
  add_clause(solver, literals, count);
}

/* Counting watches ahead reads an entry for each literal of the solver, which pays for long lists
 * of clauses only. */
static bool counting_pays(const Solver *solver, size_t clause_count) {
  return solver->variable_count > 0 &&
         solver->variable_count <= clause_count * MOST_VARIABLES_PER_COUNTED_CLAUSE;
}

/* Whether the next clause to be added lies in the list that the solver has borrowed. */
static bool is_borrowing(const Solver *solver) {
  return solver->clause_count < solver->dormant.count;
}

/* Sizes the arena and the watch lists, as if each clause watched its first two literals. */
static void make_room(Solver *solver, const int *literals, const uint32_t *ends, size_t first,
                      size_t end) {
  size_t literal_count = 2 * ((size_t)solver->variable_count + 1);
  uint32_t *wanted = NEW_ARRAY(solver->region, uint32_t, literal_count);
  size_t watch_count = 0;
  size_t words = 0;
  for (size_t i = first, start = first ? ends[first - 1] : 0; i < end; start = ends[i++]) {
    size_t size = ends[i] - start;
    if (size < 2 || (size > 2 && is_borrowing(solver)))
      continue;
    wanted[lit_from_int(literals[start])]++;
    wanted[lit_from_int(literals[start + 1])]++;
    watch_count += 2;
    words += size > 2 ? HEADER_WORDS + size : 0;
  }
  /* Both get some room to spare, for the first lemmas and the first watches that move. */
  RESERVE(solver->region, &solver->arena, solver->arena.count + words + words / 8);
  watches_prepare(solver, watch_count + MIN(watch_count, literal_count));
  for (size_t lit = 0; lit < literal_count; lit++) {
    Watches *list = &solver->watches[lit];
    if (list->count + wanted[lit] > list->capacity)
      watches_reserve(solver, list, list->count + wanted[lit] + 1);
  }
  region_release(solver->region, wanted);
}

/* A clause must still be long when it wakes, whatever it repeats. */
static bool is_surely_long(const int *literals, size_t count) {
  return count > 2 && literals[0] != literals[1] && literals[0] != literals[2] &&
         literals[1] != literals[2];
}

static void add_borrowed(Solver *solver, const int *literals, size_t count) {
  if (!is_surely_long(literals, count)) {
    solver->dormant.links[solver->clause_count] = AWAKE;
    add_clause(solver, literals, count);
    return;
  }
  if (is_logging(solver))
    log_original(solver, literals, count);
  model_add_dormant(solver, solver->clause_count++);
}

void solver_add_list(Solver *solver, const int *literals, const uint32_t *ends, size_t first,
                     size_t end) {
  if (first == end)
    return;
  begin_adding(solver, end - first);
  if (counting_pays(solver, end - first))
    make_room(solver, literals, ends, first, end);
  for (size_t i = first, start = first ? ends[first - 1] : 0; i < end; start = ends[i++]) {
    size_t size = ends[i] - start;
    if (is_borrowing(solver))
      add_borrowed(solver, size ? literals + start : NULL, size);
    else
      add_clause(solver, size ? literals + start : NULL, size);
    if ((i + 1) % CLAUSES_PER_POLL == 0)
      region_poll(solver->region);
  }
}

void solver_borrow_list(Solver *solver, const int *literals, const uint32_t *ends, size_t count) {
  assert(solver->clause_count == 0 && solver->marks.count == 0);
  begin_adding(solver, count);
  ClauseRef *links = region_alloc(solver->region, count, sizeof *links);
  solver->dormant = (Dormant){literals, ends, (uint32_t)count, links};
  solver_add_list(solver, literals, ends, 0, count);
}
