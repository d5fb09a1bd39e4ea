/* Reading a parts list, and catching all that is said of it. */
#include "tests/support/parts_list.h"

static void free_parts(void *parts) {
  ap_parts_free(parts);
}

static void note_message(const ap_message *message, void *messages) {
  output_format(messages, "%s%s\n", message->is_error ? "" : "warning: ", message->text);
}

ListReading list_read_for(Region *region, const ap_product *product, const char *bytes,
                          size_t size) {
  ap_context *context = region_context(region);
  Output messages = {.region = region};
  ap_parts *parts = NULL;
  ap_context_on_warning(context, note_message, &messages);
  ap_status status = ap_parts_parse(context, product, "p.csv", bytes, size, &parts);
  ap_context_on_warning(context, NULL, NULL);
  region_defer(region, free_parts, parts);
  ck_assert((status == AP_OK) == (parts != NULL));
  if (status < 0)
    note_message(ap_context_error(context), &messages);
  return (ListReading){status, parts, output_string(&messages)};
}

ListReading list_read(Region *region, const char *text) {
  const char *rules = "option: a, b, radio, \"tow bar\", Default\n";
  return list_read_for(region, product_of_text(region, "car.rules", rules), text, strlen(text));
}
