/* IPASIR on top of the public calls. */
#include "solver/state.h"

#include <autoprove/ipasir.h>

typedef struct Ipasir {
  Solver *solver;
  Ints clause;
  Ints assumptions;
  Ints failed;  /* sorted */
  bool spoiled; /* a call failed, so the solver no longer holds what the caller thinks it does */
} Ipasir;

const char *ipasir_signature(void) {
  return "autoprove-" AUTOPROVE_VERSION;
}

static void allocate(Region *region, void *result) {
  *(Ipasir **)result = NEW(region, Ipasir);
}

void *ipasir_init(void) {
  Solver *solver = ap_solver_new();
  Ipasir *ipasir = NULL;
  if (solver && region_try(solver->region, allocate, (void *)&ipasir) == AP_OK)
    ipasir->solver = solver;
  else
    ap_solver_free(solver);
  return ipasir;
}

void ipasir_release(void *solver) {
  if (solver)
    ap_solver_free(((Ipasir *)solver)->solver);
}

static void append(Ipasir *ipasir, Ints *list, const int *literals, size_t count) {
  Region *region = ipasir->solver->region;
  Guard guard;
  if (FAILED(region, &guard)) {
    ipasir->spoiled = true;
    return;
  }
  APPEND(region, list, literals, count);
  guard_leave(region);
}

void ipasir_add(void *solver, int32_t literal) {
  Ipasir *ipasir = solver;
  Ints *clause = &ipasir->clause;
  if (literal != 0) {
    append(ipasir, clause, &literal, 1);
    return;
  }
  ipasir->spoiled |= ap_solver_add(ipasir->solver, clause->items, clause->count) != AP_OK;
  clause->count = 0;
}

void ipasir_assume(void *solver, int32_t literal) {
  Ipasir *ipasir = solver;
  append(ipasir, &ipasir->assumptions, &literal, 1);
}

static void note_failed(Ipasir *ipasir) {
  const int *failed = NULL;
  size_t count = 0;
  ipasir->spoiled |= ap_solver_failed(ipasir->solver, &failed, &count) != AP_OK;
  append(ipasir, &ipasir->failed, failed, count);
  ints_sort_unique(&ipasir->failed);
}

int ipasir_solve(void *solver) {
  Ipasir *ipasir = solver;
  if (ipasir->spoiled)
    return 0;
  Ints *assumptions = &ipasir->assumptions;
  ap_status status = ap_solver_solve(ipasir->solver, assumptions->items, assumptions->count);
  assumptions->count = 0;
  ipasir->failed.count = 0;
  if (status == AP_UNSAT)
    note_failed(ipasir);
  ipasir->spoiled |= status < 0;
  return ipasir->spoiled || status == AP_UNKNOWN ? 0 : (int)status;
}

int32_t ipasir_val(void *solver, int32_t literal) {
  return ap_solver_value(((Ipasir *)solver)->solver, literal);
}

int ipasir_failed(void *solver, int32_t literal) {
  return ints_contain(&((Ipasir *)solver)->failed, literal);
}

void ipasir_set_terminate(void *solver, void *data, int (*terminate)(void *data)) {
  Solver *inner = ((Ipasir *)solver)->solver;
  inner->terminate = terminate;
  inner->terminate_data = data;
}

void ipasir_set_learn(void *solver, void *data, int max_length,
                      void (*learn)(void *data, int32_t *clause)) {
  Solver *inner = ((Ipasir *)solver)->solver;
  inner->on_learned = learn;
  inner->learned_data = data;
  inner->longest_exported = (uint32_t)MAX(max_length, 0);
}
