/* The statements of a rule file, read in one pass into a draft. */
#include "product/rules_read.h"

#include "formula/advice.h"
#include "formula/syntax.h"
#include "product/draft.h"

enum {
  /* Room for the rules is reserved at once. What is not touched costs nothing. */
  BYTES_OF_A_SHORT_RULE = 12,
  MOST_RESERVED_RULES = 1 << 15
};

typedef struct Reader {
  Draft *draft;
  Region *region; /* the product's */
  Lexer lexer;
  const char *start; /* of the statement */
  Place place;
} Reader;

void rule_set_text(Region *region, Rule *rule, const char *start, const char *end) {
  Chars line = lexer_join_lines(region, SYNTAX_RULES, start, (size_t)(end - start));
  rule->text = line.items;
  rule->text_length = line.count;
}

static bool accept(Reader *reader, TokenKind kind) {
  return lexer_accept(&reader->lexer, kind);
}

static bool accept_word(Reader *reader, const char *word) {
  return token_is(&reader->lexer.token, word) && accept(reader, reader->lexer.token.kind);
}

/* The token, which must be a name. The caller passes it once it has used its text. */
static const Token *expect_name(const Reader *reader, const char *what) {
  const Lexer *lexer = &reader->lexer;
  if (lexer->token.kind != TOKEN_NAME)
    lexer_fail_expecting(lexer, what, NULL);
  return &lexer->token;
}

/* Passes a name, and returns it with a lasting text. */
static Token take_name(Reader *reader, const char *what) {
  Token name = *expect_name(reader, what);
  name.text = region_string(reader->region, name.text, name.length);
  lexer_advance(&reader->lexer);
  return name;
}

static void expect_colon(Reader *reader, const char *example) {
  if (!accept(reader, TOKEN_COLON))
    lexer_fail_expecting(&reader->lexer, "`:`", example);
}

/* After an item of the list that ends a statement. */
static bool list_goes_on(Reader *reader) {
  Place comma = reader->lexer.token.place;
  if (accept(reader, TOKEN_COMMA)) {
    if (lexer_is_at_end(&reader->lexer))
      region_fail(reader->region, AP_ERROR_INPUT, comma, "nothing follows this `,`; remove it");
    return true;
  }
  if (lexer_is_at_end(&reader->lexer))
    return false;
  if (token_is(&reader->lexer.token, ";") && may_start_name(lexer_peek(&reader->lexer)))
    region_fail(reader->region, AP_ERROR_INPUT, comma, "separate names with commas, not with `;`");
  const char *advice = "separate names with commas, and put one with blanks or signs in quotes";
  if (reader->lexer.token.place.line > reader->place.line)
    advice = "the comma at the end of the line before makes the list go on here";
  lexer_fail_expecting(&reader->lexer, "`,` or the end of the line", advice);
}

static size_t read_scope(Reader *reader) {
  if (!accept_word(reader, "for"))
    return 0;
  do {
    draft_add_scope_word(reader->draft, expect_name(reader, "a type, series or line"));
    lexer_advance(&reader->lexer);
  } while (accept(reader, TOKEN_COMMA));
  return draft_close_scope(reader->draft);
}

/* The statement's rule, whose text begins at `start` and ends before the current token. */
static Rule rule_from(const Reader *reader, const char *start) {
  const Lexer *lexer = &reader->lexer;
  Rule rule = {.text = start,
               .text_length = (size_t)(lexer->previous_end - start),
               .place = {NULL, reader->place.line, reader->place.column}};
  if (lexer->token.place.line > reader->place.line)
    rule_set_text(reader->region, &rule, start, lexer->previous_end);
  return rule;
}

static void read_type(Reader *reader) {
  const char *example = "write a type as in `type t1 in LINE/SERIES: engine=MOT1, steering=LH`";
  Token name = take_name(reader, "the type's name");
  const char *line = NULL;
  const char *series = accept_word(reader, "in") ? take_name(reader, "a series").text : NULL;
  if (series && accept_word(reader, "/")) {
    line = series;
    series = take_name(reader, "a series").text;
  }
  expect_colon(reader, example);
  draft_add_type(reader->draft, &name, line, series);
  if (lexer_is_at_end(&reader->lexer))
    return;
  do {
    const char *category = take_name(reader, "a category, such as `engine`").text;
    if (!accept(reader, TOKEN_EQUAL))
      lexer_fail_expecting(&reader->lexer, "`=`", example);
    draft_add_type_value(reader->draft, category, expect_name(reader, "a value"));
    lexer_advance(&reader->lexer);
  } while (list_goes_on(reader));
}

static void read_family(Reader *reader) {
  Token name = take_name(reader, "the family's name");
  Token default_option = {0};
  bool is_required = false;
  size_t scope = 0;
  for (;;) {
    if (!is_required && accept_word(reader, "required"))
      is_required = true;
    else if (!default_option.text && accept_word(reader, "default"))
      default_option = take_name(reader, "the default option");
    else if (!scope && token_is(&reader->lexer.token, "for"))
      scope = read_scope(reader);
    else
      break;
  }
  expect_colon(reader, "write a family as in `family G: a, b` or `family W required default a: "
                       "a, b`");
  draft_open_family(reader->draft, &name, is_required, scope);
  do {
    draft_add_member(reader->draft, expect_name(reader, "an option"), scope);
    lexer_advance(&reader->lexer);
  } while (list_goes_on(reader));
  Rule rule = rule_from(reader, reader->start);
  rule.scope = scope;
  draft_close_family(reader->draft, rule, default_option.text ? &default_option : NULL);
}

static void read_options(Reader *reader, ap_role role) {
  size_t scope = read_scope(reader);
  expect_colon(reader, "write options as in `option: a, b` or `option for t1: c`");
  do {
    draft_add_option(reader->draft, expect_name(reader, "an option"), role, scope);
    lexer_advance(&reader->lexer);
  } while (list_goes_on(reader));
}

static void read_customer_options(Reader *reader) {
  read_options(reader, AP_ROLE_OPTION);
}

static void read_internal_options(Reader *reader) {
  read_options(reader, AP_ROLE_INTERNAL);
}

static Formula read_formula(Reader *reader) {
  return formula_parse_next(reader->draft->product->store, &reader->lexer,
                            &reader->draft->resolver);
}

static void read_rule_with_head(Reader *reader) {
  const Token *token = &reader->lexer.token;
  bool has_name = token->kind != TOKEN_COLON && !token_is(token, "for");
  const char *name = has_name ? take_name(reader, "the rule's name").text : NULL;
  size_t scope = read_scope(reader);
  expect_colon(reader, "write a rule as in `rule r1: a => b` or `rule r2 for t1, t2: ~c`");
  Token first = *token;
  Formula formula = read_formula(reader);
  formula_expect_end(&reader->lexer);
  Rule rule = rule_from(reader, first.start);
  rule.formula = formula;
  rule.name = name;
  rule.scope = scope;
  draft_add_rule(reader->draft, rule, first.place);
}

typedef struct Statement {
  const char *keyword;
  void (*read)(Reader *reader);
} Statement;

static const Statement statements[] = {
    {"type", read_type},
    {"family", read_family},
    {"option", read_customer_options},
    {"internal", read_internal_options},
    {"rule", read_rule_with_head},
};

static bool colon_is_ahead(const Reader *reader) {
  Lexer scout = reader->lexer;
  scout.buffer = (Chars){0};
  while (!lexer_is_at_end(&scout) && scout.token.kind != TOKEN_COLON)
    lexer_advance(&scout);
  region_release(scout.region, scout.buffer.items);
  return scout.token.kind == TOKEN_COLON;
}

/* The line began with one name, which cannot be a whole formula since no operator follows. So it
 * is a keyword, or a mistake. */
static void read_statement_with_head(Reader *reader, const Token *first) {
  for (size_t i = 0; i < LENGTH(statements); i++) {
    if (token_is(first, statements[i].keyword)) {
      statements[i].read(reader);
      return;
    }
  }
  if (!colon_is_ahead(reader))
    formula_expect_end(&reader->lexer);
  Suggestion suggestion = {.word = region_string(reader->region, first->text, first->length)};
  for (size_t i = 0; i < LENGTH(statements); i++)
    suggestion_consider(&suggestion, statements[i].keyword);
  if (suggestion.best)
    region_fail(reader->region, AP_ERROR_INPUT, first->place,
                "`%s` is no keyword; did you mean `%s`?", suggestion.word, suggestion.best);
  region_fail(reader->region, AP_ERROR_INPUT, first->place,
              "a line with a colon starts with `type`, `family`, `option`, `internal` or `rule`, "
              "as in `rule r1: a => b`");
}

/* No formula has a name or a colon right after its first name. */
static bool head_is_next(const Lexer *lexer) {
  if (lexer->token.kind != TOKEN_NAME || lexer->token.is_quoted)
    return false;
  char next = lexer_peek(lexer);
  return next == ':' || may_start_name(next);
}

static void read_statement(Reader *reader) {
  Lexer *lexer = &reader->lexer;
  reader->start = lexer->token.start;
  reader->place = lexer->token.place;
  if (head_is_next(lexer)) {
    /* An unquoted name has not used the buffer, so the lexer can come back to it. */
    Lexer before = *lexer;
    lexer_advance(lexer);
    if (lexer->token.kind == TOKEN_NAME || lexer->token.kind == TOKEN_COLON) {
      read_statement_with_head(reader, &before.token);
      return;
    }
    *lexer = before;
  }
  Formula formula = read_formula(reader);
  formula_expect_end(lexer);
  Rule rule = rule_from(reader, reader->start);
  rule.formula = formula;
  draft_add_rule(reader->draft, rule, reader->place);
}

void rules_product_read(ap_product *product, Text text) {
  size_t size = (size_t)(text.end - text.start);
  product->source = region_string(product->region, text.start, size);
  Reader reader = {.draft = draft_new(product), .region = product->region};
  reader.lexer = (Lexer){.region = reader.draft->scratch, .has_lines = true};
  RESERVE(product->region, &product->rules, MIN(size / BYTES_OF_A_SHORT_RULE, MOST_RESERVED_RULES));
  lexer_start(&reader.lexer, product->source, size, (Place){text.name, 1, 1});
  size_t count = 0;
  while (reader.lexer.token.kind != TOKEN_END) {
    if (accept(&reader, TOKEN_LINE_END))
      continue;
    read_statement(&reader);
    region_poll_step(product->region, ++count);
  }
  if (count == 0)
    region_fail(product->region, AP_ERROR_INPUT, (Place){.file = text.name},
                size ? "the file holds neither a rule nor a declaration" : "the file is empty");
  draft_finish(reader.draft);
}
