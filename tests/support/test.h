/* The frame of all tests. Each file is a suite, and each TEST registers itself in it.
 *
 *   TEST(a_sentence_about_behaviour) { ck_assert(...); }
 *
 * Each test gets a fresh `region`, with a context. A failure that reaches it fails the test. */
#ifndef TESTS_SUPPORT_TEST_H
#define TESTS_SUPPORT_TEST_H

#include "base/region.h"

#include <check.h>

void test_register(const char *file, const TTest *const *test);
void test_run(RegionWork body);

/* How many rounds a property test runs: `full`, divided by the environment's TEST_DIVISOR for slow
 * runs such as Valgrind's, and at least 1. */
int test_rounds(int full);

#define TEST(name)                                                                                 \
  static void name##_body(Region *region, void *unused);                                           \
  START_TEST(name) {                                                                               \
    test_run(name##_body);                                                                         \
  }                                                                                                \
  END_TEST                                                                                         \
  __attribute__((constructor)) static void name##_register(void) {                                 \
    test_register(__FILE__, &(name));                                                              \
  }                                                                                                \
  static void name##_body(Region *region __attribute__((unused)),                                  \
                          void *unused __attribute__((unused)))

/* ck_assert talks to the parent process on every success. In loops, this one is far cheaper. */
#define EXPECT(condition, ...)                                                                     \
  do {                                                                                             \
    if (!(condition))                                                                              \
      ck_abort_msg(__VA_ARGS__);                                                                   \
  } while (0)

#endif
