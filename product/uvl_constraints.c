/* Constraints become rules. What lies above UVL's Boolean level is refused by its name. */
#include "base/scan.h"
#include "formula/parse.h"
#include "product/uvl_reader.h"

void uvl_refuse(const UvlFile *file, Place place, const char *what) {
  UVL_FAIL(file, place, "%s are not supported, only UVL's Boolean level", what);
}

/* Looks at what follows a name or a formula, since the parser would only find a stray symbol. */
static void refuse_comparison(const UvlFile *file, Place place, const char *next) {
  while (is_blank(*next) || *next == ')')
    next++;
  bool compares = (next[0] == '=' || next[0] == '!') && next[1] == '=';
  bool divides = next[0] == '/' && next[1] != '/' && next[1] != '*';
  if (compares && next[2 + strspn(next + 2, " \t")] == '\'')
    uvl_refuse(file, place, "string constraints");
  if (compares || divides)
    uvl_refuse(file, place, "arithmetic constraints");
}

static void refuse_function(const UvlFile *file, const Token *name) {
  static const char *const arithmetic[] = {"sum", "avg", "floor", "ceil"};
  if (token_is(name, "len"))
    uvl_refuse(file, name->place, "string constraints");
  for (size_t i = 0; i < LENGTH(arithmetic); i++)
    if (token_is(name, arithmetic[i]))
      uvl_refuse(file, name->place, "arithmetic constraints");
}

static Formula resolve_feature(void *data, const Token *name) {
  UvlFile *file = data;
  if (lexer_peek(&file->lexer) == '(')
    refuse_function(file, name);
  refuse_comparison(file, name->place, file->lexer.next);
  if (is_digit(name->start[0]) && strspn(name->start, "0123456789.") >= name->length)
    uvl_refuse(file, name->place, "arithmetic constraints");
  if (is_digit(name->start[0]))
    UVL_FAIL(file, name->place, "a name that starts with a digit stands in double quotes");
  return formula_of_literal(uvl_variable(file, name));
}

void uvl_read_constraint(UvlFile *file, UvlConstraint extent) {
  ap_product *product = file->model->product;
  Lexer *lexer = &file->lexer;
  Token first = lexer->token;
  if (uvl_is_at(file, '\''))
    uvl_refuse(file, first.place, "string constraints");
  Resolver resolver = {.name = resolve_feature, .data = file};
  Formula formula = formula_parse_next(product->store, lexer, &resolver);

  Rule *rule = uvl_add_rule(file, AP_RULE_PLAIN, first.place);
  rule->formula = formula;
  rule->text = first.start;
  rule->text_length = (size_t)(lexer->previous_end - first.start);
  /* The text of an imported file is not kept, so its rules need copies. */
  if (file->importer || memchr(rule->text, '\n', rule->text_length)) {
    Chars line = lexer_join_lines(product->region, SYNTAX_UVL, rule->text, rule->text_length);
    rule->text = line.items;
    rule->text_length = line.count;
  }
  if (file->importer)
    return;
  extent.rule = product->rule_count - 1;
  extent.end = lexer->previous_end;
  extent.comma_after = lexer->token.kind == TOKEN_COMMA ? lexer->token.start : NULL;
  PUSH(product->region, &product->uvl->constraints, extent);
}
