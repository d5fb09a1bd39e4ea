/* autoprove simplify: a smaller DIMACS file with the same solutions, and a line on what shrank. */
#include "cli/files.h"
#include "cli/messages.h"
#include "cli/paths.h"
#include "report/phrases.h"

typedef struct Simplifying {
  OutputFile *file;
  ap_simplification figures;
} Simplifying;

static void note_figures(Task *task, const ap_finding *finding) {
  Simplifying *simplifying = task->data;
  if (finding->kind == AP_KIND_SIMPLIFIED)
    simplifying->figures = *finding->simplification;
}

static void simplify_product(Task *task) {
  const Simplifying *simplifying = task->data;
  task->inspect = note_figures;
  task_require(task, ap_simplify(task->context, task->product, task->request,
                                 simplifying->file->stream, task_take_finding, task));
}

static void write_size(Output *output, size_t clauses, size_t literals) {
  phrase_count(output, clauses, "clause");
  output_text(output, " with ");
  phrase_count(output, literals, "literal");
}

/* The line is true only once the file is in its place, so the findings themselves print nothing. */
static void write_line(Session *session, const Simplifying *simplifying) {
  const ap_simplification *figures = &simplifying->figures;
  Output *output = &session->output;
  if (simplifying->file->is_standard_output)
    output_text(output, "c ");
  if (session->totals.findings[AP_KIND_UNSATISFIABLE] > 0) {
    output_text(output,
                "The rules cannot be satisfied, so the file holds only the empty clause.\n");
    return;
  }
  output_text(output, "From ");
  write_size(output, figures->clauses_before, figures->literals_before);
  output_text(output, " to ");
  write_size(output, figures->clauses_after, figures->literals_after);
  output_text(output, ", with the same solutions and ");
  phrase_count(output, figures->fixed_variables, "fixed variable");
  output_text(output, figures->effort_spent ? ". Not every clause was tried.\n" : ".\n");
}

static ExitCode run(Session *session) {
  const char *path = session->settings[OPTION_OUTPUT].text;
  if (!path)
    USAGE_ERROR(session->region, "simplify needs -o OUT, the file to write");
  bool is_text = session->style.writer == simplify_command.writer;
  if (path_is_standard(path) && !is_text)
    USAGE_ERROR(session->region, "--json and --csv need standard output, so give -o a file");

  Simplifying simplifying = {.file = session_open_output(session, OPTION_OUTPUT)};
  files_run(session, simplify_product, &simplifying);
  if (totals_are_complete(&session->totals)) {
    output_file_commit(simplifying.file);
    if (is_text)
      write_line(session, &simplifying);
  } else if (session->totals.errors == 0) {
    output_file_abandon(simplifying.file, "simplified file", "the run did not finish");
  }
  return session_finish(session);
}

const Command simplify_command = {
    .name = "simplify",
    .operands = "FILE",
    .summary = "Write a smaller DIMACS file with the same solutions.",
    .description = "Writes each variable that has one value in all solutions as a clause of its "
                   "own, and drops clauses and literals that the others make needless. The "
                   "variables, their names and the solutions stay the same. A run that a limit "
                   "stops writes no file.",
    .example = "car.cnf -o small.cnf",
    .options = OPTIONS_SCOPE | OPTION_BIT(OPTION_JSON) | OPTION_BIT(OPTION_CSV) |
               OPTION_BIT(OPTION_FAIL_ON) | OPTION_BIT(OPTION_OUTPUT),
    .kinds = KIND_BIT(AP_KIND_UNSATISFIABLE) | KIND_BIT(AP_KIND_SIMPLIFIED),
    .writer = &silent_writer,
    .run = run,
};
