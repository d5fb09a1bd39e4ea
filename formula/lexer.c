/* Cutting text into tokens. */
#include "formula/lexer.h"

#include "base/encoding.h"
#include "formula/syntax.h"

#include <strings.h>

/* The byte this far ahead, or 0 past the end. */
static char ahead(const Lexer *lexer, size_t offset) {
  if (offset >= (size_t)(lexer->end - lexer->next))
    return '\0';
  return lexer->next[offset];
}

static Place place_of_next(const Lexer *lexer) {
  size_t column = lexer->first_column + (size_t)(lexer->next - lexer->column_origin);
  return (Place){lexer->token.place.file, lexer->line, column};
}

static bool is_line_end(char character) {
  return character == '\n' || character == '\r';
}

static void skip_character(Lexer *lexer) {
  for (lexer->next++; utf8_is_continuation(ahead(lexer, 0)); lexer->next++)
    lexer->column_origin++;
}

static void skip_line_end(Lexer *lexer) {
  lexer->next += ahead(lexer, 0) == '\r' && ahead(lexer, 1) == '\n' ? 2 : 1;
  lexer->line++;
  lexer->column_origin = lexer->next;
  lexer->first_column = 1;
}

static void skip_block_comment(Lexer *lexer) {
  Place place = place_of_next(lexer);
  lexer->next += 2;
  while (ahead(lexer, 0) != '*' || ahead(lexer, 1) != '/') {
    if (lexer->next == lexer->end)
      region_fail(lexer->region, AP_ERROR_INPUT, place, "this comment has no closing `*/`");
    if (is_line_end(*lexer->next))
      skip_line_end(lexer);
    else
      skip_character(lexer);
  }
  lexer->next += 2;
}

static bool line_goes_on(const Lexer *lexer) {
  return !lexer->has_lines || lexer->open_brackets > 0 || lexer->token.kind >= TOKEN_COMMA;
}

/* Skips one of the rarer things that lie between tokens, if one comes next. */
static bool skip_filler(Lexer *lexer) {
  char character = *lexer->next;
  if (is_line_end(character) && line_goes_on(lexer)) {
    skip_line_end(lexer);
  } else if (character == '\t' || utf8_is_no_break_space(character, ahead(lexer, 1))) {
    skip_character(lexer);
  } else if (character == '/' && ahead(lexer, 1) == '/') {
    while (lexer->next < lexer->end && !is_line_end(*lexer->next))
      skip_character(lexer);
  } else if (character == '/' && ahead(lexer, 1) == '*' && lexer->syntax == SYNTAX_UVL) {
    skip_block_comment(lexer);
  } else {
    return false;
  }
  return true;
}

/* Beyond ASCII, all counts as a letter but the blocks of blanks, punctuation and symbols. Else
 * `a∧b` would be read as one name. The first bytes tell those blocks: all below U+00C0, `×` and
 * `÷`, U+2000 to U+303F, and U+F000 to U+FFFF. */
static bool wide_letter_is_next(const Lexer *lexer) {
  unsigned first = (unsigned char)ahead(lexer, 0);
  if (first < 0xc3)
    return false;
  unsigned second = (unsigned char)ahead(lexer, 1);
  bool is_times_or_divide = first == 0xc3 && (second == 0x97 || second == 0xb7);
  bool is_symbol = first == 0xe2 || (first == 0xe3 && second == 0x80) || first == 0xef;
  return !is_times_or_divide && !is_symbol;
}

static inline void read_plain_name(Lexer *lexer) {
  const char *start = lexer->next;
  for (;;) {
    const char *next = lexer->next;
    while (next < lexer->end && is_name_character(*next))
      next++;
    lexer->next = next;
    if (!wide_letter_is_next(lexer))
      break;
    skip_character(lexer);
  }
  lexer->token.text = start;
  lexer->token.length = (size_t)(lexer->next - start);
}

static bool is_escape(const char *text, const char *end) {
  return end - text >= 2 && text[0] == '\\' && (text[1] == '"' || text[1] == '\\');
}

static void take_name_from_buffer(Lexer *lexer) {
  lexer->token.text = lexer->buffer.items;
  lexer->token.length = lexer->buffer.count;
}

static void remove_escapes(Lexer *lexer) {
  const char *end = lexer->token.text + lexer->token.length;
  lexer->buffer.count = 0;
  for (const char *next = lexer->token.text; next < end; next++) {
    next += is_escape(next, end);
    PUSH(lexer->region, &lexer->buffer, *next);
  }
  take_name_from_buffer(lexer);
}

static void read_quoted_name(Lexer *lexer) {
  Place place = place_of_next(lexer);
  const char *start = ++lexer->next;
  bool has_escapes = false;
  while (ahead(lexer, 0) != '"') {
    if (ahead(lexer, 0) == '\0' || is_line_end(*lexer->next))
      region_fail(lexer->region, AP_ERROR_INPUT, place,
                  "this name has no closing `\"` on its line");
    if (lexer->syntax == SYNTAX_RULES && is_escape(lexer->next, lexer->end)) {
      has_escapes = true;
      lexer->next++;
    }
    skip_character(lexer);
  }
  if (lexer->next == start)
    region_fail(lexer->region, AP_ERROR_INPUT, place, "a name cannot be empty");
  lexer->token.is_quoted = true;
  lexer->token.text = start;
  lexer->token.length = (size_t)(lexer->next++ - start);
  if (has_escapes)
    remove_escapes(lexer);
}

/* Reads a name without dots, if one comes next. */
static inline bool read_simple_name(Lexer *lexer) {
  char character = ahead(lexer, 0);
  if (is_name_character(character) || wide_letter_is_next(lexer))
    read_plain_name(lexer);
  else if (character == '"')
    read_quoted_name(lexer);
  else
    return false;
  return true;
}

static void read_dotted_parts(Lexer *lexer) {
  lexer->buffer.count = 0;
  for (;;) {
    APPEND(lexer->region, &lexer->buffer, lexer->token.text, lexer->token.length);
    if (ahead(lexer, 0) != '.')
      break;
    PUSH(lexer->region, &lexer->buffer, *lexer->next);
    lexer->next++;
    if (!read_simple_name(lexer))
      region_fail(lexer->region, AP_ERROR_INPUT, place_of_next(lexer), "a name must follow `.`");
  }
  take_name_from_buffer(lexer);
}

static TokenKind take(Lexer *lexer, size_t length, TokenKind kind) {
  lexer->next += length;
  return kind;
}

static TokenKind read_constant(Lexer *lexer) {
  lexer->next++;
  read_plain_name(lexer);
  if (token_is(&lexer->token, "true"))
    return TOKEN_TRUE;
  return token_is(&lexer->token, "false") ? TOKEN_FALSE : TOKEN_OTHER;
}

static TokenKind read_after_less(Lexer *lexer) {
  char second = ahead(lexer, 1);
  bool ends_in_arrow = ahead(lexer, 2) == '>';
  if (second == '=')
    return ends_in_arrow ? take(lexer, 3, TOKEN_IFF) : take(lexer, 2, TOKEN_AT_MOST);
  if (second == '-' && ends_in_arrow)
    return take(lexer, 3, TOKEN_OTHER);
  return second == '>' ? take(lexer, 2, TOKEN_OTHER) : take(lexer, 1, TOKEN_LESS);
}

static TokenKind read_symbol(Lexer *lexer) {
  char second = ahead(lexer, 1);
  switch (*lexer->next) {
  case '&':
    return second == '&' ? take(lexer, 2, TOKEN_OTHER) : take(lexer, 1, TOKEN_AND);
  case '|':
    return second == '|' ? take(lexer, 2, TOKEN_OTHER) : take(lexer, 1, TOKEN_OR);
  case '~':
  case '!':
    return second == '=' ? take(lexer, 2, TOKEN_OTHER) : take(lexer, 1, TOKEN_NOT);
  case '(':
    lexer->open_brackets++;
    return take(lexer, 1, TOKEN_OPEN);
  case ')':
    lexer->open_brackets -= lexer->open_brackets > 0;
    return take(lexer, 1, TOKEN_CLOSE);
  case '=':
    if (second == '=' || second == '<')
      return take(lexer, 2, TOKEN_OTHER);
    return second == '>' ? take(lexer, 2, TOKEN_IMPLIES) : take(lexer, 1, TOKEN_EQUAL);
  case '<':
    return read_after_less(lexer);
  case '>':
    return second == '=' ? take(lexer, 2, TOKEN_AT_LEAST) : take(lexer, 1, TOKEN_GREATER);
  case '-':
    return second == '>' ? take(lexer, 2, TOKEN_OTHER) : take(lexer, 1, TOKEN_MINUS);
  case '+':
    return take(lexer, 1, TOKEN_PLUS);
  case '*':
    return take(lexer, 1, TOKEN_TIMES);
  case ',':
    return take(lexer, 1, TOKEN_COMMA);
  case ':':
    return take(lexer, 1, TOKEN_COLON);
  case '$':
    return read_constant(lexer);
  case '\n':
  case '\r':
    skip_line_end(lexer);
    return TOKEN_LINE_END;
  default:
    skip_character(lexer);
    return TOKEN_OTHER;
  }
}

static bool may_start_filler(char character) {
  return (signed char)character < ' ' || character == '/';
}

void lexer_advance(Lexer *lexer) {
  Token *token = &lexer->token;
  lexer->previous_start = token->start;
  lexer->previous_end = lexer->next;
  while (lexer->next < lexer->end) {
    if (*lexer->next == ' ')
      lexer->next++;
    else if (!may_start_filler(*lexer->next) || !skip_filler(lexer))
      break;
  }
  token->start = lexer->next;
  token->place = place_of_next(lexer);
  token->is_quoted = false;
  if (read_simple_name(lexer)) {
    token->kind = TOKEN_NAME;
    if (lexer->syntax == SYNTAX_UVL && ahead(lexer, 0) == '.')
      read_dotted_parts(lexer);
    return;
  }
  token->kind = lexer->next == lexer->end ? TOKEN_END : read_symbol(lexer);
  token->text = token->start;
  token->length = (size_t)(lexer->next - token->start);
}

void lexer_start(Lexer *lexer, const char *text, size_t length, Place place) {
  lexer->token = (Token){.kind = TOKEN_LINE_END, .start = text, .place = place};
  lexer->next = text;
  lexer->end = text + length;
  lexer->line = MAX(place.line, 1);
  lexer->column_origin = text;
  lexer->first_column = MAX(place.column, 1);
  lexer->open_brackets = 0;
  lexer_advance(lexer);
}

void lexer_skip_to(Lexer *lexer, const char *end) {
  while (lexer->next < end)
    skip_character(lexer);
}

Chars lexer_join_lines(Region *region, Syntax syntax, const char *text, size_t length) {
  Lexer lexer = {.region = region, .syntax = syntax};
  Chars line = {0};
  for (lexer_start(&lexer, text, length, NOWHERE); lexer.token.kind != TOKEN_END;
       lexer_advance(&lexer)) {
    const char *gap = line.count > 0 ? lexer.previous_end : lexer.token.start;
    size_t gap_length = (size_t)(lexer.token.start - gap);
    if (memchr(gap, '\n', gap_length) || memchr(gap, '\r', gap_length) ||
        memchr(gap, '/', gap_length))
      PUSH(region, &line, ' ');
    else
      APPEND(region, &line, gap, gap_length);
    APPEND(region, &line, lexer.token.start, (size_t)(lexer.next - lexer.token.start));
  }
  region_release(region, lexer.buffer.items);
  return line;
}

char lexer_peek(const Lexer *lexer) {
  size_t offset = 0;
  while (ahead(lexer, offset) == ' ' || ahead(lexer, offset) == '\t')
    offset++;
  return ahead(lexer, offset);
}

bool token_is(const Token *token, const char *word) {
  return !token->is_quoted && token->length == strlen(word) &&
         memcmp(token->text, word, token->length) == 0;
}

bool token_resembles(const Token *token, const char *word) {
  return !token->is_quoted && token->length == strlen(word) &&
         strncasecmp(token->text, word, token->length) == 0;
}
