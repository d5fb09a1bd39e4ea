/* Deciding a quantified formula as a game: block by block, one player chooses the existential
 * variables to satisfy all clauses, and the other the universal ones to falsify one. */
#ifndef COMPILE_QBF_GAME_H
#define COMPILE_QBF_GAME_H

#include "cnf/qbf.h"

#include <autoprove/status.h>

typedef struct Game Game;

Game *game_new(Region *region, const Qbf *qbf);

/* AP_SAT if the formula is true with these literals of outer variables, AP_UNSAT if it is false,
 * and AP_UNKNOWN after about so many ticks. What is learned stays. */
ap_status game_play(Game *game, Literals fixed, int64_t effort);

/* After the outer variables' player has won: the variable or its negation, as it was played. */
int game_winning_literal(const Game *game, int variable);

/* Forbids the outer variables' player to choose all of these literals together. */
void game_forbid(Game *game, Literals literals);

#endif
