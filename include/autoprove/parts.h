/* Parts lists, and the questions about them.
 *
 * A list has nodes, and each node has parts, of which every order is to get one. Both have indices
 * from 0, and parts are counted through the whole list. A list never changes, so threads may share
 * it. Its product must outlive it. */
#ifndef AUTOPROVE_PARTS_H
#define AUTOPROVE_PARTS_H

#include <autoprove/finding.h>
#include <autoprove/product.h>
#include <autoprove/request.h>

#ifdef __cplusplus
extern "C" {
#endif

typedef struct ap_parts ap_parts;

/* First the AP_KIND_UNSATISFIABLE types, which take no further part. Then for each node in turn:
 * its AP_KIND_OVERLAP, AP_KIND_GAP and, if asked for, AP_KIND_REACHABLE_DEFAULT findings, each in
 * all types that have it, and then its AP_KIND_SUPERFLUOUS and AP_KIND_NECESSARY_PART ones, whose
 * type is AP_NONE. A shard takes a slice of the nodes. */
AP_API ap_status ap_bom(ap_context *context, const ap_parts *parts, const ap_request *request,
                        ap_finding_callback callback, void *data);

#ifdef __cplusplus
}
#endif
#endif
