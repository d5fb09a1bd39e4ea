/* A product as the analyses see it: clauses that belong to rules, and types that fix literals. */
#ifndef PRODUCT_PRODUCT_H
#define PRODUCT_PRODUCT_H

#include "cnf/dimacs.h"
#include "cnf/nnf_file.h"
#include "formula/store.h"

#include <autoprove/product.h>

typedef struct TypeValue {
  const char *category;
  int variable;
} TypeValue;

typedef struct Type {
  const char *name;
  /* The literals that hold in this type without any rule: its own values, and then by ascending
   * variable the names that are false in it and the scope switches. */
  Ints given;
  const char *line; /* this and the series may be NULL */
  const char *series;
  VECTOR(TypeValue) values;
  /* Its name is also that of other types' series or line, so `for` cannot use it. This is set only
   * in a product that has scopes. */
  bool has_ambiguous_name;
} Type;

/* A rule of any format but DIMACS, whose rules are only clauses. */
typedef struct Rule {
  Formula formula;
  ap_rule_kind kind;
  size_t scope;     /* 0 for all types, or else 1 plus the index of its scope */
  const char *name; /* may be NULL */
  const char *text; /* as the user wrote it, on one line; need not end in a 0 */
  size_t text_length;
  Place place; /* its file is NULL for the product's own */
} Rule;

/* A variable's place in a feature tree. */
typedef struct Feature {
  int parent; /* 0 for the root */
  bool is_mandatory;
} Feature;

typedef struct NameIndex NameIndex;
typedef struct UvlSource UvlSource;

struct ap_product {
  Region *region;
  const char *path;
  ap_format format;
  int variable_count; /* those that users know of; the clauses may have helpers above it */

  /* The clauses of all types. Those before the first rule's always hold, and are never cited. */
  Cnf cnf;
  size_t rule_count;
  uint32_t *first_clauses; /* of each rule, and then the end; NULL if rule i is clause i */

  VECTOR(Type) types;
  Calls calls;
  Projection projection;

  Legend legend;
  NameIndex *name_index;
  LineMap rule_lines; /* of a DIMACS file */

  /* Of an .nnf file. The variables above its own are its gates. */
  const NnfFile *circuit;

  /* For the other formats. The store is NULL for DIMACS. */
  FormulaStore *store;
  VECTOR(Rule) rules;
  VECTOR(uint8_t) roles; /* by variable */
  VECTOR(Sizes) scopes;  /* sets of types, each ascending, for rules that hold in those only */

  /* For UVL. */
  VECTOR(Feature) features; /* by variable */
  UvlSource *uvl;
  VECTOR(const char *) imports; /* paths */

  /* For AP_FORMAT_RULES. */
  VECTOR(ap_family) families;
  const char *source; /* the file's text; NULL for a product that was built through calls */
  bool declares_types;
  bool declares_options;
  bool *is_listed; /* by variable: an `option` or `internal` line names it */
};

/* Whether this is the name of the type, of its series or of its line. */
bool type_is_called(const Type *type, const char *word);

/* Whether the type is in an ascending set of types. */
static inline bool scope_has(const Sizes *types, size_t type) {
  size_t rank = sizes_rank(types, type);
  return rank < types->count && types->items[rank] == type;
}

static inline bool role_is_option(ap_role role) {
  return role == AP_ROLE_OPTION || role == AP_ROLE_INTERNAL;
}

/* A helper that is given in every type, and true in those of the scope. A rule with that scope
 * holds only where it is true. */
static inline int product_scope_switch(const ap_product *product, size_t scope) {
  return product->variable_count + (int)scope;
}

static inline ap_role product_role(const ap_product *product, int variable) {
  if ((size_t)variable < product->roles.count)
    return (ap_role)product->roles.items[variable];
  bool is_helper =
      variable > product->variable_count || legend_is_helper(&product->legend, variable);
  return is_helper ? AP_ROLE_HELPER : AP_ROLE_OPTION;
}

static inline bool product_is_gate(const ap_product *product, int variable) {
  return product->circuit && variable > product->circuit->dnnf.variable_count;
}

/* Rule r has the clauses from product_first_clause(r) up to product_first_clause(r + 1). */
static inline size_t product_first_clause(const ap_product *product, size_t rule) {
  return product->first_clauses ? product->first_clauses[rule] : rule;
}

/* AP_NONE for a clause that belongs to no rule. */
size_t product_rule_of_clause(const ap_product *product, size_t clause);

/* The rule as a formula over the product's variables, without its scope. `store` must lie over the
 * product's own. */
Formula product_rule_formula(const ap_product *product, FormulaStore *store, size_t rule);

/* The declared name that a mistyped one most likely meant, or NULL. */
const char *product_nearest_name(const ap_product *product, const char *name);

/* An index that stays empty until ap_product_find needs it. */
NameIndex *name_index_new(Region *region);

#endif
