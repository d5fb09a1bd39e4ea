/* The names of the kinds of finding. They are public, as the `kind` of JSON and the words of
 * `--fail-on`. */
#include "base/vector.h"

#include <autoprove/finding.h>

static const char *const kind_names[] = {
    [AP_KIND_UNSATISFIABLE] = "unsatisfiable",
    [AP_KIND_INADMISSIBLE] = "inadmissible",
    [AP_KIND_NECESSARY] = "necessary",
    [AP_KIND_FALSE_OPTIONAL] = "false-optional",
    [AP_KIND_SATISFIABLE] = "satisfiable",
    [AP_KIND_REDUNDANT] = "redundant",
    [AP_KIND_SIMPLIFIED] = "simplified",
    [AP_KIND_ALLOWED] = "allowed",
    [AP_KIND_FORBIDDEN] = "forbidden",
    [AP_KIND_OVERLAP] = "overlap",
    [AP_KIND_GAP] = "gap",
    [AP_KIND_REACHABLE_DEFAULT] = "reachable-default",
    [AP_KIND_SUPERFLUOUS] = "superfluous",
    [AP_KIND_NECESSARY_PART] = "necessary-part",
    [AP_KIND_COUNT] = "count",
    [AP_KIND_OPTION_COUNT] = "option-count",
    [AP_KIND_VALID_ORDER] = "valid-order",
    [AP_KIND_TAKEN_PART] = "taken-part",
    [AP_KIND_OPEN_PART] = "open-part",
    [AP_KIND_PROPOSAL] = "proposal",
    [AP_KIND_INFLUENCE] = "influence",
    [AP_KIND_VERTEX] = "vertex",
    [AP_KIND_ORDER] = "order",
    [AP_KIND_IMPOSSIBLE_SIZE] = "impossible-size",
    [AP_KIND_LISTED_ORDER] = "listed-order",
    [AP_KIND_COMBINATION] = "combination",
    [AP_KIND_CHANGE] = "change",
    [AP_KIND_ADDED_TYPE] = "added-type",
    [AP_KIND_REMOVED_TYPE] = "removed-type",
    [AP_KIND_ADDED_OPTION] = "added-option",
    [AP_KIND_REMOVED_OPTION] = "removed-option",
};

const char *ap_kind_name(ap_kind kind) {
  return (size_t)kind < LENGTH(kind_names) ? kind_names[kind] : NULL;
}
