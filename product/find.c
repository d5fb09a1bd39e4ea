/* Finding a variable by its name. The first search hashes the names. Threads that share the product
 * may each start to, and the table that is finished first is kept. */
#include "base/names.h"
#include "base/scan.h"
#include "product/product.h"

#include <stdatomic.h>

typedef struct NameTable {
  Region *region;
  Names names;
  Ints variables; /* for each name, the lowest that has it */
} NameTable;

struct NameIndex {
  _Atomic(NameTable *) table;
};

typedef struct Hashing {
  const ap_product *product;
  NameTable *table;
} Hashing;

static void free_table(void *resource) {
  NameIndex *index = resource;
  NameTable *table = atomic_load(&index->table);
  if (table)
    region_free(table->region);
}

NameIndex *name_index_new(Region *region) {
  NameIndex *index = NEW(region, NameIndex);
  atomic_init(&index->table, NULL);
  region_defer(region, free_table, index);
  return index;
}

static void hash_names(Region *region, void *data) {
  Hashing *hashing = data;
  NameTable *table = NEW(region, NameTable);
  table->region = region;
  for (int variable = 1; variable <= hashing->product->variable_count; variable++) {
    const char *name = legend_name(&hashing->product->legend, variable);
    if (name && names_add(region, &table->names, name, strlen(name)) == table->variables.count)
      PUSH(region, &table->variables, variable);
  }
  hashing->table = table;
}

/* NULL if memory is short. */
static const NameTable *table_of(const ap_product *product) {
  NameTable *kept = atomic_load(&product->name_index->table);
  if (kept)
    return kept;
  Region *region = region_new(NULL);
  Hashing hashing = {.product = product};
  if (region && region_try(region, hash_names, &hashing) == AP_OK &&
      atomic_compare_exchange_strong(&product->name_index->table, &kept, hashing.table))
    return hashing.table;
  region_free(region);
  return kept;
}

static int find_by_name(const ap_product *product, const char *name) {
  const NameTable *table = table_of(product);
  if (table) {
    size_t index = names_find(&table->names, name, strlen(name));
    return index == AP_NONE ? 0 : table->variables.items[index];
  }
  /* The call has no way to fail, so without memory it is only slower. */
  for (int variable = 1; variable <= product->variable_count; variable++) {
    const char *candidate = legend_name(&product->legend, variable);
    if (candidate && strcmp(candidate, name) == 0)
      return variable;
  }
  return 0;
}

/* "007" is a name, and not the number 7. */
static int find_by_number(const ap_product *product, const char *name) {
  Scanner scanner = {.at = name};
  int64_t number = scan_digits(&scanner);
  bool is_number = name[0] != '0' && *scanner.at == '\0';
  if (!is_number || number > product->variable_count)
    return 0;
  /* A compiled form is numbered anew, so a number may be the name of a variable that it dropped. */
  bool is_hidden = product_is_gate(product, (int)number) ||
                   (product->circuit && legend_name(&product->legend, (int)number));
  return is_hidden ? 0 : (int)number;
}

int ap_product_find(const ap_product *product, const char *name) {
  int variable = find_by_name(product, name);
  return variable || product->store ? variable : find_by_number(product, name);
}

const char *product_nearest_name(const ap_product *product, const char *name) {
  Suggestion suggestion = {.word = name};
  for (int variable = 1; variable <= product->variable_count; variable++) {
    const char *candidate = legend_name(&product->legend, variable);
    if (candidate && product_role(product, variable) != AP_ROLE_UNDECLARED)
      suggestion_consider(&suggestion, candidate);
  }
  return suggestion.best;
}
