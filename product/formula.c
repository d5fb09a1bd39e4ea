/* What names and wildcards mean in a product. Each is looked up once. */
#include "product/formula.h"

#include "cnf/encoder.h"
#include "formula/build.h"
#include "formula/parse.h"
#include "product/advice.h"
#include "product/variable_name.h"

/* Each suggestion costs a pass over all names. After the free ones, they go on only until so many
 * names have been compared. */
enum {
  FREE_SUGGESTIONS = 100,
  MOST_COMPARISONS = 2000000
};

static bool declares(const ap_product *product, const char *name) {
  int variable = ap_product_find(product, name);
  return variable && product_role(product, variable) != AP_ROLE_UNDECLARED;
}

bool product_parser_knows(const ProductParser *parser, const char *name) {
  for (size_t i = 0; i < parser->other_count; i++)
    if (declares(parser->others[i], name))
      return true;
  return declares(parser->product, name);
}

static const char *advise(ProductParser *parser, const char *name) {
  size_t count = ++parser->suggestion_count;
  if (count > FREE_SUGGESTIONS &&
      count * (size_t)parser->product->variable_count > MOST_COMPARISONS)
    return "";
  return product_advice_on_name(parser->store->region, parser->product, name);
}

/* Where a warning refuses the text, nothing counts as false. */
static bool is_strict(const ProductParser *parser) {
  return parser->is_strict || context_is_strict(region_context(parser->store->region));
}

static void warn_of_unknown(ProductParser *parser, const char *name, Place place) {
  Region *region = parser->store->region;
  region_poll(region);
  region_warn(region, place, "unknown name `%s`%s%s", name,
              is_strict(parser) ? "" : " counts as false", advise(parser, name));
}

static Formula resolve_name(void *data, const Token *token) {
  ProductParser *parser = data;
  Region *region = parser->store->region;
  size_t index = names_add(region, &parser->known, token->text, token->length);
  if (index < parser->meanings.count)
    return parser->meanings.items[index];
  const char *name = names_at(&parser->known, index);
  int variable = ap_product_find(parser->product, name);
  Formula meaning = variable ? formula_of_literal(variable) : AP_FALSE;
  PUSH(region, &parser->meanings, meaning);
  if (!variable && !product_parser_knows(parser, name))
    warn_of_unknown(parser, name, token->place);
  return meaning;
}

static bool option_matches(const ap_product *product, int variable, const char *pattern) {
  NumberText room;
  return role_is_option(product_role(product, variable)) &&
         name_matches(pattern, variable_name(product, variable, &room));
}

static bool matches_in_others(const ProductParser *parser, const char *pattern) {
  for (size_t i = 0; i < parser->other_count; i++)
    for (int variable = 1; variable <= parser->others[i]->variable_count; variable++)
      if (option_matches(parser->others[i], variable, pattern))
        return true;
  return false;
}

static Formula any_option_matching(const ProductParser *parser, const char *pattern) {
  region_poll(parser->store->region);
  size_t start = parser->store->stack.count;
  for (int variable = 1; variable <= parser->product->variable_count; variable++)
    if (option_matches(parser->product, variable, pattern))
      formula_push(parser->store, formula_of_literal(variable));
  return formula_pop_junction(parser->store, NODE_OR, start);
}

static Formula resolve_wildcard(void *data, const Token *token) {
  ProductParser *parser = data;
  Region *region = parser->store->region;
  size_t index = names_add(region, &parser->patterns, token->text, token->length);
  if (index < parser->matches.count)
    return parser->matches.items[index];
  const char *pattern = names_at(&parser->patterns, index);
  Formula matches = any_option_matching(parser, pattern);
  PUSH(region, &parser->matches, matches);
  if (matches == AP_FALSE && !matches_in_others(parser, pattern))
    region_warn(region, token->place, "no option matches `%s`%s", pattern,
                is_strict(parser) ? "" : ", so it counts as false");
  return matches;
}

Formula product_parse_formula(ProductParser *parser, const char *text, size_t length, Place place) {
  Resolver resolver = {.name = resolve_name, .wildcard = resolve_wildcard, .data = parser};
  return formula_parse(parser->store, text, length, place, &resolver);
}

void product_encode_assumed(Region *region, const ap_product *product, const char *text, Cnf *cnf) {
  Region *scratch = region_child(region);
  ProductParser parser = {.product = product, .store = formula_store_new(scratch, NULL)};
  Place place = {"assumption", 1, 1};
  parser.store->place = place;
  Formula formula = product_parse_formula(&parser, text, strlen(text), place);

  Cnf clauses = {.variable_count = cnf->variable_count};
  encoder_assert(encoder_new(scratch, parser.store, &clauses, AP_CNF_AUTO_DEFINED), formula);
  cnf->variable_count = clauses.variable_count;
  for (size_t i = 0; i < cnf_count(&clauses); i++) {
    Literals clause = cnf_clause(&clauses, i);
    cnf_add(region, cnf, clause.items, clause.count);
  }
  region_free(scratch);
}
