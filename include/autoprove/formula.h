/* Propositional formulas over names: immutable, shared, and simplified as they are built.
 *
 * A formula is a small number that means something in its store only, and lives as long as the
 * store. A call that makes a formula returns AP_NO_FORMULA if it fails, and so does every call that
 * is given AP_NO_FORMULA. So calls can be nested and the result checked once. A failed call leaves
 * the store usable. A store serves one thread at a time. doc/formulas.md has the syntax. */
#ifndef AUTOPROVE_FORMULA_H
#define AUTOPROVE_FORMULA_H

#include <autoprove/solver.h>

#ifdef __cplusplus
extern "C" {
#endif

typedef struct ap_formula_store ap_formula_store;
typedef uint32_t ap_formula;

#define AP_FALSE ((ap_formula)0)
#define AP_TRUE ((ap_formula)1)
#define AP_NO_FORMULA ((ap_formula)0xffffffffU)

typedef enum ap_comparison {
  AP_LESS,
  AP_AT_MOST,
  AP_EXACTLY,
  AP_AT_LEAST,
  AP_GREATER
} ap_comparison;

/* In every mode, the models of the clauses without their helpers are those of the formula. */
typedef enum ap_cnf_mode {
  AP_CNF_AUTO,         /* Distributes what stays small, and is AP_CNF_PG for the rest. */
  AP_CNF_AUTO_DEFINED, /* The same with AP_CNF_TSEITIN for the rest, so it keeps the count. */
  AP_CNF_DISTRIBUTIVE, /* No helpers. Fails with AP_ERROR_INPUT past a size limit. */
  AP_CNF_TSEITIN,      /* Each helper is a function of the names, so it keeps the count. */
  AP_CNF_PG            /* Plaisted-Greenbaum: helpers have only the directions that are needed. */
} ap_cnf_mode;

/* Returns NULL if memory is short. */
AP_API ap_formula_store *ap_formula_store_new(void);
AP_API void ap_formula_store_free(ap_formula_store *store);

/* Puts the store under the context's limits, and its error messages there. The context must live
 * until the store is freed or given another one, which may be NULL. */
AP_API void ap_formula_store_set_context(ap_formula_store *store, ap_context *context);

/* The status of the last call that failed, or AP_OK if none has. */
AP_API ap_status ap_formula_store_status(const ap_formula_store *store);

/* Names are numbered from 1 in the order of their first use. A literal is such a number, or its
 * negative. Finding gives 0 for an unknown name, and an unknown number has the name NULL. A name's
 * text is valid until the store gets another name. */
AP_API int ap_formula_store_variable_count(const ap_formula_store *store);
AP_API int ap_formula_store_find(const ap_formula_store *store, const char *name);
AP_API const char *ap_formula_store_name(const ap_formula_store *store, int variable);

/* A name is any text that is not empty and has no line end. */
AP_API ap_formula ap_formula_variable(ap_formula_store *store, const char *name);
AP_API ap_formula ap_formula_not(ap_formula_store *store, ap_formula formula);
AP_API ap_formula ap_formula_and(ap_formula_store *store, const ap_formula *operands, size_t count);
AP_API ap_formula ap_formula_or(ap_formula_store *store, const ap_formula *operands, size_t count);
AP_API ap_formula ap_formula_implies(ap_formula_store *store, ap_formula left, ap_formula right);
AP_API ap_formula ap_formula_iff(ap_formula_store *store, ap_formula left, ap_formula right);

/* Compares the summed weights of the true operands with `bound`. Without weights, each is 1. */
AP_API ap_formula ap_formula_sum(ap_formula_store *store, const ap_formula *operands,
                                 const int64_t *weights, size_t count, ap_comparison comparison,
                                 int64_t bound);

/* New names join the store, also those before an error. A wildcard covers the names that the store
 * has at that point. Messages point into a file called "formula". */
AP_API ap_formula ap_formula_parse(ap_formula_store *store, const char *text);

/* Text that parses back to the formula, valid until the next print. NULL on failure. */
AP_API const char *ap_formula_print(ap_formula_store *store, ap_formula formula);

/* The formula's variables in ascending order, valid until the next call of this function. */
AP_API ap_status ap_formula_variables(ap_formula_store *store, ap_formula formula,
                                      const int **variables, size_t *count);

/* The value where these literals hold and all other variables are false. */
AP_API ap_status ap_formula_evaluate(ap_formula_store *store, ap_formula formula,
                                     const int *literals, size_t count, bool *value);

/* What is left of the formula where these literals hold. */
AP_API ap_formula ap_formula_restrict(ap_formula_store *store, ap_formula formula,
                                      const int *literals, size_t count);

/* Replaces variables[i] by replacements[i], for all i at once. */
AP_API ap_formula ap_formula_substitute(ap_formula_store *store, ap_formula formula,
                                        const int *variables, const ap_formula *replacements,
                                        size_t count);

/* Equivalent formulas of `&`, `|` and literals. The DNF fails past a size limit. */
AP_API ap_formula ap_formula_nnf(ap_formula_store *store, ap_formula formula);
AP_API ap_formula ap_formula_dnf(ap_formula_store *store, ap_formula formula);

/* Clauses as `count` numbers, with a 0 after each clause, valid until the next call of this
 * function. The variables above the store's, up to `variable_count`, are helpers. */
AP_API ap_status ap_formula_cnf(ap_formula_store *store, ap_formula formula, ap_cnf_mode mode,
                                const int **literals, size_t *count, int *variable_count);

/* Whether every model of `premise` is one of `conclusion`, and whether two have the same models. */
AP_API ap_status ap_formula_entails(ap_formula_store *store, ap_formula premise,
                                    ap_formula conclusion, bool *answer);
AP_API ap_status ap_formula_equivalent(ap_formula_store *store, ap_formula left, ap_formula right,
                                       bool *answer);

/* Adds the formula's clauses to a solver. Below a mark, undo takes them back with their helpers.
 * Names get the solver's odd variables and helpers get unused even ones, so the two never meet,
 * whenever a name is added. All formulas of a solver must come from one store, and its other
 * clauses must take their literals from ap_solver_literal. If the solver fails, it may hold some of
 * the clauses. */
AP_API ap_status ap_solver_add_formula(ap_solver *solver, ap_formula_store *store,
                                       ap_formula formula, ap_cnf_mode mode);

/* The solver's literal for a literal of the store, or 0 if the store has no such variable. It
 * serves in assumptions and clauses, and for ap_solver_value. */
AP_API int ap_solver_literal(const ap_formula_store *store, int literal);

/* After AP_SAT: the value of a name, or of any other formula, in the solver's model. */
AP_API ap_status ap_solver_evaluate(const ap_solver *solver, ap_formula_store *store,
                                    ap_formula formula, bool *value);

#ifdef __cplusplus
}
#endif
#endif
