/* autoprove bom: does every order get exactly the parts that it needs? */
#include "cli/files.h"
#include "cli/messages.h"
#include "cli/parts_file.h"
#include "cli/request.h"

static void check_list(Task *task) {
  const PartsFile *list = task->data;
  const Setting *settings = task->session->settings;
  const ap_parts *parts = parts_file_for(task, list);
  task->report.parts = parts;
  ap_request_rank(task->request, settings[OPTION_RANK].given);
  ap_request_reachable_defaults(task->request, settings[OPTION_DEFAULTS].given);
  request_add_all(task->region, task->request, ap_request_select_nodes,
                  &settings[OPTION_NODE].list);
  const Strings *choices = &settings[OPTION_ORDER].list;
  if (settings[OPTION_ORDER].given)
    task_require(task, ap_bom_order(task->context, parts, task->request, choices->items,
                                    choices->count, task_take_finding, task));
  else if (settings[OPTION_PROPOSE].given)
    task_require(task,
                 ap_bom_propose(task->context, parts, task->request, task_take_finding, task));
  else
    parts_file_check(list, task);
}

static void refuse_beside(const Session *session, OptionId question, OptionSet others) {
  for (OptionId id = 0; id < OPTION_COUNT; id++)
    if ((others & OPTION_BIT(id)) && session->settings[id].given)
      USAGE_ERROR(session->region, "--%s does not go with --%s", options[id].name,
                  options[question].name);
  if (session->file_count > 1)
    USAGE_ERROR(session->region, "--%s takes one FILE beside the list", options[question].name);
}

static void choose_question(Session *session) {
  const Setting *settings = session->settings;
  Style *style = &session->style;
  if (settings[OPTION_PROPOSE].given) {
    refuse_beside(session, OPTION_PROPOSE,
                  OPTIONS_SCOPE | OPTION_BIT(OPTION_ORDER) | OPTION_BIT(OPTION_DEFAULTS) |
                      OPTION_BIT(OPTION_RANK) | OPTION_BIT(OPTION_EXPLAIN));
    style->kinds = KIND_BIT(AP_KIND_PROPOSAL);
    style->can_explain = false;
    if (settings[OPTION_CSV].given)
      style->writer = &proposal_rows_writer;
  } else if (settings[OPTION_ORDER].given) {
    refuse_beside(session, OPTION_ORDER,
                  OPTION_BIT(OPTION_DEFAULTS) | OPTION_BIT(OPTION_RANK) | OPTION_BIT(OPTION_SHARD));
    style->kinds = KIND_BIT(AP_KIND_UNSATISFIABLE) | KIND_BIT(AP_KIND_FORBIDDEN) |
                   KIND_BIT(AP_KIND_OVERLAP) | KIND_BIT(AP_KIND_GAP) |
                   KIND_BIT(AP_KIND_VALID_ORDER) | KIND_BIT(AP_KIND_TAKEN_PART) |
                   KIND_BIT(AP_KIND_OPEN_PART);
    style->explain = MAX(style->explain, AP_EXPLAIN_RULES);
  } else if (settings[OPTION_DEFAULTS].given) {
    style->kinds |= KIND_BIT(AP_KIND_REACHABLE_DEFAULT);
  }
}

static ExitCode run(Session *session) {
  const char *path = session->files[0];
  session->files++;
  session->file_count--;
  session->style.ranks = session->settings[OPTION_RANK].given;
  session->shards_within_files = true;
  choose_question(session);
  PartsFile *list = parts_file_load(session, path);
  files_run(session, check_list, list);
  parts_file_finish(list);
  return session_finish(session);
}

const Command bom_command = {
    .name = "bom",
    .operands = "PARTS.csv FILE...",
    .summary = "Check that every order gets exactly the parts that it needs.",
    .description = "For each node of the parts list, finds the orders that get too many parts "
                   "(overlap) or none (gap), each with the few choices that cause it. Also finds "
                   "the parts that no order of any type gets, and those that every order gets.",
    .example = "parts.csv car.rules --explain",
    .options = OPTIONS_SCOPE | OPTIONS_FINDINGS | OPTION_BIT(OPTION_EXPLAIN) |
               OPTION_BIT(OPTION_NODE) | OPTION_BIT(OPTION_ORDER) | OPTION_BIT(OPTION_PROPOSE) |
               OPTION_BIT(OPTION_DEFAULTS) | OPTION_BIT(OPTION_RANK),
    .kinds = KIND_BIT(AP_KIND_UNSATISFIABLE) | KINDS_OF_LISTS,
    .writer = &text_writer,
    .run = run,
};
