/* Naming and writing the files of a target. */
#include "cli/target.h"

#include "cli/files.h"
#include "cli/messages.h"
#include "cli/paths.h"

static bool has_file_ending(const char *path) {
  return path_ends_with(path, ".cnf") || path_ends_with(path, ".dimacs") ||
         path_ends_with(path, ".rules");
}

static bool can_be_folder(const char *path) {
  return !path_is_standard(path) && (path_is_folder(path) || !has_file_ending(path));
}

/* FOLDER/FILE.cnf, or FOLDER/FILE.TYPE.cnf. A type's name must not lead out of the folder. */
static const char *path_in_folder(Task *task, const Target *target, const char *type_name) {
  Output name = {.region = task->region};
  output_text(&name, path_is_standard(task->path) ? "stdin" : path_stem(task->region, task->path));
  if (type_name) {
    output_char(&name, '.');
    for (const char *at = type_name; *at; at++)
      output_bytes(&name, *at == '/' || (unsigned char)*at < ' ' ? "_" : at, 1);
  }
  output_text(&name, target->as_rules ? ".rules" : ".cnf");
  return path_in(task->region, target->path, output_string(&name));
}

/* Makes the folder when it is first needed, and refuses a path that this run has used. */
static void claim_path(Task *task, const Target *target, const char *path) {
  size_t earlier = names_find(&target->written, path, strlen(path));
  if (earlier != AP_NONE)
    region_fail(task->region, AP_ERROR_USAGE, (Place){.file = task->path},
                "%s was just written from %s. Write this one into another folder", path,
                target->sources.items[earlier]);
  path_make_folder(task->region, target->path);
}

static void write_result(Task *task, const char *path, size_t type) {
  const Target *target = task->data;
  Region *region = region_child(task->region);
  OutputFile *file = output_file_open(region, path, &task->session->arguments->inputs);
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

static bool wants_rules(const Session *session, const char *path, bool prefers_rules) {
  static const char *const formats[] = {[false] = "cnf", [true] = "rules", NULL};
  if (session->settings[OPTION_TO].given)
    return option_word(session->region, OPTION_TO, session->settings, formats);
  return has_file_ending(path) ? path_ends_with(path, ".rules") : prefers_rules;
}

Target target_of(Session *session, bool prefers_rules) {
  const Setting *output = &session->settings[OPTION_OUTPUT];
  const char *path = output->given ? output->text : "-";
  bool names_folder =
      path_ends_with(path, "/") || (!path_is_standard(path) && path_is_folder(path));
  return (Target){.path = path,
                  .as_rules = wants_rules(session, path, prefers_rules),
                  .is_folder = names_folder || session->file_count > 1,
                  .region = session->region};
}

ExitCode target_run(Session *session, Target *target) {
  Region *region = session->region;
  if (session->file_count > 1 && !can_be_folder(target->path))
    USAGE_ERROR(region, "several files need a folder: -o FOLDER");
  if (path_ends_with(target->path, ".uvl") || path_is_archive(target->path))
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
