/* What is true of small clause sets, found by trying every assignment, and clause sets to try. */
#ifndef TESTS_SUPPORT_ORACLE_H
#define TESTS_SUPPORT_ORACLE_H

#include "base/random.h"
#include "cnf/cnf.h"

/* Literals written in place, as two arguments: cnf_add(region, cnf, INTS(1, -2)). */
#define INTS(...) (const int[]){__VA_ARGS__}, (sizeof((const int[]){__VA_ARGS__}) / sizeof(int))

/* Up to so many, brute force is quick enough to run on every answer. */
enum {
  FEW_VARIABLES = 12
};

bool oracle_contains(Literals literals, int literal);

/* Bit v - 1 of a row is the value of variable v. */
bool row_has(uint32_t row, int literal);
bool oracle_is_model(const Cnf *cnf, uint32_t row);

/* Whether the clauses have a model with these literals. For up to 20 variables. */
bool oracle_satisfiable(const Cnf *cnf, Literals units);

/* Appends each literal as a clause of its own. */
void oracle_add_units(Region *region, Cnf *cnf, Literals units);

int sample_literal(Random *random, int variable_count);

/* Mostly two or three literals, but also units, repeats, tautologies and, seldom, none. */
Ints sample_clause(Region *region, Random *random, int variable_count);

/* Appends clauses of three random literals. About 4.26 for each variable are the hardest. */
void sample_3sat(Region *region, Random *random, int variable_count, size_t count, Cnf *cnf);

/* Each of `holes` + 1 pigeons sits in a hole of its own: unsatisfiable, and hard for resolution. */
Cnf sample_pigeonhole(Region *region, int holes);

#endif
