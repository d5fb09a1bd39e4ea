/* autoprove convert: products as named DIMACS or as rule files, into one file or a folder. */
#include "base/decompress.h"
#include "base/names.h"
#include "cli/files.h"
#include "cli/messages.h"

#include <errno.h>
#include <strings.h>
#include <sys/stat.h>

typedef struct Target {
  const char *path;
  bool as_rules;
  bool is_folder;  /* even for a single result */
  Region *region;  /* of `written` */
  Names written;   /* the paths in the folder so far */
  Strings sources; /* the file that each of them came from */
} Target;

static const Writer silent_writer = {0};

static bool ends_with(const char *text, const char *ending) {
  size_t length = strlen(text);
  return length >= strlen(ending) && strcasecmp(text + length - strlen(ending), ending) == 0;
}

static bool is_folder(const char *path) {
  struct stat status;
  return stat(path, &status) == 0 && S_ISDIR(status.st_mode);
}

static bool has_file_ending(const char *path) {
  return ends_with(path, ".cnf") || ends_with(path, ".dimacs") || ends_with(path, ".rules");
}

static bool can_be_folder(const char *path) {
  return strcmp(path, "-") != 0 && (is_folder(path) || !has_file_ending(path));
}

/* The input's name without its folder, its ending and that of its compression. */
static void write_stem(Output *output, const char *path) {
  const char *slash = strrchr(path, '/');
  const char *name = slash ? slash + 1 : path;
  char *stem = region_string(output->region, name, length_without_archive_ending(name));
  char *ending = strrchr(stem, '.');
  if (ending && ending > stem)
    *ending = '\0';
  output_text(output, strcmp(path, "-") == 0 ? "stdin" : stem);
}

/* FOLDER/FILE.cnf, or FOLDER/FILE.TYPE.cnf. A type's name must not lead out of the folder. */
static const char *path_in_folder(Task *task, const Target *target, const char *type_name) {
  Output path = {.region = task->region};
  output_format(&path, "%s%s", target->path, ends_with(target->path, "/") ? "" : "/");
  write_stem(&path, task->path);
  if (type_name) {
    output_char(&path, '.');
    for (const char *at = type_name; *at; at++)
      output_bytes(&path, *at == '/' || (unsigned char)*at < ' ' ? "_" : at, 1);
  }
  output_text(&path, target->as_rules ? ".rules" : ".cnf");
  return output_string(&path);
}

/* Makes the folder when it is first needed, and refuses a path that this run has used. */
static void claim_path(Task *task, const Target *target, const char *path) {
  size_t earlier = names_find(&target->written, path, strlen(path));
  if (earlier != AP_NONE)
    region_fail(task->region, AP_ERROR_USAGE, (Place){.file = task->path},
                "%s was just written from %s. Convert this one into another folder", path,
                target->sources.items[earlier]);
  if (mkdir(target->path, S_IRWXU | S_IRWXG | S_IRWXO) != 0 && !is_folder(target->path))
    fail_with_errno(task->region, target->path, "cannot make the folder", errno);
}

static void write_result(Task *task, const char *path, size_t type) {
  const Target *target = task->data;
  Region *region = region_child(task->region);
  OutputFile *file = output_file_open(region, path, &task->session->arguments->operands);
  task_require(task, target->as_rules ? ap_write_rules(task->context, task->product, file->stream)
                                      : ap_write_dimacs(task->context, task->product, task->request,
                                                        type, file->stream));
  output_file_commit(file);
  region_free(region);
}

static void write_into_folder(Task *task, size_t type) {
  Target *target = task->data;
  bool names_type = !target->as_rules && ap_product_type_count(task->product) > 1;
  const char *path =
      path_in_folder(task, target, names_type ? ap_product_type_name(task->product, type) : NULL);
  claim_path(task, target, path);
  write_result(task, path, type);
  names_add(target->region, &target->written, path, strlen(path));
  PUSH(target->region, &target->sources, task->path);
}

static void convert_product(Task *task) {
  const Target *target = task->data;
  ap_request_max_width(task->request, task->session->settings[OPTION_MAX_WIDTH].number);
  size_t results = target->as_rules ? 1 : task->report.totals.types;
  if (results > 1 && !can_be_folder(target->path))
    region_fail(task->region, AP_ERROR_USAGE, (Place){.file = task->path},
                "a DIMACS file holds one type, and here are %zu. Choose one with --type, or give "
                "-o a folder to get a file for each",
                results);
  for (size_t type = 0, done = 0; done < results; type++) {
    if (!task->report.selected[type])
      continue;
    if (target->is_folder || results > 1)
      write_into_folder(task, type);
    else
      write_result(task, target->path, type);
    done++;
    /* The other types would only repeat the warnings. */
    ap_context_on_warning(task->context, NULL, NULL);
  }
}

static void check_settings(const Session *session, const Target *target) {
  static const OptionId only_for_dimacs[] = {OPTION_CNF, OPTION_MAX_WIDTH, OPTION_TYPE,
                                             OPTION_ASSUME};
  Region *region = session->region;
  const Setting *width = &session->settings[OPTION_MAX_WIDTH];
  if (width->given && width->number < 3)
    region_fail(region, AP_ERROR_USAGE, NOWHERE, "--max-width needs 3 or more, not '%s'",
                width->text);
  for (size_t i = 0; target->as_rules && i < LENGTH(only_for_dimacs); i++)
    if (session->settings[only_for_dimacs[i]].given)
      region_fail(region, AP_ERROR_USAGE, NOWHERE, "--%s is for DIMACS, and not for a rule file",
                  options[only_for_dimacs[i]].name);
  if (session->file_count > 1 && !can_be_folder(target->path))
    region_fail(region, AP_ERROR_USAGE, NOWHERE, "several files need a folder: -o FOLDER");
  if (ends_with(target->path, ".uvl") ||
      length_without_archive_ending(target->path) < strlen(target->path))
    region_fail(region, AP_ERROR_USAGE, (Place){.file = target->path},
                "convert writes only DIMACS (.cnf) and rule files (.rules), without compression");
}

static ExitCode run(Session *session) {
  static const char *const formats[] = {"cnf", "rules", NULL};
  const Setting *to = &session->settings[OPTION_TO];
  bool to_rules = option_word(session->region, OPTION_TO, session->settings, formats) == 1;
  const Setting *output = &session->settings[OPTION_OUTPUT];
  Target target = {.path = output->given ? output->text : "-", .region = session->region};
  target.as_rules = to->given ? to_rules : ends_with(target.path, ".rules");
  target.is_folder = session->file_count > 1 || ends_with(target.path, "/") ||
                     (output->given && strcmp(target.path, "-") != 0 && is_folder(target.path));
  check_settings(session, &target);
  session->output_path = output->text;
  /* Only one output file may be open at a time, and the first of two clashing names must win. */
  session->files_in_turn = true;
  files_run(session, convert_product, &target);
  if (target.sources.count > 0)
    message_note(session->region, "wrote %zu file%s into %s", target.sources.count,
                 target.sources.count == 1 ? "" : "s", target.path);
  return session_finish(session);
}

const Command convert_command = {
    .name = "convert",
    .operands = "FILE...",
    .summary = "Write products as named DIMACS, or as rule files.",
    .description = "A DIMACS file holds one type: choose it with --type, or get a file for each. "
                   "For several files or types, OUT is a folder. Without -o, the one result is "
                   "printed.",
    .example = "car.uvl -o car.cnf --cnf tseitin --max-width 3",
    .exit_codes = "0 all was written; 2 bad usage or input, or output could not be written; 3 "
                  "stopped by a limit or a signal.",
    .options = OPTIONS_SCOPE | OPTION_BIT(OPTION_OUTPUT) | OPTION_BIT(OPTION_TO) |
               OPTION_BIT(OPTION_CNF) | OPTION_BIT(OPTION_MAX_WIDTH),
    .writer = &silent_writer,
    .run = run,
};
