/* Each analysis, with failing allocations and with limits that are met at any point. */
#include "tests/faults/sweep.h"

static ap_status check(Run *run) {
  ap_request_fixes(run->request, 2);
  return ap_check(run->context, run->inputs->car, run->request, run_record, run);
}

static ap_status check_with_proofs(Run *run) {
  ap_request_explain(run->request, AP_EXPLAIN_PROOF);
  ap_status status = ap_request_select_types(run->request, "Est*");
  if (status != AP_OK)
    return status;
  return ap_check(run->context, run->inputs->car, run->request, run_record, run);
}

static ap_status check_features(Run *run) {
  return ap_check(run->context, run->inputs->bike, run->request, run_record, run);
}

static ap_status check_on_a_fork(Run *run) {
  ap_context *unrelated = ap_context_new();
  ap_context *fork = ap_context_fork(run->context);
  ap_status status = AP_ERROR_MEMORY;
  if (unrelated && fork)
    status = ap_check(fork, run->inputs->contradiction, run->request, run_record, run);
  ap_context_free(fork);
  ap_context_free(unrelated);
  return status;
}

static ap_status solve_by_backbone(Run *run) {
  ap_request_strategy(run->request, AP_STRATEGY_BACKBONE);
  return ap_solve(run->context, run->inputs->car, run->request, run_record, run);
}

static ap_status solve_steps(Run *run) {
  return ap_solve(run->context, run->inputs->steps, run->request, run_record, run);
}

static ap_status solve(Run *run) {
  ap_status status = ap_request_assume(run->request, "tow & large & ~manual");
  return status == AP_OK ? ap_solve(run->context, run->inputs->car, run->request, run_record, run)
                         : status;
}

static ap_status refute(Run *run) {
  return ap_solve(run->context, run->inputs->contradiction, run->request, run_record, run);
}

static ap_status stream_proof(Run *run) {
  ap_request_explain(run->request, AP_EXPLAIN_NOTHING);
  ap_request_stream_proof(run->request, run->details, AP_PROOF_LRAT);
  return ap_solve(run->context, run->inputs->contradiction, run->request, run_record, run);
}

static ap_status mus(Run *run) {
  return ap_mus(run->context, run->inputs->contradiction, run->request, run_record, run);
}

static ap_status verify(Run *run) {
  return ap_verify(run->context, run->inputs->contradiction, run_path(run, "contradiction.lrat"));
}

static ap_status redundant(Run *run) {
  ap_request_pairwise(run->request, run->variant);
  return ap_redundant(run->context, run->inputs->car, run->request, run_record, run);
}

static ap_status removable(Run *run) {
  bool rules[32];
  memset(rules, true, sizeof rules);
  size_t count = ap_product_rule_count(run->inputs->car);
  EXPECT(count <= sizeof rules, "too many rules");
  ap_status status = ap_removable(run->context, run->inputs->car, rules);
  for (size_t i = 0; i < count; i++)
    (void)fputc(rules[i] ? '1' : '0', run->details);
  return status;
}

static ap_status simplify(Run *run) {
  const ap_product *product = run->variant ? run->inputs->with_helpers : run->inputs->contradiction;
  return ap_simplify(run->context, product, run->request, run->details, run_record, run);
}

static ap_status query(Run *run) {
  return ap_query(run->context, run->inputs->car, run->request, "tow & large & manual | sport",
                  run_record, run);
}

static ap_status query_with_fixes(Run *run) {
  ap_request_fixes(run->request, 2);
  return ap_query(run->context, run->inputs->car, run->request, "tow & (~screen | radoi) & large",
                  run_record, run);
}

static ap_status count_projected(Run *run) {
  ap_status status = ap_request_keep(run->request, "s*");
  if (status != AP_OK)
    return status;
  return ap_count(run->context, run->inputs->car, run->request, run_record, run);
}

static ap_status count_circuit(Run *run) {
  ap_request_per_option(run->request, true);
  ap_status status = ap_request_assume(run->request, "1 | 2");
  if (status != AP_OK)
    return status;
  return ap_count(run->context, run->inputs->circuit, run->request, run_record, run);
}

static ap_status count(Run *run) {
  ap_request_per_option(run->request, true);
  return ap_count(run->context, run->inputs->car, run->request, run_record, run);
}

static ap_status write_dimacs(Run *run) {
  ap_request_cnf_mode(run->request, (ap_cnf_mode)run->variant);
  ap_request_max_width(run->request, 3);
  return ap_write_dimacs(run->context, run->inputs->car, run->request, 0, run->details);
}

static ap_status write_rules(Run *run) {
  return ap_write_rules(run->context, run->inputs->car, run->details);
}

static ap_status influence(Run *run) {
  return ap_influence(run->context, run->inputs->car, run->request, run_record, run);
}

static ap_status graph(Run *run) {
  const char *around = run->variant ? "tow" : NULL;
  return ap_graph(run->context, run->inputs->car, run->request, around, run_record, run);
}

static ap_status extreme_orders(Run *run) {
  return ap_extreme_orders(run->context, run->inputs->car, run->request, run_record, run);
}

static ap_status order_of_size(Run *run) {
  return ap_order_of_size(run->context, run->inputs->car, run->request, (size_t)run->variant,
                          run_record, run);
}

static ap_status enumerate(Run *run) {
  return ap_enumerate(run->context, run->inputs->car, run->request, (ap_listing)run->variant, NULL,
                      100, run_record, run);
}

static ap_status list_combinations(Run *run) {
  return ap_enumerate(run->context, run->inputs->car, run->request, AP_LIST_ORDERS,
                      "tow | any(\"s*\")", 0, run_record, run);
}

static ap_status project_to_dimacs(Run *run) {
  ap_request_customer_only(run->request, true);
  return ap_project(run->context, run->inputs->car, run->request, 1, AP_METHOD_AUTO,
                    AP_FORMAT_DIMACS, run->details, run_record, run);
}

static ap_status project(Run *run) {
  ap_status status = ap_request_drop(run->request, "camera");
  return status == AP_OK
             ? ap_project(run->context, run->inputs->car, run->request, 0, (ap_method)run->variant,
                          AP_FORMAT_RULES, run->details, run_record, run)
             : status;
}

static ap_status bom(Run *run) {
  return ap_bom(run->context, run->inputs->parts, run->request, run_record, run);
}

/* Without `tow`, some faults are counted on the compiled form and some by a search. */
static ap_status bom_ranked(Run *run) {
  ap_request_rank(run->request, true);
  ap_request_reachable_defaults(run->request, true);
  ap_status status = ap_request_select_nodes(run->request, "*");
  if (status == AP_OK)
    status = ap_request_drop(run->request, "tow");
  return status == AP_OK ? bom(run) : status;
}

static ap_status bom_propose(Run *run) {
  return ap_bom_propose(run->context, run->inputs->parts, run->request, run_record, run);
}

static ap_status bom_order(Run *run) {
  const char *const choices[] = {"tow", "automatic", "camera"};
  return ap_bom_order(run->context, run->inputs->parts, run->request, choices, (size_t)run->variant,
                      run_record, run);
}

static ap_status diff(Run *run) {
  return ap_diff(run->context, run->inputs->car, run->inputs->revised_car, run->request, run_record,
                 run);
}

static ap_status diff_with_helpers(Run *run) {
  return ap_diff(run->context, run->inputs->with_helpers, run->inputs->revised_helpers,
                 run->request, run_record, run);
}

static ap_status diff_parts(Run *run) {
  return ap_diff_parts(run->context, run->inputs->parts, run->inputs->revised_parts, run->request,
                       run_record, run);
}

TEST(checking_and_solving_survive_faults) {
  static const Scenario scenarios[] = {
      {.name = "check", .calls = check},
      {.name = "check with proofs", .calls = check_with_proofs},
      {.name = "check features", .calls = check_features},
      {.name = "check on a fork", .calls = check_on_a_fork},
      {.name = "solve by backbone", .calls = solve_by_backbone},
      {.name = "solve steps", .calls = solve_steps},
      {.name = "solve", .calls = solve},
      {.name = "refute", .calls = refute},
      {.name = "stream proof", .calls = stream_proof},
      {.name = "mus", .calls = mus},
      {.name = "verify", .calls = verify},
      {.name = "query", .calls = query},
      {.name = "query with fixes", .calls = query_with_fixes},
  };
  SWEEP(region, scenarios);
}

TEST(tidying_and_writing_survive_faults) {
  static const Scenario scenarios[] = {
      {.name = "redundant", .calls = redundant},
      {.name = "redundant by pairs", .calls = redundant, .variant = true},
      {.name = "removable", .calls = removable},
      {.name = "simplify a contradiction", .calls = simplify},
      {.name = "simplify", .calls = simplify, .variant = true},
      {.name = "write DIMACS", .calls = write_dimacs, .variant = AP_CNF_AUTO},
      {.name = "write DIMACS by distribution",
       .calls = write_dimacs,
       .variant = AP_CNF_DISTRIBUTIVE},
      {.name = "write DIMACS by Tseitin", .calls = write_dimacs, .variant = AP_CNF_TSEITIN},
      {.name = "write rules", .calls = write_rules},
  };
  SWEEP(region, scenarios);
}

TEST(counting_and_measuring_survive_faults) {
  static const Scenario scenarios[] = {
      {.name = "count", .calls = count},
      {.name = "count projected", .calls = count_projected},
      {.name = "count a circuit", .calls = count_circuit},
      {.name = "influence", .calls = influence},
      {.name = "graph", .calls = graph},
      {.name = "graph around an option", .calls = graph, .variant = true},
      {.name = "extreme orders", .calls = extreme_orders},
      {.name = "order of size", .calls = order_of_size, .variant = 3},
      {.name = "order of an impossible size", .calls = order_of_size, .variant = 8},
  };
  SWEEP(region, scenarios);
}

TEST(listing_and_projecting_survive_faults) {
  static const Scenario scenarios[] = {
      {.name = "orders", .calls = enumerate, .variant = AP_LIST_ORDERS},
      {.name = "implicants", .calls = enumerate, .variant = AP_LIST_IMPLICANTS},
      {.name = "combinations", .calls = list_combinations},
      {.name = "project to DIMACS", .calls = project_to_dimacs},
      {.name = "project by auto", .calls = project, .variant = AP_METHOD_AUTO},
      {.name = "project by mep", .calls = project, .variant = AP_METHOD_MEP},
      {.name = "project by mepi", .calls = project, .variant = AP_METHOD_MEPI},
      {.name = "project by cd", .calls = project, .variant = AP_METHOD_CD},
      {.name = "project by susi", .calls = project, .variant = AP_METHOD_SUSI},
      {.name = "project by dnnf", .calls = project, .variant = AP_METHOD_DNNF},
      {.name = "project by dds", .calls = project, .variant = AP_METHOD_DDS},
  };
  SWEEP(region, scenarios);
}

TEST(parts_lists_and_comparisons_survive_faults) {
  static const Scenario scenarios[] = {
      {.name = "bom", .calls = bom},
      {.name = "bom propose", .calls = bom_propose},
      {.name = "bom ranked", .calls = bom_ranked},
      {.name = "bom of a refused order", .calls = bom_order, .variant = 2},
      {.name = "bom of a valid order", .calls = bom_order, .variant = 3},
      {.name = "diff with helpers", .calls = diff_with_helpers},
      {.name = "diff", .calls = diff},
      {.name = "diff parts", .calls = diff_parts},
  };
  SWEEP(region, scenarios);
}

TEST(threads_survive_faults) {
  static const Scenario scenarios[] = {
      {.name = "check on threads", .calls = check, .threads = 3},
      {.name = "redundant on threads", .calls = redundant, .threads = 3},
      {.name = "count on threads", .calls = count, .threads = 3},
      {.name = "influence on threads", .calls = influence, .threads = 3},
      {.name = "bom on threads", .calls = bom, .threads = 3},
      {.name = "diff on threads", .calls = diff, .threads = 3},
  };
  SWEEP(region, scenarios);
}
