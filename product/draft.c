/* Taking declarations, and refusing those that clash. */
#include "product/draft.h"

#include "formula/build.h"
#include "product/assemble.h"

static const char *const role_phrases[] = {
    [AP_ROLE_OPTION] = "an option",
    [AP_ROLE_INTERNAL] = "an internal option",
    [AP_ROLE_TYPE_VALUE] = "a value of a type",
    [AP_ROLE_FAMILY] = "a family",
};

static _Noreturn void fail_as_taken(const Draft *draft, Place place, const char *name,
                                    const char *meaning, Place first) {
  if (first.line)
    region_fail(draft->scratch, AP_ERROR_INPUT, place, "`%s` is already %s, on line %zu", name,
                meaning, first.line);
  region_fail(draft->scratch, AP_ERROR_INPUT, place, "`%s` is already %s", name, meaning);
}

static _Noreturn void fail_as_declared(const Draft *draft, Place place, int variable) {
  fail_as_taken(draft, place, ap_product_name(draft->product, variable),
                role_phrases[product_role(draft->product, variable)],
                draft_declaration(draft, variable)->place);
}

static int variable_of(Draft *draft, const Token *name) {
  size_t index = names_add(draft->scratch, &draft->names, name->text, name->length);
  if (index == draft->declarations.count) {
    product_add_variable(draft->product, name->text, name->length, AP_ROLE_UNDECLARED);
    PUSH(draft->scratch, &draft->declarations, (Declaration){.place = name->place});
  }
  return (int)index + 1;
}

static Formula resolve_name(void *draft, const Token *name) {
  return formula_of_literal(variable_of(draft, name));
}

static Formula postpone_wildcard(void *data, const Token *pattern) {
  (void)pattern;
  Draft *draft = data;
  draft->met_wildcard = true;
  return AP_FALSE;
}

Draft *draft_new(ap_product *product) {
  product_begin(product, AP_FORMAT_RULES);
  Region *scratch = region_child(product->region);
  Draft *draft = NEW(scratch, Draft);
  draft->product = product;
  draft->scratch = scratch;
  draft->resolver = (Resolver){.name = resolve_name, .wildcard = postpone_wildcard, .data = draft};
  return draft;
}

static void declare(Draft *draft, int variable, ap_role role, Place place) {
  draft->product->roles.items[variable] = (uint8_t)role;
  draft_declaration(draft, variable)->place = place;
}

void draft_add_type(Draft *draft, const Token *name, const char *line, const char *series) {
  ap_product *product = draft->product;
  size_t index = names_add(draft->scratch, &draft->type_names, name->text, name->length);
  if (index < draft->type_places.count)
    fail_as_taken(draft, name->place, names_at(&draft->type_names, index), "a type",
                  draft->type_places.items[index]);
  PUSH(draft->scratch, &draft->type_places, name->place);
  product->declares_types = true;
  product->types.count = index;
  const char *kept = region_string(product->region, name->text, name->length);
  PUSH(product->region, &product->types, (Type){.name = kept, .line = line, .series = series});
}

void draft_add_type_value(Draft *draft, const char *category, const Token *value) {
  ap_product *product = draft->product;
  Type *type = &LAST(&product->types);
  region_poll(draft->scratch);
  for (size_t i = 0; i < type->values.count; i++)
    if (strcmp(type->values.items[i].category, category) == 0)
      region_fail(draft->scratch, AP_ERROR_INPUT, value->place,
                  "type `%s` already has a value for `%s`", type->name, category);
  int variable = variable_of(draft, value);
  Declaration *declaration = draft_declaration(draft, variable);
  if (product_role(product, variable) == AP_ROLE_UNDECLARED)
    declare(draft, variable, AP_ROLE_TYPE_VALUE, value->place);
  else if (product_role(product, variable) != AP_ROLE_TYPE_VALUE)
    fail_as_declared(draft, value->place, variable);
  else if (strcmp(declaration->category, category) != 0)
    region_warn(draft->scratch, value->place,
                "`%s` is a value of both `%s` and `%s`, and rules cannot tell the two apart",
                ap_product_name(product, variable), declaration->category, category);
  declaration->category = category;
  PUSH(product->region, &type->values, (TypeValue){category, variable});
}

void draft_add_scope_word(Draft *draft, const Token *word) {
  Region *scratch = draft->scratch;
  ScopeWord kept = {region_string(scratch, word->text, word->length), word->place};
  PUSH(scratch, &draft->scope_words, kept);
  APPEND(scratch, &draft->scope_key, kept.name, word->length + 1);
}

/* A scope that was written before keeps its number, and its words are dropped again. */
size_t draft_close_scope(Draft *draft) {
  Chars *key = &draft->scope_key;
  if (key->count == 0)
    return 0;
  size_t index = names_add(draft->scratch, &draft->scope_keys, key->items, key->count);
  key->count = 0;
  if (index == draft->scope_ends.count)
    PUSH(draft->scratch, &draft->scope_ends, draft->scope_words.count);
  draft->scope_words.count = LAST(&draft->scope_ends);
  return index + 1;
}

static void let_exist(Draft *draft, Declaration *declaration, size_t scope) {
  if (scope)
    PUSH(draft->scratch, &declaration->scopes, scope);
  else
    declaration->is_everywhere = true;
}

/* A family may have declared the option already, and then gives way. Only a statement with `for`
 * may list it a second time, to add types. */
void draft_add_option(Draft *draft, const Token *name, ap_role role, size_t scope) {
  int variable = variable_of(draft, name);
  Declaration *declaration = draft_declaration(draft, variable);
  ap_role known = product_role(draft->product, variable);
  if (declaration->is_listed) {
    bool adds_types = known == role && scope && !declaration->is_everywhere;
    if (!adds_types)
      fail_as_declared(draft, name->place, variable);
  } else if (known == AP_ROLE_UNDECLARED || known == AP_ROLE_OPTION) {
    declare(draft, variable, role, name->place);
    declaration->is_listed = true;
    declaration->is_everywhere = false;
    declaration->scopes.count = 0;
  } else {
    fail_as_declared(draft, name->place, variable);
  }
  let_exist(draft, declaration, scope);
  draft->product->declares_options = true;
}

void draft_open_family(Draft *draft, const Token *name, bool is_required, size_t scope) {
  ap_product *product = draft->product;
  int variable = variable_of(draft, name);
  if (product_role(product, variable) != AP_ROLE_UNDECLARED)
    fail_as_declared(draft, name->place, variable);
  declare(draft, variable, AP_ROLE_FAMILY, name->place);
  let_exist(draft, draft_declaration(draft, variable), scope);
  product->declares_options = true;
  ap_family family = {.variable = variable, .rule = product->rule_count, .required = is_required};
  PUSH(product->region, &product->families, family);
}

/* The members wait on the store's stack until the family is closed. */
void draft_add_member(Draft *draft, const Token *name, size_t scope) {
  ap_product *product = draft->product;
  int variable = variable_of(draft, name);
  Declaration *declaration = draft_declaration(draft, variable);
  if (product_role(product, variable) == AP_ROLE_UNDECLARED)
    declare(draft, variable, AP_ROLE_OPTION, name->place);
  if (!role_is_option(product_role(product, variable)))
    fail_as_declared(draft, name->place, variable);
  if (declaration->last_family == product->families.count)
    region_fail(draft->scratch, AP_ERROR_INPUT, name->place, "`%s` is already in this family",
                ap_product_name(product, variable));
  declaration->last_family = product->families.count;
  if (!declaration->is_listed)
    let_exist(draft, declaration, scope);
  formula_push(product->store, formula_of_literal(variable));
  LAST(&product->families).option_count++;
}

static int member_named(Draft *draft, const Token *name) {
  int variable = variable_of(draft, name);
  if (draft_declaration(draft, variable)->last_family != draft->product->families.count)
    region_fail(draft->scratch, AP_ERROR_INPUT, name->place,
                "the default `%s` is not one of this family's options; list it with them",
                ap_product_name(draft->product, variable));
  return variable;
}

/* Definition 3.10. A default is chosen when no other member is, so one of them always is. */
static Formula family_formula(FormulaStore *store, const ap_family *family) {
  size_t first_term = store->term_stack.count;
  for (size_t i = 0; i < family->option_count; i++)
    formula_push_term(store, formula_of_literal(family->options[i]), 1);
  Formula any = formula_pop_junction(store, NODE_OR, store->stack.count - family->option_count);
  Formula name = formula_of_literal(family->variable);
  if (family->required || family->default_option)
    return formula_and(store, formula_pop_sum(store, first_term, AP_EXACTLY, 1), name);
  Formula at_most_one = formula_pop_sum(store, first_term, AP_AT_MOST, 1);
  return formula_and(store, at_most_one, formula_iff(store, name, any));
}

void draft_close_family(Draft *draft, Rule rule, const Token *default_option) {
  ap_product *product = draft->product;
  ap_family *family = &LAST(&product->families);
  const Formulas *stack = &product->store->stack;
  int *options = NEW_ARRAY(product->region, int, family->option_count);
  for (size_t i = 0; i < family->option_count; i++)
    options[i] = formula_literal(stack->items[stack->count - family->option_count + i]);
  family->options = options;
  if (default_option)
    family->default_option = member_named(draft, default_option);
  rule.kind = AP_RULE_FAMILY;
  rule.formula = family_formula(product->store, family);
  product_add_rule(product, rule);
}

void draft_add_rule(Draft *draft, Rule rule, Place place) {
  if (rule.name) {
    size_t index = names_add(draft->scratch, &draft->rule_names, rule.name, strlen(rule.name));
    if (index < draft->rule_places.count)
      fail_as_taken(draft, place, rule.name, "the name of a rule", draft->rule_places.items[index]);
    PUSH(draft->scratch, &draft->rule_places, rule.place);
  }
  if (draft->met_wildcard)
    PUSH(draft->scratch, &draft->postponed, (Postponed){draft->product->rule_count, place});
  draft->met_wildcard = false;
  product_add_rule(draft->product, rule);
}
