/* Reading on the session's own context. */
#include "cli/loading.h"

#include "base/names.h"
#include "base/source.h"
#include "cli/messages.h"

typedef struct Listener {
  Output lines;
  Names printed; /* Work that reads a text twice would repeat its warnings. */
  ap_status failure;
} Listener;

/* A callback must return: a jump would skip the library's own clean-up. */
static void print_warning(const ap_message *message, void *data) {
  Listener *listener = data;
  Region *region = listener->lines.region;
  Guard guard;
  if (FAILED(region, &guard)) {
    listener->failure = guard_status(region);
    return;
  }
  message_compose(&listener->lines, message, NULL, message->is_error ? "" : "warning: ");
  Chars *line = &listener->lines.buffer;
  size_t known = names_count(&listener->printed);
  if (names_add(region, &listener->printed, line->items, line->count) < known)
    line->count = 0;
  else
    messages_print(&listener->lines);
  guard_leave(region);
}

bool load_with_messages(Session *session, RegionWork work, void *data) {
  ap_context *context = region_context(session->region);
  Listener listener = {.lines = {.region = session->region}};
  ap_context_on_warning(context, print_warning, &listener);
  ap_status status = region_try(session->region, work, data);
  ap_context_on_warning(context, NULL, NULL);
  if (listener.failure != AP_OK)
    region_raise(session->region, listener.failure);
  if (status == AP_UNKNOWN) {
    session->totals.stop = ap_context_stop(context);
  } else if (status < 0) {
    message_compose(&listener.lines, ap_context_error(context), NULL, "");
    messages_print(&listener.lines);
    session->totals.errors++;
  }
  return status == AP_OK;
}

void load_require(Region *region, ap_status status) {
  if (status != AP_OK)
    region_raise(region, status);
}

const char *load_bytes(Region *region, const char *path, Chars *bytes) {
  enum {
    CHUNK = 1 << 16
  };
  Source *source = source_open(region, path);
  for (size_t size = 1; size > 0; bytes->count += size) {
    RESERVE(region, bytes, bytes->count + CHUNK);
    size = source_read(source, bytes->items + bytes->count, CHUNK);
  }
  return source->name;
}

static void free_product(void *data) {
  ap_product_free(*(ap_product **)data);
}

const ap_product *load_product(Region *region, const char *path) {
  region_poll(region);
  ap_product **product = NEW(region, ap_product *);
  region_defer(region, free_product, product);
  load_require(region, ap_product_read(region_context(region), path, product));
  return *product;
}

typedef struct Loading {
  Session *session;
  size_t file;
} Loading;

static void load_file(Region *region, void *data) {
  const Loading *loading = data;
  Session *session = loading->session;
  session->products[loading->file] = load_product(region, session->files[loading->file]);
}

void load_products(Session *session) {
  session->products = NEW_ARRAY(session->region, const ap_product *, session->file_count);
  for (size_t file = 0; file < session->file_count && !session->totals.stop; file++)
    load_with_messages(session, load_file, &(Loading){session, file});
}
