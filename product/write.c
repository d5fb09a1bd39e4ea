/* From a product, or some of its rules, to a file. */
#include "product/dimacs_product.h"
#include "product/rules_write.h"
#include "product/uvl.h"

typedef struct Writing {
  const ap_product *product;
  const size_t *rules;
  size_t count;
  FILE *file;
} Writing;

static void write_product(Region *region, void *data) {
  const Writing *writing = data;
  Output output = {.region = region, .file = writing->file};
  if (writing->product->format == AP_FORMAT_RULES)
    rules_product_write(&output, writing->product, writing->rules, writing->count);
  else if (writing->product->format == AP_FORMAT_UVL)
    uvl_product_write(&output, writing->product, writing->rules, writing->count);
  else
    dimacs_product_write(&output, writing->product, writing->rules, writing->count);
  output_flush(&output);
}

ap_status ap_product_write(ap_context *context, const ap_product *product, const size_t *rules,
                           size_t count, FILE *file) {
  if (!product || !file || (count && !rules))
    return context_error(context, AP_ERROR_USAGE, "an argument for writing a product is NULL");
  for (size_t i = 0; i < count; i++) {
    if (rules[i] >= product->rule_count)
      return context_error(context, AP_ERROR_USAGE, "there is no rule of index %zu", rules[i]);
    if (i > 0 && rules[i] <= rules[i - 1])
      return context_error(context, AP_ERROR_USAGE,
                           "the rules to write must be in ascending order");
  }
  Writing writing = {product, rules, count, file};
  return region_run(context, write_product, &writing);
}
