/* Scopes become sets of types, and each type gets its given literals: first its own values, and
 * then, by ascending variable, all that is false in it. */
#include "product/draft_types.h"

enum {
  MOST_GIVEN_MILLIONS = 100
};

/* The types that each name of a type, series or line stands for. */
typedef struct Hierarchy {
  Names names;
  VECTOR(Sizes) members;
} Hierarchy;

static void enter(Region *region, Hierarchy *hierarchy, const char *name, size_t type) {
  if (!name)
    return;
  size_t index = names_add(region, &hierarchy->names, name, strlen(name));
  EXTEND(region, &hierarchy->members, index + 1);
  Sizes *members = &hierarchy->members.items[index];
  if (members->count == 0 || LAST(members) != type)
    PUSH(region, members, type);
}

/* NULL if no type, series or line has the name. */
static const Sizes *members_of(const Hierarchy *hierarchy, const char *name) {
  size_t index = names_find(&hierarchy->names, name, strlen(name));
  return index < hierarchy->members.count ? &hierarchy->members.items[index] : NULL;
}

/* Also marks the types whose names are ambiguous. */
static Hierarchy hierarchy_of_types(const Draft *draft) {
  Type *types = draft->product->types.items;
  Hierarchy hierarchy = {0};
  for (size_t i = 0; i < draft->type_places.count; i++) {
    enter(draft->scratch, &hierarchy, types[i].name, i);
    enter(draft->scratch, &hierarchy, types[i].series, i);
    enter(draft->scratch, &hierarchy, types[i].line, i);
  }
  for (size_t i = 0; i < draft->type_places.count; i++) {
    const Sizes *members = members_of(&hierarchy, types[i].name);
    types[i].has_ambiguous_name = members && members->count > 1;
  }
  return hierarchy;
}

static _Noreturn void fail_as_unknown(const Draft *draft, const Names *known, ScopeWord word) {
  Suggestion suggestion = {.word = word.name};
  for (size_t i = 0; i < names_count(known); i++)
    suggestion_consider(&suggestion, names_at(known, i));
  if (suggestion.best)
    region_fail(draft->scratch, AP_ERROR_INPUT, word.place,
                "`%s` is no type, series or line; did you mean `%s`?", word.name, suggestion.best);
  region_fail(draft->scratch, AP_ERROR_INPUT, word.place,
              "`%s` is no type, series or line; declare it with `type`", word.name);
}

static const Sizes *types_named(const Draft *draft, const Hierarchy *hierarchy, ScopeWord word) {
  const Sizes *types = members_of(hierarchy, word.name);
  if (!types)
    fail_as_unknown(draft, &hierarchy->names, word);
  size_t namesake = names_find(&draft->type_names, word.name, strlen(word.name));
  if (namesake != AP_NONE && draft->product->types.items[namesake].has_ambiguous_name)
    region_fail(draft->scratch, AP_ERROR_INPUT, word.place,
                "`%s` is both a type and a series or line; rename one", word.name);
  return types;
}

static void check_size(const Draft *draft, size_t entries) {
  if (entries > (size_t)MOST_GIVEN_MILLIONS * 1000000)
    region_fail(draft->scratch, AP_ERROR_INPUT, (Place){.file = draft->product->path},
                "the types, times the names and scopes that depend on the type, pass the limit of "
                "%d million; split the file by series",
                MOST_GIVEN_MILLIONS);
}

/* The ascending types of each written scope, from index 1. */
static Sizes *resolve_scopes(const Draft *draft) {
  Region *scratch = draft->scratch;
  Hierarchy hierarchy = draft->scope_ends.count ? hierarchy_of_types(draft) : (Hierarchy){0};
  Sizes *scopes = NEW_ARRAY(scratch, Sizes, draft->scope_ends.count + 1);
  size_t word = 0;
  size_t entries = 0;
  for (size_t scope = 1; scope <= draft->scope_ends.count; scope++) {
    for (; word < draft->scope_ends.items[scope - 1]; word++) {
      region_poll(scratch);
      const Sizes *types = types_named(draft, &hierarchy, draft->scope_words.items[word]);
      entries += types->count;
      check_size(draft, entries);
      APPEND(scratch, &scopes[scope], types->items, types->count);
    }
    sizes_sort_unique(&scopes[scope]);
  }
  return scopes;
}

/* Scopes with the same types share a switch, and one with all types needs none. */
static size_t keep_scope(const Draft *draft, Names *kept, const Sizes *types) {
  ap_product *product = draft->product;
  if (types->count == product->types.count)
    return 0;
  size_t index =
      names_add(draft->scratch, kept, (const char *)types->items, types->count * sizeof(size_t));
  if (index == product->scopes.count) {
    size_t *items = COPY_ARRAY(product->region, size_t, types->items, types->count);
    PUSH(product->region, &product->scopes, (Sizes){items, types->count, types->count});
  }
  return index + 1;
}

static void scope_rules(const Draft *draft, const Sizes *scopes) {
  Names kept = {0};
  for (size_t i = 0; draft->scope_ends.count && i < draft->product->rule_count; i++) {
    Rule *rule = &draft->product->rules.items[i];
    if (rule->scope)
      rule->scope = keep_scope(draft, &kept, &scopes[rule->scope]);
  }
}

/* Definition 3.2: the values tell the type. Types without any are told by their names. */
static void give_own_values(const Draft *draft) {
  ap_product *product = draft->product;
  Names seen = {0};
  Sizes owners = {0};
  for (size_t i = 0; i < product->types.count; i++) {
    Type *type = &product->types.items[i];
    if (type->values.count == 0)
      continue;
    for (size_t j = 0; j < type->values.count; j++)
      PUSH(product->region, &type->given, type->values.items[j].variable);
    ints_sort_unique(&type->given);
    size_t index = names_add(draft->scratch, &seen, (const char *)type->given.items,
                             type->given.count * sizeof(int));
    if (index < owners.count)
      region_fail(draft->scratch, AP_ERROR_INPUT, draft->type_places.items[i],
                  "the types `%s` and `%s` have the same values; add one that tells them apart",
                  product->types.items[owners.items[index]].name, type->name);
    PUSH(draft->scratch, &owners, i);
  }
}

static bool has_value(const Type *type, int variable) {
  for (size_t i = 0; i < type->values.count; i++)
    if (type->values.items[i].variable == variable)
      return true;
  return false;
}

static void give_absent_names(const Draft *draft, const Sizes *scopes) {
  ap_product *product = draft->product;
  size_t type_count = product->types.count;
  size_t entries = type_count * product->scopes.count;
  check_size(draft, entries);
  int *latest_present = NEW_ARRAY(draft->scratch, int, type_count);
  for (int variable = 1; variable <= product->variable_count; variable++) {
    const Declaration *declaration = draft_declaration(draft, variable);
    if (declaration->is_everywhere)
      continue;
    region_poll(draft->scratch);
    entries += type_count;
    check_size(draft, entries);
    for (size_t i = 0; i < declaration->scopes.count; i++) {
      const Sizes *types = &scopes[declaration->scopes.items[i]];
      for (size_t j = 0; j < types->count; j++)
        latest_present[types->items[j]] = variable;
    }
    for (size_t i = 0; i < type_count; i++)
      if (latest_present[i] != variable && !has_value(&product->types.items[i], variable))
        PUSH(product->region, &product->types.items[i].given, -variable);
  }
}

static bool offers_a_member(const ap_product *product, size_t type, const ap_family *family) {
  for (size_t i = 0; i < family->option_count; i++)
    if (ap_product_type_has(product, type, family->options[i]))
      return true;
  return false;
}

/* Such a type cannot be built, and the family's line alone would not show why. */
static void warn_if_unfillable(const Draft *draft, const ap_family *family) {
  const ap_product *product = draft->product;
  region_poll(draft->scratch);
  for (size_t type = 0; type < product->types.count; type++) {
    if (!ap_product_rule_applies(product, family->rule, type) ||
        offers_a_member(product, type, family))
      continue;
    region_warn(draft->scratch, draft_declaration(draft, family->variable)->place,
                "type `%s` needs an option of family `%s`, but has none of them; limit the "
                "family with `for`",
                product->types.items[type].name, ap_product_name(product, family->variable));
    return;
  }
}

void draft_settle_types(Draft *draft) {
  const Sizes *scopes = resolve_scopes(draft);
  scope_rules(draft, scopes);
  give_own_values(draft);
  give_absent_names(draft, scopes);
  for (size_t i = 0; i < draft->product->families.count; i++) {
    const ap_family *family = &draft->product->families.items[i];
    if (family->required || family->default_option)
      warn_if_unfillable(draft, family);
  }
}
