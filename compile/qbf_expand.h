/* Removing a universal variable by copying the clauses that depend on it (Biere, 2004). */
#ifndef COMPILE_QBF_EXPAND_H
#define COMPILE_QBF_EXPAND_H

#include "compile/qbf_matrix.h"

/* The most frequent variable of the innermost universal block, or 0. It is never an outer one. */
int matrix_choose_universal(const Matrix *matrix);

/* The variable must be of the innermost universal block. */
void matrix_expand(Matrix *matrix, int universal);

#endif
