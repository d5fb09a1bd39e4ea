/* Polling the limits. After a stop the next poll stays due, so that the next call asks at once. */
#include "solver/limits.h"

enum {
  TICKS_PER_POLL = 1 << 15
};

bool poll_limits(Solver *solver) {
  ap_context *context = region_context(solver->region);
  if (solver->plain)
    context_progress(context, "conflicts", solver->counters[COUNTER_CONFLICTS], 0);
  if (context_should_stop(context) ||
      (solver->terminate && solver->terminate(solver->terminate_data)))
    return true;
  solver->next_poll = solver->counters[COUNTER_TICKS] + TICKS_PER_POLL;
  return false;
}

void count_conflict(Solver *solver) {
  solver->counters[COUNTER_CONFLICTS]++;
  if (!context_spend_conflict(region_context(solver->region)))
    solver->next_poll = 0;
}
