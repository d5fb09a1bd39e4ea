/* Reading one list against each product. */
#include "cli/parts_file.h"

#include "cli/joint_parts.h"
#include "cli/loading.h"

struct PartsFile {
  const char *path;
  Chars bytes;                         /* of the list, if several products need it */
  VECTOR(const ap_product *) products; /* those that could be read */
  ap_parts *parts;                     /* against the first of them */
  JointParts *joint;                   /* with several files */
};

static void free_parts(void *data) {
  ap_parts_free(*(ap_parts **)data);
}

static ap_status read_list(ap_context *context, const PartsFile *list, const ap_product *product,
                           ap_parts **parts) {
  if (list->products.count == 1)
    return ap_parts_read(context, product, list->path, parts);
  return ap_parts_parse_among(context, product, list->products.items, list->products.count,
                              list->path, list->bytes.items, list->bytes.count, parts);
}

/* The first reading gives the list's messages, and the other products would only repeat them. */
static void load_list(Region *region, void *data) {
  PartsFile *list = data;
  if (list->products.count > 1)
    list->path = load_bytes(region, list->path, &list->bytes);
  region_defer(region, free_parts, &list->parts);
  load_require(region,
               read_list(region_context(region), list, list->products.items[0], &list->parts));
}

const ap_parts *parts_file_for(Task *task, const PartsFile *list) {
  if (task->product == list->products.items[0])
    return list->parts;
  ap_parts **parts = NEW(task->region, ap_parts *);
  region_defer(task->region, free_parts, parts);
  task->mutes_warnings = true;
  task_require(task, read_list(task->context, list, task->product, parts));
  task->mutes_warnings = false;
  return *parts;
}

PartsFile *parts_file_load(Session *session, const char *path) {
  PartsFile *list = NEW(session->region, PartsFile);
  list->path = path;
  session->files_in_turn = true;
  load_products(session);
  for (size_t file = 0; file < session->file_count; file++)
    if (session->products[file])
      PUSH(session->region, &list->products, session->products[file]);
  if (list->products.count == 0 || !load_with_messages(session, load_list, list))
    session->products = NEW_ARRAY(session->region, const ap_product *, session->file_count);
  else if (session->file_count > 1)
    list->joint = joint_parts_new(session, list->products.items[0], list->parts);
  return list;
}

void parts_file_check(const PartsFile *list, Task *task) {
  const ap_parts *parts = task->report.parts;
  if (list->joint)
    joint_parts_check(list->joint, task, parts);
  else
    task_require(task, ap_bom(task->context, parts, task->request, task_take_finding, task));
}

void parts_file_finish(const PartsFile *list) {
  if (list->joint)
    joint_parts_report(list->joint);
}
