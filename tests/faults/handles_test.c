/* Readers and handles, with failing allocations and with limits that are met at any point. */
#include "tests/faults/sweep.h"

static const char *const product_files[] = {"car.rules", "contradiction.cnf", "groups.gcnf",
                                            "steps.icnf", "bike.uvl"};

/* Frees the product. */
static ap_status describe_product(const Run *run, ap_status status, ap_product *product) {
  if (status == AP_OK)
    (void)fprintf(run->facts, "%d variables, %zu rules\n", ap_product_variable_count(product),
                  ap_product_rule_count(product));
  ap_product_free(product);
  return status;
}

static ap_status read_product(Run *run) {
  ap_product *product = NULL;
  const char *path = run_path(run, product_files[run->variant]);
  ap_status status = ap_product_read(run->context, path, &product);
  return describe_product(run, status, product);
}

static ap_status read_parts(Run *run) {
  ap_parts *parts = NULL;
  ap_status status =
      ap_parts_read(run->context, run->inputs->car, run_path(run, "parts.csv"), &parts);
  if (status == AP_OK)
    (void)fprintf(run->facts, "%zu parts\n", ap_parts_part_count(parts));
  ap_parts_free(parts);
  return status;
}

static ap_status build(Run *run) {
  const char *const options[] = {"manual", "automatic"};
  const char *const scope[] = {"Hatch"};
  ap_builder *builder = ap_builder_new(run->context, "car");
  ap_builder_add_type(builder, "hatch", "Compact", "Hatch");
  ap_builder_add_type_value(builder, "drive", "petrol");
  ap_builder_add_family(builder, "Gearbox", options, 2, true, NULL);
  ap_builder_set_scope(builder, scope, 1);
  ap_builder_add_option(builder, "tow", AP_ROLE_OPTION);
  ap_builder_add_rule(builder, "towing", "tow => automatic");
  ap_product *product = NULL;
  ap_status status = ap_builder_finish(builder, &product);
  return describe_product(run, status, product);
}

static ap_status decide_qbf(Run *run) {
  const char text[] = "forall a: exists b: (a <=> b) & (b | c)";
  ap_qbf_answer *answer = NULL;
  ap_status status = run->variant
                         ? ap_qbf_decide_text(run->context, "text", text, sizeof text - 1, &answer)
                         : ap_qbf_decide(run->context, run_path(run, "game.qdimacs"), &answer);
  if (answered(status))
    (void)fprintf(run->facts, "%s\n", answer->equivalent ? answer->equivalent : "decided");
  ap_qbf_answer_free(answer);
  return status;
}

/* Frees the compiled form. */
static ap_status use_compiled(Run *run, ap_status status, ap_compiled *compiled) {
  const int variables[] = {1, 2};
  ap_compiled *projected = NULL;
  if (answered(status))
    status = ap_compiled_count_options(run->context, compiled, NULL, 0, run_record, run);
  if (answered(status))
    status = ap_compiled_write_dot(run->context, compiled, run->details);
  if (answered(status))
    status = ap_compiled_write_names(run->context, compiled, run->details);
  if (answered(status))
    status = ap_compiled_project(run->context, compiled, variables, 2, &projected);
  if (answered(status))
    status = ap_compiled_count(run->context, projected, variables, 1, run_record, run);
  if (answered(status))
    status = ap_compiled_write_nnf(run->context, projected, run->details);
  ap_compiled_free(projected);
  ap_compiled_free(compiled);
  return status;
}

static ap_status compile(Run *run) {
  ap_compiled *compiled = NULL;
  ap_status status =
      ap_compile(run->context, run->inputs->car, run->request, 0, (ap_form)run->variant, &compiled);
  return use_compiled(run, status, compiled);
}

static ap_status read_compiled(Run *run) {
  ap_compiled *compiled = NULL;
  ap_status status = ap_compiled_read(run->context, run_path(run, "circuit.nnf"), &compiled);
  return use_compiled(run, status, compiled);
}

static ap_status solve_and_record(const Run *run, ap_solver *solver, int assumption) {
  ap_status status = ap_solver_solve(solver, &assumption, 1);
  if (answered(status))
    (void)fprintf(run->facts, "assuming %d: %s\n", assumption, ap_status_text(status));
  return status;
}

static ap_status use_solver(Run *run) {
  static const int clauses[][3] = {{1, 2, 3}, {1, 2, -3}, {1, -2, 3}, {1, -2, -3}};
  ap_solver *solver = ap_solver_new();
  if (!solver)
    return AP_ERROR_MEMORY;
  ap_solver_set_context(solver, run->context);
  ap_status status = ap_solver_trace(solver);
  if (answered(status))
    status = ap_solver_mark(solver);
  for (size_t i = 0; i < 4 && answered(status); i++)
    status = ap_solver_add(solver, clauses[i], 3);
  if (answered(status))
    status = solve_and_record(run, solver, -1);
  const size_t *core = NULL;
  size_t count = 0;
  if (answered(status))
    status = ap_solver_core(solver, &core, &count);
  if (answered(status))
    status = ap_solver_write_proof(solver, run->details);
  if (answered(status))
    status = ap_solver_undo(solver);
  if (answered(status))
    status = solve_and_record(run, solver, 2);
  ap_solver_free(solver);
  return status;
}

static ap_status use_formulas(Run *run) {
  ap_formula_store *store = ap_formula_store_new();
  if (!store)
    return AP_ERROR_MEMORY;
  ap_formula_store_set_context(store, run->context);
  ap_formula formula = ap_formula_parse(store, "(a <=> b) & (2*a + c + d <= 2) | ~(c => d)");
  ap_formula dnf = ap_formula_dnf(store, ap_formula_nnf(store, formula));
  const char *text = ap_formula_print(store, dnf);
  ap_status status = text ? AP_OK : ap_formula_store_status(store);
  bool same = false;
  if (answered(status)) {
    (void)fprintf(run->facts, "%s\n", text);
    status = ap_formula_equivalent(store, formula, dnf, &same);
  }
  const int *literals = NULL;
  size_t count = 0;
  int variables = 0;
  if (answered(status))
    status = ap_formula_cnf(store, formula, AP_CNF_AUTO, &literals, &count, &variables);
  (void)fprintf(run->details, "%d, %zu literals\n", same, count);
  ap_formula_store_free(store);
  return status;
}

enum {
  CONFIGURATOR_STEPS = 7
};

static ap_status configurator_step(const Run *run, ap_configurator *configurator, int step) {
  int tow = ap_product_find(run->inputs->car, "tow");
  int sport = ap_product_find(run->inputs->car, "sport");
  const char *count = NULL;
  switch (step) {
  case 0:
    return ap_configurator_choose(run->context, configurator, &tow, 1);
  case 1:
    return ap_configurator_mark(run->context, configurator);
  case 2:
    return ap_configurator_add_rule(run->context, configurator, "new", "camera => large");
  case 3:
    return ap_configurator_choose(run->context, configurator, &sport, 1);
  case 4:
    return ap_configurator_undo(run->context, configurator);
  case 5:
    return ap_configurator_pick_type(run->context, configurator, 1);
  default:
    return ap_configurator_count(run->context, configurator, &count);
  }
}

static void record_state(const Run *run, const ap_configurator *configurator, int steps_done) {
  const ap_configuration *state = ap_configurator_state(configurator);
  (void)fprintf(run->facts, "after %d steps: %zu types, %zu choices, %zu rules, %zu marks, ",
                steps_done, state->type_count, state->choice_count, state->added_rule_count,
                state->mark_count);
  for (size_t i = 0; i < state->option_count; i++)
    (void)fprintf(run->facts, "%d", (int)ap_configurator_status(configurator, state->options[i]));
  (void)fputc('\n', run->facts);
}

/* A step that fails must change nothing, so it is tried once more. */
static ap_status configure(Run *run) {
  ap_configurator *configurator = NULL;
  ap_status status =
      ap_configurator_new(run->context, run->inputs->car, run->request, &configurator);
  for (int step = 0; step < CONFIGURATOR_STEPS && answered(status); step++) {
    record_state(run, configurator, step);
    status = configurator_step(run, configurator, step);
    if (answered(status))
      continue;
    ap_context_resume(run->context);
    status = configurator_step(run, configurator, step);
    if (!answered(status))
      record_state(run, configurator, step);
  }
  ap_configurator_free(configurator);
  return status;
}

TEST(readers_and_the_builder_survive_faults) {
  static const Scenario scenarios[] = {
      {.name = "read rules", .calls = read_product, .variant = 0},
      {.name = "read DIMACS", .calls = read_product, .variant = 1},
      {.name = "read GCNF", .calls = read_product, .variant = 2},
      {.name = "read INCCNF", .calls = read_product, .variant = 3},
      {.name = "read UVL", .calls = read_product, .variant = 4},
      {.name = "read parts", .calls = read_parts},
      {.name = "build", .calls = build},
      {.name = "QDIMACS", .calls = decide_qbf},
      {.name = "quantified formula", .calls = decide_qbf, .variant = 1},
  };
  SWEEP(region, scenarios);
}

TEST(compiled_forms_survive_faults) {
  static const Scenario scenarios[] = {
      {.name = "d-DNNF", .calls = compile, .variant = AP_FORM_DDNNF},
      {.name = "BDD", .calls = compile, .variant = AP_FORM_BDD},
      {.name = "read compiled", .calls = read_compiled},
  };
  SWEEP(region, scenarios);
}

TEST(a_solver_survives_faults) {
  static const Scenario scenarios[] = {
      {.name = "use solver", .calls = use_solver},
  };
  SWEEP(region, scenarios);
}

TEST(a_store_of_formulas_survives_faults) {
  static const Scenario scenarios[] = {
      {.name = "use formulas", .calls = use_formulas},
  };
  SWEEP(region, scenarios);
}

TEST(a_configurator_survives_faults) {
  static const Scenario scenarios[] = {
      {.name = "configure", .calls = configure},
  };
  SWEEP(region, scenarios);
}
