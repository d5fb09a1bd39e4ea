/* autoprove bom: does every order get exactly the parts that it needs? */
#include "cli/files.h"
#include "cli/joint_parts.h"
#include "cli/loading.h"

typedef struct Bom {
  Session *session;
  const char *path;
  Chars bytes;                         /* of the list, if several products need it */
  VECTOR(const ap_product *) products; /* those that could be read */
  ap_parts *parts;                     /* against the first of them */
  JointParts *joint;                   /* with several files */
} Bom;

static void free_parts(void *data) {
  ap_parts_free(*(ap_parts **)data);
}

static ap_status read_list(ap_context *context, const Bom *bom, const ap_product *product,
                           ap_parts **parts) {
  if (bom->products.count == 1)
    return ap_parts_read(context, product, bom->path, parts);
  return ap_parts_parse_among(context, product, bom->products.items, bom->products.count, bom->path,
                              bom->bytes.items, bom->bytes.count, parts);
}

/* The first reading gives the list's messages, and the other products would only repeat them. */
static void load_list(Region *region, void *data) {
  Bom *bom = data;
  if (bom->products.count > 1)
    bom->path = load_bytes(region, bom->path, &bom->bytes);
  region_defer(region, free_parts, &bom->parts);
  load_require(region, read_list(region_context(region), bom, bom->products.items[0], &bom->parts));
}

static const ap_parts *list_for(Task *task, const Bom *bom) {
  if (task->product == bom->products.items[0])
    return bom->parts;
  ap_parts **parts = NEW(task->region, ap_parts *);
  region_defer(task->region, free_parts, parts);
  task->mutes_warnings = true;
  task_require(task, read_list(task->context, bom, task->product, parts));
  task->mutes_warnings = false;
  return *parts;
}

static void check_list(Task *task) {
  const Bom *bom = task->data;
  const Setting *settings = task->session->settings;
  const ap_parts *parts = list_for(task, bom);
  task->report.parts = parts;
  ap_request_rank(task->request, settings[OPTION_RANK].given);
  ap_request_reachable_defaults(task->request, settings[OPTION_DEFAULTS].given);
  for (size_t i = 0; i < settings[OPTION_NODE].list.count; i++)
    task_require(task, ap_request_select_nodes(task->request, settings[OPTION_NODE].list.items[i]));
  const Strings *choices = &settings[OPTION_ORDER].list;
  if (settings[OPTION_ORDER].given)
    task_require(task, ap_bom_order(task->context, parts, task->request, choices->items,
                                    choices->count, task_take_finding, task));
  else if (settings[OPTION_PROPOSE].given)
    task_require(task,
                 ap_bom_propose(task->context, parts, task->request, task_take_finding, task));
  else if (bom->joint)
    joint_parts_check(bom->joint, task, parts);
  else
    task_require(task, ap_bom(task->context, parts, task->request, task_take_finding, task));
}

/* Without the list, no file is worked on. */
static void load(Bom *bom) {
  Session *session = bom->session;
  load_products(session);
  for (size_t file = 0; file < session->file_count; file++)
    if (session->products[file])
      PUSH(session->region, &bom->products, session->products[file]);
  if (bom->products.count == 0 || !load_with_messages(session, load_list, bom))
    session->products = NEW_ARRAY(session->region, const ap_product *, session->file_count);
  else if (session->file_count > 1)
    bom->joint = joint_parts_new(session, bom->products.items[0], bom->parts);
}

static void refuse_beside(const Session *session, OptionId question, OptionSet others) {
  for (OptionId id = 0; id < OPTION_COUNT; id++)
    if ((others & OPTION_BIT(id)) && session->settings[id].given)
      region_fail(session->region, AP_ERROR_USAGE, NOWHERE, "--%s does not go with --%s",
                  options[id].name, options[question].name);
  if (session->file_count > 1)
    region_fail(session->region, AP_ERROR_USAGE, NOWHERE, "--%s takes one FILE beside the list",
                options[question].name);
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
  Bom *bom = NEW(session->region, Bom);
  *bom = (Bom){.session = session, .path = session->files[0]};
  session->files++;
  session->file_count--;
  session->style.ranks = session->settings[OPTION_RANK].given;
  session->files_in_turn = true;
  session->shards_within_files = true;
  choose_question(session);
  load(bom);
  files_run(session, check_list, bom);
  if (bom->joint)
    joint_parts_report(bom->joint);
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
    .kinds = KIND_BIT(AP_KIND_UNSATISFIABLE) | KIND_BIT(AP_KIND_OVERLAP) | KIND_BIT(AP_KIND_GAP) |
             KIND_BIT(AP_KIND_SUPERFLUOUS) | KIND_BIT(AP_KIND_NECESSARY_PART),
    .writer = &text_writer,
    .run = run,
};
