/* Formulas are simplified as they are built, and `a & ~a` would lose both its choices. So the query
 * is split at its tokens, once the parser has accepted it as a whole. */
#include "analysis/query_choices.h"

#include "cnf/encoder.h"
#include "formula/lexer.h"
#include "product/formula.h"

#define QUERY_PLACE ((Place){"query", 1, 1})

typedef struct Piece {
  TokenKind kind;
  const char *start;
  const char *end;
  const char *unknown_name; /* or NULL */
  size_t next;              /* the piece after this one, or after its closing bracket */
} Piece;

typedef struct Splitter {
  Region *region;
  ProductParser parser;
  Encoder *encoder;
  VECTOR(Piece) pieces;
  Choices choices;
} Splitter;

static bool is_unknown(const ProductParser *parser, const Token *token) {
  size_t pattern = names_find(&parser->patterns, token->text, token->length);
  if (pattern != AP_NONE)
    return parser->matches.items[pattern] == AP_FALSE;
  size_t name = names_find(&parser->known, token->text, token->length);
  if (name == AP_NONE)
    return false;
  Formula meaning = parser->meanings.items[name];
  return meaning == AP_FALSE ||
         product_role(parser->product, formula_literal(meaning)) == AP_ROLE_UNDECLARED;
}

static void read_pieces(Splitter *splitter, const char *text) {
  Region *region = splitter->region;
  Lexer lexer = {.region = region, .syntax = SYNTAX_RULES};
  Sizes open = {0};
  lexer_start(&lexer, text, strlen(text), QUERY_PLACE);
  while (lexer.token.kind != TOKEN_END) {
    const Token *token = &lexer.token;
    size_t index = splitter->pieces.count;
    Piece piece = {.kind = token->kind, .start = token->start, .next = index + 1};
    if (token->kind == TOKEN_NAME && is_unknown(&splitter->parser, token))
      piece.unknown_name = region_string(region, token->text, token->length);
    if (token->kind == TOKEN_OPEN)
      PUSH(region, &open, index);
    else if (token->kind == TOKEN_CLOSE && open.count > 0)
      splitter->pieces.items[POP(&open)].next = index + 1;
    lexer_advance(&lexer);
    piece.end = lexer.previous_end;
    PUSH(region, &splitter->pieces, piece);
  }
}

static void add_choice(Splitter *splitter, size_t first, size_t end) {
  Region *region = splitter->region;
  const Piece *pieces = splitter->pieces.items;
  size_t length = (size_t)(pieces[end - 1].end - pieces[first].start);
  Choice choice = {.text = region_string(region, pieces[first].start, length),
                   .first_clause = cnf_count(&splitter->choices.cnf)};
  for (size_t i = first; i < end; i++)
    if (pieces[i].unknown_name)
      PUSH(region, &choice.unknown_names, pieces[i].unknown_name);
  encoder_forget(splitter->encoder);
  encoder_assert(splitter->encoder,
                 product_parse_formula(&splitter->parser, choice.text, length, QUERY_PLACE));
  choice.end_clause = cnf_count(&splitter->choices.cnf);
  PUSH(region, &splitter->choices.list, choice);
}

static bool is_conjunction(const Piece *pieces, size_t first, size_t end) {
  bool has_and = false;
  for (size_t i = first; i < end; i = pieces[i].next) {
    TokenKind kind = pieces[i].kind;
    if (kind == TOKEN_OR || kind == TOKEN_IMPLIES || kind == TOKEN_IFF)
      return false;
    has_and |= kind == TOKEN_AND;
  }
  return has_and;
}

/* Recurses once for each level of brackets, which the parser has limited. */
static void split(Splitter *splitter, size_t first, size_t end) {
  const Piece *pieces = splitter->pieces.items;
  size_t brackets = 0;
  while (pieces[first + brackets].kind == TOKEN_OPEN &&
         pieces[first + brackets].next == end - brackets)
    brackets++;
  if (!is_conjunction(pieces, first + brackets, end - brackets)) {
    add_choice(splitter, first, end);
    return;
  }
  size_t start = first + brackets;
  for (size_t i = start; i < end - brackets; i = pieces[i].next) {
    if (pieces[i].kind == TOKEN_AND) {
      split(splitter, start, i);
      start = i + 1;
    }
  }
  split(splitter, start, end - brackets);
}

Choices choices_parse(Region *region, const ap_product *product, const char *text,
                      int variable_count) {
  FormulaStore *store = formula_store_new(region, NULL);
  store->place = QUERY_PLACE;
  Splitter splitter = {.region = region,
                       .parser = {.product = product, .store = store},
                       .choices.cnf.variable_count = variable_count};
  product_parse_formula(&splitter.parser, text, strlen(text), QUERY_PLACE);
  splitter.encoder = encoder_new(region, store, &splitter.choices.cnf, AP_CNF_AUTO);
  read_pieces(&splitter, text);
  assert(splitter.pieces.count > 0);
  split(&splitter, 0, splitter.pieces.count);
  return splitter.choices;
}
