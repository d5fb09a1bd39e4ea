/* Counting the files' votes on each part. Parts have the same indices against every product. */
#include "cli/joint_parts.h"

#include "cli/terminal.h"
#include "report/kinds.h"

typedef struct Votes {
  ap_kind kind; /* of the first vote; a part is never both in one file */
  size_t count;
  Citations because;
} Votes;

/* Tasks may have a region of another root, so a failure in the session's is caught and passed on.
 */
struct JointParts {
  Session *session;
  const ap_product *product;
  const ap_parts *parts;
  Votes *votes;    /* by part */
  Report *sources; /* by file, to cite its rules */
  size_t voter_count;
  Task *task;
  const ap_finding *finding;
  bool has_order; /* The task's file is known to have one. */
};

static bool has_selected_type(const Session *session, const ap_product *product) {
  const Strings *patterns = &session->settings[OPTION_TYPE].list;
  for (size_t i = 0; i < patterns->count; i++)
    for (size_t type = 0; type < ap_product_type_count(product); type++)
      if (ap_product_type_matches(product, type, patterns->items[i]))
        return true;
  return patterns->count == 0;
}

JointParts *joint_parts_new(Session *session, const ap_product *product, const ap_parts *parts) {
  Region *region = session->region;
  JointParts *joint = NEW(region, JointParts);
  *joint = (JointParts){.session = session,
                        .product = product,
                        .parts = parts,
                        .votes = NEW_ARRAY(region, Votes, ap_parts_part_count(parts)),
                        .sources = NEW_ARRAY(region, Report, session->file_count)};
  for (size_t file = 0; file < session->file_count; file++) {
    const ap_product *voter = session->products[file];
    joint->voter_count += !voter || has_selected_type(session, voter);
    joint->sources[file].region = region;
    if (voter)
      report_set_product(&joint->sources[file], voter);
  }
  return joint;
}

static void count_vote(Region *region, void *data) {
  JointParts *joint = data;
  const ap_finding *finding = joint->finding;
  Votes *votes = &joint->votes[finding->parts[0]];
  if (votes->count > 0 && votes->kind != finding->kind)
    return;
  Report *source = &joint->sources[joint->task->file];
  for (size_t i = 0; i < finding->because_count; i++)
    PUSH(region, &votes->because, (Citation){source, finding->because[i]});
  votes->kind = finding->kind;
  votes->count++;
}

static bool take_finding(const ap_finding *finding, void *data) {
  JointParts *joint = data;
  joint->has_order |= finding->kind != AP_KIND_UNSATISFIABLE;
  if (!kind_of(finding->kind)->spans_types)
    return task_take_finding(finding, joint->task);
  joint->finding = finding;
  ap_status status = region_try(joint->session->region, count_vote, joint);
  if (status != AP_OK)
    joint->task->failure = status;
  return status == AP_OK;
}

static bool stop_at_an_order(const ap_finding *finding, void *data) {
  JointParts *joint = data;
  joint->has_order = finding->kind == AP_KIND_ALLOWED;
  return !joint->has_order;
}

/* A file without findings may be sound or have no order at all, and only one shard is told so. */
static void look_for_an_order(JointParts *joint, Task *task) {
  task_require(task, ap_request_shard(task->request, 1, 1));
  task->mutes_warnings = true;
  ap_status status =
      ap_query(task->context, task->product, task->request, "$true", stop_at_an_order, joint);
  if (!joint->has_order)
    task_require(task, status);
}

void joint_parts_check(JointParts *joint, Task *task, const ap_parts *parts) {
  joint->task = task;
  joint->has_order = false;
  task_require(task, ap_bom(task->context, parts, task->request, take_finding, joint));
  if (!joint->has_order)
    look_for_an_order(joint, task);
  joint->voter_count -= !joint->has_order;
}

static bool is_agreed(const JointParts *joint, size_t part) {
  return joint->voter_count > 0 && joint->votes[part].count == joint->voter_count;
}

void joint_parts_report(JointParts *joint) {
  Session *session = joint->session;
  Report report = {.region = session->region,
                   .style = &session->style,
                   .output = standard_output(session->region),
                   .selected =
                       NEW_ARRAY(session->region, bool, ap_product_type_count(joint->product)),
                   .parts = joint->parts,
                   .is_joint = true};
  report_set_product(&report, joint->product);
  progress_pause();
  report_begin(&report);
  for (size_t part = 0; part < ap_parts_part_count(joint->parts); part++) {
    if (!is_agreed(joint, part))
      continue;
    report.citations = session->style.explain ? &joint->votes[part].because : NULL;
    report_add(&report, &(ap_finding){.kind = joint->votes[part].kind,
                                      .type = AP_NONE,
                                      .node = ap_parts_part_node(joint->parts, part),
                                      .parts = &part,
                                      .part_count = 1});
  }
  if (totals_have_findings(&report.totals))
    report_end(&report);
  output_flush(&report.output);
  progress_resume();
  totals_add(&session->totals, &report.totals);
}
