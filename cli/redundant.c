/* autoprove redundant: rules that the others imply, and a file without a safe set of them. */
#include "cli/files.h"
#include "cli/messages.h"

/* What -o needs. */
typedef struct Pruning {
  OutputFile *file;
  bool *is_redundant; /* by rule: in some type */
  size_t redundant_count;
  size_t removed_count;
} Pruning;

static void note_rule(Task *task, const ap_finding *finding) {
  Pruning *pruning = task->data;
  if (finding->kind != AP_KIND_REDUNDANT)
    return;
  pruning->redundant_count += !pruning->is_redundant[finding->rule];
  pruning->is_redundant[finding->rule] = true;
}

static void write_pruned(Task *task, Pruning *pruning) {
  size_t rule_count = ap_product_rule_count(task->product);
  bool *goes = pruning->is_redundant;
  /* Only the product's own file is written, so the rules of imported ones stay. */
  for (size_t rule = 0; rule < rule_count; rule++)
    goes[rule] &= ap_product_rule_file(task->product, rule) == NULL;
  task_require(task, ap_removable(task->context, task->product, goes));
  Sizes kept = {0};
  for (size_t rule = 0; rule < rule_count; rule++)
    if (!goes[rule])
      PUSH(task->region, &kept, rule);
  pruning->removed_count = rule_count - kept.count;
  task_require(task, ap_product_write(task->context, task->product, kept.items, kept.count,
                                      pruning->file->stream));
}

static void find_redundant(Task *task) {
  Pruning *pruning = task->data;
  ap_request_pairwise(task->request, task->session->settings[OPTION_PAIRWISE].given);
  if (pruning->file) {
    pruning->is_redundant = NEW_ARRAY(task->region, bool, ap_product_rule_count(task->product));
    task->inspect = note_rule;
  }
  task_analyse(task, ap_redundant);
  if (pruning->file)
    write_pruned(task, pruning);
}

static void settle_file(Session *session, const Pruning *pruning) {
  if (!totals_are_complete(&session->totals)) {
    output_file_abandon(pruning->file, "shorter file", "the run did not finish");
    return;
  }
  output_file_commit(pruning->file);
  message_note(
      session->region,
      "%s leaves out %zu of the %zu redundant rules, and allows the same orders in every type",
      pruning->file->path, pruning->removed_count, pruning->redundant_count);
}

static ExitCode run(Session *session) {
  if (session->settings[OPTION_PAIRWISE].given)
    session->style.explain = MAX(session->style.explain, AP_EXPLAIN_RULES);
  if (session->settings[OPTION_OUTPUT].given && session->file_count > 1)
    USAGE_ERROR(session->region, "-o writes one file, so give it one FILE");
  Pruning pruning = {.file = session_open_output(session, OPTION_OUTPUT)};
  files_run(session, find_redundant, &pruning);
  if (pruning.file)
    settle_file(session, &pruning);
  return session_finish(session);
}

const Command redundant_command = {
    .name = "redundant",
    .operands = "FILE...",
    .summary = "Find the rules that the other rules imply.",
    .description = "Lists each rule that could go by itself without changing which orders are "
                   "valid. Two such rules may each stand in for the other, so they cannot always "
                   "all go. -o writes the file without a set that is safe to remove together, in "
                   "all types.",
    .example = "car.rules --explain -o shorter.rules",
    .options = OPTIONS_SCOPE | OPTIONS_FINDINGS | OPTION_BIT(OPTION_EXPLAIN) |
               OPTION_BIT(OPTION_ALL_VARIABLES) | OPTION_BIT(OPTION_PAIRWISE) |
               OPTION_BIT(OPTION_OUTPUT),
    .kinds = KIND_BIT(AP_KIND_UNSATISFIABLE) | KIND_BIT(AP_KIND_REDUNDANT),
    .writer = &text_writer,
    .run = run,
};
