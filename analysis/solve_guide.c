/* The best sample gives the phases. The more samples agree with it on a variable, the likelier that
 * variable is in the backbone, and the earlier it is decided. A sample that breaks no clause ends
 * the sampling, since the solver will then find that model without a conflict. */
#include "analysis/solve_guide.h"

#include "analysis/shrink.h"
#include "analysis/walksat.h"

enum {
  MOST_SAMPLES = 10,
  SEED = 1,

  /* For each sample. Large formulas get the upper bound, and a few visits to each literal. */
  TICKS_PER_LITERAL = 500,
  MOST_TICKS = 4000000,
  FEWEST_TICKS_PER_LITERAL = 10
};

typedef struct Votes {
  size_t sample_count;
  size_t *for_true; /* by variable */
  bool *best;
} Votes;

static Cnf clauses_to_sample(Region *region, const Prover *prover) {
  Cnf cnf = {0};
  clauses_append(region, &cnf, &prover->inquiry->product->cnf);
  clauses_append(region, &cnf, &prover->inquiry->assumed);
  for (size_t i = 0; i < prover->assumptions.count; i++)
    cnf_add(region, &cnf, &prover->assumptions.items[i], 1);
  return shrink_by_units(region, &cnf);
}

static Votes collect_votes(Region *region, const Cnf *cnf) {
  size_t places = (size_t)cnf->variable_count + 1;
  Votes votes = {.for_true = NEW_ARRAY(region, size_t, places),
                 .best = NEW_ARRAY(region, bool, places)};
  uint64_t size = cnf->literals.count;
  uint64_t ticks = MIN(size * TICKS_PER_LITERAL, MOST_TICKS + size * FEWEST_TICKS_PER_LITERAL);
  Walk *walk = walk_new(region, cnf, SEED);
  for (size_t fewest = SIZE_MAX; fewest > 0 && votes.sample_count < MOST_SAMPLES;) {
    Sample sample = walk_sample(walk, ticks);
    votes.sample_count++;
    for (size_t variable = 1; variable < places; variable++)
      votes.for_true[variable] += sample.values[variable];
    if (sample.broken_count < fewest) {
      fewest = sample.broken_count;
      memcpy(votes.best, sample.values, places * sizeof *votes.best);
    }
  }
  return votes;
}

static void steer(Solver *solver, const Votes *votes, int variable_count) {
  solver_declare(solver, variable_count);
  for (int variable = 1; variable <= variable_count; variable++) {
    double share = (double)votes->for_true[variable] / (double)votes->sample_count;
    double lead = votes->best[variable] ? 2 * share - 1 : 1 - 2 * share;
    solver_prefer(solver, votes->best[variable] ? variable : -variable, MAX(lead, 0));
  }
}

void guide_by_samples(const Prover *prover) {
  Region *scratch = region_child(prover->region);
  Cnf cnf = clauses_to_sample(scratch, prover);
  if (!shrink_refuted(&cnf)) {
    Votes votes = collect_votes(scratch, &cnf);
    steer(prover->solver, &votes, cnf.variable_count);
  }
  region_free(scratch);
}
