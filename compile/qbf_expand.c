/* Each deeper variable that depends on the universal one gets a twin. The old variables then answer
 * its being false, and the twins its being true. */
#include "compile/qbf_expand.h"

int matrix_choose_universal(const Matrix *matrix) {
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

void matrix_expand(Matrix *matrix, int universal) {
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
    matrix_append_others(matrix, &copy, clause, universal);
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
