/* What libFuzzer calls. One program holds all targets, and FUZZ_TARGET names the one to run. */
#include "fuzz/targets.h"

#include <stdio.h>
#include <stdlib.h>

/* Far below the fuzzer's own limits, so that it reports a call which ignores these. */
static const double most_seconds = 0.1;
static const size_t most_bytes = (size_t)256 << 20;

typedef struct Target {
  const char *name;
  void (*run)(Input *input);
} Target;

static const Target targets[] = {
    {"dimacs", fuzz_dimacs},
    {"rules", fuzz_rules},
    {"uvl", fuzz_uvl},
    {"nnf", fuzz_nnf},
    {"lrat", fuzz_lrat},
    {"qbf", fuzz_qbf},
    {"csv", fuzz_csv},
    {"serve", fuzz_serve},
    {"solver-calls", fuzz_solver_calls},
    {"formula-calls", fuzz_formula_calls},
    {"product-calls", fuzz_product_calls},
};

/* Without a known name, it lists the names and exits. */
static const Target *chosen_target(void) {
  const char *name = getenv("FUZZ_TARGET");
  for (size_t i = 0; name && i < LENGTH(targets); i++)
    if (strcmp(name, targets[i].name) == 0)
      return &targets[i];
  for (size_t i = 0; i < LENGTH(targets); i++)
    puts(targets[i].name);
  fflush(stdout);
  _Exit(name ? EXIT_FAILURE : EXIT_SUCCESS);
}

static void run_target(Region *region, void *data) {
  Input *input = data;
  input->region = region;
  chosen_target()->run(input);
}

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size) {
  Input input = {.context = ap_context_new(), .bytes = (const char *)bytes, .size = size};
  EXPECT(input.context, "no context");
  ap_context_limit_time(input.context, most_seconds);
  ap_context_limit_memory(input.context, most_bytes);
  /* The target's own region has no limits, so that every input is judged to its end. */
  ap_status status = region_run(NULL, run_target, &input);
  EXPECT(status == AP_OK, "the target failed: %s", ap_status_text(status));
  ap_context_free(input.context);
  return 0;
}

/* Stands in for Check's function, so that the targets can use the checkers of the tests. */
// NOLINTNEXTLINE(bugprone-reserved-identifier,cert-dcl37-c,cert-dcl51-cpp)
void _ck_assert_failed(const char *file, int line, const char *expr, const char *msg, ...) {
  fprintf(stderr, "%s:%d: %s: ", file, line, expr);
  va_list arguments;
  va_start(arguments, msg);
  if (msg)
    vfprintf(stderr, msg, arguments);
  va_end(arguments);
  fputc('\n', stderr);
  abort();
}
