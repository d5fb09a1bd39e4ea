/* Pure literals, blocked clauses and variable elimination under quantifiers (Biere, Lonsing and
 * Seidl, 2011), in turn with expansion, and all within a bounded effort. */
#include "compile/qbf_simplify.h"

#include "compile/qbf_expand.h"

enum {
  LONGEST_RESOLVENT = 64,
  MOST_RESOLUTIONS = 10000, /* for one variable */
  MOST_ADDED_CLAUSES = 16,  /* by eliminating one variable */
  ADDED_CLAUSES_FACTOR = 4, /* from one round to the next */
  /* Expansion goes on up to this many times the literals that there were before it, and so many. */
  EXPANSION_FACTOR = 2,
  EXPANSION_ALLOWANCE = 20000
};

/* Whether the resolvent has a variable both ways that is no deeper than the pivot. */
static bool clash_outside(Matrix *matrix, uint32_t first, uint32_t second, int pivot) {
  const Ints *literals = matrix_literals(matrix, first);
  for (size_t i = 0; i < literals->count; i++) {
    int literal = literals->items[i];
    matrix->effort_left--;
    if (literal != pivot && matrix_depth(matrix, literal) <= matrix_depth(matrix, pivot) &&
        ints_contain(matrix_literals(matrix, second), -literal))
      return true;
  }
  return false;
}

/* A blocking existential literal takes its clause with it, and a universal one goes alone. Pure
 * literals are the simplest case of both. */
static void remove_blocked(Matrix *matrix, int literal) {
  const Words *clauses = matrix_with(matrix, literal);
  const Words *partners = matrix_with(matrix, -literal);
  for (size_t i = clauses->count; i-- > 0 && matrix_is_worth_work(matrix);) {
    size_t clashing = 0;
    while (clashing < partners->count &&
           clash_outside(matrix, clauses->items[i], partners->items[clashing], literal))
      clashing++;
    if (clashing < partners->count)
      continue;
    if (depth_is_universal(matrix_depth(matrix, literal)))
      matrix_strengthen(matrix, clauses->items[i], literal);
    else
      matrix_remove(matrix, clauses->items[i]);
  }
}

static bool is_deepest_in_its_clauses(Matrix *matrix, int literal) {
  const Words *clauses = matrix_with(matrix, literal);
  for (size_t i = 0; i < clauses->count; i++) {
    const Ints *literals = matrix_literals(matrix, clauses->items[i]);
    matrix->effort_left -= (int64_t)literals->count;
    for (size_t j = 0; j < literals->count; j++)
      if (matrix_depth(matrix, literals->items[j]) > matrix_depth(matrix, literal))
        return false;
  }
  return true;
}

static bool resolvents_are_few(Matrix *matrix, int variable, size_t added_clauses) {
  const Words *positive = matrix_with(matrix, variable);
  const Words *negative = matrix_with(matrix, -variable);
  size_t room = positive->count + negative->count + added_clauses;
  for (size_t i = 0; i < positive->count; i++) {
    for (size_t j = 0; j < negative->count; j++) {
      if (clash_outside(matrix, positive->items[i], negative->items[j], variable))
        continue;
      size_t length = matrix_literals(matrix, positive->items[i])->count +
                      matrix_literals(matrix, negative->items[j])->count - 2;
      if (room-- == 0 || length > LONGEST_RESOLVENT)
        return false;
    }
  }
  return true;
}

static void eliminate_if_cheap(Matrix *matrix, int variable, size_t added_clauses) {
  const Words *positive = matrix_with(matrix, variable);
  const Words *negative = matrix_with(matrix, -variable);
  if (positive->count * negative->count > MOST_RESOLUTIONS ||
      !is_deepest_in_its_clauses(matrix, variable) ||
      !is_deepest_in_its_clauses(matrix, -variable) ||
      !resolvents_are_few(matrix, variable, added_clauses))
    return;
  Ints resolvent = {0};
  while (positive->count > 0) {
    for (size_t i = 0; i < negative->count; i++) {
      resolvent.count = 0;
      matrix_append_others(matrix, &resolvent, LAST(positive), variable);
      matrix_append_others(matrix, &resolvent, negative->items[i], variable);
      matrix_add(matrix, &resolvent);
    }
    matrix_remove(matrix, LAST(positive));
  }
  while (negative->count > 0)
    matrix_remove(matrix, LAST(negative));
  region_release(matrix->region, resolvent.items);
}

static void simplify_once(Matrix *matrix, size_t added_clauses) {
  matrix->unchecked.count = 0;
  for (uint32_t clause = 0; clause < matrix->clauses.count; clause++)
    if (!matrix->clauses.items[clause].is_removed)
      PUSH(matrix->region, &matrix->unchecked, clause);
  matrix->effort_left -= (int64_t)(matrix->clauses.count + matrix->depths.count);
  matrix_subsume(matrix);
  for (int variable = (int)matrix->depths.count; --variable > 0 && matrix_is_worth_work(matrix);) {
    if (matrix->is_outer.items[variable])
      continue;
    remove_blocked(matrix, variable);
    remove_blocked(matrix, -variable);
    if (!depth_is_universal(matrix_depth(matrix, variable)))
      eliminate_if_cheap(matrix, variable, added_clauses);
    matrix_subsume(matrix);
  }
}

/* Eliminations that add clauses wait until no cheaper one is left. */
static void simplify_fully(Matrix *matrix) {
  size_t added_clauses = 0;
  while (added_clauses <= MOST_ADDED_CLAUSES && matrix_is_worth_work(matrix)) {
    size_t changes = matrix->changes;
    simplify_once(matrix, added_clauses);
    if (matrix->changes == changes)
      added_clauses = ADDED_CLAUSES_FACTOR * MAX(added_clauses, 1);
  }
}

static Qbf qbf_of(Region *region, const Matrix *matrix, const Ints *outer) {
  Qbf qbf = {.matrix.variable_count = (int)matrix->depths.count - 1, .outer = *outer};
  APPEND(region, &qbf.depths, matrix->depths.items, matrix->depths.count);
  for (size_t i = 0; i < matrix->clauses.count; i++) {
    const MatrixClause *clause = &matrix->clauses.items[i];
    if (!clause->is_removed && (!matrix->has_empty_clause || clause->literals.count == 0))
      cnf_add(region, &qbf.matrix, clause->literals.items, clause->literals.count);
  }
  return qbf;
}

/* Expansion is kept only as far as it removes whole blocks. Half a block would leave the search the
 * same alternations on more clauses. */
Qbf qbf_simplify(Region *region, const Qbf *qbf) {
  Region *scratch = region_child(region);
  Matrix matrix = matrix_of(scratch, qbf);
  simplify_fully(&matrix);
  Qbf result = qbf_of(region, &matrix, &qbf->outer);
  size_t most_literals = EXPANSION_FACTOR * matrix.literal_count + EXPANSION_ALLOWANCE;
  int universal = matrix_choose_universal(&matrix);
  while (universal && matrix.literal_count <= most_literals && matrix_is_worth_work(&matrix)) {
    uint32_t depth = matrix_depth(&matrix, universal);
    matrix_expand(&matrix, universal);
    simplify_fully(&matrix);
    universal = matrix_choose_universal(&matrix);
    if (!universal || matrix_depth(&matrix, universal) < depth || matrix.has_empty_clause) {
      region_release(region, result.depths.items);
      region_release(region, result.matrix.literals.items);
      region_release(region, result.matrix.ends.items);
      result = qbf_of(region, &matrix, &qbf->outer);
    }
  }
  region_free(scratch);
  return result;
}
