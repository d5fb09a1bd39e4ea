/* A product: its types, its options and its rules.
 *
 * A DIMACS file is a product with one type, whose rules are its clauses. Types and rules have
 * indices from 0. Names belong to variables, from 1, and a choice is a literal: 7 chooses variable
 * 7, and -7 leaves it out. A product never changes, so threads may share it. Its strings are UTF-8
 * and live as long as it does. An index that is out of range gives NULL, 0 or false. */
#ifndef AUTOPROVE_PRODUCT_H
#define AUTOPROVE_PRODUCT_H

#include <autoprove/context.h>
#include <autoprove/formula.h>

#include <stdio.h>

#ifdef __cplusplus
extern "C" {
#endif

typedef struct ap_product ap_product;

typedef enum ap_format {
  AP_FORMAT_DIMACS,
  AP_FORMAT_GCNF,   /* Each group but group 0 is a rule. */
  AP_FORMAT_INCCNF, /* Clauses, with calls to the solver between them. */
  AP_FORMAT_RULES,  /* A rule file, or a product that was built through calls. */
  AP_FORMAT_UVL
} ap_format;

typedef enum ap_role {
  AP_ROLE_OPTION,
  AP_ROLE_HELPER,     /* A DIMACS file's auxiliary variable. */
  AP_ROLE_INTERNAL,   /* An option that the manufacturer sets, and not the customer. */
  AP_ROLE_TYPE_VALUE, /* True in the types that have it, and false in all others. */
  AP_ROLE_FAMILY,     /* True if one of the family's options is chosen. */
  AP_ROLE_UNDECLARED  /* A name that rules use and nothing declares. It is false. */
} ap_role;

/* Explanations cite rules of all kinds. Only plain ones are ever called redundant. */
typedef enum ap_rule_kind {
  AP_RULE_PLAIN,
  AP_RULE_FAMILY, /* a `family` line */
  AP_RULE_GROUP,  /* a UVL group, with the ties of its features to their parent */
  AP_RULE_ROOT    /* the UVL root, which is chosen */
} ap_rule_kind;

/* Reads a file, or standard input for "-". Compression and encoding are recognised. After any
 * failure `*product` is NULL. */
AP_API ap_status ap_product_read(ap_context *context, const char *path, ap_product **product);

/* Reads a file's content from memory. `name` stands for its path. */
AP_API ap_status ap_product_parse(ap_context *context, const char *name, const char *bytes,
                                  size_t size, ap_product **product);

AP_API void ap_product_free(ap_product *product);

AP_API const char *ap_product_path(const ap_product *product);
AP_API ap_format ap_product_format(const ap_product *product);

/* The paths of the files that a UVL model imports, directly or not, from index 0 and then NULL. A
 * file comes once for each import of it. */
AP_API const char *ap_product_import(const ap_product *product, size_t index);

AP_API size_t ap_product_type_count(const ap_product *product);
AP_API const char *ap_product_type_name(const ap_product *product, size_t type);

/* NULL if the type has none. */
AP_API const char *ap_product_type_line(const ap_product *product, size_t type);
AP_API const char *ap_product_type_series(const ap_product *product, size_t type);

/* Whether the type's name, series or line matches a pattern in which `*` stands for any text. */
AP_API bool ap_product_type_matches(const ap_product *product, size_t type, const char *pattern);

/* The values that determine the type: for `engine=MOT1`, the category "engine" and the variable of
 * MOT1. */
AP_API size_t ap_product_type_value_count(const ap_product *product, size_t type);
AP_API const char *ap_product_type_category(const ap_product *product, size_t type, size_t index);
AP_API int ap_product_type_value(const ap_product *product, size_t type, size_t index);

/* Whether the option, family or value exists in the type. What does not is false there. */
AP_API bool ap_product_type_has(const ap_product *product, size_t type, int variable);

/* The formula whose models are the type's orders: its families and rules, its values, and false for
 * all that it lacks. All the product's names join the store. A DIMACS variable without a name goes
 * by its number, and one whose name is taken gets `#` and its number added. */
AP_API ap_formula ap_product_type_formula(const ap_product *product, size_t type,
                                          ap_formula_store *store);

/* Options of which an order has at most one. Later releases may append fields. */
typedef struct ap_family {
  int variable; /* of its name */
  size_t rule;
  const int *options;
  size_t option_count;
  bool required;
  int default_option; /* or 0. With a default, every order has one of the options too. */
} ap_family;

AP_API size_t ap_product_family_count(const ap_product *product);
AP_API const ap_family *ap_product_family(const ap_product *product, size_t family);

/* The variables are all names of the product, in any role, and not only its options. */
AP_API int ap_product_variable_count(const ap_product *product);
AP_API ap_role ap_product_role(const ap_product *product, int variable);

/* NULL for a DIMACS variable without a name, which goes by its number. */
AP_API const char *ap_product_name(const ap_product *product, int variable);

/* The variable of this name, or else of this number in a DIMACS file, or else 0. */
AP_API int ap_product_find(const ap_product *product, const char *name);

/* A UVL feature's parent. It is 0 for the root, and in other formats. */
AP_API int ap_product_parent(const ap_product *product, int variable);

/* Whether a UVL feature stands in a `mandatory` group. */
AP_API bool ap_product_is_mandatory(const ap_product *product, int variable);

AP_API size_t ap_product_rule_count(const ap_product *product);

/* The line on which the rule begins, from 1, or 0 for one that was added through a call. */
AP_API size_t ap_product_rule_line(const ap_product *product, size_t rule);

AP_API ap_rule_kind ap_product_rule_kind(const ap_product *product, size_t rule);

/* The imported file that the rule stands in, or NULL for the product's own. */
AP_API const char *ap_product_rule_file(const ap_product *product, size_t rule);

/* Whether the rule holds for this type. */
AP_API bool ap_product_rule_applies(const ap_product *product, size_t rule, size_t type);

/* NULL if the rule has no name. */
AP_API const char *ap_product_rule_name(const ap_product *product, size_t rule);

/* The number that a DIMACS file gives to the rule, from 1: its clause's, or its group's. In other
 * formats: 0. */
AP_API size_t ap_product_rule_number(const ap_product *product, size_t rule);

/* The rule as it was written, or a DIMACS clause as a formula. Like snprintf, it writes at most
 * `size` bytes with the closing 0, and returns the length of the whole text. */
AP_API size_t ap_product_rule_text(const ap_product *product, size_t rule, char *buffer,
                                   size_t size);

/* Writes the product in its own format, with only these rules, given in ascending order. */
AP_API ap_status ap_product_write(ap_context *context, const ap_product *product,
                                  const size_t *rules, size_t count, FILE *file);

#ifdef __cplusplus
}
#endif
#endif
