/* The lines and sections of a UVL file. */
#include "base/encoding.h"
#include "formula/advice.h"
#include "formula/parse.h"
#include "product/assemble.h"
#include "product/uvl_reader.h"

enum {
  TAB_WIDTH = 8
};

/* Measures the blanks at the start of a line, and returns their end. */
static const char *measure_indentation(UvlFile *file, const char *next) {
  size_t width = 0;
  for (;; next++) {
    if (*next == '\t')
      width += TAB_WIDTH - width % TAB_WIDTH;
    else if (*next == ' ')
      width++;
    else
      break;
  }
  file->indentation = width;
  return next;
}

static void skip_empty_lines(UvlFile *file) {
  Lexer *lexer = &file->lexer;
  while (lexer->token.kind == TOKEN_LINE_END) {
    const char *content = measure_indentation(file, lexer->next);
    lexer->next = content;
    lexer_advance(lexer);
    if (!lexer_is_at_end(lexer) && utf8_is_no_break_space(content[0], content[1]))
      UVL_FAIL(file, lexer->token.place,
               "this line is indented with a no-break space; use tabs or plain blanks");
  }
}

void uvl_next_line(UvlFile *file) {
  if (!lexer_is_at_end(&file->lexer))
    lexer_fail_expecting(&file->lexer, "the end of the line",
                         "a name with blanks or symbols stands in double quotes");
  region_poll_step(file->model->scratch, ++file->line_count);
  skip_empty_lines(file);
}

static void read_namespace(UvlFile *file) {
  lexer_advance(&file->lexer);
  if (!lexer_accept(&file->lexer, TOKEN_NAME))
    lexer_fail_expecting(&file->lexer, "the name of the namespace", NULL);
  uvl_next_line(file);
}

static void enter_section(UvlFile *file) {
  lexer_advance(&file->lexer);
  uvl_next_line(file);
}

/* Naming a higher level does no harm, since each use of one is refused where it stands. Levels such
 * as `Boolean.*` are no tokens, so the lexer must not see them. */
static void read_includes(UvlFile *file) {
  static const char *const levels[] = {"Boolean", "Arithmetic", "Type"};
  Lexer *lexer = &file->lexer;
  lexer_advance(lexer);
  while (lexer->token.kind == TOKEN_LINE_END) {
    const char *content = measure_indentation(file, lexer->next);
    size_t length = strcspn(content, ". \t\n/");
    bool is_level = false;
    for (size_t i = 0; i < LENGTH(levels); i++)
      is_level |= strlen(levels[i]) == length && memcmp(levels[i], content, length) == 0;
    if (is_level && file->indentation > file->margin)
      lexer_skip_to(lexer, content + strspn(content, "ABTabcdefghijklmnopqrstuvwxyz.-*"));
    lexer_advance(lexer);
  }
  if (uvl_section_goes_on(file))
    lexer_fail_expecting(lexer, "one language level: `Boolean`, `Arithmetic` or `Type`", NULL);
}

static void read_imports(UvlFile *file) {
  for (enter_section(file); uvl_section_goes_on(file); uvl_next_line(file))
    uvl_read_import(file);
}

static void read_features(UvlFile *file) {
  enter_section(file);
  uvl_read_tree(file);
}

static void read_constraints(UvlFile *file) {
  if (!file->importer)
    file->model->product->uvl->constraints_keyword = file->lexer.token.start;
  for (enter_section(file); uvl_section_goes_on(file); uvl_next_line(file)) {
    uvl_read_constraint(file, (UvlConstraint){.start = file->lexer.token.start});
    formula_expect_end(&file->lexer);
  }
}

static const struct {
  const char *keyword;
  void (*read)(UvlFile *file);
} sections[] = {{"namespace", read_namespace},
                {"include", read_includes},
                {"imports", read_imports},
                {"features", read_features},
                {"constraints", read_constraints}};

static size_t find_section(const UvlFile *file) {
  for (size_t i = 0; i < LENGTH(sections); i++) {
    if (token_is(&file->lexer.token, sections[i].keyword))
      return i;
    lexer_refuse_other_case(&file->lexer, sections[i].keyword);
  }
  lexer_fail_expecting(&file->lexer,
                       "`namespace`, `include`, `imports`, `features` or `constraints`",
                       "the lines of a section are indented");
}

void uvl_read_file(UvlFile *file, Text text) {
  Lexer *lexer = &file->lexer;
  *lexer = (Lexer){.region = file->model->scratch, .syntax = SYNTAX_UVL, .has_lines = true};
  measure_indentation(file, text.start);
  lexer_start(lexer, text.start, (size_t)(text.end - text.start),
              (Place){text.name, text.first_line, 1});
  skip_empty_lines(file);
  file->margin = file->indentation;

  bool was_read[LENGTH(sections)] = {false};
  while (lexer->token.kind != TOKEN_END) {
    size_t section = find_section(file);
    if (was_read[section])
      UVL_FAIL(file, lexer->token.place, "a second `%s` section; join it with the first",
               sections[section].keyword);
    was_read[section] = true;
    sections[section].read(file);
  }
  if (!file->root)
    UVL_FAIL(file, ((Place){text.name, text.first_line, 1}),
             "this model has no features; it needs a line `features` with the root below it");
  uvl_check_unplaced_imports(file);
}

static _Noreturn void fail_for_missing(const UvlModel *model, size_t missing) {
  Suggestion suggestion = {.word = names_at(&model->names, missing)};
  for (size_t i = 0; i < model->mentions.count; i++)
    if (model->mentions.items[i].is_declared)
      suggestion_consider(&suggestion, names_at(&model->names, i));
  Place place = model->mentions.items[missing].place;
  if (suggestion.best)
    region_fail(model->scratch, AP_ERROR_INPUT, place,
                "the tree has no feature `%s`; did you mean `%s`?", suggestion.word,
                suggestion.best);
  region_fail(model->scratch, AP_ERROR_INPUT, place, "the tree has no feature `%s`",
              suggestion.word);
}

static Text copy_text(Region *region, Text text) {
  size_t size = (size_t)(text.end - text.start);
  text.start = COPY_ARRAY(region, char, text.start, size + TEXT_PADDING);
  text.end = text.start + size;
  text.name = region_string(region, text.name, strlen(text.name));
  return text;
}

void uvl_product_read(ap_product *product, Text text) {
  product_begin(product, AP_FORMAT_UVL);
  product->uvl = NEW(product->region, UvlSource);
  product->uvl->text = copy_text(product->region, text);

  Region *scratch = region_child(product->region);
  UvlModel model = {.scratch = scratch, .product = product, .words.region = scratch};
  UvlFile file = {.model = &model, .cost = &(ImportCost){0}, .path = product->path, .prefix = ""};
  uvl_read_file(&file, product->uvl->text);
  product->uvl->has_imports = file.imports.count > 0;
  for (size_t i = 0; i < model.mentions.count; i++)
    if (!model.mentions.items[i].is_declared)
      fail_for_missing(&model, i);
  region_free(scratch);
  product_finish(product);
}
