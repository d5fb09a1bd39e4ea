/* The feature tree. Features and groups take turns from level to level, and the open levels lie on
 * a stack, so a tree may have any depth. */
#include "base/encoding.h"
#include "base/scan.h"
#include "formula/advice.h"
#include "formula/syntax.h"
#include "product/uvl_reader.h"

typedef struct Level {
  size_t indentation;
  size_t inner_indentation; /* of the lines directly below; 0 before the first */
  int feature;              /* 0 for a group, and for the section itself */
  Group group;
  size_t first_child;
  Place place;
} Level;

typedef struct Tree {
  UvlFile *file;
  VECTOR(Level) levels;
  Ints children; /* of all open groups */
} Tree;

static const struct {
  const char *keyword;
  Group group;
} group_keywords[] = {{"mandatory", {.kind = GROUP_MANDATORY}},
                      {"optional", {.kind = GROUP_OPTIONAL}},
                      {"or", {.kind = GROUP_COUNTED, .least = 1, .most = SIZE_MAX}},
                      {"alternative", {.kind = GROUP_COUNTED, .least = 1, .most = 1}}};

static const Group *group_of_keyword(const Token *token) {
  for (size_t i = 0; i < LENGTH(group_keywords); i++)
    if (token_is(token, group_keywords[i].keyword))
      return &group_keywords[i].group;
  return NULL;
}

static _Noreturn void fail_for_missing_group(const UvlFile *file) {
  for (size_t i = 0; i < LENGTH(group_keywords); i++)
    lexer_refuse_other_case(&file->lexer, group_keywords[i].keyword);
  lexer_fail_expecting(&file->lexer, "`mandatory`, `optional`, `or`, `alternative` or `[n..m]`",
                       "a group stands between a feature and its children");
}

static _Noreturn void fail_for_cardinality(const UvlFile *file) {
  UVL_FAIL(file, file->lexer.token.place, "write a group's size as `[2]`, `[1..3]` or `[1..*]`");
}

static size_t read_bound(const UvlFile *file, Scanner *scanner) {
  if (!is_digit(scan_blanks(scanner)))
    fail_for_cardinality(file);
  int64_t bound = scan_digits(scanner);
  if (bound > INT32_MAX)
    UVL_FAIL(file, file->lexer.token.place, "a group's size is above the limit of %d", INT32_MAX);
  return (size_t)bound;
}

/* Reads the characters after a `[`, since `1..*` is no sequence of tokens. */
static Group read_cardinality(UvlFile *file) {
  Scanner scanner = {.at = file->lexer.next};
  Group group = {.kind = GROUP_COUNTED};
  group.least = group.most = read_bound(file, &scanner);
  if (scan_blanks(&scanner) == '.' && scanner.at[1] == '.') {
    scanner.at += 2;
    bool is_open = scan_blanks(&scanner) == '*';
    scanner.at += is_open;
    group.most = is_open ? SIZE_MAX : read_bound(file, &scanner);
  }
  if (scan_blanks(&scanner) != ']')
    fail_for_cardinality(file);
  if (group.least > group.most)
    UVL_FAIL(file, file->lexer.token.place,
             "this group asks for at least %zu features, but at most %zu", group.least, group.most);
  lexer_skip_to(&file->lexer, scanner.at + 1);
  return group;
}

static Group read_group(UvlFile *file, int parent) {
  const Token *token = &file->lexer.token;
  const Group *known = group_of_keyword(token);
  if (!known && !uvl_is_at(file, '['))
    fail_for_missing_group(file);
  Group group = known ? *known : read_cardinality(file);
  group.parent = parent;
  group.rule = uvl_begin_group_rule(file, token->place);
  lexer_advance(&file->lexer);
  return group;
}

/* The word for a type is the feature's name, unless a name follows it. */
static void read_feature_type(UvlFile *file) {
  const Token *token = &file->lexer.token;
  if (!may_start_name(lexer_peek(&file->lexer)))
    return;
  const char *next = file->lexer.next + strspn(file->lexer.next, " \t");
  if (utf8_is_no_break_space(next[0], next[1]))
    return;
  if (token_is(token, "Integer"))
    uvl_refuse(file, token->place, "features of type `Integer`");
  if (token_is(token, "Real"))
    uvl_refuse(file, token->place, "features of type `Real`");
  if (token_is(token, "String"))
    uvl_refuse(file, token->place, "features of type `String`");
  if (token_is(token, "Boolean"))
    lexer_advance(&file->lexer);
}

static int declare_feature(UvlFile *file) {
  const Token *name = &file->lexer.token;
  if (is_digit(name->start[0]))
    UVL_FAIL(file, name->place, "a name that starts with a digit stands in double quotes");
  int variable = uvl_variable(file, name);
  Mention *mention = &file->model->mentions.items[variable - 1];
  if (mention->is_declared)
    UVL_FAIL(file, name->place, "there is a feature `%.*s` already, at line %zu; rename one",
             (int)name->length, name->text, mention->place.line);
  *mention = (Mention){.place = name->place, .is_declared = true};
  return variable;
}

static int read_feature(Tree *tree) {
  UvlFile *file = tree->file;
  Lexer *lexer = &file->lexer;
  const Token *token = &lexer->token;
  if (group_of_keyword(token) || uvl_is_at(file, '['))
    UVL_FAIL(file, token->place,
             "expected a feature, found a group; indent a group further than its feature");
  bool is_root = tree->levels.count == 1;
  if (is_root && file->root)
    UVL_FAIL(file, token->place, "a second root; indent this feature below a group of the first");
  if (token->kind != TOKEN_NAME)
    lexer_fail_expecting(lexer, "a feature", NULL);
  read_feature_type(file);
  int variable = uvl_place_import(file);
  if (!variable)
    variable = declare_feature(file);

  if (is_root)
    file->root = variable;
  else
    PUSH(lexer->region, &tree->children, variable);
  if (is_root && !file->importer)
    uvl_add_root_rule(file, token->place);

  lexer_advance(lexer);
  if (token_is(token, "cardinality"))
    uvl_refuse(file, token->place, "feature cardinalities");
  if (uvl_is_at(file, '{'))
    uvl_read_attributes(file);
  return variable;
}

/* Closes the levels that a line with this indentation lies outside of. */
static void close_levels(Tree *tree, size_t indentation) {
  while (tree->levels.count > 1 && LAST(&tree->levels).indentation >= indentation) {
    const Level *level = &POP(&tree->levels);
    if (level->feature)
      continue;
    size_t count = tree->children.count - level->first_child;
    if (count == 0)
      UVL_FAIL(tree->file, level->place,
               "this group has no features; indent them further than the group");
    uvl_end_group_rule(tree->file, &level->group, tree->children.items + level->first_child, count);
    tree->children.count = level->first_child;
  }
}

static void read_line(Tree *tree) {
  UvlFile *file = tree->file;
  Level level = {.indentation = file->indentation, .place = file->lexer.token.place};
  close_levels(tree, level.indentation);
  Level *outer = &LAST(&tree->levels);
  if (outer->inner_indentation && outer->inner_indentation != level.indentation)
    UVL_FAIL(file, level.place,
             "this line's indentation matches no line above it; a tab goes to the next multiple "
             "of 8 columns");
  outer->inner_indentation = level.indentation;
  level.first_child = tree->children.count;
  if (outer->feature)
    level.group = read_group(file, outer->feature);
  else
    level.feature = read_feature(tree);
  PUSH(file->model->scratch, &tree->levels, level);
}

void uvl_read_tree(UvlFile *file) {
  Region *scratch = file->model->scratch;
  Tree tree = {.file = file};
  PUSH(scratch, &tree.levels, (Level){.indentation = file->margin});
  for (; uvl_section_goes_on(file); uvl_next_line(file))
    read_line(&tree);
  close_levels(&tree, 0);
  region_release(scratch, tree.levels.items);
  region_release(scratch, tree.children.items);
}
