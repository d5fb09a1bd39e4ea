/* What the names in a quantified formula mean: the innermost quantifier that binds a name gets it,
 * and a name that none binds is free. */
#include "formula/quantified.h"

#include "formula/parse.h"

typedef struct Scopes {
  Region *region;
  QuantifiedFormula formula;
  Ints meanings; /* by name: its variable here, or 0 */
  Ints hidden;   /* for each open binding, what its name meant before */
  Sizes open;    /* quantifiers */
} Scopes;

static int new_variable(Scopes *scopes, size_t name) {
  Sizes *names = &scopes->formula.name_indices;
  if (names->count > AP_MAX_VARIABLE)
    region_fail(scopes->region, AP_ERROR_INPUT, scopes->formula.store->place,
                "the formula exceeds the limit of %d variables", AP_MAX_VARIABLE);
  PUSH(scopes->region, names, name);
  return (int)names->count - 1;
}

static size_t index_of(Scopes *scopes, const Token *token) {
  size_t name = names_add(scopes->region, &scopes->formula.names, token->text, token->length);
  EXTEND(scopes->region, &scopes->meanings, name + 1);
  return name;
}

static Formula resolve_name(void *data, const Token *token) {
  Scopes *scopes = data;
  size_t name = index_of(scopes, token);
  if (!scopes->meanings.items[name]) {
    scopes->meanings.items[name] = new_variable(scopes, name);
    PUSH(scopes->region, &scopes->formula.free, scopes->meanings.items[name]);
  }
  return formula_of_literal(scopes->meanings.items[name]);
}

static void open_quantifier(void *data, bool is_universal) {
  Scopes *scopes = data;
  Quantifier quantifier = {.is_universal = is_universal, .stand_in = new_variable(scopes, AP_NONE)};
  PUSH(scopes->region, &scopes->open, scopes->formula.quantifiers.count);
  PUSH(scopes->region, &scopes->formula.quantifiers, quantifier);
}

static void bind_name(void *data, const Token *token) {
  Scopes *scopes = data;
  Quantifier *quantifier = &LAST(&scopes->formula.quantifiers);
  size_t name = index_of(scopes, token);
  if (scopes->meanings.items[name] > quantifier->stand_in)
    region_fail(scopes->region, AP_ERROR_INPUT, token->place, "this quantifier has `%s` already",
                names_at(&scopes->formula.names, name));
  PUSH(scopes->region, &scopes->hidden, scopes->meanings.items[name]);
  scopes->meanings.items[name] = new_variable(scopes, name);
  quantifier->bound_count++;
}

static Formula close_quantifier(void *data, Formula body) {
  Scopes *scopes = data;
  Quantifier *quantifier = &scopes->formula.quantifiers.items[POP(&scopes->open)];
  quantifier->body = body;
  for (int i = quantifier->bound_count; i > 0; i--) {
    size_t name = scopes->formula.name_indices.items[quantifier->stand_in + i];
    scopes->meanings.items[name] = POP(&scopes->hidden);
  }
  return formula_of_literal(quantifier->stand_in);
}

QuantifiedFormula quantified_parse(Region *region, Text text) {
  static const Binder binder = {open_quantifier, bind_name, close_quantifier};
  Scopes scopes = {.region = region, .formula.store = formula_store_new(region, NULL)};
  Resolver resolver = {.name = resolve_name, .data = &scopes, .binder = &binder};
  Place start = {text.name, text.first_line, 1};
  scopes.formula.store->place = start;
  new_variable(&scopes, AP_NONE); /* 0 is no variable */
  scopes.formula.root = formula_parse(scopes.formula.store, text.start,
                                      (size_t)(text.end - text.start), start, &resolver);
  return scopes.formula;
}

static int compare_stand_ins(const void *left, const void *right) {
  return COMPARE(((const Quantifier *)left)->stand_in, ((const Quantifier *)right)->stand_in);
}

const Quantifier *quantified_find(const QuantifiedFormula *quantified, Formula formula) {
  if (!formula_is_literal(formula) || quantified->quantifiers.count == 0)
    return NULL;
  Quantifier key = {.stand_in = (int)formula_index(formula)};
  return bsearch(&key, quantified->quantifiers.items, quantified->quantifiers.count, sizeof key,
                 compare_stand_ins);
}

const char *quantified_name(const void *quantified, int variable) {
  const QuantifiedFormula *formula = quantified;
  return names_at(&formula->names, formula->name_indices.items[variable]);
}
