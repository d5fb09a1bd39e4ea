/* Pure literals, blocked clauses and variable elimination under quantifiers (Biere, Lonsing and
 * Seidl, 2011), and expansion of innermost universal variables (Biere, 2004). Effort is bounded. */
#include "compile/qbf_simplify.h"

#include "compile/qbf_matrix.h"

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

static void append_others(Matrix *matrix, Ints *target, uint32_t clause, int variable) {
  const Ints *literals = matrix_literals(matrix, clause);
  for (size_t i = 0; i < literals->count; i++)
    if (abs(literals->items[i]) != variable)
      PUSH(matrix->region, target, literals->items[i]);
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
      append_others(matrix, &resolvent, LAST(positive), variable);
      append_others(matrix, &resolvent, negative->items[i], variable);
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

/* The most frequent one of the innermost universal block, or 0. */
static int choose_universal(const Matrix *matrix) {
  int best = 0;
  size_t best_count = 0;
  for (int variable = 1; variable < (int)matrix->depths.count; variable++) {
    uint32_t depth = matrix_depth(matrix, variable);
    size_t count = matrix_frequency(matrix, variable);
    if (count == 0 || !depth_is_universal(depth) || matrix->is_outer.items[variable])
      continue;
    if (!best || depth > matrix_depth(matrix, best) ||
        (depth == matrix_depth(matrix, best) && count > best_count)) {
      best = variable;
      best_count = count;
    }
  }
  return best;
}

/* The clauses that the variable reaches through deeper variables, and a twin for each of these. */
static Words find_dependents(Region *scratch, Matrix *matrix, int universal, int *twins) {
  bool *is_reached = NEW_ARRAY(scratch, bool, matrix->clauses.count);
  Words reached = {0};
  Ints pending = {0};
  APPEND(scratch, &pending, ((const int[]){universal, -universal}), 2);
  while (pending.count > 0) {
    Words clauses = *matrix_with(matrix, POP(&pending));
    for (size_t i = 0; i < clauses.count; i++) {
      if (is_reached[clauses.items[i]])
        continue;
      is_reached[clauses.items[i]] = true;
      PUSH(scratch, &reached, clauses.items[i]);
      const Ints *literals = matrix_literals(matrix, clauses.items[i]);
      for (size_t j = 0; j < literals->count; j++) {
        int variable = abs(literals->items[j]);
        if (twins[variable] || matrix_depth(matrix, variable) <= matrix_depth(matrix, universal))
          continue;
        twins[variable] = matrix_new_variable(matrix, matrix_depth(matrix, variable));
        APPEND(scratch, &pending, ((const int[]){variable, -variable}), 2);
      }
    }
  }
  return reached;
}

/* The old variables answer the universal one's being false, and their twins its being true. */
static void expand(Matrix *matrix, int universal) {
  Region *scratch = region_child(matrix->region);
  int *twins = NEW_ARRAY(scratch, int, matrix->depths.count);
  Words dependents = find_dependents(scratch, matrix, universal, twins);
  Ints copy = {0};
  for (size_t i = 0; i < dependents.count; i++) {
    uint32_t clause = dependents.items[i];
    if (ints_contain(matrix_literals(matrix, clause), universal)) {
      matrix_strengthen(matrix, clause, universal);
      continue;
    }
    copy.count = 0;
    append_others(matrix, &copy, clause, universal);
    if (copy.count < matrix_literals(matrix, clause)->count)
      matrix_remove(matrix, clause);
    for (size_t j = 0; j < copy.count; j++) {
      int twin = twins[abs(copy.items[j])];
      if (twin)
        copy.items[j] = copy.items[j] < 0 ? -twin : twin;
    }
    matrix_add(matrix, &copy);
  }
  region_release(matrix->region, copy.items);
  region_free(scratch);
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
  int universal = choose_universal(&matrix);
  while (universal && matrix.literal_count <= most_literals && matrix_is_worth_work(&matrix)) {
    uint32_t depth = matrix_depth(&matrix, universal);
    expand(&matrix, universal);
    simplify_fully(&matrix);
    universal = choose_universal(&matrix);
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
