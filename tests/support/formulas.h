/* Random formulas and truth tables over the six variables `a` to `f`, which are 1 to 6.
 *
 * A truth table is one word. Bit r is the value in row r, where variable v has bit v - 1 of r. The
 * tables here are worked out without the library, so they can judge it. */
#ifndef TESTS_SUPPORT_FORMULAS_H
#define TESTS_SUPPORT_FORMULAS_H

#include "base/random.h"
#include "cnf/cnf.h"
#include "formula/store.h"

enum {
  TABLE_VARIABLES = 6,
  TABLE_ROWS = 64
};

typedef uint64_t TruthTable;

#define ALL_ROWS (~(TruthTable)0)

typedef struct RandomFormula {
  const char *text; /* in the rule syntax, with every bracket */
  TruthTable table;
} RandomFormula;

/* Has all operators, with constants, repeats and negative weights. */
RandomFormula random_formula(Region *region, Random *random, int depth);

/* A conjunction of so many random choices, which it stores. None is a conjunction to a reader. */
const char *random_query(Region *region, Random *random, RandomFormula *choices, size_t count);

TruthTable table_of_literal(int literal);

/* The rows in which some value of the variable makes the table true. */
TruthTable table_exists(TruthTable table, int variable);

/* By the library's evaluation. */
TruthTable table_of_formula(const FormulaStore *store, Formula formula);

/* The rows that some values of the variables above the six extend to a model. `is_unique`, unless
 * NULL, tells whether each of those rows has just one extension. */
TruthTable table_of_cnf(Region *region, const Cnf *cnf, bool *is_unique);

/* How many models have these literals, up to `most`. Plain DPLL. */
size_t count_extensions(Region *region, const Cnf *cnf, Literals given, size_t most);

/* In these two, a name is one letter, from `a` for variable 1. any("...") is unknown. */
Formula parse_letters(FormulaStore *store, const char *text);
const char *print_letters(const FormulaStore *store, Formula formula);

#endif
