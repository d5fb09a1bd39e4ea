/* A product in the making (Zengler, chapter 3). The reader of rule files and the public builder
 * both declare things here, in any order, and draft_finish works out what the names mean.
 *
 * Names come as tokens, whose text need only live during the call. */
#ifndef PRODUCT_DRAFT_H
#define PRODUCT_DRAFT_H

#include "base/names.h"
#include "formula/parse.h"
#include "product/product.h"

/* What was said of one name. Its role is AP_ROLE_UNDECLARED until something declares it. */
typedef struct Declaration {
  Place place;        /* of the declaration, or else of the first use */
  bool is_listed;     /* as `option` or `internal`, which then alone says where it exists */
  bool is_everywhere; /* or else only in the types of these scopes: */
  Sizes scopes;
  size_t last_family;   /* from 1 */
  const char *category; /* of a type value */
} Declaration;

/* The name of a type, series or line after `for`. */
typedef struct ScopeWord {
  const char *name;
  Place place;
} ScopeWord;

/* A rule with a wildcard, which is parsed again once all options are known. */
typedef struct Postponed {
  size_t rule;
  Place place;
} Postponed;

typedef struct Draft {
  ap_product *product;
  Region *scratch;
  Resolver resolver; /* for the formulas of rules */
  Names names;       /* variable v has index v - 1, here and in `declarations` */
  VECTOR(Declaration) declarations;
  Names type_names;
  VECTOR(Place) type_places;
  Names rule_names;
  VECTOR(Place) rule_places; /* of each of those names */

  /* The scopes as they were written, from 1. Until the end, rules hold these numbers. */
  VECTOR(ScopeWord) scope_words;
  Sizes scope_ends;
  Names scope_keys;
  Chars scope_key;

  bool met_wildcard;
  VECTOR(Postponed) postponed;
} Draft;

/* The product has its path and one type, which the first declared type replaces. */
Draft *draft_new(ap_product *product);

/* `line` and `series` may be NULL, and else live in the product's region, like `category`. A value
 * belongs to the latest type. */
void draft_add_type(Draft *draft, const Token *name, const char *line, const char *series);
void draft_add_type_value(Draft *draft, const char *category, const Token *value);

/* Closing gives the scope of the words since the last one: 0, for all types, if there are none. */
void draft_add_scope_word(Draft *draft, const Token *word);
size_t draft_close_scope(Draft *draft);

void draft_add_option(Draft *draft, const Token *name, ap_role role, size_t scope);

/* Members go to the open family. Closing takes its rule, without a formula, and the name of its
 * default, which may be NULL. */
void draft_open_family(Draft *draft, const Token *name, bool is_required, size_t scope);
void draft_add_member(Draft *draft, const Token *name, size_t scope);
void draft_close_family(Draft *draft, Rule rule, const Token *default_option);

/* The rule's formula is the latest that was parsed with the draft's resolver, at `place`. */
void draft_add_rule(Draft *draft, Rule rule, Place place);

/* Completes the product and frees the draft. */
void draft_finish(Draft *draft);

static inline Declaration *draft_declaration(const Draft *draft, int variable) {
  return &draft->declarations.items[variable - 1];
}

#endif
