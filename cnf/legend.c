/* Storing names, and the rule by which names make helpers of the other variables. */
#include "cnf/legend.h"

enum {
  VARIABLES_FOR_EACH_NAME = 10
};

uint32_t legend_store(Region *region, Legend *legend, const char *name, size_t length) {
  size_t start = legend->text.count;
  if (length >= UINT32_MAX - start)
    region_fail(region, AP_ERROR_INPUT, NOWHERE, "the names take more than 4 GiB");
  APPEND(region, &legend->text, name, length);
  PUSH(region, &legend->text, '\0');
  return (uint32_t)start + 1;
}

/* A remark such as "c 8 variables" must not hide the rest, however small the file is. */
static bool is_remark(const char *name) {
  return (name[0] == 'v' && strncmp(name, "variables", strlen("variables")) == 0) ||
         (name[0] == 'c' && strncmp(name, "clauses", strlen("clauses")) == 0);
}

bool legend_hides_unnamed(const Legend *legend, int variable_count) {
  size_t named = 0;
  size_t end = MIN(legend->names.count, (size_t)variable_count + 1);
  for (int variable = 1; (size_t)variable < end; variable++) {
    const char *name = legend_name(legend, variable);
    named += name && !is_remark(name);
    if (named * VARIABLES_FOR_EACH_NAME >= (size_t)variable_count)
      return true;
  }
  return false;
}
