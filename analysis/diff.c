/* `diff`: what did a change do to the names, to the orders of each type, and to the findings? Those
 * are the jobs of diff_pairing.h, diff_inclusion.h and diff_findings.h. */
#include "analysis/diff_findings.h"
#include "analysis/diff_inclusion.h"
#include "product/parts.h"

typedef struct Diff {
  const ap_product *before;
  const ap_product *after;
  const ap_request *request;
  Changed changed;
  const Inquiry *of_before;
} Diff;

static void report_lone_names(Inquiry *inquiry, const Side *side, ap_kind type_kind,
                              ap_kind option_kind) {
  for (size_t i = 0; i < side->types.count; i++)
    if (side->type_twins[side->types.items[i]] == AP_NONE)
      inquiry_report(inquiry, &(ap_finding){.kind = type_kind, .type = side->types.items[i]});
  for (int variable = 1; variable <= side->product->variable_count; variable++)
    if (side_is_option(side, variable) && !side_twin_option(side, variable))
      inquiry_report(inquiry,
                     &(ap_finding){.kind = option_kind, .type = AP_NONE, .variable = variable});
}

static ap_orders verdict_of(Included old_in_new, Included new_in_old) {
  if (old_in_new.is_unsure || new_in_old.is_unsure)
    return AP_ORDERS_UNDECIDED;
  if (old_in_new.refusal)
    return new_in_old.refusal ? AP_ORDERS_DIFFERENT : AP_ORDERS_FEWER;
  return new_in_old.refusal ? AP_ORDERS_MORE : AP_ORDERS_SAME;
}

static void compare_orders(Inquiry *of_after) {
  const Diff *diff = of_after->arguments;
  const Side *before = &diff->changed.pairing->before;
  const Side *after = &diff->changed.pairing->after;
  report_lone_names(of_after, before, AP_KIND_REMOVED_TYPE, AP_KIND_REMOVED_OPTION);
  report_lone_names(of_after, after, AP_KIND_ADDED_TYPE, AP_KIND_ADDED_OPTION);
  Inclusion *losses = inclusion_new(of_after->region, before, diff->of_before);
  Inclusion *gains = inclusion_new(of_after->region, after, of_after);
  for (size_t i = 0; i < after->types.count; i++) {
    size_t type = after->types.items[i];
    size_t old_type = after->type_twins[type];
    if (old_type == AP_NONE)
      continue;
    context_progress(region_context(of_after->region), "types", i, after->types.count);
    region_poll(of_after->region);
    Included old_in_new = inclusion_ask(losses, old_type);
    Included new_in_old = inclusion_ask(gains, type);
    ap_type_change change = {.old_type = old_type,
                             .orders = verdict_of(old_in_new, new_in_old),
                             .lost = old_in_new.refusal,
                             .gained = new_in_old.refusal,
                             .may_have_lost = old_in_new.is_unsure,
                             .may_have_gained = new_in_old.is_unsure};
    inquiry_report(of_after,
                   &(ap_finding){.kind = AP_KIND_CHANGE, .type = type, .type_change = &change});
  }
}

static void inquire(Region *region, Diff *diff, const Side *side, Analysis analysis) {
  Inquiry inquiry =
      INQUIRY(side->product, &side->request, diff->changed.callback, diff->changed.data);
  inquiry.arguments = diff;
  ap_status status = inquiry_run(region_context(region), inquiry, analysis);
  if (status != AP_OK)
    region_raise(region, status);
}

/* The comparison needs an inquiry for each side, so one runs within the other. */
static void open_new_side(Inquiry *of_before) {
  Diff *diff = of_before->arguments;
  diff->of_before = of_before;
  inquire(of_before->region, diff, &diff->changed.pairing->after, compare_orders);
}

static void compare(Region *region, void *data) {
  Diff *diff = data;
  diff->changed.region = region;
  diff->changed.pairing = pairing_new(region, diff->before, diff->after, diff->request);
  if (!diff->changed.old_parts)
    inquire(region, diff, &diff->changed.pairing->before, open_new_side);
  changed_report(&diff->changed);
}

ap_status ap_diff(ap_context *context, const ap_product *old_product, const ap_product *new_product,
                  const ap_request *request, ap_finding_callback callback, void *data) {
  Diff diff = {.before = old_product, .after = new_product, .request = request};
  diff.changed = (Changed){.callback = callback, .data = data};
  return region_run(context, compare, &diff);
}

ap_status ap_diff_parts(ap_context *context, const ap_parts *old_parts, const ap_parts *new_parts,
                        const ap_request *request, ap_finding_callback callback, void *data) {
  if (!old_parts || !new_parts)
    return context_error(context, AP_ERROR_USAGE, "the parts list is NULL");
  Diff diff = {.before = old_parts->product, .after = new_parts->product, .request = request};
  diff.changed =
      (Changed){.old_parts = old_parts, .new_parts = new_parts, .callback = callback, .data = data};
  return region_run(context, compare, &diff);
}
