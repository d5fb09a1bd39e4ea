/* Texts go in through ap_product_parse, and come out through streams in memory. */
#include "tests/product/reading.h"

#include <autoprove/analysis.h>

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
  EXPECT(ap_builder_finish(builder, &product) == AP_OK, "%s",
         ap_context_error(region_context(region))->text);
  region_defer(region, free_product, product);
  return product;
}

void expect_refused(Region *region, const char *name, Mistake mistake) {
  Reading reading = reading_of(region, name, mistake.text);
  EXPECT(reading.status == AP_ERROR_INPUT && strstr(reading.messages, mistake.message),
         "%.200s\ngave %s, and not %s", mistake.text, reading.messages, mistake.message);
}

typedef struct Stream {
  FILE *file;
  char *text;
  size_t size;
} Stream;

static Stream *stream_open(Region *region) {
  Stream *stream = NEW(region, Stream);
  stream->file = open_memstream(&stream->text, &stream->size);
  EXPECT(stream->file, "out of memory");
  return stream;
}

static const char *stream_close(Region *region, Stream *stream) {
  EXPECT(fclose(stream->file) == 0, "out of memory");
  const char *text = region_string(region, stream->text, stream->size);
  free(stream->text);
  return text;
}

const char *written_with(Region *region, const ap_product *product, const size_t *rules,
                         size_t count) {
  Stream *stream = stream_open(region);
  EXPECT(ap_product_write(NULL, product, rules, count, stream->file) == AP_OK, "not written");
  return stream_close(region, stream);
}

const char *written_as_rules(Region *region, const ap_product *product) {
  Stream *stream = stream_open(region);
  EXPECT(ap_write_rules(NULL, product, stream->file) == AP_OK, "not written");
  return stream_close(region, stream);
}

const char *written_as_dimacs(Region *region, const ap_product *product, size_t type) {
  Stream *stream = stream_open(region);
  ap_request *request = ap_request_new();
  ap_request_cnf_mode(request, AP_CNF_DISTRIBUTIVE);
  ap_status status = ap_write_dimacs(region_context(region), product, request, type, stream->file);
  ap_request_free(request);
  const char *text = stream_close(region, stream);
  return status == AP_OK ? text : NULL;
}
