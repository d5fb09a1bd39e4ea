/* The requests of `serve`. Whatever a line holds, its answer is one line of JSON with a kind. */
#include "fuzz/targets.h"

#include "base/json.h"
#include "cli/server.h"
#include "fuzz/subject.h"

static void judge_answer(Region *region, const Chars *answer) {
  if (answer->count == 0)
    return;
  EXPECT(memchr(answer->items, '\n', answer->count) == &LAST(answer), "the answer is not one line");
  JsonNode record = json_parse(region, answer->items, answer->count - 1);
  EXPECT(json_member(&record, "kind"), "the answer has no kind");
}

void fuzz_serve(Input *input) {
  const Subject *car = subject_small_car(input);
  ap_configurator *configurator = NULL;
  EXPECT(ap_configurator_new(NULL, car->product, NULL, &configurator) == AP_OK, "no configurator");
  Region *served = region_new(input->context);
  EXPECT(served, "no region");
  Server *server = server_new(served, car->product, configurator, 1, 0);
  while (input->size > 0) {
    Input line = input_take_until(input, '\n');
    judge_answer(input->region, server_answer(server, line.bytes, line.size));
  }
  region_free(served);
  ap_configurator_free(configurator);
}
