/* autoprove serve: a configurator that talks JSON lines over standard input and output. */
#include "cli/loading.h"
#include "cli/messages.h"
#include "cli/paths.h"
#include "cli/request.h"
#include "cli/server.h"
#include "cli/stall.h"
#include "cli/terminal.h"

#include <errno.h>
#include <poll.h>
#include <unistd.h>

enum {
  CHUNK_SIZE = 1 << 16,
  WAIT_MILLISECONDS = 200 /* bounds the delay if a signal comes just before the wait */
};

typedef struct Service {
  Session *session;
  ap_configurator *configurator; /* NULL if there is no order */
  Server *server;
  Chars line; /* what has come of the next one, cut off just past the limit */
} Service;

static void free_configurator(void *data) {
  ap_configurator_free(((Service *)data)->configurator);
}

static void start_configurator(Region *region, void *data) {
  Service *service = data;
  const Strings *types = &service->session->settings[OPTION_TYPE].list;
  ap_request *request = request_new(region, service->session);
  request_add_all(region, request, ap_request_select_types, types);
  region_defer(region, free_configurator, service);
  ap_status status = ap_configurator_new(region_context(region), service->session->products[0],
                                         request, &service->configurator);
  if (status != AP_UNSAT)
    load_require(region, status);
}

/* The other limits end a request, and not the service. */
static bool is_interrupted(Session *session) {
  ap_context *context = region_context(session->region);
  if (context_should_stop(context) && ap_context_stop(context) == AP_STOP_CANCELLED)
    session->totals.stop = AP_STOP_CANCELLED;
  return session->totals.stop != AP_STOP_NONE;
}

/* Returns 0 at the end of the input, or after a signal. */
static size_t read_chunk(Session *session, char *chunk) {
  while (!is_interrupted(session)) {
    int ready = poll(&(struct pollfd){.fd = STDIN_FILENO, .events = POLLIN}, 1, WAIT_MILLISECONDS);
    if (ready == 0)
      continue;
    ssize_t size = ready < 0 ? -1 : read(STDIN_FILENO, chunk, CHUNK_SIZE);
    if (size >= 0)
      return (size_t)size;
    if (errno != EINTR && errno != EAGAIN)
      fail_with_errno(session->region, "standard input", "cannot read", errno);
  }
  return 0;
}

static void answer_line(Service *service) {
  Session *session = service->session;
  if (is_interrupted(session))
    return;
  const Chars *record = server_answer(service->server, service->line.items, service->line.count);
  /* One long line must not count against the memory limit of all later requests. */
  region_release(session->region, service->line.items);
  service->line = (Chars){0};
  if (record->count > 0) {
    output_bytes(&session->output, record->items, record->count);
    output_flush(&session->output);
  }
}

static void answer_all_lines(Service *service) {
  Region *region = service->session->region;
  char *chunk = region_alloc(region, CHUNK_SIZE, 1);
  for (size_t size; (size = read_chunk(service->session, chunk)) > 0;) {
    for (size_t start = 0; start < size;) {
      const char *end = memchr(chunk + start, '\n', size - start);
      size_t length = end ? (size_t)(end - chunk) - start : size - start;
      size_t room = (size_t)SERVER_LONGEST_LINE + 1 - service->line.count;
      APPEND(region, &service->line, chunk + start, MIN(length, room));
      if (end)
        answer_line(service);
      start += length + 1;
    }
  }
  answer_line(service); /* The last line needs no line break. */
}

static ExitCode run(Session *session) {
  Region *region = session->region;
  if (path_is_standard(session->files[0]))
    USAGE_ERROR(region,
                "serve reads requests from standard input, so the product must be in a file");
  progress_pause();
  Service *service = NEW(region, Service);
  service->session = session;
  load_products(session);
  if (!session->products[0] || !load_with_messages(session, start_configurator, service))
    return session_finish(session);
  session->totals.files = 1;
  if (!service->configurator) {
    message_note(region, "no order can be built. 'autoprove check --explain' says why");
    session->totals.result = "unsatisfiable";
    session_finish(session);
    return EXIT_FINDING;
  }
  session->totals.types = ap_configurator_state(service->configurator)->type_count;
  service->server = server_new(region, session->products[0], service->configurator,
                               session->settings[OPTION_TIMEOUT].seconds,
                               session->settings[OPTION_MAX_CONFLICTS].number);
  /* From here on the time limit is that of each request, and a client may read when it likes. */
  if (session->settings[OPTION_TIMEOUT].given)
    stall_watch_after(0);
  answer_all_lines(service);
  return session_finish(session);
}

const Command serve_command = {
    .name = "serve",
    .operands = "FILE",
    .summary = "Answer a configurator's requests, as JSON lines.",
    .description = "Reads one JSON request from each line of standard input, and answers it at "
                   "once with one line, such as {\"kind\":\"choose\",\"choices\":[\"tow_bar\"]}. "
                   "The kinds are state, pick-type, choose, unchoose, add-rule, mark, undo, why, "
                   "complete and count. The limits hold for each request anew.",
    .example = "car.rules < requests.jsonl",
    .exit_codes = "0 the input ended; 1 no order can be built; 2 bad usage, a bad file, or the "
                  "output was closed; 3 stopped by a signal, or by a limit while loading.",
    .options = OPTIONS_SCOPE | OPTION_BIT(OPTION_ALL_VARIABLES) | OPTION_BIT(OPTION_CUSTOMER),
    .writer = &json_writer,
    .run = run,
};
