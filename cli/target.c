/* Naming and writing the files of a target. */
#include "cli/target.h"

#include "base/decompress.h"
#include "cli/files.h"
#include "cli/messages.h"

#include <errno.h>
#include <strings.h>
#include <sys/stat.h>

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

void target_make_folder(Region *region, const char *path) {
  if (mkdir(path, S_IRWXU | S_IRWXG | S_IRWXO) != 0 && !is_folder(path))
    fail_with_errno(region, path, "cannot make the folder", errno);
}

/* Makes the folder when it is first needed, and refuses a path that this run has used. */
static void claim_path(Task *task, const Target *target, const char *path) {
  size_t earlier = names_find(&target->written, path, strlen(path));
  if (earlier != AP_NONE)
    region_fail(task->region, AP_ERROR_USAGE, (Place){.file = task->path},
                "%s was just written from %s. Write this one into another folder", path,
                target->sources.items[earlier]);
  target_make_folder(task->region, target->path);
}

static void write_result(Task *task, const char *path, size_t type) {
  const Target *target = task->data;
  Region *region = region_child(task->region);
  OutputFile *file = output_file_open(region, path, &task->session->arguments->operands);
  task_require(task, target->write(task, type, file->stream));
  output_file_commit(file);
  region_free(region);
}

static void write_into_folder(Task *task, size_t type) {
  Target *target = task->data;
  bool names_type = target->one_type_in && ap_product_type_count(task->product) > 1;
  const char *path =
      path_in_folder(task, target, names_type ? ap_product_type_name(task->product, type) : NULL);
  claim_path(task, target, path);
  write_result(task, path, type);
  names_add(target->region, &target->written, path, strlen(path));
  PUSH(target->region, &target->sources, task->path);
}

static void write_product(Task *task) {
  const Target *target = task->data;
  size_t results = target->one_type_in ? task->report.totals.types : 1;
  if (results > 1 && !can_be_folder(target->path))
    region_fail(task->region, AP_ERROR_USAGE, (Place){.file = task->path},
                "%s holds one type, and here are %zu. Choose one with --type, or give "
                "-o a folder to get a file for each",
                target->one_type_in, results);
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

Target target_of(Session *session, bool prefers_rules) {
  static const char *const formats[] = {"cnf", "rules", NULL};
  const Setting *to = &session->settings[OPTION_TO];
  bool to_rules = option_word(session->region, OPTION_TO, session->settings, formats) == 1;
  const Setting *output = &session->settings[OPTION_OUTPUT];
  Target target = {.path = output->given ? output->text : "-", .region = session->region};
  target.as_rules = to->given ? to_rules
                              : ends_with(target.path, ".rules") ||
                                    (prefers_rules && !has_file_ending(target.path));
  target.is_folder = session->file_count > 1 || ends_with(target.path, "/") ||
                     (output->given && strcmp(target.path, "-") != 0 && is_folder(target.path));
  return target;
}

ExitCode target_run(Session *session, Target *target) {
  Region *region = session->region;
  if (session->file_count > 1 && !can_be_folder(target->path))
    region_fail(region, AP_ERROR_USAGE, NOWHERE, "several files need a folder: -o FOLDER");
  if (ends_with(target->path, ".uvl") ||
      length_without_archive_ending(target->path) < strlen(target->path))
    region_fail(region, AP_ERROR_USAGE, (Place){.file = target->path},
                "%s writes only DIMACS (.cnf) and rule files (.rules), without compression",
                session->arguments->command->name);
  session->output_path = session->settings[OPTION_OUTPUT].text;
  /* Only one output file may be open at a time, and the first of two clashing names must win. */
  session->files_in_turn = true;
  files_run(session, write_product, target);
  if (target->sources.count > 0)
    message_note(session->region, "wrote %zu file%s into %s", target->sources.count,
                 target->sources.count == 1 ? "" : "s", target->path);
  return session_finish(session);
}
