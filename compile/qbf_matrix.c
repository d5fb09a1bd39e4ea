/* Adding and removing clauses under quantifiers, with universal reduction and subsumption. */
#include "compile/qbf_matrix.h"

enum {
  BASE_EFFORT = 50000000,
  EFFORT_PER_LITERAL = 200
};

Matrix matrix_of(Region *region, const Qbf *qbf) {
  size_t size = (size_t)qbf->matrix.variable_count + 1;
  Matrix matrix = {.region = region};
  matrix.effort_left = BASE_EFFORT + EFFORT_PER_LITERAL * (int64_t)qbf->matrix.literals.count;
  matrix.polled_effort = matrix.effort_left;
  APPEND(region, &matrix.depths, qbf->depths.items, size);
  EXTEND(region, &matrix.is_outer, size);
  EXTEND(region, &matrix.occurrences, 2 * size);
  for (size_t i = 0; i < qbf->outer.count; i++)
    matrix.is_outer.items[qbf->outer.items[i]] = true;
  Ints literals = {0};
  for (size_t i = 0; i < cnf_count(&qbf->matrix); i++) {
    Literals clause = cnf_clause(&qbf->matrix, i);
    literals.count = 0;
    APPEND(region, &literals, clause.items, clause.count);
    matrix_add(&matrix, &literals);
  }
  return matrix;
}

/* Tells the region of the effort since the last call, so that it polls the limits now and then. */
static void poll_limits(Matrix *matrix) {
  region_spend(matrix->region, (size_t)(matrix->polled_effort - matrix->effort_left));
  matrix->polled_effort = matrix->effort_left;
}

bool matrix_is_worth_work(Matrix *matrix) {
  poll_limits(matrix);
  return matrix->effort_left > 0 && !matrix->has_empty_clause;
}

int matrix_new_variable(Matrix *matrix, uint32_t depth) {
  PUSH(matrix->region, &matrix->depths, depth);
  PUSH(matrix->region, &matrix->is_outer, false);
  EXTEND(matrix->region, &matrix->occurrences, 2 * matrix->depths.count);
  return (int)matrix->depths.count - 1;
}

void matrix_add(Matrix *matrix, Ints *literals) {
  ints_sort_unique(literals);
  uint32_t deepest_existential = 0;
  for (size_t i = 0; i < literals->count; i++) {
    if (ints_contain(literals, -literals->items[i]))
      return;
    uint32_t depth = matrix_depth(matrix, literals->items[i]);
    if (!depth_is_universal(depth))
      deepest_existential = MAX(deepest_existential, depth);
  }
  uint32_t index = (uint32_t)matrix->clauses.count;
  MatrixClause clause = {0};
  for (size_t i = 0; i < literals->count; i++) {
    int literal = literals->items[i];
    if (matrix_depth(matrix, literal) > deepest_existential &&
        !matrix->is_outer.items[abs(literal)])
      continue;
    PUSH(matrix->region, &clause.literals, literal);
    PUSH(matrix->region, matrix_with(matrix, literal), index);
  }
  PUSH(matrix->region, &matrix->clauses, clause);
  PUSH(matrix->region, &matrix->unchecked, index);
  matrix->literal_count += clause.literals.count;
  matrix->effort_left -= (int64_t)literals->count;
  matrix->has_empty_clause |= clause.literals.count == 0;
  poll_limits(matrix);
}

/* The last clause of each list takes its place, so a walk from the end may remove as it goes. */
void matrix_remove(Matrix *matrix, uint32_t clause) {
  Ints *literals = &matrix->clauses.items[clause].literals;
  for (size_t i = 0; i < literals->count; i++) {
    Words *list = matrix_with(matrix, literals->items[i]);
    size_t place = list->count - 1;
    while (list->items[place] != clause)
      place--;
    matrix->effort_left -= (int64_t)(list->count - place);
    list->items[place] = LAST(list);
    list->count--;
  }
  matrix->literal_count -= literals->count;
  matrix->changes++;
  region_release(matrix->region, literals->items);
  matrix->clauses.items[clause] = (MatrixClause){.is_removed = true};
  poll_limits(matrix);
}

void matrix_append_others(Matrix *matrix, Ints *target, uint32_t clause, int variable) {
  const Ints *literals = matrix_literals(matrix, clause);
  for (size_t i = 0; i < literals->count; i++)
    if (abs(literals->items[i]) != variable)
      PUSH(matrix->region, target, literals->items[i]);
}

void matrix_strengthen(Matrix *matrix, uint32_t clause, int literal) {
  Ints rest = {0};
  matrix_append_others(matrix, &rest, clause, abs(literal));
  matrix_remove(matrix, clause);
  matrix_add(matrix, &rest);
  region_release(matrix->region, rest.items);
}

/* Removes `target` if it has all literals of `clause`, and shortens it if just one is negated. */
static void subsume_one(Matrix *matrix, uint32_t clause, uint32_t target) {
  const Ints *small = matrix_literals(matrix, clause);
  const Ints *large = matrix_literals(matrix, target);
  matrix->effort_left--;
  if (clause == target || small->count > large->count)
    return;
  int negated = 0;
  for (size_t i = 0; i < small->count; i++) {
    matrix->effort_left--;
    if (ints_contain(large, small->items[i]))
      continue;
    if (negated || !ints_contain(large, -small->items[i]))
      return;
    negated = -small->items[i];
  }
  if (negated)
    matrix_strengthen(matrix, target, negated);
  else
    matrix_remove(matrix, target);
}

void matrix_subsume(Matrix *matrix) {
  while (matrix->unchecked.count > 0 && matrix_is_worth_work(matrix)) {
    uint32_t clause = POP(&matrix->unchecked);
    if (matrix->clauses.items[clause].is_removed)
      continue;
    const Ints *literals = matrix_literals(matrix, clause);
    int rarest = literals->items[0];
    for (size_t i = 1; i < literals->count; i++)
      if (matrix_frequency(matrix, literals->items[i]) < matrix_frequency(matrix, rarest))
        rarest = literals->items[i];
    for (int sign = -1; sign <= 1; sign += 2) {
      const Words *targets = matrix_with(matrix, sign * rarest);
      for (size_t i = targets->count; i-- > 0;)
        subsume_one(matrix, clause, targets->items[i]);
    }
  }
}
