/* Texts go in through ap_product_parse, and come out through streams in memory. */
#include "tests/product/reading.h"

#include "tests/support/handles.h"

static void free_product(void *product) {
  ap_product_free(product);
}

static void note_message(const ap_message *message, void *messages) {
  output_format(messages, "%s%s\n", message->is_error ? "" : "warning: ", message->text);
}

Reading reading_of(Region *region, const char *name, const char *text) {
  ap_context *context = region_context(region);
  Output messages = {.region = region};
  ap_product *product = NULL;
  ap_context_on_warning(context, note_message, &messages);
  ap_status status = ap_product_parse(context, name, text, strlen(text), &product);
  ap_context_on_warning(context, NULL, NULL);
  region_defer(region, free_product, product);
  if (status < 0)
    note_message(ap_context_error(context), &messages);
  return (Reading){status, product, output_string(&messages)};
}

ap_product *clean_product(Region *region, const char *name, const char *text) {
  Reading reading = reading_of(region, name, text);
  EXPECT(reading.product && !*reading.messages, "%s in\n%.1000s", reading.messages, text);
  return reading.product;
}

ap_product *built_product(Region *region, ap_builder *builder) {
  ap_product *product = NULL;
  expect_ok(region, ap_builder_finish(builder, &product));
  region_defer(region, free_product, product);
  return product;
}

void expect_refused(Region *region, const char *name, Mistake mistake) {
  Reading reading = reading_of(region, name, mistake.text);
  EXPECT(reading.status == AP_ERROR_INPUT && strstr(reading.messages, mistake.message),
         "%.200s\ngave %s, and not %s", mistake.text, reading.messages, mistake.message);
}

const char *written_with(Region *region, const ap_product *product, const size_t *rules,
                         size_t count) {
  MemoryFile *memory = memory_file_new(region);
  expect_ok(region, ap_product_write(region_context(region), product, rules, count, memory->file));
  return memory_file_text(memory);
}

const char *written_as_rules(Region *region, const ap_product *product) {
  MemoryFile *memory = memory_file_new(region);
  expect_ok(region, ap_write_rules(region_context(region), product, memory->file));
  return memory_file_text(memory);
}

const char *written_as_dimacs(Region *region, const ap_product *product, size_t type) {
  MemoryFile *memory = memory_file_new(region);
  ap_request *request = request_in(region);
  ap_request_cnf_mode(request, AP_CNF_DISTRIBUTIVE);
  ap_status status = ap_write_dimacs(region_context(region), product, request, type, memory->file);
  return status == AP_OK ? memory_file_text(memory) : NULL;
}
