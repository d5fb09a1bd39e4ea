/* The solver as the rest of the library uses it: in a region, failing as regions do.
 *
 * The calls mean what their namesakes in <autoprove/solver.h> mean, but trust their arguments. Of
 * the public calls, those that only read (ap_solver_value and the like) work on these solvers too.
 */
#ifndef SOLVER_SOLVER_H
#define SOLVER_SOLVER_H

#include "base/vector.h"

#include <autoprove/solver.h>

typedef ap_solver Solver;

/* The solver lives in a child of `region`, so it need not be freed by itself. */
Solver *solver_new(Region *region);
void solver_free(Solver *solver);

void solver_trace(Solver *solver);

/* Writes each step of the proof at once, and keeps none. Call it before the first clause, with the
 * number of clauses that will come. It rules out marks and assumptions. */
void solver_stream_proof(Solver *solver, FILE *file, ap_proof_format format, size_t clause_count);

/* Returns false for an unknown parameter or a value out of its range. */
bool solver_set(Solver *solver, const char *parameter, uint64_t value);

/* Makes sure that the variables up to this one exist. */
void solver_declare(Solver *solver, int variable);

/* Steers the first search toward this literal, and toward its variable the more, the higher the
 * weight, from 0 to 1. It never decides an answer. Call it before the first clause. */
void solver_prefer(Solver *solver, int literal, double weight);

void solver_add(Solver *solver, const int *literals, size_t count);

/* Adds clauses `first` up to `end` of a list in which clause i ends before literals[ends[i]]. Their
 * variables must be declared. This sizes the arrays once, so it is faster than single calls. */
void solver_add_list(Solver *solver, const int *literals, const uint32_t *ends, size_t first,
                     size_t end);

/* The same for the solver's first clauses, before any mark, from a list that outlives the solver.
 * Long clauses stay there until a search needs them. That saves time and memory where most never
 * take part in a conflict, but solver_propagate then misses what follows from those. */
void solver_borrow_list(Solver *solver, const int *literals, const uint32_t *ends, size_t count);

size_t solver_clause_count(const Solver *solver);

/* The effort so far: the counter "ticks", without a search for its name. */
uint64_t solver_ticks(const Solver *solver);

void solver_mark(Solver *solver);
void solver_undo(Solver *solver);

/* The assumptions that a call shares with the start of the last call's cost nothing, so put those
 * first that change least. */
ap_status solver_solve(Solver *solver, const int *assumptions, size_t count);

/* The same, but a limit raises AP_UNKNOWN. It returns that status only to give up, after this many
 * conflicts. */
ap_status solver_solve_within(Solver *solver, const int *assumptions, size_t count,
                              uint64_t conflicts);

/* The verdict of a call that is not allowed to give up. A limit raises AP_UNKNOWN. */
bool solver_satisfiable(Solver *solver, const int *assumptions, size_t count);

/* Only propagates the assumptions. Returns false if that refutes them, as after AP_UNSAT. Otherwise
 * solver_implies tells what followed, until the next call that changes the solver. */
bool solver_propagate(Solver *solver, const int *assumptions, size_t count);
bool solver_implies(const Solver *solver, int literal);

/* The same for all at once: 1, -1 or 0 for variable v at 2v, and for its negation at 2v + 1. */
const int8_t *solver_values(const Solver *solver);

/* Whether the literal is true in the last model found. That model stays readable after later
 * calls. Variables that came after it, or do not exist, are false. */
bool solver_holds(const Solver *solver, int literal);

/* After AP_SAT: the literals that are true now and were false in the model before. */
const Ints *solver_changes(const Solver *solver);

/* Empties that list. From then on, each model appends to it, until the next such call. */
void solver_gather_changes(Solver *solver);

/* After AP_UNSAT. The vectors and the proof are valid until the next call that changes the solver.
 * A core holds indices from 0, in ascending order. */
const Ints *solver_failed(Solver *solver);
const Sizes *solver_core(Solver *solver);
const ap_proof *solver_proof(Solver *solver);
void solver_write_proof(Solver *solver, FILE *file, ap_proof_format format);

#endif
