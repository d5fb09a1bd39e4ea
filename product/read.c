/* From a file or from memory to a product. */
#include "base/decompress.h"
#include "product/assemble.h"
#include "product/dimacs_product.h"
#include "product/format.h"
#include "product/nnf_product.h"
#include "product/rules_read.h"
#include "product/uvl.h"

typedef struct Reading {
  const char *path;
  bool is_in_memory;
  const char *bytes;
  size_t size;
  ap_product *product;
} Reading;

/* The file's name without its folder and its endings. */
static const char *type_name_of(Region *region, const char *path) {
  const char *slash = strrchr(path, '/');
  const char *file = slash ? slash + 1 : path;
  size_t length = length_without_archive_ending(file);
  char *name = region_string(region, file, length ? length : strlen(file));
  char *ending = strrchr(name, '.');
  if (ending && ending > name)
    *ending = '\0';
  return name;
}

static void read_in_its_format(ap_product *product, Source *source) {
  TextReader *reader = text_open(source);
  ap_format format = AP_FORMAT_RULES;
  bool has_ending = format_of_ending(product->path, &format);
  if (!has_ending && is_nnf(product->path, reader)) {
    nnf_product_read(product, text_whole(reader), source->has_path);
    return;
  }
  if (has_ending ? format == AP_FORMAT_DIMACS : content_is_dimacs(reader)) {
    dimacs_product_take(product, dimacs_read(product->region, source, reader));
    return;
  }
  if (is_named_as_table(product->path))
    region_fail(product->region, AP_ERROR_INPUT, (Place){.file = product->path},
                "expected a product's rules, found a table; a parts list goes before the rules, as "
                "in `bom PARTS.csv FILE`");
  Text text = text_whole(reader);
  if (has_ending ? format == AP_FORMAT_UVL : content_is_uvl(text))
    uvl_product_read(product, text);
  else
    rules_product_read(product, text);
}

static void read_product(Region *region, void *data) {
  Reading *reading = data;
  ap_product *product = product_new(region, reading->path);
  Region *scratch = region_child(region);
  Source *source = reading->is_in_memory
                       ? source_of_memory(scratch, product->path, reading->bytes, reading->size)
                       : source_open(scratch, product->path);
  const char *type_name = type_name_of(region, source->name);
  PUSH(region, &product->types, (Type){.name = type_name});
  read_in_its_format(product, source);
  region_free(scratch);
  reading->product = product;
}

static ap_status run_reading(ap_context *context, Reading reading, ap_product **product) {
  if (product)
    *product = NULL;
  if (!product || !reading.path || (reading.size && !reading.bytes))
    return context_error(context, AP_ERROR_USAGE, "an argument for reading a product is NULL");
  ap_status status = region_make_handle(context, read_product, &reading);
  if (status == AP_OK)
    *product = reading.product;
  return status;
}

ap_status ap_product_read(ap_context *context, const char *path, ap_product **product) {
  return run_reading(context, (Reading){.path = path}, product);
}

ap_status ap_product_parse(ap_context *context, const char *name, const char *bytes, size_t size,
                           ap_product **product) {
  Reading reading = {.path = name, .is_in_memory = true, .bytes = bytes, .size = size};
  return run_reading(context, reading, product);
}
