/* A finding is a change only if a complete run on the other side lacks it. So the old side runs in
 * silence, then the new side, and then the old side again if something is gone. Of each finding
 * only a key of names is kept. */
#include "analysis/diff_findings.h"

#include "base/names.h"
#include "base/output.h"

#include <autoprove/analysis.h>

typedef struct Matching {
  const Changed *changed;
  Names keys;  /* of the old side's findings */
  Sizes types; /* for each of those: its type, until the new side has it too */
  Output key;
  Strings part_names;

  /* The run at hand. */
  const Side *side;
  const ap_parts *parts;
  ap_change change; /* what it reports */
  const ap_finding *finding;
  ap_status failure;
} Matching;

/* Stands in `types` for a finding that both sides have. */
static const size_t shared = AP_NONE - 1;

static int compare_names(const void *left, const void *right) {
  return strcmp(*(const char *const *)left, *(const char *const *)right);
}

static void add_name(Output *key, const char *name) {
  output_text(key, name ? name : "");
  output_char(key, '\0');
}

static void add_part_names(Matching *matching) {
  const ap_finding *finding = matching->finding;
  Strings *names = &matching->part_names;
  names->count = 0;
  for (size_t i = 0; i < finding->part_count; i++)
    PUSH(matching->key.region, names, ap_parts_part_name(matching->parts, finding->parts[i]));
  if (names->count > 1)
    qsort((void *)names->items, names->count, sizeof *names->items, compare_names);
  for (size_t i = 0; i < names->count; i++)
    add_name(&matching->key, names->items[i]);
}

static void compose_key(Matching *matching) {
  const ap_finding *finding = matching->finding;
  const Side *side = matching->side;
  Output *key = &matching->key;
  key->buffer.count = 0;
  output_char(key, (char)finding->kind);
  if (finding->type != AP_NONE) {
    bool is_old = side == &matching->changed->pairing->before;
    size_t old_type = is_old ? finding->type : side->type_twins[finding->type];
    output_bytes(key, (const char *)&old_type, sizeof old_type);
  }
  if (matching->parts) {
    add_name(key, ap_parts_node_name(matching->parts, finding->node));
    add_part_names(matching);
  } else if (finding->variable) {
    add_name(key, side->names[finding->variable]);
  }
}

static bool is_change(Region *region, Matching *matching) {
  compose_key(matching);
  const Chars *key = &matching->key.buffer;
  if (matching->change == AP_CHANGE_NONE) {
    if (names_add(region, &matching->keys, key->items, key->count) == matching->types.count)
      PUSH(region, &matching->types, matching->finding->type);
    return false;
  }
  size_t index = names_find(&matching->keys, key->items, key->count);
  bool is_known = index < matching->types.count;
  if (matching->change == AP_CHANGE_GONE)
    return is_known && matching->types.items[index] != shared;
  if (is_known)
    matching->types.items[index] = shared;
  return !is_known;
}

/* Drops the finding at hand, unless it is a change. */
static void sift(Region *region, void *data) {
  Matching *matching = data;
  if (!is_change(region, matching))
    matching->finding = NULL;
}

/* A callback must return: a jump would skip the clean-up of the analysis. */
static bool take_finding(const ap_finding *finding, void *data) {
  Matching *matching = data;
  const Changed *changed = matching->changed;
  if (matching->parts && finding->kind == AP_KIND_UNSATISFIABLE)
    return true;
  matching->finding = finding;
  matching->failure = region_try(changed->region, sift, matching);
  if (matching->failure != AP_OK)
    return false;
  if (!matching->finding || !changed->callback)
    return true;
  ap_finding marked = *finding;
  marked.change = matching->change;
  return changed->callback(&marked, changed->data);
}

static void run(Matching *matching, ap_change change, const ap_request *request) {
  const Changed *changed = matching->changed;
  ap_context *context = region_context(changed->region);
  bool is_new = change == AP_CHANGE_NEW;
  matching->change = change;
  matching->side = is_new ? &changed->pairing->after : &changed->pairing->before;
  matching->parts = is_new ? changed->new_parts : changed->old_parts;
  ap_status status =
      matching->parts ? ap_bom(context, matching->parts, request, take_finding, matching)
                      : ap_check(context, matching->side->product, request, take_finding, matching);
  if (matching->failure != AP_OK)
    status = matching->failure;
  if (status != AP_OK)
    region_raise(changed->region, status);
}

static void report_gone(Matching *matching) {
  const Changed *changed = matching->changed;
  Sizes types = {0};
  for (size_t i = 0; i < matching->types.count; i++)
    if (matching->types.items[i] != shared)
      PUSH(changed->region, &types, matching->types.items[i]);
  if (types.count == 0)
    return;
  sizes_sort_unique(&types);
  ap_request request = changed->pairing->before.request;
  /* A finding without a type is judged over all of them. */
  if (LAST(&types) != AP_NONE)
    request.types = &types;
  run(matching, AP_CHANGE_GONE, &request);
}

void changed_report(const Changed *changed) {
  Matching matching = {.changed = changed, .key.region = changed->region};
  ap_request silent = changed->pairing->before.request;
  silent.explain = AP_EXPLAIN_NOTHING;
  silent.most_fixes = 0;
  silent.ranks = false;
  run(&matching, AP_CHANGE_NONE, &silent);
  run(&matching, AP_CHANGE_NEW, &changed->pairing->after.request);
  report_gone(&matching);
}
