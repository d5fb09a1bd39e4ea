/* A region frees the latest handle first, so a list goes before its product. */
#include "tests/support/handles.h"

#include <stdlib.h>
#include <string.h>

void expect_ok(Region *region, ap_status status) {
  EXPECT(status == AP_OK, "%s: %s", ap_status_text(status),
         ap_context_error(region_context(region))->text);
}

static void expect_read(Region *region, ap_status status, const char *text) {
  EXPECT(status == AP_OK, "%s in\n%.1000s", ap_context_error(region_context(region))->text, text);
}

static void free_product(void *product) {
  ap_product_free(product);
}

const ap_product *product_of_text(Region *region, const char *name, const char *text) {
  ap_product *product = NULL;
  ap_status status = ap_product_parse(region_context(region), name, text, strlen(text), &product);
  expect_read(region, status, text);
  region_defer(region, free_product, product);
  return product;
}

static void free_parts(void *parts) {
  ap_parts_free(parts);
}

const ap_parts *parts_of_text(Region *region, const ap_product *product, const char *text) {
  ap_parts *parts = NULL;
  ap_status status =
      ap_parts_parse(region_context(region), product, "parts.csv", text, strlen(text), &parts);
  expect_read(region, status, text);
  region_defer(region, free_parts, parts);
  return parts;
}

static void free_request(void *request) {
  ap_request_free(request);
}

ap_request *request_in(Region *region) {
  ap_request *request = ap_request_new();
  EXPECT(request, "out of memory");
  region_defer(region, free_request, request);
  return request;
}

static void close_memory_file(void *data) {
  MemoryFile *memory = data;
  (void)fclose(memory->file);
  free(memory->bytes);
}

MemoryFile *memory_file_new(Region *region) {
  MemoryFile *memory = NEW(region, MemoryFile);
  memory->file = open_memstream(&memory->bytes, &memory->size);
  EXPECT(memory->file, "out of memory");
  region_defer(region, close_memory_file, memory);
  return memory;
}

const char *memory_file_text(MemoryFile *memory) {
  EXPECT(fflush(memory->file) == 0, "out of memory");
  return memory->bytes;
}
