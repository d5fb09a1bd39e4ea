/* One type of a product as clauses that stand alone. */
#ifndef ANALYSIS_EXPORT_H
#define ANALYSIS_EXPORT_H

#include "analysis/inquiry.h"

/* The type's rules in this mode, its values as units, and what the request assumes. The product's
 * variables keep their numbers and names, and all that is no option of the type is a helper. If the
 * mode's helpers change the count, the projection holds the options. A DIMACS product keeps its
 * clauses whatever the mode, and loses its groups and calls.
 *
 * The result is the caller's to change, and lies in `region`. A name that a DIMACS comment cannot
 * hold fails with AP_ERROR_INPUT. */
Dimacs type_as_dimacs(Region *region, const Inquiry *inquiry, size_t type, ap_cnf_mode mode);

/* Only the clauses of that. */
Cnf type_as_cnf(Region *region, const Inquiry *inquiry, size_t type, ap_cnf_mode mode);

/* Names a variable, or fails as above. */
void export_name(Region *region, const ap_product *product, Legend *legend, int variable,
                 const char *name);

/* Marks the variables from `first` on as helpers. They get names if the product is not DIMACS. */
void export_mark_helpers(Region *region, const ap_product *product, Dimacs *dimacs, int first);

#endif
