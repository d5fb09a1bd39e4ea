/* Passes calls on to a solver, and checks the evidence for its answers. */
#include "tests/solver/mirror.h"

#include "solver/state.h"
#include "tests/support/replay.h"

#include <stdlib.h>

#define EXPECT_OK(call) EXPECT((call) == AP_OK, "%s failed", #call)

static void free_solver(void *mirror) {
  ap_solver_free(((Mirror *)mirror)->solver);
}

Mirror *mirror_new(Region *region, bool traced) {
  Mirror *mirror = NEW(region, Mirror);
  region_defer(region, free_solver, mirror);
  *mirror = (Mirror){.region = region, .solver = ap_solver_new(), .traced = traced};
  EXPECT(mirror->solver, "no solver");
  ap_solver_set_context(mirror->solver, region_context(region));
  if (traced)
    EXPECT_OK(ap_solver_trace(mirror->solver));
  return mirror;
}

void mirror_set(Mirror *mirror, const char *parameter, uint64_t value) {
  EXPECT_OK(ap_solver_set(mirror->solver, parameter, value));
}

void mirror_use_tiny_intervals(Mirror *mirror) {
  mirror_set(mirror, "restart-interval", 1);
  mirror_set(mirror, "reduce-interval", 2);
  mirror_set(mirror, "compact-percent", 0);
}

void mirror_add(Mirror *mirror, const int *literals, size_t count) {
  EXPECT_OK(ap_solver_add(mirror->solver, literals, count));
  cnf_add(mirror->region, &mirror->cnf, literals, count);
}

void mirror_add_all(Mirror *mirror, const Cnf *cnf) {
  for (size_t i = 0; i < cnf_count(cnf); i++)
    mirror_add(mirror, cnf_clause(cnf, i).items, cnf_clause(cnf, i).count);
}

static void borrow(Region *region, void *data) {
  (void)region;
  const Mirror *mirror = data;
  const Cnf *cnf = &mirror->cnf;
  Region *owner = mirror->region;
  solver_declare(mirror->solver, cnf->variable_count);
  solver_borrow_list(mirror->solver,
                     COPY_ARRAY(owner, int, cnf->literals.items, cnf->literals.count),
                     COPY_ARRAY(owner, uint32_t, cnf->ends.items, cnf->ends.count), cnf_count(cnf));
}

void mirror_borrow(Mirror *mirror, const Cnf *cnf) {
  for (size_t i = 0; i < cnf_count(cnf); i++)
    cnf_add(mirror->region, &mirror->cnf, cnf_clause(cnf, i).items, cnf_clause(cnf, i).count);
  EXPECT(region_try(mirror->solver->region, borrow, mirror) == AP_OK, "borrowing failed");
}

void mirror_mark(Mirror *mirror) {
  PUSH(mirror->region, &mirror->marked_clauses, cnf_count(&mirror->cnf));
  PUSH(mirror->region, &mirror->marked_variables, ap_solver_variable_count(mirror->solver));
  EXPECT_OK(ap_solver_mark(mirror->solver));
}

void mirror_undo(Mirror *mirror) {
  EXPECT(mirror->marked_clauses.count > 0, "no mark is open");
  EXPECT_OK(ap_solver_undo(mirror->solver));
  cnf_truncate(&mirror->cnf, POP(&mirror->marked_clauses));
  int wanted = POP(&mirror->marked_variables);
  int got = ap_solver_variable_count(mirror->solver);
  EXPECT(got == wanted, "undo left %d variables of %d", got, wanted);
  mirror->cnf.variable_count = wanted;
}

uint64_t mirror_counter(const Mirror *mirror, const char *name) {
  return ap_solver_counter(mirror->solver, name);
}

static size_t count_true(const ap_solver *solver, Literals literals) {
  size_t count = 0;
  for (size_t i = 0; i < literals.count; i++)
    count += ap_solver_value(solver, literals.items[i]) == literals.items[i];
  return count;
}

static void check_model(const Mirror *mirror, Literals assumptions) {
  for (int variable = 1; variable <= mirror->cnf.variable_count; variable++) {
    int value = ap_solver_value(mirror->solver, variable);
    EXPECT(abs(value) == variable && ap_solver_value(mirror->solver, -variable) == value,
           "variable %d has no single value", variable);
  }
  EXPECT(count_true(mirror->solver, assumptions) == assumptions.count, "an assumption is false");
  for (size_t i = 0; i < cnf_count(&mirror->cnf); i++)
    EXPECT(count_true(mirror->solver, cnf_clause(&mirror->cnf, i)), "clause %zu is false", i + 1);
}

static Literals checked_failed(Mirror *mirror, Literals assumptions) {
  Literals failed;
  EXPECT_OK(ap_solver_failed(mirror->solver, &failed.items, &failed.count));
  for (size_t i = 0; i < failed.count; i++)
    EXPECT(oracle_contains(assumptions, failed.items[i]), "%d was not assumed", failed.items[i]);
  if (mirror->cnf.variable_count <= FEW_VARIABLES)
    EXPECT(!oracle_satisfiable(&mirror->cnf, failed), "the failed assumptions have a model");
  return failed;
}

/* For each clause number, whether it is in the core. */
static bool *checked_core(Region *scratch, Mirror *mirror) {
  const size_t *core;
  size_t count;
  EXPECT_OK(ap_solver_core(mirror->solver, &core, &count));
  bool *in_core = NEW_ARRAY(scratch, bool, cnf_count(&mirror->cnf) + 1);
  for (size_t i = 0; i < count; i++) {
    EXPECT(core[i] > (i ? core[i - 1] : 0) && core[i] <= cnf_count(&mirror->cnf),
           "the core's %zu is out of order or range", core[i]);
    in_core[core[i]] = true;
  }
  return in_core;
}

/* A proof from the core and the failed assumptions alone shows that those two are right. */
static void check_steps(Region *scratch, Mirror *mirror, Literals failed) {
  const bool *in_core = checked_core(scratch, mirror);
  const ap_proof *proof;
  EXPECT_OK(ap_solver_proof(mirror->solver, &proof));
  replay_steps(scratch, proof);
  for (size_t i = 0; i < ap_proof_length(proof); i++) {
    const ap_step *step = ap_proof_step(proof, i);
    Literals clause = {step->literals, step->literal_count};
    if (step->origin == AP_ORIGIN_CLAUSE)
      EXPECT(step->source <= cnf_count(&mirror->cnf) && in_core[step->source] &&
                 replay_same_clause(clause, cnf_clause(&mirror->cnf, step->source - 1)),
             "step %zu is not clause %zu of the core", i, step->source);
    else if (step->origin == AP_ORIGIN_ASSUMPTION)
      EXPECT(clause.count == 1 && oracle_contains(failed, clause.items[0]),
             "step %zu is no failed assumption", i);
    else
      EXPECT(step->origin == AP_ORIGIN_RESOLUTION, "step %zu has a foreign origin", i);
  }
}

static void check_texts(Region *scratch, Mirror *mirror, Literals assumptions) {
  size_t clause_count = cnf_count(&mirror->cnf);
  oracle_add_units(mirror->region, &mirror->cnf, assumptions);
  for (ap_proof_format format = AP_PROOF_LRAT; format <= AP_PROOF_TRACE; format++) {
    char *text;
    size_t size;
    FILE *file = open_memstream(&text, &size);
    EXPECT_OK(format == AP_PROOF_LRAT ? ap_solver_write_proof(mirror->solver, file)
                                      : ap_solver_write_proof_as(mirror->solver, file, format));
    fclose(file);
    replay_text(scratch, &mirror->cnf, text, format);
    free(text);
  }
  cnf_truncate(&mirror->cnf, clause_count);
}

ap_status mirror_solve(Mirror *mirror, const int *assumptions, size_t count) {
  Literals assumed = {assumptions, count};
  ap_status status = ap_solver_solve(mirror->solver, assumptions, count);
  EXPECT(status > AP_OK, "solving gave: %s", ap_status_text(status));
  if (status == AP_SAT)
    check_model(mirror, assumed);
  if (status != AP_UNSAT)
    return status;

  Literals failed = checked_failed(mirror, assumed);
  if (mirror->traced) {
    Region *scratch = region_child(mirror->region);
    failed.items = COPY_ARRAY(scratch, int, failed.items, failed.count);
    check_steps(scratch, mirror, failed);
    check_texts(scratch, mirror, assumed);
    region_free(scratch);
  }
  return status;
}
