/* `verify`: does this proof refute the product's clauses? lrat.h is the checker. */
#include "analysis/lrat.h"
#include "product/product.h"

#include <autoprove/analysis.h>

typedef struct Verification {
  const ap_product *product;
  const char *proof_path;
} Verification;

static void verify(Region *region, void *data) {
  const Verification *verification = data;
  if (verification->product->store)
    region_fail(
        region, AP_ERROR_USAGE, (Place){.file = verification->product->path},
        "a proof cites the clauses of a file, so it needs a DIMACS file; `convert` writes one");
  lrat_check(&verification->product->cnf, source_open(region, verification->proof_path));
}

ap_status ap_verify(ap_context *context, const ap_product *product, const char *proof_path) {
  if (!product || !proof_path)
    return context_error(context, AP_ERROR_USAGE, "verifying needs a product and a proof's path");
  return region_run(context, verify, &(Verification){product, proof_path});
}
