/* The clauses of one block's solver, and its moves. */
#include "compile/qbf_block.h"

#include <stdlib.h>

enum {
  TICKS_PER_CONFLICT = 256 /* a guess, to turn effort into the limit that a solver takes */
};

Block block_new(Board *board, bool is_universal, int offset, int size) {
  Block block = {.board = board,
                 .is_universal = is_universal,
                 .offset = offset,
                 .size = size,
                 .solver = solver_new(board->region),
                 .solver_variables = size,
                 .goals.region = board->region};
  solver_declare(block.solver, size);
  return block;
}

int block_literal(const Block *block, int literal) {
  return literal < 0 ? literal + block->offset : literal - block->offset;
}

/* The stem without the literals of this block and later ones. */
static uint32_t outer_part(const Block *block, uint32_t stem) {
  const Stem *stems = block->board->stems.items;
  while (abs(stems[stem].literal) > block->offset)
    stem = stems[stem].rest;
  return stem;
}

/* Whether a literal is true before the stem has shrunk to `end`. */
static bool is_satisfied(const Board *board, uint32_t stem, uint32_t end) {
  for (; stem != end; stem = board->stems.items[stem].rest) {
    int literal = board->stems.items[stem].literal;
    if (board->values[abs(literal)] == (literal > 0))
      return true;
  }
  return false;
}

static int input_for(Block *block, uint32_t stem) {
  const uint64_t *known = memo_add(&block->goals, stem, (uint64_t)block->solver_variables + 1);
  if (known)
    return (int)*known;
  PUSH(block->board->region, &block->inputs, (Input){stem, ++block->solver_variables});
  return block->solver_variables;
}

/* Appends literals of which one, or for the universal player all, make the stem favourable. */
static void append_parts(Block *block, uint32_t stem, Ints *parts) {
  Board *board = block->board;
  uint32_t outer = outer_part(block, stem);
  for (; stem != outer; stem = board->stems.items[stem].rest) {
    int literal = block_literal(block, board->stems.items[stem].literal);
    PUSH(board->region, parts, block->is_universal ? -literal : literal);
  }
  if (outer) {
    int input = input_for(block, outer);
    PUSH(board->region, parts, input);
  }
}

void block_require(Block *block, uint32_t stem) {
  Ints *clause = &block->board->clause;
  clause->count = 0;
  append_parts(block, stem, clause);
  solver_add(block->solver, clause->items, clause->count);
  PUSH(block->board->region, &block->due, stem);
}

/* Appends a literal that implies that the stem is favourable. Nothing can satisfy an empty stem, so
 * that is never held against the universal player. */
static void append_goal(Block *block, uint32_t stem, Ints *clause) {
  Region *region = block->board->region;
  size_t start = clause->count;
  append_parts(block, stem, clause);
  if (clause->count <= start + 1)
    return;
  const uint64_t *known = memo_add(&block->goals, stem, (uint64_t)block->solver_variables + 1);
  int goal = known ? (int)*known : ++block->solver_variables;
  if (!known && block->is_universal) {
    for (size_t i = start; i < clause->count; i++)
      solver_add(block->solver, (const int[]){-goal, clause->items[i]}, 2);
  } else if (!known) {
    PUSH(region, clause, -goal);
    solver_add(block->solver, clause->items + start, clause->count - start);
  }
  clause->count = start;
  PUSH(region, clause, goal);
}

void block_learn(Block *block, const Words *reason) {
  Ints *clause = &block->board->clause;
  clause->count = 0;
  for (size_t i = 0; i < reason->count; i++)
    append_goal(block, reason->items[i], clause);
  ints_sort_unique(clause);
  solver_add(block->solver, clause->items, clause->count);
}

static int compare_inputs(const void *left, const void *right) {
  return ((const Input *)left)->variable - ((const Input *)right)->variable;
}

static void blame_inputs(Block *block, Words *reason) {
  const Ints *failed = solver_failed(block->solver);
  reason->count = 0;
  for (size_t i = 0; i < failed->count && block->inputs.count > 0; i++) {
    Input key = {.variable = -failed->items[i]};
    const Input *input =
        bsearch(&key, block->inputs.items, block->inputs.count, sizeof key, compare_inputs);
    if (input)
      PUSH(block->board->region, reason, input->stem);
  }
}

static ap_status solve_within_effort(Block *block) {
  Board *board = block->board;
  if (board->effort_left <= 0)
    return AP_UNKNOWN;
  ap_status status =
      solver_solve_within(block->solver, block->assumptions.items, block->assumptions.count,
                          (uint64_t)board->effort_left / TICKS_PER_CONFLICT + 1);
  uint64_t ticks = solver_ticks(block->solver);
  board->effort_left -=
      (int64_t)(1 + ticks - block->charged_ticks + block->inputs.count + block->due.count);
  block->charged_ticks = ticks;
  return status;
}

ap_status block_move(Block *block, Literals fixed, Words *reason) {
  Board *board = block->board;
  Ints *assumptions = &block->assumptions;
  assumptions->count = 0;
  APPEND(board->region, assumptions, fixed.items, fixed.count);
  for (size_t i = 0; i < block->inputs.count; i++)
    if (is_satisfied(board, block->inputs.items[i].stem, 0) == block->is_universal)
      PUSH(board->region, assumptions, -block->inputs.items[i].variable);
  ap_status status = solve_within_effort(block);
  if (status == AP_UNSAT)
    blame_inputs(block, reason);
  if (status != AP_SAT)
    return status;
  for (int variable = 1; variable <= block->size; variable++)
    board->values[block->offset + variable] = solver_holds(block->solver, variable);
  return AP_SAT;
}

void block_pass_on(Block *block, Words *reason) {
  APPEND(block->board->region, reason, block->due.items, block->due.count);
  size_t kept = 0;
  for (size_t i = 0; i < reason->count; i++) {
    uint32_t outer = outer_part(block, reason->items[i]);
    if (outer && !is_satisfied(block->board, reason->items[i], outer))
      reason->items[kept++] = outer;
  }
  reason->count = kept;
}

size_t block_expand(Block *block, const Block *next, const Block *last) {
  Board *board = block->board;
  Ints *clause = &board->clause;
  int copies = block->solver_variables;
  block->solver_variables += last->size;
  size_t added = 0;
  for (size_t i = 0; i < last->due.count; i++) {
    uint32_t stem = last->due.items[i];
    uint32_t asked = outer_part(last, stem);
    uint32_t own = outer_part(next, asked);
    region_poll_step(board->region, i + 1);
    if (is_satisfied(board, asked, own))
      continue;
    clause->count = 0;
    for (; stem != asked; stem = board->stems.items[stem].rest) {
      int literal = block_literal(last, board->stems.items[stem].literal);
      PUSH(board->region, clause, literal < 0 ? literal - copies : literal + copies);
    }
    append_parts(block, own, clause);
    solver_add(block->solver, clause->items, clause->count);
    added++;
  }
  return MAX(added, (size_t)last->size);
}
