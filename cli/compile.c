/* autoprove compile: one type as a d-DNNF or a BDD, in an .nnf file or as a drawing. */
#include "cli/files.h"
#include "cli/messages.h"
#include "cli/paths.h"

#include <autoprove/compiled.h>

typedef struct Compilation {
  const char *path;
  ap_form form;
  bool is_drawing;
  bool is_too_large;
} Compilation;

static void free_compiled(void *data) {
  ap_compiled_free(*(ap_compiled **)data);
}

static size_t only_type(Task *task) {
  if (task->report.totals.types > 1)
    region_fail(task->region, AP_ERROR_USAGE, (Place){.file = task->path},
                "a compiled form holds one type, and here are %zu. Choose one with --type",
                task->report.totals.types);
  for (size_t type = 0; type < ap_product_type_count(task->product); type++)
    if (task->report.selected[type])
      return type;
  return 0; /* The library will refuse the --type that matches nothing. */
}

static OutputFile *write_names(Task *task, const char *path, const ap_compiled *compiled) {
  Output beside = {.region = task->region};
  output_format(&beside, "%s.names", path);
  OutputFile *file =
      output_file_open(task->region, output_string(&beside), &task->session->arguments->inputs);
  task_require(task, ap_compiled_write_names(task->context, compiled, file->stream));
  return file;
}

/* The limit on nodes is none of the context's, so only its message tells what happened. */
static void require_form(Task *task, ap_status status) {
  Compilation *compilation = task->data;
  compilation->is_too_large =
      status == AP_UNKNOWN && ap_context_stop(task->context) == AP_STOP_NONE;
  if (compilation->is_too_large)
    message_note(task->region, "%s; raise --max-nodes, or choose --to ddnnf",
                 ap_context_error(task->context)->text);
  task_require(task, status);
}

static void compile_product(Task *task) {
  const Compilation *compilation = task->data;
  const Session *session = task->session;
  size_t type = only_type(task);
  OutputFile *file = output_file_open(task->region, compilation->path, &session->arguments->inputs);
  ap_compiled **compiled = NEW(task->region, ap_compiled *);
  region_defer(task->region, free_compiled, compiled);
  ap_request_max_nodes(task->request, session->settings[OPTION_MAX_NODES].number);
  require_form(task, ap_compile(task->context, task->product, task->request, type,
                                compilation->form, compiled));
  task_require(task, compilation->is_drawing
                         ? ap_compiled_write_dot(task->context, *compiled, file->stream)
                         : ap_compiled_write_nnf(task->context, *compiled, file->stream));
  /* A form cannot be read beside the names of another, so both are written before either takes
   * its place. */
  bool has_names = !compilation->is_drawing && file->temporary;
  OutputFile *names = has_names ? write_names(task, compilation->path, *compiled) : NULL;
  output_file_commit(file);
  if (names)
    output_file_commit(names);
}

static ExitCode run(Session *session) {
  static const char *const forms[] = {[AP_FORM_DDNNF] = "ddnnf", [AP_FORM_BDD] = "bdd", NULL};
  Region *region = session->region;
  const Setting *settings = session->settings;
  const char *path = settings[OPTION_OUTPUT].text;
  if (!path)
    USAGE_ERROR(region, "compile needs -o OUT, the .nnf or .dot file to write");
  Compilation compilation = {.path = path,
                             .form = (ap_form)option_word(region, OPTION_TO, settings, forms),
                             .is_drawing =
                                 path_ends_with(path, ".dot") || path_ends_with(path, ".gv")};
  if (path_is_archive(path))
    region_fail(region, AP_ERROR_USAGE, (Place){.file = path}, "compile does not compress");
  if (settings[OPTION_MAX_NODES].given && compilation.form != AP_FORM_BDD)
    USAGE_ERROR(region, "--max-nodes is for --to bdd");
  session->output_path = path;
  files_run(session, compile_product, &compilation);
  if (compilation.is_too_large)
    session->totals.stop = AP_STOP_NONE;
  ExitCode code = session_finish(session);
  return compilation.is_too_large ? EXIT_STOPPED : code;
}

const Command compile_command = {
    .name = "compile",
    .operands = "FILE",
    .summary = "Write a type in a form that is quick to count: a d-DNNF or a BDD.",
    .description = "Does the hard part of counting once. OUT is an .nnf file, which count and "
                   "other tools read, with the options' names in OUT.names. If OUT ends in .dot, "
                   "it is a drawing for Graphviz. A run that a limit stops writes no file.",
    .example = "car.cnf --to ddnnf -o car.nnf",
    .exit_codes = WRITER_EXIT_CODES,
    .options = OPTIONS_SCOPE | OPTIONS_PROJECTION | OPTION_BIT(OPTION_OUTPUT) |
               OPTION_BIT(OPTION_TO) | OPTION_BIT(OPTION_MAX_NODES),
    .writer = &silent_writer,
    .run = run,
};
