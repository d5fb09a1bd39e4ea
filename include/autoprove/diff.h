/* What a change to a product did. Types, options, nodes and parts are matched by name, and two
 * products that declare no types have the same one.
 *
 * A finding with AP_CHANGE_GONE, an AP_KIND_REMOVED_TYPE and an AP_KIND_REMOVED_OPTION have the
 * indices and variables of the old product, and all others those of the new one. A call that is cut
 * short reports only the changes that it has established. Shards are ignored. */
#ifndef AUTOPROVE_DIFF_H
#define AUTOPROVE_DIFF_H

#include <autoprove/parts.h>

#ifdef __cplusplus
extern "C" {
#endif

/* The orders of the new product, beside those of the old one. */
typedef enum ap_orders {
  AP_ORDERS_UNDECIDED, /* The helpers of a DIMACS file stop an exact comparison. */
  AP_ORDERS_SAME,
  AP_ORDERS_FEWER,
  AP_ORDERS_MORE,
  AP_ORDERS_DIFFERENT
} ap_orders;

/* An order that one product allows and the other refuses. Later releases may append fields. */
typedef struct ap_refusal {
  /* The names of the options that it chooses. It leaves out all others. */
  const char *const *options;
  size_t option_count;

  /* Those of them that the refusing type lacks. If there are any, the next two lists are empty. */
  const char *const *missing;
  size_t missing_count;

  /* Ascending rules of the refusing product that forbid the order, and no fewer would. */
  const size_t *because;
  size_t because_count;

  /* The few choices of the order that these rules forbid together: names, after `~` if left out. */
  const char *const *choices;
  size_t choice_count;
} ap_refusal;

/* Later releases may append fields. */
struct ap_type_change {
  size_t old_type;
  ap_orders orders;
  const ap_refusal *lost;   /* an order of the old product only, or NULL if none was found */
  const ap_refusal *gained; /* the same for the new product */
  bool may_have_lost;       /* No order was found to be lost, but that is not sure. */
  bool may_have_gained;
};

/* First the removed types and options, and the added ones. Then an AP_KIND_CHANGE for each type
 * that both have. Then the findings of ap_check that are new, and those that are gone.
 *
 * An option that one side lacks is false there. A pattern of the request selects a type if it
 * matches on either side. What the request assumes holds for an order on the side that has it. */
AP_API ap_status ap_diff(ap_context *context, const ap_product *old_product,
                         const ap_product *new_product, const ap_request *request,
                         ap_finding_callback callback, void *data);

/* The findings of ap_bom that are new, and then those that are gone, but for AP_KIND_UNSATISFIABLE.
 * Another cause alone is no change. */
AP_API ap_status ap_diff_parts(ap_context *context, const ap_parts *old_parts,
                               const ap_parts *new_parts, const ap_request *request,
                               ap_finding_callback callback, void *data);

#ifdef __cplusplus
}
#endif
#endif
