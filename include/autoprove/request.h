/* How an analysis is to be run. Each analysis ignores the settings that do not concern it, and
 * takes NULL for the defaults, in which all switches are off. Analyses only read a request, so
 * threads may share one. A request copies the texts that it is given. */
#ifndef AUTOPROVE_REQUEST_H
#define AUTOPROVE_REQUEST_H

#include <autoprove/formula.h>
#include <autoprove/proof.h>

#include <stdbool.h>

#ifdef __cplusplus
extern "C" {
#endif

typedef struct ap_request ap_request;

typedef enum ap_explain {
  AP_EXPLAIN_NOTHING, /* the default */
  AP_EXPLAIN_RULES,   /* a minimal list of rules for each finding that rests on a refutation */
  AP_EXPLAIN_PROOF    /* those, and a resolution proof from them */
} ap_explain;

typedef enum ap_strategy {
  AP_STRATEGY_DEFAULT,
  AP_STRATEGY_BACKBONE /* The search starts from a backbone that local search has guessed. */
} ap_strategy;

/* The values of a solver's parameter "restart-policy". */
typedef enum ap_restarts {
  AP_RESTARTS_LUBY,
  AP_RESTARTS_GLUE,
  AP_RESTARTS_ALTERNATING /* the default */
} ap_restarts;

/* Returns NULL if memory is short. */
AP_API ap_request *ap_request_new(void);
AP_API void ap_request_free(ap_request *request);

/* What evidence findings get. ap_bom gives rules, but no proof. */
AP_API void ap_request_explain(ap_request *request, ap_explain level);

/* Considers only the orders that satisfy this formula, in the syntax of rules. Several add up. An
 * analysis reads the formula for its product, so a mistake in it shows only then. */
AP_API ap_status ap_request_assume(ap_request *request, const char *formula);

/* Considers only the types whose name, series or line matches this pattern, in which `*` stands for
 * any text. Several add up. The default is all types. A pattern that matches none makes an analysis
 * fail with AP_ERROR_USAGE. */
AP_API ap_status ap_request_select_types(ap_request *request, const char *pattern);

/* Treats the helper variables of a DIMACS file as options. */
AP_API void ap_request_all_variables(ap_request *request, bool all);

/* The number of threads: 1 by default, and 0 for one on each core. It changes no finding. */
AP_API void ap_request_jobs(ap_request *request, size_t jobs);

/* Does only slice `index`, from 1, of `count`. The slices together give the findings of one run.
 * ap_solve, ap_mus, comparisons, configurators and the calls that take one type ignore it. */
AP_API ap_status ap_request_shard(ap_request *request, size_t index, size_t count);

/* Makes ap_solve write its proof to this file as it goes. That needs a product of AP_FORMAT_DIMACS
 * and no assumption. NULL turns it off. */
AP_API void ap_request_stream_proof(ap_request *request, FILE *file, ap_proof_format format);

/* How ap_solve searches. Neither changes a verdict. An unknown value gives AP_ERROR_USAGE. */
AP_API ap_status ap_request_strategy(ap_request *request, ap_strategy strategy);
AP_API ap_status ap_request_restarts(ap_request *request, ap_restarts restarts);

/* Makes ap_redundant look only for rules that one other rule implies. */
AP_API void ap_request_pairwise(ap_request *request, bool pairwise);

/* How rules become the clauses of a file that is written. The default is AP_CNF_AUTO. */
AP_API ap_status ap_request_cnf_mode(ap_request *request, ap_cnf_mode mode);

/* The most literals in a clause that ap_write_dimacs writes: 3 or more, or 0 for any number. */
AP_API ap_status ap_request_max_width(ap_request *request, size_t width);

/* Considers only the nodes of a parts list whose name matches this pattern. Several add up. */
AP_API ap_status ap_request_select_nodes(ap_request *request, const char *pattern);

/* Makes ap_bom report each default part that some order takes. */
AP_API void ap_request_reachable_defaults(ap_request *request, bool report);

/* Projects counts, lists of orders and compiled forms. By default all options are kept, or what a
 * DIMACS file itself projects on. Keeping starts from nothing instead, and adds the names that
 * match; NULL adds none. Dropping takes names away from what would else be kept. */
AP_API ap_status ap_request_keep(ap_request *request, const char *pattern);
AP_API ap_status ap_request_drop(ap_request *request, const char *pattern);

/* Keeps only the customer's options, and so drops internal ones and a DIMACS file's helpers. */
AP_API void ap_request_customer_only(ap_request *request, bool only);

/* Makes ap_count count the orders that have each option too. */
AP_API void ap_request_per_option(ap_request *request, bool per_option);

/* The most nodes that a BDD may need on its way. 0 stands for the default, ten million. */
AP_API void ap_request_max_nodes(ap_request *request, size_t nodes);

/* Makes ap_bom set `orders` in each overlap and gap, to the number of its type's orders that have
 * the fault. These findings then come by falling number, after the types that cannot be built and
 * before all else. Those that a limit left uncounted come last among them, with NULL. */
AP_API void ap_request_rank(ap_request *request, bool rank);

/* Makes ap_check, ap_mus and ap_query give each finding up to this many fixes, and explain it. The
 * default is 0. */
AP_API void ap_request_fixes(ap_request *request, size_t most);

#ifdef __cplusplus
}
#endif
#endif
