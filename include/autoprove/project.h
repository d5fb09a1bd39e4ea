/* Lists of orders, and rules over fewer options. Both follow what a request keeps and drops. */
#ifndef AUTOPROVE_PROJECT_H
#define AUTOPROVE_PROJECT_H

#include <autoprove/finding.h>
#include <autoprove/product.h>
#include <autoprove/request.h>

#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

/* Later releases may append values. */
typedef enum ap_listing {
  AP_LIST_ORDERS,    /* each order once, in memory that does not grow with their number */
  AP_LIST_IMPLICANTS /* prime implicants that together cover all orders, and may overlap */
} ap_listing;

/* For each type in turn: AP_KIND_UNSATISFIABLE, or else its orders as they are found, at most
 * `limit` of them, or all for 0. An order is an AP_KIND_LISTED_ORDER with the kept options that it
 * has as `order`. An implicant is an AP_KIND_COMBINATION with `choices`.
 *
 * With a `formula`, which may be NULL, the orders are those that satisfy it, and its names are all
 * that is kept. Each finding is then an AP_KIND_COMBINATION. */
AP_API ap_status ap_enumerate(ap_context *context, const ap_product *product,
                              const ap_request *request, ap_listing listing, const char *formula,
                              uint64_t limit, ap_finding_callback callback, void *data);

/* Later releases may append values. */
typedef enum ap_method {
  AP_METHOD_AUTO,
  AP_METHOD_MEP,  /* enumeration of models */
  AP_METHOD_MEPI, /* enumeration of shortest implicants */
  AP_METHOD_CD,   /* clause distribution */
  AP_METHOD_SUSI, /* substituting and simplifying */
  AP_METHOD_DNNF, /* compilation */
  AP_METHOD_DDS   /* dependency sequents */
} ap_method;

/* Writes one type's rules over the kept options alone, as AP_FORMAT_RULES or AP_FORMAT_DIMACS.
 * Their orders are the type's, cut down to those options. Any further name in the file is a
 * function of them. Reports AP_KIND_UNSATISFIABLE if there is no order. Unless it returns AP_OK,
 * drop what was written. */
AP_API ap_status ap_project(ap_context *context, const ap_product *product,
                            const ap_request *request, size_t type, ap_method method,
                            ap_format format, FILE *file, ap_finding_callback callback, void *data);

#ifdef __cplusplus
}
#endif
#endif
