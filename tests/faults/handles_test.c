/* Readers, the builder, compiled forms and the solver, with failing allocations and with limits
 * that are met at any point. */
#include "tests/faults/sweep.h"

static const char *const product_files[] = {"car.rules", "contradiction.cnf", "groups.gcnf",
                                            "steps.icnf", "bike.uvl"};

static ap_status use_product(const Run *run, const ap_product *product) {
  char rule[100];
  ap_product_rule_text(product, 0, rule, sizeof rule);
  (void)fprintf(run->facts, "%d variables, %zu rules, the first %s, `a` is %d\n",
                ap_product_variable_count(product), ap_product_rule_count(product), rule,
                ap_product_find(product, "a"));
  if (ap_product_format(product) == AP_FORMAT_INCCNF)
    return AP_OK;
  return ap_product_write(run->context, product, (const size_t[]){0, 1}, 2, run->details);
}

/* Frees the product. */
static ap_status describe_product(const Run *run, ap_status status, ap_product *product) {
  if (status == AP_OK)
    status = use_product(run, product);
  ap_product_free(product);
  return status;
}

static ap_status read_product(Run *run) {
  ap_product *product = NULL;
  const char *path = run_path(run, product_files[run->variant]);
  ap_status status = ap_product_read(run->context, path, &product);
  return describe_product(run, status, product);
}

static ap_status parse_product(Run *run) {
  const char *name = product_files[run->variant];
  const char *text = input_text(name);
  ap_product *product = NULL;
  ap_status status = ap_product_parse(run->context, name, text, strlen(text), &product);
  return describe_product(run, status, product);
}

typedef enum PartsCall {
  PARTS_READ,
  PARTS_PARSE,
  PARTS_READ_AMONG,
  PARTS_PARSE_AMONG
} PartsCall;

/* The list has a name that only the other product knows, and one that neither does. */
static ap_status call_for_parts(Run *run, ap_parts **parts) {
  const ap_product *car = run->inputs->car;
  const ap_product *const others[] = {run->inputs->revised_car};
  const char *path = run_path(run, "shared.csv");
  const char *text = input_text("shared.csv");
  switch ((PartsCall)run->variant) {
  case PARTS_READ:
    return ap_parts_read(run->context, car, path, parts);
  case PARTS_PARSE:
    return ap_parts_parse(run->context, car, path, text, strlen(text), parts);
  case PARTS_READ_AMONG:
    return ap_parts_read_among(run->context, car, others, 1, path, parts);
  default:
    return ap_parts_parse_among(run->context, car, others, 1, path, text, strlen(text), parts);
  }
}

static ap_status read_parts(Run *run) {
  ap_parts *parts = NULL;
  ap_status status = call_for_parts(run, &parts);
  if (status == AP_OK)
    (void)fprintf(run->facts, "%zu parts\n", ap_parts_part_count(parts));
  ap_parts_free(parts);
  return status;
}

/* Returns the first failure, which all later calls to the builder repeat. */
static ap_status add_statements(Run *run, ap_builder *builder) {
  const char *const options[] = {"manual", "automatic"};
  const char *const scope[] = {"Hatch"};
  ap_builder_add_type(builder, "hatch", "Compact", "Hatch");
  ap_builder_add_type_value(builder, "drive", "petrol");
  ap_builder_add_family(builder, "Gearbox", options, 2, true, NULL);
  ap_builder_set_scope(builder, scope, 1);
  ap_builder_add_option(builder, "tow", AP_ROLE_OPTION);
  ap_builder_add_rule(builder, "towing", "tow => automatic");
  return ap_builder_add_formula(builder, "weight", run->inputs->store, run->inputs->formula);
}

static ap_status build(Run *run) {
  ap_builder *builder = ap_builder_new(run->context, "car");
  add_statements(run, builder);
  ap_product *product = NULL;
  ap_status status = ap_builder_finish(builder, &product);
  return describe_product(run, status, product);
}

static ap_status give_up_building(Run *run) {
  ap_builder *builder = ap_builder_new(run->context, "car");
  ap_status status = add_statements(run, builder);
  ap_builder_free(builder);
  return status;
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

static ap_status read_refutation(const Run *run, ap_solver *solver) {
  const int *failed = NULL;
  const size_t *core = NULL;
  const ap_proof *proof = NULL;
  size_t count = 0;
  ap_status status = ap_solver_failed(solver, &failed, &count);
  if (answered(status))
    status = ap_solver_core(solver, &core, &count);
  if (answered(status))
    status = ap_solver_proof(solver, &proof);
  if (answered(status))
    status = ap_solver_write_proof(solver, run->details);
  if (answered(status))
    status = ap_solver_write_proof_as(solver, run->details, AP_PROOF_TRACE);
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
  if (answered(status))
    status = read_refutation(run, solver);
  if (answered(status))
    status = ap_solver_undo(solver);
  if (answered(status))
    status = solve_and_record(run, solver, 2);
  ap_solver_free(solver);
  return status;
}

/* With these parameters, a small formula reaches plain search, restarts and clause deletion. */
static ap_status search_at_length(Run *run) {
  ap_solver *solver = ap_solver_new();
  if (!solver)
    return AP_ERROR_MEMORY;
  ap_solver_set_context(solver, run->context);
  ap_solver_set(solver, "repair-conflicts", 0);
  ap_solver_set(solver, "restart-interval", 2);
  ap_solver_set(solver, "reduce-interval", 5);
  const Cnf *pigeons = &run->inputs->pigeons;
  ap_status status = ap_solver_trace(solver);
  for (size_t i = 0; i < cnf_count(pigeons) && answered(status); i++)
    status = ap_solver_add(solver, cnf_clause(pigeons, i).items, cnf_clause(pigeons, i).count);
  if (answered(status))
    status = solve_and_record(run, solver, -1);
  if (answered(status))
    status = read_refutation(run, solver);
  EXPECT(!answered(status) || ap_solver_counter(solver, "restarts") > 0, "the search is too short");
  ap_solver_free(solver);
  return status;
}

TEST(readers_and_the_builder_survive_faults) {
  static const Scenario scenarios[] = {
      {.name = "read rules", .calls = read_product, .variant = 0},
      {.name = "read DIMACS", .calls = read_product, .variant = 1},
      {.name = "read GCNF", .calls = read_product, .variant = 2},
      {.name = "read INCCNF", .calls = read_product, .variant = 3},
      {.name = "read UVL", .calls = read_product, .variant = 4},
      {.name = "parse rules", .calls = parse_product, .variant = 0},
      {.name = "parse DIMACS", .calls = parse_product, .variant = 1},
      {.name = "read parts", .calls = read_parts, .variant = PARTS_READ},
      {.name = "parse parts", .calls = read_parts, .variant = PARTS_PARSE},
      {.name = "read parts among", .calls = read_parts, .variant = PARTS_READ_AMONG},
      {.name = "parse parts among", .calls = read_parts, .variant = PARTS_PARSE_AMONG},
      {.name = "give up building", .calls = give_up_building},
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
      {.name = "search at length", .calls = search_at_length},
  };
  SWEEP(region, scenarios);
}
