/* From a file or from memory to a parts list. */
#include "product/parts_rows.h"

typedef struct PartsReading {
  const char *path;
  bool is_in_memory;
  const char *bytes;
  size_t size;
  ProductParser parser;
  Table table;
  ap_parts *parts;
} PartsReading;

static void read_parts(Region *region, void *data) {
  PartsReading *reading = data;
  const ap_product *product = reading->parser.product;
  ap_parts *parts = NEW(region, ap_parts);
  *parts = (ap_parts){.region = region,
                      .product = product,
                      .path = region_string(region, reading->path, strlen(reading->path)),
                      .store = formula_store_new(region, product->store)};
  reading->parser.store = parts->store;
  Region *scratch = region_child(region);
  Source *source = reading->is_in_memory
                       ? source_of_memory(scratch, parts->path, reading->bytes, reading->size)
                       : source_open(scratch, parts->path);
  if (table_open(&reading->table, source, region))
    parts_read_rows(parts, &reading->table, &reading->parser);
  region_free(scratch);
  reading->parts = parts;
}

static bool lacks_argument(const PartsReading *reading) {
  const ProductParser *parser = &reading->parser;
  for (size_t i = 0; i < parser->other_count; i++)
    if (!parser->others || !parser->others[i])
      return true;
  return !parser->product || !reading->path || (reading->size && !reading->bytes);
}

static ap_status run_reading(ap_context *context, PartsReading reading, ap_parts **parts) {
  if (parts)
    *parts = NULL;
  if (!parts || lacks_argument(&reading))
    return context_error(context, AP_ERROR_USAGE, "an argument for reading a parts list is NULL");
  Region *region = region_new(context);
  if (!region)
    return context_error(context, AP_ERROR_MEMORY, "out of memory");
  reading.parser.is_strict = context_is_strict(context);
  reading.table = parts_table();
  ap_status status = table_run(&reading.table, region, read_parts, &reading);
  if (status != AP_OK) {
    region_free(region);
    return status;
  }
  region_set_context(region, NULL);
  *parts = reading.parts;
  return AP_OK;
}

ap_status ap_parts_read(ap_context *context, const ap_product *product, const char *path,
                        ap_parts **parts) {
  return ap_parts_read_among(context, product, NULL, 0, path, parts);
}

ap_status ap_parts_read_among(ap_context *context, const ap_product *product,
                              const ap_product *const *others, size_t other_count, const char *path,
                              ap_parts **parts) {
  ProductParser parser = {.product = product, .others = others, .other_count = other_count};
  return run_reading(context, (PartsReading){.path = path, .parser = parser}, parts);
}

ap_status ap_parts_parse(ap_context *context, const ap_product *product, const char *name,
                         const char *bytes, size_t size, ap_parts **parts) {
  return ap_parts_parse_among(context, product, NULL, 0, name, bytes, size, parts);
}

ap_status ap_parts_parse_among(ap_context *context, const ap_product *product,
                               const ap_product *const *others, size_t other_count,
                               const char *name, const char *bytes, size_t size, ap_parts **parts) {
  ProductParser parser = {.product = product, .others = others, .other_count = other_count};
  PartsReading reading = {
      .path = name, .is_in_memory = true, .bytes = bytes, .size = size, .parser = parser};
  return run_reading(context, reading, parts);
}
