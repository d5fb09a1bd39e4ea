/* The models of a list of clauses, told apart by some of its variables. */
#ifndef COMPILE_ENUMERATE_H
#define COMPILE_ENUMERATE_H

#include "cnf/cnf.h"
#include "compile/load.h"

/* Gets literals in the order of the variables. Returns whether to go on. */
typedef bool (*TakeCube)(void *data, Literals cube);

/* Hands over each assignment of the variables that extends to a model, once. It adds no clause, so
 * memory does not grow with their number. */
void enumerate_models(Region *region, Solver *solver, const Ints *variables, TakeCube take,
                      void *data);

/* Hands over prime implicants of `root` until they cover all its models. The clauses must only
 * define `root` and their other variables as functions of `variables`. */
void enumerate_implicants(Region *region, const Cnf *definitions, int root, const Ints *variables,
                          TakeCube take, void *data);

#endif
