/* Quantified clauses against the definition, which tries both values of each variable. */
#include "compile/qbf_game.h"
#include "compile/qbf_negate.h"
#include "compile/qbf_simplify.h"
#include "compile/qbf_solver.h"
#include "tests/support/oracle.h"
#include "tests/support/test.h"

#include <stdlib.h>

/* The variables from `variable` on are still open. Depths ascend with the variables. */
static bool is_true_from(const Qbf *qbf, int variable, uint32_t row) {
  if (variable > qbf->matrix.variable_count)
    return oracle_is_model(&qbf->matrix, row);
  bool without = is_true_from(qbf, variable + 1, row);
  if (without != depth_is_universal(qbf->depths.items[variable]))
    return without;
  return is_true_from(qbf, variable + 1, row | 1U << (variable - 1));
}

static Qbf random_qbf(Region *region, Random *random) {
  int count = 1 + (int)random_below(random, FEW_VARIABLES);
  Qbf qbf = {.matrix.variable_count = count};
  EXTEND(region, &qbf.depths, (size_t)count + 1);
  uint32_t depth = random_below(random, 2);
  for (int variable = 1; variable <= count; variable++) {
    qbf.depths.items[variable] = depth;
    if (depth == qbf.depths.items[1])
      PUSH(region, &qbf.outer, variable);
    depth += random_below(random, depth_is_universal(depth) ? 2 : 3) == 0;
  }
  for (uint32_t left = random_below(random, 4 * (uint32_t)count); left > 0; left--) {
    Ints clause = sample_clause(region, random, count);
    for (uint32_t more = random_below(random, 100) ? 2 : 0; more > 0; more--)
      PUSH(region, &clause, sample_literal(random, count));
    cnf_add(region, &qbf.matrix, clause.items, clause.count);
  }
  return qbf;
}

/* Starts with too little effort, so that games are also interrupted and taken up again. */
static bool play_out(Game *game, Literals fixed) {
  ap_status verdict = AP_UNKNOWN;
  for (int64_t effort = 1; verdict == AP_UNKNOWN; effort *= 8)
    verdict = game_play(game, fixed, effort);
  return verdict == AP_SAT;
}

static void judge_game(Region *region, Random *random, const Qbf *qbf, const Qbf *played) {
  Game *game = game_new(region, played);
  bool is_true = is_true_from(qbf, 1, 0);
  int first_inner = (int)qbf->outer.count + 1;
  EXPECT(play_out(game, (Literals){0}) == is_true, "wrong verdict");
  if (is_true != depth_is_universal(qbf->depths.items[1])) {
    uint32_t row = 0;
    for (int variable = 1; variable < first_inner; variable++)
      row |= (uint32_t)(game_winning_literal(game, variable) > 0) << (variable - 1);
    EXPECT(is_true_from(qbf, first_inner, row) == is_true, "the values do not win");
  }
  for (int round = 0; round < 3; round++) {
    uint32_t row = random_below(random, 1U << qbf->outer.count);
    Ints fixed = {0};
    for (int variable = 1; variable < first_inner; variable++)
      PUSH(region, &fixed, row_has(row, variable) ? variable : -variable);
    EXPECT(play_out(game, LITERALS_OF(&fixed)) == is_true_from(qbf, first_inner, row),
           "wrong verdict for fixed values");
  }
}

TEST(games_agree_with_the_definition_before_and_after_simplifying) {
  Random random = {5};
  for (int round = test_rounds(4000); round > 0; round--) {
    Region *scratch = region_child(region);
    Qbf qbf = random_qbf(scratch, &random);
    Qbf simplified = qbf_simplify(scratch, &qbf);
    judge_game(scratch, &random, &qbf, &qbf);
    judge_game(scratch, &random, &qbf, &simplified);
    region_free(scratch);
  }
}

/* Appends innermost variables that are an `and`, an `or` or an `xor` of earlier ones. */
static void add_gates(Region *region, Random *random, Qbf *qbf) {
  uint32_t depth = depth_for(LAST(&qbf->depths) + (LAST(&qbf->depths) == 0), false);
  Cnf *cnf = &qbf->matrix;
  cnf_truncate(cnf, cnf_count(cnf) / 2);
  for (int left = 3; left > 0; left--) {
    int first = sample_literal(random, cnf->variable_count);
    int second = sample_literal(random, cnf->variable_count);
    int output = cnf_new_variable(region, cnf) * (random_below(random, 2) ? 1 : -1);
    PUSH(region, &qbf->depths, depth);
    cnf_add(region, cnf, INTS(output, -first, -second));
    if (random_below(random, 2)) {
      cnf_add(region, cnf, INTS(-output, first));
      cnf_add(region, cnf, INTS(second, -output));
    } else {
      cnf_add(region, cnf, INTS(output, first, second));
      cnf_add(region, cnf, INTS(-output, -first, second));
      cnf_add(region, cnf, INTS(-output, first, -second));
    }
    if (random_below(random, 4) == 0)
      cnf_truncate(cnf, cnf_count(cnf) - 1);
  }
  Ints constraint = sample_clause(region, random, cnf->variable_count);
  PUSH(region, &constraint, cnf->variable_count);
  cnf_add(region, cnf, constraint.items, constraint.count);
}

TEST(a_negation_by_gates_has_the_opposite_truth) {
  Random random = {7};
  int negated = 0;
  for (int round = 1 + test_rounds(2000); round > 0; round--) {
    Region *scratch = region_child(region);
    Qbf qbf = random_qbf(scratch, &random);
    add_gates(scratch, &random, &qbf);
    const Qbf *negation = qbf_negate(scratch, &qbf);
    if (negation) {
      negated++;
      EXPECT(play_out(game_new(scratch, negation), (Literals){0}) != is_true_from(&qbf, 1, 0),
             "the negation has the same truth");
    }
    region_free(scratch);
  }
  ck_assert_int_gt(negated, 0);
}

/* For all x there is a y that equals it, for 60 such pairs after the outer variables. A game needs
 * a move for each of the 2^60 challenges, unless the clauses are simplified. */
static Qbf copying_after(Region *region, int outer_count) {
  int width = 60;
  Qbf qbf = {0};
  EXTEND(region, &qbf.depths, (size_t)outer_count + 2 * (size_t)width + 1);
  for (int variable = 1; variable <= outer_count; variable++)
    PUSH(region, &qbf.outer, variable);
  for (int variable = outer_count + 1; variable <= outer_count + width; variable++) {
    qbf.depths.items[variable] = 1;
    qbf.depths.items[width + variable] = 2;
    cnf_add(region, &qbf.matrix, INTS(variable, -width - variable));
    cnf_add(region, &qbf.matrix, INTS(-variable, width + variable));
  }
  return qbf;
}

TEST(the_solver_turns_to_simplified_clauses_where_the_game_is_hopeless) {
  Qbf qbf = copying_after(region, 0);
  ck_assert(qbf_is_true(qbf_solver_new(region, &qbf, NULL), (Literals){0}));
}

TEST(a_form_that_is_played_late_avoids_the_terms_that_were_excluded_before) {
  Qbf qbf = copying_after(region, 2);
  QbfSolver *solver = qbf_solver_new(region, &qbf, NULL);
  qbf_exclude(solver, (Literals){INTS(-1)});
  qbf_exclude(solver, (Literals){INTS(1, 2)});
  ck_assert(qbf_is_true(solver, (Literals){0}));
  Literals values = qbf_winning_values(solver);
  ck_assert(values.count == 2 && values.items[0] == 1 && values.items[1] == -2);
  qbf_exclude(solver, (Literals){INTS(-2)});
  ck_assert(!qbf_is_true(solver, (Literals){0}));
}
