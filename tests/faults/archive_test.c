/* Reading archives, with failing allocations and with limits that are met at any point. Besides
 * memory, a run must leave neither a decompressor nor a descriptor behind. */
#include "tests/faults/sweep.h"

#include <errno.h>
#include <stdlib.h>
#include <sys/wait.h>
#include <unistd.h>

enum {
  LARGEST_ARCHIVE = 1024
};

/* Each gives 20 KB of text, which is more than one piece. */
#define CLAUSES "{ echo p cnf 2 3000; yes '1 -2 0' | head -n 3000; }"

static const char *const packers[] = {CLAUSES " | gzip", CLAUSES " | xz -0", CLAUSES " | bzip2 -1"};

/* Made once, outside the allocator's watch. */
static struct {
  char bytes[LARGEST_ARCHIVE];
  size_t size;
} archives[LENGTH(packers)];

static void pack_archives(void) {
  for (size_t i = 0; i < LENGTH(packers); i++) {
    FILE *pipe = popen(packers[i], "r"); /* NOLINT(cert-env33-c): the commands are constants. */
    ck_assert_ptr_nonnull(pipe);
    archives[i].size = fread(archives[i].bytes, 1, LARGEST_ARCHIVE, pipe);
    ck_assert_int_eq(pclose(pipe), 0);
  }
}

static int lowest_free_descriptor(void) {
  int descriptor = dup(STDERR_FILENO);
  close(descriptor);
  return descriptor;
}

static ap_status read_archive(Run *run) {
  int descriptor = lowest_free_descriptor();
  ap_product *product = NULL;
  ap_status status = ap_product_parse(run->context, "archive", archives[run->variant].bytes,
                                      archives[run->variant].size, &product);
  if (status == AP_OK)
    EXPECT(ap_product_rule_count(product) == 3000, "clauses were lost");
  ap_product_free(product);
  EXPECT(waitpid(-1, NULL, WNOHANG) < 0 && errno == ECHILD, "a decompressor is left");
  EXPECT(lowest_free_descriptor() == descriptor, "a descriptor is left");
  return status;
}

TEST(reading_an_archive_survives_a_fault_at_each_allocation) {
  static const Scenario scenarios[] = {{"gzip", read_archive, .variant = 0},
                                       {"xz", read_archive, .variant = 1},
                                       {"bzip2", read_archive, .variant = 2}};
  pack_archives();
  SWEEP(region, scenarios);
}
