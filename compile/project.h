/* Existential quantifier elimination, in the six ways of Zengler's section 2.6.1. */
#ifndef COMPILE_PROJECT_H
#define COMPILE_PROJECT_H

#include "cnf/cnf.h"
#include "formula/store.h"

/* Past this many literals in its cubes or clauses, a method fails with AP_ERROR_INPUT. */
enum {
  PROJECT_MAX_LITERALS = 10000000
};

/* "Some values of the variables that are not kept satisfy the clauses." No clause has a variable
 * twice. */
typedef struct Existential {
  Cnf cnf;
  const bool *kept; /* by variable */
  const int *outer; /* by variable: its number in the result; NULL for the same */
} Existential;

/* The result: a conjunction of clauses and formulas over kept and defined variables. The variable
 * count of `clauses` is that of the input, and the defined variables come next. */
typedef struct Equivalent {
  Region *region;
  FormulaStore *store;
  size_t cache_bytes; /* for compiling */
  Cnf clauses;
  Formulas formulas;
  Formulas definitions; /* what each defined variable stands for; none depends on itself */
} Equivalent;

/* Each adds its conjuncts to the result. */
typedef void (*ProjectMethod)(const Existential *input, Equivalent *result);

void project_by_models(const Existential *input, Equivalent *result);       /* MEP: one DNF */
void project_by_implicants(const Existential *input, Equivalent *result);   /* MEPI: clauses */
void project_by_distribution(const Existential *input, Equivalent *result); /* CD: clauses */
void project_by_substitution(const Existential *input, Equivalent *result); /* SUSI: formulas */
void project_by_dnnf(const Existential *input, Equivalent *result);         /* one DNNF */
void project_by_sequents(const Existential *input, Equivalent *result);     /* DDS: clauses */
void project_automatically(const Existential *input, Equivalent *result);

/* Clause distribution that leaves a variable in if it has more than `most_pairs` pairs of clauses,
 * or would add more than `most_growth` clauses, or once `most_ticks` are spent. */
typedef struct DistributionBounds {
  uint64_t most_pairs;
  size_t most_growth;
  uint64_t most_ticks;
} DistributionBounds;

Cnf distribute_within(Region *region, const Existential *input, DistributionBounds bounds);

/* Substitution that adds nothing and returns false if it has to build more operands. */
bool substitute_within(const Existential *input, Equivalent *result, size_t most_operands);

/* Applies the method to each island: clauses that hang together by variables that are not kept
 * (Lemma 2.2), with those clauses that have only their kept variables. The rest is copied. */
void project_islands(const Existential *input, Equivalent *result, ProjectMethod method);

static inline int existential_outer(const Existential *input, int literal) {
  if (!input->outer)
    return literal;
  return literal < 0 ? -input->outer[-literal] : input->outer[literal];
}

/* The conjunction or disjunction of the input's literals, in the result's numbers. */
Formula existential_junction(const Existential *input, FormulaStore *store, NodeKind kind,
                             Literals literals);

Ints existential_kept(Region *region, const Existential *input);
bool existential_keeps_all(const Existential *input, Literals clause);

/* Fails if the count is above PROJECT_MAX_LITERALS. */
void project_check_size(Region *region, size_t literal_count);

Equivalent equivalent_new(Region *region, int variable_count, size_t cache_bytes);

/* Adds the clauses from `first` on that have only kept variables. They are in the input's numbers.
 */
void equivalent_add_kept(Equivalent *result, const Existential *input, const Cnf *clauses,
                         size_t first);

/* Adds each conjunct of the formula by itself. */
void equivalent_add_formula(Equivalent *result, Formula formula);

/* A new variable that stands for the formula. */
Formula equivalent_define(Equivalent *result, Formula formula);

static inline int equivalent_defined_variable(const Equivalent *result, size_t index) {
  return result->clauses.variable_count + 1 + (int)index;
}

/* Defines a variable for each larger part that occurs twice, so that the text of the result is
 * linear in its nodes. */
void equivalent_name_shared(Equivalent *result);

/* One of the result's clauses as a formula. */
Formula equivalent_clause(const Equivalent *result, size_t index);

/* Clauses in which all variables above the input's are functions of the kept ones. Without `root`
 * they say that the result holds. With it they only define that literal as the result. */
Cnf equivalent_as_cnf(Region *region, const Equivalent *result, int *root);

#endif
