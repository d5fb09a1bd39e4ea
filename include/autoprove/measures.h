/* Figures about options and orders. A type that cannot be built gets AP_KIND_UNSATISFIABLE instead,
 * except in the graph, which only reads the rules. */
#ifndef AUTOPROVE_MEASURES_H
#define AUTOPROVE_MEASURES_H

#include <autoprove/finding.h>
#include <autoprove/product.h>
#include <autoprove/request.h>

#ifdef __cplusplus
extern "C" {
#endif

/* For each type, an AP_KIND_INFLUENCE for each option, the most influential first. */
AP_API ap_status ap_influence(ap_context *context, const ap_product *product,
                              const ap_request *request, ap_finding_callback callback, void *data);

/* For each type, an AP_KIND_VERTEX for each option, by component and then by falling degree. If
 * `around` names an option, only that one and its neighbours, with the edges among them. */
AP_API ap_status ap_graph(ap_context *context, const ap_product *product, const ap_request *request,
                          const char *around, ap_finding_callback callback, void *data);

/* For each type, an AP_KIND_ORDER with the fewest options and one with the most. At a limit they
 * are the best so far, and `bound` tells how far from the optimum they can be. */
AP_API ap_status ap_extreme_orders(ap_context *context, const ap_product *product,
                                   const ap_request *request, ap_finding_callback callback,
                                   void *data);

/* For each type, an AP_KIND_ORDER with exactly this many options, or AP_KIND_IMPOSSIBLE_SIZE. */
AP_API ap_status ap_order_of_size(ap_context *context, const ap_product *product,
                                  const ap_request *request, size_t size,
                                  ap_finding_callback callback, void *data);

#ifdef __cplusplus
}
#endif
#endif
