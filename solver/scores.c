/* A binary heap of variables by score. It is filled only when the plain search begins, so that
 * questions which repair answers never pay for it. */
#include "solver/scores.h"

#include "solver/trail.h"

static const double score_decay = 0.95;
static const double largest_score = 1e100;

static void put(Scores *scores, uint32_t position, Var var) {
  scores->heap.items[position] = var;
  scores->position[var] = position;
}

static void sift_up(Scores *scores, uint32_t position, Var var) {
  double score = scores->of[var];
  for (; position > 1 && scores->of[scores->heap.items[position / 2]] < score; position /= 2)
    put(scores, position, scores->heap.items[position / 2]);
  put(scores, position, var);
}

static void sift_down(Scores *scores, uint32_t position, Var var) {
  const Var *heap = scores->heap.items;
  double score = scores->of[var];
  size_t end = scores->heap.count;
  for (uint32_t child; (child = 2 * position) < end; position = child) {
    if (child + 1 < end)
      child += scores->of[heap[child + 1]] > scores->of[heap[child]];
    if (scores->of[heap[child]] <= score)
      break;
    put(scores, position, heap[child]);
  }
  put(scores, position, var);
}

static void insert(Scores *scores, Var var) {
  if (!scores->position[var])
    sift_up(scores, (uint32_t)scores->heap.count++, var);
}

void scores_begin(Solver *solver) {
  Scores *scores = &solver->scores;
  RESERVE(solver->region, &scores->heap, (size_t)solver->variable_count + 1);
  scores->heap.count = 1;
  for (Var var = 1; var <= solver->variable_count; var++) {
    solver->phases[var] = !solver->model.holds[positive(var)];
    if (is_open(solver, positive(var)))
      insert(scores, var);
  }
  solver->plain = true;
}

void scores_end(Solver *solver) {
  Scores *scores = &solver->scores;
  while (scores->heap.count > 1)
    scores->position[POP(&scores->heap)] = 0;
  solver->plain = false;
}

void scores_bump(Solver *solver, const Var *variables, size_t count) {
  Scores *scores = &solver->scores;
  for (size_t i = 0; i < count; i++) {
    Var var = variables[i];
    scores->of[var] += scores->increment;
    if (scores->position[var])
      sift_up(scores, scores->position[var], var);
  }
  scores->increment /= score_decay;
  if (scores->increment < largest_score)
    return;
  for (Var var = 1; var <= solver->variable_count; var++)
    scores->of[var] /= largest_score;
  scores->increment /= largest_score;
}

void scores_release(Solver *solver, const Lit *first, const Lit *end) {
  for (const Lit *lit = first; lit != end; lit++) {
    solver->phases[var_of(*lit)] = *lit & 1;
    insert(&solver->scores, var_of(*lit));
  }
}

bool scores_step(Solver *solver) {
  Scores *scores = &solver->scores;
  if (solver->trail_size == solver->variable_count)
    return false;
  for (;;) {
    assert(scores->heap.count > 1);
    Var best = scores->heap.items[1];
    sift_down(scores, 1, POP(&scores->heap));
    scores->position[best] = 0;
    if (is_open(solver, positive(best))) {
      decide(solver, positive(best) + solver->phases[best]);
      return true;
    }
  }
}
