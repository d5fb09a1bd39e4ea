/* One block of quantifiers as its player sees it, in a solver of its own (clausal abstraction; Rabe
 * and Tentrup, 2015; Janota and Marques-Silva, 2015). A stem favours the existential player if one
 * of its literals is true, and else the universal one. Of the moves before its own, a block knows
 * only which stems they have turned against it. */
#ifndef COMPILE_QBF_BLOCK_H
#define COMPILE_QBF_BLOCK_H

#include "compile/qbf_stems.h"
#include "formula/memo.h"
#include "solver/solver.h"

/* What all blocks share. Variables are numbered from the outside in. */
typedef struct Board {
  Region *region;
  Stems stems;
  bool *values; /* by variable, as last played */
  Ints clause;  /* work space */
  int64_t effort_left;
} Board;

/* A solver's variable that is assumed false while an outer stem is against the player. */
typedef struct Input {
  uint32_t stem;
  int variable;
} Input;

typedef struct Block {
  Board *board;
  bool is_universal;
  int offset; /* the number of variables before this block; the solver counts from there */
  int size;
  Words due; /* the clauses that no later block can satisfy */

  Solver *solver;
  int solver_variables;
  VECTOR(Input) inputs; /* by ascending variable */
  Memo goals;           /* by stem */
  Ints assumptions;
  uint64_t charged_ticks;
} Block;

Block block_new(Board *board, bool is_universal, int offset, int size);

/* The solver's literal for one of the block's own. */
int block_literal(const Block *block, int literal);

/* An existential block takes on a clause. */
void block_require(Block *block, uint32_t stem);

/* Chooses values that avoid all known losses, with the solver's literals in `fixed`. If there are
 * none, returns AP_UNSAT and makes `reason` the outer stems that are to blame. Gives up with
 * AP_UNKNOWN when the board's effort is spent. */
ap_status block_move(Block *block, Literals fixed, Words *reason);

/* The player loses whenever all these stems are against it after its move. */
void block_learn(Block *block, const Words *reason);

/* The player has won by the stems in `reason`. Leaves what that needs of the moves before. */
void block_pass_on(Block *block, Words *reason);

/* An existential block learns that it must have an answer to this move of the next block, from the
 * last one. It gets the clauses of that answer, with variables of its own (Tentrup, 2017). Returns
 * the size of that copy: the number of its clauses or of its variables, whichever is larger. */
size_t block_expand(Block *block, const Block *next, const Block *last);

#endif
