/* The clauses of a quantified formula while they are simplified. They stay free of repeats,
 * tautologies and universal literals that no existential one comes after. */
#ifndef COMPILE_QBF_MATRIX_H
#define COMPILE_QBF_MATRIX_H

#include "cnf/occurrences.h"
#include "cnf/qbf.h"

typedef struct MatrixClause {
  Ints literals; /* in ascending order */
  bool is_removed;
} MatrixClause;

typedef struct Matrix {
  Region *region;
  Words depths;
  Chars is_outer; /* by variable */
  VECTOR(MatrixClause) clauses;
  VECTOR(Words) occurrences; /* by literal_index; of the clauses that are not removed */
  Words unchecked;           /* clauses that may subsume others */
  size_t literal_count;
  size_t changes;
  int64_t effort_left;
  int64_t polled_effort; /* what was left when the limits were last polled */
  bool has_empty_clause;
} Matrix;

Matrix matrix_of(Region *region, const Qbf *qbf);

/* Sorts the literals. The clause is copied. */
void matrix_add(Matrix *matrix, Ints *literals);
void matrix_remove(Matrix *matrix, uint32_t clause);
void matrix_strengthen(Matrix *matrix, uint32_t clause, int literal);
int matrix_new_variable(Matrix *matrix, uint32_t depth);

/* Appends the clause's literals but that of the variable to a vector in the matrix's region. */
void matrix_append_others(Matrix *matrix, Ints *target, uint32_t clause, int variable);

/* Whether effort is left and the formula is still open. Also polls the limits. */
bool matrix_is_worth_work(Matrix *matrix);

/* Lets the unchecked clauses subsume and shorten others, which also propagates units. */
void matrix_subsume(Matrix *matrix);

static inline Words *matrix_with(const Matrix *matrix, int literal) {
  return &matrix->occurrences.items[literal_index(literal)];
}

static inline const Ints *matrix_literals(const Matrix *matrix, uint32_t clause) {
  return &matrix->clauses.items[clause].literals;
}

static inline uint32_t matrix_depth(const Matrix *matrix, int literal) {
  return matrix->depths.items[abs(literal)];
}

/* The clauses with the variable, in either sign. */
static inline size_t matrix_frequency(const Matrix *matrix, int literal) {
  return matrix_with(matrix, literal)->count + matrix_with(matrix, -literal)->count;
}

#endif
