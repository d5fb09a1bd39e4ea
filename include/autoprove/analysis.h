/* The main questions about a product. Others are in parts.h, measures.h, project.h and diff.h.
 *
 * Unless its comment names a verdict, a call returns AP_OK when it is done, whatever it found. One
 * that a limit cuts short hands over what it has proved, and returns AP_UNKNOWN. */
#ifndef AUTOPROVE_ANALYSIS_H
#define AUTOPROVE_ANALYSIS_H

#include <autoprove/finding.h>
#include <autoprove/product.h>
#include <autoprove/request.h>

#ifdef __cplusplus
extern "C" {
#endif

/* For each type in turn: AP_KIND_UNSATISFIABLE, or else its AP_KIND_INADMISSIBLE options and then
 * its AP_KIND_NECESSARY ones and its AP_KIND_FALSE_OPTIONAL ones, each by ascending variable. */
AP_API ap_status ap_check(ap_context *context, const ap_product *product, const ap_request *request,
                          ap_finding_callback callback, void *data);

/* One finding for each type: AP_KIND_SATISFIABLE with an `order`, or AP_KIND_UNSATISFIABLE. An
 * incremental file gets one for each of its calls, with the failed assumptions as `choices`.
 * Returns the last verdict, AP_SAT or AP_UNSAT. */
AP_API ap_status ap_solve(ap_context *context, const ap_product *product, const ap_request *request,
                          ap_finding_callback callback, void *data);

/* One finding for each type: AP_KIND_UNSATISFIABLE with a minimal core as `because`, or
 * AP_KIND_SATISFIABLE with an `order`. Returns AP_UNSAT if any type has a core, else AP_SAT. */
AP_API ap_status ap_mus(ap_context *context, const ap_product *product, const ap_request *request,
                        ap_finding_callback callback, void *data);

/* Checks that the LRAT proof in this file refutes the clauses of a DIMACS product. Returns AP_OK,
 * or AP_ERROR_PROOF with the first bad step in the context's error. The checker shares no
 * reasoning with the solver. */
AP_API ap_status ap_verify(ap_context *context, const ap_product *product, const char *proof_path);

/* For each type in turn: AP_KIND_UNSATISFIABLE, or else its AP_KIND_REDUNDANT rules in ascending
 * order. A pairwise request always gets `because`. Each of these rules could go alone, but not
 * always together with another. */
AP_API ap_status ap_redundant(ap_context *context, const ap_product *product,
                              const ap_request *request, ap_finding_callback callback, void *data);

/* `rules` has an entry for each rule, which is true for those that may go. On AP_OK it is true for
 * a maximal set of these without which every type has the same orders. */
AP_API ap_status ap_removable(ap_context *context, const ap_product *product, bool *rules);

/* Writes the one selected type as DIMACS: its backbone as unit clauses, and the other clauses after
 * subsumption and vivification. Models, variables, names and projection stay. Then it reports
 * AP_KIND_SIMPLIFIED, after AP_KIND_UNSATISFIABLE if the file holds only the empty clause. Unless
 * it returns AP_OK, drop what was written. */
AP_API ap_status ap_simplify(ap_context *context, const ap_product *product,
                             const ap_request *request, FILE *file, ap_finding_callback callback,
                             void *data);

/* One finding for each type: AP_KIND_ALLOWED with the options of an `order` that satisfies the
 * formula, AP_KIND_FORBIDDEN with `conjuncts` and `because`, or AP_KIND_UNSATISFIABLE with
 * `because`. The formula has the syntax of rules. An unknown name is false, with a warning. */
AP_API ap_status ap_query(ap_context *context, const ap_product *product, const ap_request *request,
                          const char *formula, ap_finding_callback callback, void *data);

/* For each type in turn: AP_KIND_COUNT, which is "0" if it cannot be built. Orders that differ only
 * in what the request drops count as one. With ap_request_per_option, a type that has orders then
 * gets AP_KIND_OPTION_COUNT for each kept option, by ascending variable. */
AP_API ap_status ap_count(ap_context *context, const ap_product *product, const ap_request *request,
                          ap_finding_callback callback, void *data);

/* Writes one type as named DIMACS, with what the request assumes, in its CNF mode and width. All
 * that is no option of the type is marked as a helper. */
AP_API ap_status ap_write_dimacs(ap_context *context, const ap_product *product,
                                 const ap_request *request, size_t type, FILE *file);

/* Writes a product of any format as a rule file with the same types and orders. The helpers of a
 * DIMACS file become internal options, with a warning. */
AP_API ap_status ap_write_rules(ap_context *context, const ap_product *product, FILE *file);

#ifdef __cplusplus
}
#endif
#endif
