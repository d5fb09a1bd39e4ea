/* Runs the registered tests. Arguments select the suites whose path contains one of them. */
#include "tests/support/test.h"

#include <stdlib.h>
#include <string.h>

enum {
  MOST_TESTS = 4096
};

static struct {
  const char *file;
  const TTest *const *test;
} tests[MOST_TESTS];
static size_t test_count;

void test_register(const char *file, const TTest *const *test) {
  if (test_count == MOST_TESTS)
    abort();
  tests[test_count].file = file;
  tests[test_count].test = test;
  test_count++;
}

void test_run(RegionWork body) {
  ap_context *context = ap_context_new();
  ck_assert_ptr_nonnull(context);
  ap_status status = region_run(context, body, NULL);
  ck_assert_msg(status == AP_OK, "%s: %s", ap_status_text(status), ap_context_error(context)->text);
  ap_context_free(context);
}

int test_rounds(int full) {
  const char *text = getenv("TEST_DIVISOR");
  long divisor = text ? strtol(text, NULL, 10) : 1;
  return divisor > 1 ? (int)((full + divisor - 1) / divisor) : full;
}

static bool is_selected(const char *file, int argument_count, char **arguments) {
  for (int i = 1; i < argument_count; i++)
    if (strstr(file, arguments[i]))
      return true;
  return argument_count == 1;
}

int main(int argument_count, char **arguments) {
  SRunner *runner = srunner_create(NULL);
  TCase *group = NULL;
  for (size_t i = 0; i < test_count; i++) {
    if (!is_selected(tests[i].file, argument_count, arguments))
      continue;
    if (i == 0 || strcmp(tests[i].file, tests[i - 1].file) != 0) {
      Suite *suite = suite_create(tests[i].file);
      group = tcase_create("all");
      tcase_set_timeout(group, 0); /* No test is timed. */
      suite_add_tcase(suite, group);
      srunner_add_suite(runner, suite);
    }
    tcase_add_test(group, *tests[i].test);
  }
  srunner_run_all(runner, CK_ENV);
  bool passed = srunner_ntests_run(runner) > 0 && srunner_ntests_failed(runner) == 0;
  srunner_free(runner);
  return passed ? EXIT_SUCCESS : EXIT_FAILURE;
}
