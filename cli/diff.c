/* autoprove diff: what did a change to the rules do? */
#include "base/jobs.h"
#include "cli/diff_sections.h"
#include "cli/loading.h"
#include "cli/messages.h"
#include "cli/request.h"

#include <autoprove/diff.h>

enum {
  SIDES = 2
};

typedef struct Diff {
  Session *session;
  ap_parts *parts[SIDES]; /* the old and the new one, or NULL */
  Sections *sections;
} Diff;

static void free_lists(void *data) {
  Diff *diff = data;
  for (size_t side = 0; side < SIDES; side++)
    ap_parts_free(diff->parts[side]);
}

static ap_request *make_request(Region *region, const Session *session) {
  ap_request *request = request_new(region, session);
  ap_request_jobs(request, jobs_thread_count(session->settings[OPTION_JOBS].number));
  request_add_all(region, request, ap_request_select_types, &session->settings[OPTION_TYPE].list);
  return request;
}

static void read_lists(Region *region, Diff *diff) {
  ap_context *context = region_context(region);
  const ap_product *const *products = diff->session->products;
  const Strings *paths = &diff->session->settings[OPTION_PARTS].list;
  if (paths->count == 1) {
    Chars bytes = {0};
    const char *name = load_bytes(region, paths->items[0], &bytes);
    for (size_t side = 0; side < SIDES; side++)
      load_require(region, ap_parts_parse_among(context, products[side], products, SIDES, name,
                                                bytes.items, bytes.count, &diff->parts[side]));
    return;
  }
  for (size_t side = 0; side < paths->count; side++)
    load_require(region,
                 ap_parts_read(context, products[side], paths->items[side], &diff->parts[side]));
}

static void compare(Region *region, void *data) {
  Diff *diff = data;
  ap_context *context = region_context(region);
  const ap_product *const *products = diff->session->products;
  region_defer(region, free_lists, diff);
  const ap_request *request = make_request(region, diff->session);
  read_lists(region, diff);
  Sections *sections = sections_begin(diff->session, diff->parts[0], diff->parts[1]);
  diff->sections = sections;
  ap_status status =
      ap_diff(context, products[0], products[1], request, sections_take_finding, sections);
  if (status == AP_OK && diff->parts[0])
    status = ap_diff_parts(context, diff->parts[0], diff->parts[1], request, sections_take_finding,
                           sections);
  load_require(region, sections->failure == AP_OK ? status : sections->failure);
}

static void open_output(Session *session) {
  Style *style = &session->style;
  size_t list_count = session->settings[OPTION_PARTS].list.count;
  if (list_count > SIDES)
    USAGE_ERROR(session->region, "--parts takes one list for both files, or OLD.csv NEW.csv");
  style->compares = true;
  KindSet of_lists = list_count > 0 ? KINDS_OF_LISTS : 0;
  style->kinds |= of_lists;
  session_warn_of_idle_kinds(session, KINDS_OF_CHECK | of_lists);
  session_begin_output(session);
}

static ExitCode run(Session *session) {
  Diff *diff = NEW(session->region, Diff);
  diff->session = session;
  open_output(session);
  load_products(session);
  if (session->products[0] && session->products[1])
    load_with_messages(session, compare, diff);
  Sections *sections = diff->sections;
  if (sections)
    sections_end(sections);
  ExitCode code = session_finish(session);
  if (!sections || !totals_are_complete(&session->totals))
    return code;
  bool fails = session_fails_on(session, &sections->reports[SECTION_NEW].totals) ||
               (session->settings[OPTION_FAIL_ON_LOST].given && sections->may_have_lost);
  return fails ? EXIT_FINDING : EXIT_ANSWERED;
}

const Command diff_command = {
    .name = "diff",
    .operands = "OLD NEW",
    .summary = "Tell what a change did: the orders lost and gained, and the findings that changed.",
    .description = "Compares the meaning of two files of any formats, matching types and options "
                   "by name. Shows for each type an order that was lost and one that was gained, "
                   "with the rules that forbid them, and then the findings that are new or gone. "
                   "--fail-on looks at the new findings only.",
    .example = "old.rules car.rules --parts parts.csv",
    .options = OPTIONS_SCOPE | (OPTIONS_FINDINGS & ~OPTION_BIT(OPTION_SHARD)) |
               OPTION_BIT(OPTION_EXPLAIN) | OPTION_BIT(OPTION_ALL_VARIABLES) |
               OPTION_BIT(OPTION_PARTS) | OPTION_BIT(OPTION_FAIL_ON_LOST),
    .kinds = KINDS_OF_CHECK | KIND_BIT(AP_KIND_CHANGE) | KIND_BIT(AP_KIND_ADDED_TYPE) |
             KIND_BIT(AP_KIND_REMOVED_TYPE) | KIND_BIT(AP_KIND_ADDED_OPTION) |
             KIND_BIT(AP_KIND_REMOVED_OPTION),
    .writer = &change_writer,
    .run = run,
};
