/* The blocks move in turn until one has no move left. The reason for that travels outward past the
 * winner's block to the loser's block before, which learns from it and moves again. */
#include "compile/qbf_game.h"

#include "compile/qbf_block.h"

#include <stdlib.h>

/* The sizes of all expansions together. It bounds their memory. */
enum {
  MOST_EXPANDED = 2000000
};

/* The blocks alternate, and the last one is existential. */
struct Game {
  Board board;
  int *numbers; /* by the formula's variable: the board's, or 0 for one that does not matter */
  VECTOR(Block) blocks;
  Words reason;
  Ints own_literals;
  size_t expanded;
};

/* By depth: the variables that are outer or in a clause. */
static Ints *group_by_depth(Region *region, const Qbf *qbf, uint32_t *depth_count) {
  bool *matters = NEW_ARRAY(region, bool, qbf->depths.count);
  for (size_t i = 0; i < qbf->matrix.literals.count; i++)
    matters[abs(qbf->matrix.literals.items[i])] = true;
  for (size_t i = 0; i < qbf->outer.count; i++)
    matters[qbf->outer.items[i]] = true;
  *depth_count = 0;
  for (size_t variable = 1; variable < qbf->depths.count; variable++)
    *depth_count = MAX(*depth_count, qbf->depths.items[variable] + 1);
  Ints *groups = NEW_ARRAY(region, Ints, *depth_count);
  for (int variable = 1; variable <= qbf->matrix.variable_count; variable++)
    if (matters[variable])
      PUSH(region, &groups[qbf->depths.items[variable]], variable);
  return groups;
}

static void add_block(Game *game, bool is_universal, int end) {
  int offset = game->blocks.count ? LAST(&game->blocks).offset + LAST(&game->blocks).size : 0;
  Block block = block_new(&game->board, is_universal, offset, end - offset);
  PUSH(game->board.region, &game->blocks, block);
}

static void form_blocks(Game *game, Region *scratch, const Qbf *qbf) {
  uint32_t depth_count;
  const Ints *groups = group_by_depth(scratch, qbf, &depth_count);
  int numbered = 0;
  bool is_universal = false;
  for (uint32_t depth = 0; depth < depth_count; depth++) {
    if (groups[depth].count == 0)
      continue;
    if (numbered > 0 && depth_is_universal(depth) != is_universal)
      add_block(game, is_universal, numbered);
    is_universal = depth_is_universal(depth);
    for (size_t i = 0; i < groups[depth].count; i++)
      game->numbers[groups[depth].items[i]] = ++numbered;
  }
  add_block(game, is_universal, numbered);
  if (is_universal)
    add_block(game, false, numbered);
}

static int board_literal(const Game *game, int literal) {
  return literal < 0 ? -game->numbers[-literal] : game->numbers[literal];
}

/* The first existential block after which the stem has no more literals. */
static Block *block_due(const Game *game, uint32_t stem) {
  int variable = abs(game->board.stems.items[stem].literal);
  Block *block = game->blocks.items;
  for (size_t span = game->blocks.count; span > 1; span -= span / 2)
    if (block[span / 2].offset < variable)
      block += span / 2;
  return block->is_universal ? block + 1 : block;
}

Game *game_new(Region *region, const Qbf *qbf) {
  Game *game = NEW(region, Game);
  game->board = (Board){.region = region, .values = NEW_ARRAY(region, bool, qbf->depths.count)};
  game->numbers = NEW_ARRAY(region, int, qbf->depths.count);
  Region *scratch = region_child(region);
  form_blocks(game, scratch, qbf);
  Cnf renumbered = {.ends = qbf->matrix.ends};
  for (size_t i = 0; i < qbf->matrix.literals.count; i++)
    PUSH(scratch, &renumbered.literals, board_literal(game, qbf->matrix.literals.items[i]));
  Words clauses = {0};
  game->board.stems = stems_of(region, &renumbered, &clauses);
  for (size_t i = 0; i < clauses.count; i++) {
    region_poll_step(region, i);
    block_require(block_due(game, clauses.items[i]), clauses.items[i]);
  }
  region_release(region, clauses.items);
  region_free(scratch);
  return game;
}

/* In the terms of the first block's solver. Valid until the next call. */
static Literals first_block_literals(Game *game, Literals literals, int sign) {
  game->own_literals.count = 0;
  for (size_t i = 0; i < literals.count; i++)
    PUSH(game->board.region, &game->own_literals, sign * board_literal(game, literals.items[i]));
  return LITERALS_OF(&game->own_literals);
}

ap_status game_play(Game *game, Literals fixed, int64_t effort) {
  Literals first_move = first_block_literals(game, fixed, 1);
  Block *blocks = game->blocks.items;
  size_t count = game->blocks.count;
  game->board.effort_left = effort;
  for (size_t turn = 0;;) {
    region_poll(game->board.region);
    /* Past the last block, the universal player has lost for no further reason. */
    game->reason.count = 0;
    for (; turn < count; turn++) {
      Literals given = turn == 0 ? first_move : (Literals){0};
      ap_status status = block_move(&blocks[turn], given, &game->reason);
      if (status == AP_UNKNOWN)
        return status;
      if (status == AP_UNSAT)
        break;
    }
    /* A player without an earlier block to turn back to has lost for good. */
    if (turn < 2)
      return turn == count || blocks[turn].is_universal ? AP_SAT : AP_UNSAT;
    block_pass_on(&blocks[turn - 1], &game->reason);
    turn -= 2;
    block_learn(&blocks[turn], &game->reason);
    if (turn + 3 == count && game->expanded < MOST_EXPANDED)
      game->expanded += block_expand(&blocks[turn], &blocks[turn + 1], &blocks[turn + 2]);
  }
}

int game_winning_literal(const Game *game, int variable) {
  return game->board.values[game->numbers[variable]] ? variable : -variable;
}

void game_forbid(Game *game, Literals literals) {
  Literals clause = first_block_literals(game, literals, -1);
  solver_add(game->blocks.items[0].solver, clause.items, clause.count);
}
