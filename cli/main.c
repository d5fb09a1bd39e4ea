/* The program: arguments in, one command, an exit code out. */
#include "cli/heap.h"
#include "cli/help.h"
#include "cli/messages.h"
#include "cli/session.h"
#include "cli/signals.h"
#include "cli/terminal.h"

typedef struct Program {
  char *const *words;
  Arguments arguments;
  ExitCode exit_code;
  bool parsed;
} Program;

static void print_help_or_version(Region *region, const Arguments *arguments) {
  Output output = standard_output(region);
  if (arguments->settings[OPTION_VERSION].given)
    output_format(&output, "autoprove %s\n", ap_version());
  else if (arguments->command)
    help_for_command(&output, arguments->command);
  else
    help_for_program(&output);
  output_flush(&output);
}

static void read_names(Region *region, void *data) {
  arguments_read_names(region, data);
}

static void run_program(Region *region, void *data) {
  Program *program = data;
  Arguments *arguments = &program->arguments;
  arguments_parse(region, program->words, arguments);
  if (arguments->settings[OPTION_HELP].given || arguments->settings[OPTION_VERSION].given) {
    program->parsed = true;
    print_help_or_version(region, arguments);
    return;
  }
  Session *session = session_new(region, arguments);

  /* A limit that stops this stays met. So the command stops before it reads a product, and tells
   * of the limit in its own way. */
  ap_status status = region_try(region, read_names, arguments);
  if (status < 0)
    region_raise(region, status);
  program->parsed = true;
  program->exit_code = arguments->command->run(session);
}

static void print_error(Region *region, void *data) {
  const Program *program = data;
  const Command *command = program->arguments.command;
  Output lines = {.region = region};
  message_compose(&lines, ap_context_error(region_context(region)), NULL, "");
  if (!program->parsed && command)
    output_format(&lines, "See 'autoprove %s --help'.\n", command->name);
  else if (!program->parsed)
    output_text(&lines, "See 'autoprove --help'.\n");
  messages_print(&lines);
}

/* Returns false if memory was too short even to tell of an error. */
static bool run_and_tell_errors(Region *region, Program *program) {
  /* The limit is for the work, not for the summary that tells of it. */
  region_tolerate_limit(region);
  if (region_try(region, run_program, program) == AP_OK)
    return true;
  program->exit_code = EXIT_ERROR;
  return region_try(region, print_error, program) == AP_OK;
}

int main(int argument_count, char **words) {
  heap_prepare();
  (void)setvbuf(stdout, NULL, _IONBF, 0); /* Output has a buffer of its own. */
  Program program = {.words = words + (argument_count > 0)};
  ap_context *context = ap_context_new();
  Region *region = context ? region_new(context) : NULL;
  if (!region || !run_and_tell_errors(region, &program)) {
    (void)fputs("autoprove: out of memory\n", stderr);
    program.exit_code = EXIT_ERROR;
  }
  region_free(region);
  signals_forget_context();
  ap_context_free(context);
  return (int)program.exit_code;
}
