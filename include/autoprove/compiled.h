/* A type in compiled form: the search is done once, and each count then takes one walk.
 *
 * A form has its own variables, from 1: those that the request kept, in the product's order and
 * with the product's names. It needs its product no longer, and never changes, so threads may share
 * it. After any failure, the handle that a call was to make is NULL. */
#ifndef AUTOPROVE_COMPILED_H
#define AUTOPROVE_COMPILED_H

#include <autoprove/finding.h>
#include <autoprove/product.h>
#include <autoprove/request.h>

#ifdef __cplusplus
extern "C" {
#endif

typedef struct ap_compiled ap_compiled;

typedef enum ap_form {
  AP_FORM_DDNNF, /* deterministic, decomposable negation normal form */
  AP_FORM_BDD    /* a reduced, ordered binary decision diagram; often far larger */
} ap_form;

/* Compiles one type, with what the request assumes, keeps and drops. A BDD that outgrows
 * ap_request_max_nodes gives AP_UNKNOWN, and the context's error says so. */
AP_API ap_status ap_compile(ap_context *context, const ap_product *product,
                            const ap_request *request, size_t type, ap_form form,
                            ap_compiled **compiled);

/* Reads and checks an .nnf file, with the names in PATH.names if there is such a file. This is
 * ap_product_read and ap_compile, which has nothing left to do for a d-DNNF. */
AP_API ap_status ap_compiled_read(ap_context *context, const char *path, ap_compiled **compiled);

/* Accepts NULL. */
AP_API void ap_compiled_free(ap_compiled *compiled);

AP_API int ap_compiled_variable_count(const ap_compiled *compiled);
AP_API size_t ap_compiled_node_count(const ap_compiled *compiled);

/* NULL out of range. A variable without a name is named by its number in the product. */
AP_API const char *ap_compiled_name(const ap_compiled *compiled, int variable);

/* 0 if the form has no such name. */
AP_API int ap_compiled_find(const ap_compiled *compiled, const char *name);

/* Reports AP_KIND_COUNT for the orders in which these literals of the form hold. */
AP_API ap_status ap_compiled_count(ap_context *context, const ap_compiled *compiled,
                                   const int *literals, size_t count, ap_finding_callback callback,
                                   void *data);

/* The same and then, unless that is 0, AP_KIND_OPTION_COUNT for each variable of the form. */
AP_API ap_status ap_compiled_count_options(ap_context *context, const ap_compiled *compiled,
                                           const int *literals, size_t count,
                                           ap_finding_callback callback, void *data);

/* A new form of the same kind over only these variables, numbered anew in their old order. This is
 * a search, since just forgetting variables would count some orders twice. */
AP_API ap_status ap_compiled_project(ap_context *context, const ap_compiled *compiled,
                                     const int *variables, size_t count, ap_compiled **projected);

/* c2d's .nnf without comments, the names that go beside it, and a drawing for Graphviz. A form of
 * more than 10,000 nodes is too large to draw, and gives AP_ERROR_USAGE. */
AP_API ap_status ap_compiled_write_nnf(ap_context *context, const ap_compiled *compiled,
                                       FILE *file);
AP_API ap_status ap_compiled_write_names(ap_context *context, const ap_compiled *compiled,
                                         FILE *file);
AP_API ap_status ap_compiled_write_dot(ap_context *context, const ap_compiled *compiled,
                                       FILE *file);

#ifdef __cplusplus
}
#endif
#endif
