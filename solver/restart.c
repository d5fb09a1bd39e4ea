/* Two policies. Luby's sequence gives long runs, which find models. Restarting whenever recent
 * clauses have a worse glue than usual (Audemard and Simon, 2012) gives short ones, which refute.
 */
#include "solver/restart.h"

#include "solver/trail.h"

enum {
  FIRST_TURN_INTERVALS = 20,
  SHORTEST_GLUE_RUN = 2
};
static const double recent_weight = 1.0 / 32;
static const double usual_weight = 1.0 / 4096;
static const double glue_margin = 1.1;

void restart_reset(Solver *solver) {
  uint64_t conflicts = solver->counters[COUNTER_CONFLICTS];
  uint64_t length = FIRST_TURN_INTERVALS * solver->parameters.restart_interval;
  solver->restarts = (Restarts){.last = conflicts,
                                .luby = {.round = 1, .term = 1},
                                .by_glue = solver->parameters.restart_policy == RESTART_GLUE,
                                .turn_end = conflicts + length,
                                .turn_length = length};
}

void restart_note_glue(Solver *solver, uint32_t glue) {
  Restarts *restarts = &solver->restarts;
  /* Until there are enough samples, the plain mean is the better estimate. */
  double mean_weight = 1.0 / (double)++restarts->samples;
  restarts->recent_glue += (glue - restarts->recent_glue) * MAX(recent_weight, mean_weight);
  restarts->usual_glue += (glue - restarts->usual_glue) * MAX(usual_weight, mean_weight);
}

bool restart_is_due(const Solver *solver) {
  const Restarts *restarts = &solver->restarts;
  uint64_t run = solver->counters[COUNTER_CONFLICTS] - restarts->last;
  if (restarts->by_glue)
    return run >= SHORTEST_GLUE_RUN && restarts->recent_glue > glue_margin * restarts->usual_glue;
  return run >= restarts->luby.term * solver->parameters.restart_interval;
}

/* Knuth's "reluctant doubling": a round ends at the highest power of two that divides its number.
 */
static void advance_luby(Luby *luby) {
  if (luby->term == (luby->round & -luby->round))
    *luby = (Luby){.round = luby->round + 1, .term = 1};
  else
    luby->term *= 2;
}

void restart(Solver *solver) {
  Restarts *restarts = &solver->restarts;
  solver->counters[COUNTER_RESTARTS]++;
  restarts->last = solver->counters[COUNTER_CONFLICTS];
  if (!restarts->by_glue)
    advance_luby(&restarts->luby);
  if (solver->parameters.restart_policy == RESTART_ALTERNATING &&
      restarts->last >= restarts->turn_end) {
    if (restarts->by_glue)
      restarts->turn_length *= 2;
    restarts->by_glue = !restarts->by_glue;
    restarts->turn_end = restarts->last + restarts->turn_length;
  }
  backtrack(solver, (uint32_t)solver->assumptions.count);
}
