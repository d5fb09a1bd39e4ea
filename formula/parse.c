/* Recursive descent, with one function for each level of binding. Chains of operators are loops,
 * so only brackets and quantifiers recurse, and FORMULA_MAX_DEPTH limits those. */
#include "formula/parse.h"

#include "formula/advice.h"
#include "formula/build.h"
#include "formula/syntax.h"

typedef struct Parser {
  FormulaStore *store;
  Lexer *lexer;
  const Token *token;
  const Resolver *resolver;
  unsigned depth;
} Parser;

static Formula parse_equivalences(Parser *parser);

static bool accept(Parser *parser, TokenKind kind) {
  return lexer_accept(parser->lexer, kind);
}

static bool is_uvl(const Parser *parser) {
  return parser->lexer->syntax == SYNTAX_UVL;
}

static Formula parse_brackets(Parser *parser) {
  Region *region = parser->lexer->region;
  Place opening = parser->token->place;
  if (++parser->depth > FORMULA_MAX_DEPTH)
    region_fail(region, AP_ERROR_INPUT, opening,
                "brackets are nested more than %d deep; split the formula into several",
                FORMULA_MAX_DEPTH);
  lexer_advance(parser->lexer);
  Formula formula = parse_equivalences(parser);
  parser->depth--;
  if (accept(parser, TOKEN_CLOSE))
    return formula;

  /* An open bracket swallows line ends, so the next statement is what shows up here. */
  bool is_next_statement = parser->lexer->has_lines && parser->token->place.line > opening.line &&
                           parser->token->kind != TOKEN_OTHER;
  if (parser->token->kind == TOKEN_END)
    region_fail(region, AP_ERROR_INPUT, opening, "this `(` is never closed; add a `)`");
  if (is_next_statement)
    region_fail(region, AP_ERROR_INPUT, opening,
                "this `(` is not closed; add a `)`, or an operator before line %zu, column %zu",
                parser->token->place.line, parser->token->place.column);
  lexer_fail_expecting(parser->lexer, "an operator or `)`", NULL);
}

static Formula parse_wildcard(Parser *parser) {
  const char *example = "write a wildcard as in `any(\"S*A\")`";
  lexer_advance(parser->lexer);
  lexer_advance(parser->lexer);
  if (parser->token->kind != TOKEN_NAME || !parser->token->is_quoted)
    lexer_fail_expecting(parser->lexer, "a pattern in double quotes", example);
  Formula formula = parser->resolver->wildcard(parser->resolver->data, parser->token);
  lexer_advance(parser->lexer);
  if (!accept(parser, TOKEN_CLOSE))
    lexer_fail_expecting(parser->lexer, "`)`", example);
  return formula;
}

static bool wildcard_is_next(const Parser *parser) {
  return parser->token->text[0] == 'a' && token_is(parser->token, "any") &&
         parser->resolver->wildcard && lexer_peek(parser->lexer) == '(';
}

/* Two names in a row mean nothing else, so `forall` and `exists` remain free as names. */
static bool quantifier_is_next(const Parser *parser) {
  if (!parser->resolver->binder ||
      (!token_is(parser->token, "forall") && !token_is(parser->token, "exists")))
    return false;
  return may_start_name(lexer_peek(parser->lexer));
}

/* The body reaches as far to the right as it can. */
static Formula parse_quantifier(Parser *parser) {
  const char *example = "write a quantifier as in `forall x, y: x | y`";
  const Resolver *resolver = parser->resolver;
  if (++parser->depth > FORMULA_MAX_DEPTH)
    region_fail(parser->lexer->region, AP_ERROR_INPUT, parser->token->place,
                "quantifiers and brackets are nested more than %d deep", FORMULA_MAX_DEPTH);
  resolver->binder->open(resolver->data, token_is(parser->token, "forall"));
  lexer_advance(parser->lexer);
  do {
    if (parser->token->kind != TOKEN_NAME)
      lexer_fail_expecting(parser->lexer, "a name", example);
    resolver->binder->bind(resolver->data, parser->token);
    lexer_advance(parser->lexer);
  } while (accept(parser, TOKEN_COMMA));
  if (!accept(parser, TOKEN_COLON))
    lexer_fail_expecting(parser->lexer, "`,` or `:`", example);
  Formula body = parse_equivalences(parser);
  parser->depth--;
  return resolver->binder->close(resolver->data, body);
}

static Formula parse_atom(Parser *parser) {
  if (parser->token->kind == TOKEN_NAME) {
    if (wildcard_is_next(parser))
      return parse_wildcard(parser);
    if (quantifier_is_next(parser))
      return parse_quantifier(parser);
    Formula formula = parser->resolver->name(parser->resolver->data, parser->token);
    lexer_advance(parser->lexer);
    return formula;
  }
  if (parser->token->kind == TOKEN_OPEN)
    return parse_brackets(parser);
  if (accept(parser, TOKEN_TRUE))
    return AP_TRUE;
  if (accept(parser, TOKEN_FALSE))
    return AP_FALSE;
  lexer_fail_expecting(parser->lexer, "a name or `(`", NULL);
}

static inline Formula parse_negations(Parser *parser) {
  bool negate = false;
  while (accept(parser, TOKEN_NOT))
    negate = !negate;
  return formula_negate_if(parse_atom(parser), negate);
}

static bool is_number(const Token *token) {
  if (token->kind != TOKEN_NAME || token->is_quoted)
    return false;
  for (size_t i = 0; i < token->length; i++)
    if (token->text[i] < '0' || token->text[i] > '9')
      return false;
  return true;
}

static int64_t parse_number(Parser *parser) {
  uint64_t number = 0;
  for (size_t i = 0; i < parser->token->length; i++) {
    number = 10 * number + (uint64_t)(parser->token->text[i] - '0');
    if (number > (uint64_t)FORMULA_MAX_WEIGHT)
      region_fail(parser->lexer->region, AP_ERROR_INPUT, parser->token->place,
                  "this number is above the limit of 10^18; scale the sum down");
  }
  lexer_advance(parser->lexer);
  return (int64_t)number;
}

/* Names may be all digits, so only the `*` tells a weight. */
static bool weight_is_next(const Parser *parser) {
  return is_number(parser->token) && lexer_peek(parser->lexer) == '*';
}

static void push_term(Parser *parser, int64_t sign) {
  int64_t weight = accept(parser, TOKEN_MINUS) ? -sign : sign;
  if (weight_is_next(parser)) {
    weight *= parse_number(parser);
    lexer_advance(parser->lexer);
  }
  formula_push_term(parser->store, parse_negations(parser), weight);
}

/* What looks like the start of a sum is more often a `-` meant as "not", or as part of a name. */
static const char *advice_on_unfinished_sum(const Parser *parser, size_t start) {
  const Terms *terms = &parser->store->term_stack;
  if (parser->token->kind == TOKEN_TIMES)
    return "a weight is a whole number before its name, as in `2*a`, and a wildcard is "
           "`any(\"S*A\")`";
  if (LAST(terms).weight >= 0)
    return "a sum ends as in `a + b <= 1` or `a + b >= 1`";
  if (terms->count == start + 1)
    return "write `~` for \"not\"";
  return "a name with `-` stands in double quotes";
}

/* The rest of a sum whose first term is on the stack, at `start`. */
static Formula finish_sum(Parser *parser, size_t start) {
  for (;;) {
    if (accept(parser, TOKEN_PLUS))
      push_term(parser, 1);
    else if (accept(parser, TOKEN_MINUS))
      push_term(parser, -1);
    else
      break;
    region_poll_step(parser->store->region, parser->store->term_stack.count);
  }
  if (parser->token->kind < TOKEN_LESS)
    lexer_fail_expecting(parser->lexer, "a comparison", advice_on_unfinished_sum(parser, start));
  ap_comparison comparison = (ap_comparison)(parser->token->kind - TOKEN_LESS);
  lexer_advance(parser->lexer);
  int64_t sign = accept(parser, TOKEN_MINUS) ? -1 : 1;
  if (!is_number(parser->token))
    lexer_fail_expecting(
        parser->lexer, "a whole number",
        "between formulas, write `=>` or `<=>`, and write a type's value by itself");
  return formula_pop_sum(parser->store, start, comparison, sign * parse_number(parser));
}

static void refuse_sum_in_uvl(const Parser *parser) {
  if (is_uvl(parser))
    region_fail(parser->lexer->region, AP_ERROR_INPUT, parser->token->place,
                "arithmetic constraints are not supported, only UVL's Boolean level");
}

static inline Formula parse_comparison(Parser *parser) {
  size_t start = parser->store->term_stack.count;
  if (parser->token->kind == TOKEN_MINUS || weight_is_next(parser)) {
    refuse_sum_in_uvl(parser);
    push_term(parser, 1);
    return finish_sum(parser, start);
  }
  Formula formula = parse_negations(parser);
  if (parser->token->kind < TOKEN_TIMES)
    return formula;
  refuse_sum_in_uvl(parser);
  formula_push_term(parser->store, formula, 1);
  return finish_sum(parser, start);
}

/* Reads operands between `separator` tokens onto the stack. Returns where they start. */
static inline size_t push_chain(Parser *parser, TokenKind separator, Formula (*parse)(Parser *)) {
  size_t start = parser->store->stack.count;
  for (;;) {
    formula_push(parser->store, parse(parser));
    if (!accept(parser, separator))
      return start;
    region_poll_step(parser->store->region, parser->store->stack.count);
  }
}

static inline Formula pop_junction(FormulaStore *store, NodeKind kind, size_t start) {
  if (store->stack.count == start + 1)
    return POP(&store->stack);
  return formula_pop_junction(store, kind, start);
}

static Formula parse_conjunction(Parser *parser) {
  return pop_junction(parser->store, NODE_AND, push_chain(parser, TOKEN_AND, parse_comparison));
}

static Formula parse_disjunction(Parser *parser) {
  return pop_junction(parser->store, NODE_OR, push_chain(parser, TOKEN_OR, parse_conjunction));
}

static Formula pop_grouped_right(FormulaStore *store, size_t start,
                                 Formula (*join)(FormulaStore *, Formula, Formula)) {
  Formula formula = POP(&store->stack);
  while (store->stack.count > start) {
    Formula left = POP(&store->stack);
    formula = join(store, left, formula);
  }
  return formula;
}

static Formula parse_implications(Parser *parser) {
  size_t start = push_chain(parser, TOKEN_IMPLIES, parse_disjunction);
  return pop_grouped_right(parser->store, start, formula_implies);
}

static Formula parse_uvl_implications(Parser *parser) {
  Formula formula = parse_disjunction(parser);
  for (;;) {
    bool excludes = token_is(parser->token, "excludes");
    if (!excludes && !token_is(parser->token, "requires") && parser->token->kind != TOKEN_IMPLIES)
      return formula;
    lexer_advance(parser->lexer);
    Formula conclusion = formula_negate_if(parse_disjunction(parser), excludes);
    formula = formula_implies(parser->store, formula, conclusion);
  }
}

static Formula parse_equivalences(Parser *parser) {
  if (!is_uvl(parser)) {
    size_t start = push_chain(parser, TOKEN_IFF, parse_implications);
    return pop_grouped_right(parser->store, start, formula_iff);
  }
  Formula formula = parse_uvl_implications(parser);
  while (accept(parser, TOKEN_IFF))
    formula = formula_iff(parser->store, formula, parse_uvl_implications(parser));
  return formula;
}

Formula formula_parse_next(FormulaStore *store, Lexer *lexer, const Resolver *resolver) {
  Parser parser = {.store = store, .lexer = lexer, .token = &lexer->token, .resolver = resolver};
  Place outer_place = store->place;
  store->place = lexer->token.place;
  Formula formula = parse_equivalences(&parser);
  store->place = outer_place;
  return formula;
}

void formula_expect_end(const Lexer *lexer) {
  const char *advice = NULL;
  switch (lexer->token.kind) {
  case TOKEN_END:
  case TOKEN_LINE_END:
    return;
  case TOKEN_CLOSE:
    region_fail(lexer->region, AP_ERROR_INPUT, lexer->token.place,
                "this `)` has no `(`; remove it, or add one");
  case TOKEN_NAME:
    advice = "a name with blanks stands in double quotes";
    break;
  case TOKEN_COMMA:
    advice = "write `&` for \"and\"";
    break;
  default:
    break;
  }
  lexer_fail_expecting(lexer, "an operator or the end of the formula", advice);
}

Formula formula_parse(FormulaStore *store, const char *text, size_t length, Place place,
                      const Resolver *resolver) {
  Lexer lexer = {.region = store->region};
  lexer_start(&lexer, text, length, place);
  Formula formula = formula_parse_next(store, &lexer, resolver);
  formula_expect_end(&lexer);
  region_release(lexer.region, lexer.buffer.items);
  return formula;
}
