/* The fields that tell how to end a finding. */
#include "report/fields.h"

static bool asks_for_fixes(const Style *style) {
  return style->most_fixes > 0;
}

static bool get_fixes(Report *report, const ap_finding *finding, Value *value) {
  (void)report;
  *value = (Value){.fixes = finding->fixes, .count = finding->fix_count};
  return finding->has_fixes;
}

const Field fixes_field = {.name = "fixes",
                           .shape = SHAPE_FIXES,
                           .showing = SHOW_AS_DETAIL,
                           .label = "to end this",
                           .needs = AP_EXPLAIN_RULES,
                           .has_column = asks_for_fixes,
                           .get = get_fixes};

static bool get_give_up(Report *report, const ap_finding *finding, Value *value) {
  (void)report;
  *value = (Value){.texts = finding->give_up, .count = finding->give_up_count};
  return finding->give_up != NULL;
}

const Field give_up_field = {.name = "give_up",
                             .shape = SHAPE_TEXTS,
                             .showing = SHOW_AS_DETAIL,
                             .label = "or give up the choices",
                             .needs = AP_EXPLAIN_RULES,
                             .has_column = asks_for_fixes,
                             .get = get_give_up};
