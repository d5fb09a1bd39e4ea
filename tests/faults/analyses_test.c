/* Each analysis, with failing allocations and with limits that are met at any point. */
#include "tests/faults/sweep.h"

static ap_status check(Run *run) {
  ap_request_fixes(run->request, 2);
  ap_request_rank(run->request, true);
  return ap_check(run->context, run->inputs->car, run->request, run_record, run);
}

static ap_status check_by_backbone(Run *run) {
  ap_status status = ap_request_strategy(run->request, AP_STRATEGY_BACKBONE);
  return status == AP_OK ? ap_check(run->context, run->inputs->car, run->request, run_record, run)
                         : status;
}

static ap_status solve(Run *run) {
  ap_status status = ap_request_assume(run->request, "tow & large & ~manual");
  return status == AP_OK ? ap_solve(run->context, run->inputs->car, run->request, run_record, run)
                         : status;
}

static ap_status refute(Run *run) {
  ap_request_explain(run->request, AP_EXPLAIN_PROOF);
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
  return ap_redundant(run->context, run->inputs->car, run->request, run_record, run);
}

static ap_status removable(Run *run) {
  bool rules[32] = {false};
  size_t count = ap_product_rule_count(run->inputs->car);
  EXPECT(count <= sizeof rules, "too many rules");
  ap_status status = ap_removable(run->context, run->inputs->car, rules);
  for (size_t i = 0; i < count; i++)
    (void)fputc(rules[i] ? '1' : '0', run->details);
  return status;
}

static ap_status simplify(Run *run) {
  return ap_simplify(run->context, run->inputs->contradiction, run->request, run->details,
                     run_record, run);
}

static ap_status query(Run *run) {
  return ap_query(run->context, run->inputs->car, run->request, "tow & large & manual | sport",
                  run_record, run);
}

static ap_status count(Run *run) {
  ap_request_per_option(run->request, true);
  return ap_count(run->context, run->inputs->car, run->request, run_record, run);
}

static ap_status write_dimacs(Run *run) {
  return ap_write_dimacs(run->context, run->inputs->car, run->request, 0, run->details);
}

static ap_status write_rules(Run *run) {
  return ap_write_rules(run->context, run->inputs->car, run->details);
}

static ap_status influence(Run *run) {
  return ap_influence(run->context, run->inputs->car, run->request, run_record, run);
}

static ap_status graph(Run *run) {
  return ap_graph(run->context, run->inputs->car, run->request, NULL, run_record, run);
}

static ap_status extreme_orders(Run *run) {
  return ap_extreme_orders(run->context, run->inputs->car, run->request, run_record, run);
}

static ap_status order_of_size(Run *run) {
  return ap_order_of_size(run->context, run->inputs->car, run->request, 3, run_record, run);
}

static ap_status enumerate(Run *run) {
  return ap_enumerate(run->context, run->inputs->car, run->request, (ap_listing)run->variant, NULL,
                      100, run_record, run);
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

static ap_status bom_propose(Run *run) {
  return ap_bom_propose(run->context, run->inputs->parts, run->request, run_record, run);
}

static ap_status bom_order(Run *run) {
  const char *const choices[] = {"tow", "automatic"};
  return ap_bom_order(run->context, run->inputs->parts, run->request, choices, 2, run_record, run);
}

static ap_status diff(Run *run) {
  return ap_diff(run->context, run->inputs->car, run->inputs->revised_car, run->request, run_record,
                 run);
}

static ap_status diff_parts(Run *run) {
  return ap_diff_parts(run->context, run->inputs->parts, run->inputs->revised_parts, run->request,
                       run_record, run);
}

TEST(checking_and_solving_survive_faults) {
  static const Scenario scenarios[] = {
      {.name = "check", .calls = check},
      {.name = "check by backbone", .calls = check_by_backbone},
      {.name = "solve", .calls = solve},
      {.name = "refute", .calls = refute},
      {.name = "stream proof", .calls = stream_proof},
      {.name = "mus", .calls = mus},
      {.name = "verify", .calls = verify},
      {.name = "query", .calls = query},
  };
  SWEEP(region, scenarios);
}

TEST(tidying_and_writing_survive_faults) {
  static const Scenario scenarios[] = {
      {.name = "redundant", .calls = redundant},
      {.name = "removable", .calls = removable},
      {.name = "simplify", .calls = simplify},
      {.name = "write dimacs", .calls = write_dimacs},
      {.name = "write rules", .calls = write_rules},
  };
  SWEEP(region, scenarios);
}

TEST(counting_and_measuring_survive_faults) {
  static const Scenario scenarios[] = {
      {.name = "count", .calls = count},
      {.name = "influence", .calls = influence},
      {.name = "graph", .calls = graph},
      {.name = "extreme orders", .calls = extreme_orders},
      {.name = "order of size", .calls = order_of_size},
  };
  SWEEP(region, scenarios);
}

TEST(listing_and_projecting_survive_faults) {
  static const Scenario scenarios[] = {
      {.name = "orders", .calls = enumerate, .variant = AP_LIST_ORDERS},
      {.name = "implicants", .calls = enumerate, .variant = AP_LIST_IMPLICANTS},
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
      {.name = "bom order", .calls = bom_order},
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
