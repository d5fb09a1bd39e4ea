/* An incremental SAT solver with mark and undo, and a proof log that survives undo.
 *
 * Literals are DIMACS integers: variable 7 is 7 when true and -7 when false. A variable exists from
 * its first use. After AP_ERROR_MEMORY every call but ap_solver_free returns that status again. */
#ifndef AUTOPROVE_SOLVER_H
#define AUTOPROVE_SOLVER_H

#include <autoprove/context.h>
#include <autoprove/proof.h>

#ifdef __cplusplus
extern "C" {
#endif

/* The largest variable, in a solver and in a file. */
#define AP_MAX_VARIABLE 100000000

typedef struct ap_solver ap_solver;

/* Returns NULL if memory is short. */
AP_API ap_solver *ap_solver_new(void);
AP_API void ap_solver_free(ap_solver *solver);

/* Puts the solver under the context's limits, and its error messages there. The context must live
 * until the solver is freed or given another one, which may be NULL. */
AP_API void ap_solver_set_context(ap_solver *solver, ap_context *context);

/* Changes a parameter of the search. doc/library.md lists them. None changes a verdict. An unknown
 * name or a value out of range gives AP_ERROR_USAGE. */
AP_API ap_status ap_solver_set(ap_solver *solver, const char *parameter, uint64_t value);

/* Turns the proof log on. Needs a solver that holds no clause. */
AP_API ap_status ap_solver_trace(ap_solver *solver);

/* Adds a clause. Clauses are numbered from 1 in the order added, counting those not undone,
 * tautologies and repeats included. */
AP_API ap_status ap_solver_add(ap_solver *solver, const int *literals, size_t count);

/* Undo takes back the clauses and variables that came since the last open mark, and closes that
 * mark. It keeps what was learned from older clauses. Without a mark it is AP_ERROR_USAGE. */
AP_API ap_status ap_solver_mark(ap_solver *solver);
AP_API ap_status ap_solver_undo(ap_solver *solver);

/* The largest variable in use. */
AP_API int ap_solver_variable_count(const ap_solver *solver);

/* Returns AP_SAT, AP_UNSAT, or AP_UNKNOWN at a limit, after which the solver works as before. The
 * assumptions hold for this call only. Its results below stay valid until the next add, mark, undo
 * or solve. */
AP_API ap_status ap_solver_solve(ap_solver *solver, const int *assumptions, size_t count);

/* After AP_SAT: `literal` if it is true in the model, else `-literal`. In any other state: 0. */
AP_API int ap_solver_value(const ap_solver *solver, int literal);

/* After AP_UNSAT: those assumptions that the refutation used. */
AP_API ap_status ap_solver_failed(ap_solver *solver, const int **assumptions, size_t *count);

/* After AP_UNSAT, with the log on: the ascending numbers of clauses that are unsatisfiable together
 * with the assumptions. The set need not be minimal. */
AP_API ap_status ap_solver_core(ap_solver *solver, const size_t **clauses, size_t *count);

/* After AP_UNSAT, with the log on: the refutation as steps, as text LRAT, or in any format. The
 * assumptions are unit clauses, numbered in order after the last clause. */
AP_API ap_status ap_solver_proof(ap_solver *solver, const ap_proof **proof);
AP_API ap_status ap_solver_write_proof(ap_solver *solver, FILE *file);
AP_API ap_status ap_solver_write_proof_as(ap_solver *solver, FILE *file, ap_proof_format format);

/* One of the counters that ap_counter_name lists, for this solver alone. */
AP_API uint64_t ap_solver_counter(const ap_solver *solver, const char *name);

#ifdef __cplusplus
}
#endif
#endif
