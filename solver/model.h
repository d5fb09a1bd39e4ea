/* The kept model, and its repair.
 *
 * The "draft" is the kept model with the trail laid over it. Each long original clause lies in the
 * list of one of its literals, its support. Only a clause whose support is false in the draft can
 * be broken, so a question visits only the lists of the values that it changes. Propagation looks
 * after the binary clauses. Once no clause is broken, the draft is a model. */
#ifndef SOLVER_MODEL_H
#define SOLVER_MODEL_H

#include "solver/state.h"

static inline bool draft_holds(const Solver *solver, Lit lit) {
  return solver->values[lit] + solver->model.holds[lit] > 0;
}

/* Take note of a new original clause. */
void model_add(Solver *solver, Attachment clause);
void model_add_dormant(Solver *solver, uint32_t index);

/* Takes the clause that model_broken_clause has just found off its list. */
void model_drop_broken(Solver *solver);

/* Drops the notes on binary clauses that an undo has removed. */
void model_forget_pairs(Solver *solver);

/* Takes the arena's clauses off the lists, before they move and are added again. */
void model_forget_supports(Solver *solver);

/* To be called before the trail is cut to this size. */
void model_cut_trail(Solver *solver, uint32_t size);

/* Finds a clause that the draft falsifies. Its size is 0 if there is none. */
Premise model_broken_clause(Solver *solver);

/* Makes the draft the kept model. */
void model_keep(Solver *solver);

#endif
