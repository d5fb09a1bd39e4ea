/* A tool of the build, which is not installed: `describe man|bash|names` prints one text. */
#include "manual/describe.h"

typedef struct Description {
  const char *name;
  void (*write)(Output *output);
} Description;

static const Description descriptions[] = {
    {"man", describe_as_man_page},
    {"bash", describe_as_completion},
    {"names", describe_as_names},
};

static void print_description(Region *region, void *data) {
  const char *name = data;
  for (size_t i = 0; i < LENGTH(descriptions); i++) {
    if (strcmp(descriptions[i].name, name) == 0) {
      Output output = {.region = region, .file = stdout};
      descriptions[i].write(&output);
      output_flush(&output);
      return;
    }
  }
  region_fail(region, AP_ERROR_USAGE, NOWHERE, "there is no description '%s'", name);
}

int main(int argument_count, char **words) {
  if (argument_count != 2) {
    (void)fputs("Usage: describe man|bash|names\n", stderr);
    return EXIT_ERROR;
  }
  ap_context *context = ap_context_new();
  Region *region = context ? region_new(context) : NULL;
  bool is_done = region && region_try(region, print_description, words[1]) == AP_OK;
  if (!is_done)
    (void)fprintf(stderr, "%s\n", region ? ap_context_error(context)->text : "out of memory");
  region_free(region);
  ap_context_free(context);
  return is_done ? EXIT_ANSWERED : EXIT_ERROR;
}
