/* What the parts of the UVL reader share. */
#ifndef PRODUCT_UVL_READER_H
#define PRODUCT_UVL_READER_H

#include "base/names.h"
#include "formula/lexer.h"
#include "product/uvl.h"

typedef struct Mention {
  Place place; /* of the declaration, or until then of the first use */
  bool is_declared;
} Mention;

/* The features of all files. A constraint may name one before the tree does. */
typedef struct UvlModel {
  Region *scratch;
  ap_product *product;
  Names names; /* name i is variable i + 1 */
  VECTOR(Mention) mentions;
  Output words; /* work space for a name or a rule's text */
} UvlModel;

/* What all imports have cost so far. A file counts each time that it is imported. */
typedef struct ImportCost {
  size_t files;
  size_t bytes;
} ImportCost;

typedef struct Import {
  const char *path;
  Place place;
  bool is_placed;
} Import;

typedef struct UvlFile {
  UvlModel *model;
  ImportCost *cost;
  const struct UvlFile *importer; /* NULL for the product's own file */
  const char *path;
  const char *prefix; /* of its features' names: the aliases that lead here, each with a dot */
  size_t prefix_length;

  Lexer lexer;
  size_t line_count;  /* of those with a token, so far */
  size_t indentation; /* of the current line */
  size_t margin;      /* the indentation of the sections' keywords */

  Names aliases;
  VECTOR(Import) imports; /* by alias */
  int root;
} UvlFile;

#define UVL_FAIL(file, place, ...)                                                                 \
  region_fail((file)->model->scratch, AP_ERROR_INPUT, place, __VA_ARGS__)

/* uvl_read.c: lines and sections. */

/* Reads a file whose fields above the lexer are set. */
void uvl_read_file(UvlFile *file, Text text);

/* Expects the end of a line, and moves to the next line that has a token. */
void uvl_next_line(UvlFile *file);

static inline bool uvl_section_goes_on(const UvlFile *file) {
  return file->lexer.token.kind != TOKEN_END && file->indentation > file->margin;
}

static inline bool uvl_is_at(const UvlFile *file, char symbol) {
  const Token *token = &file->lexer.token;
  return token->kind == TOKEN_OTHER && token->text[0] == symbol;
}

/* uvl_imports.c */

void uvl_read_import(UvlFile *file);

/* If the lexer's name is `alias.root`, reads that import and returns its root. Else returns 0. */
int uvl_place_import(UvlFile *file);

/* Checks the imports that the tree does not use, and warns of them. */
void uvl_check_unplaced_imports(UvlFile *file);

void uvl_charge_import(const UvlFile *file, Place place, size_t bytes);

/* uvl_tree.c and uvl_attributes.c */

void uvl_read_tree(UvlFile *file);

/* Reads from a `{` to past its `}`. */
void uvl_read_attributes(UvlFile *file);

/* uvl_rules.c: features and rules. */

typedef enum GroupKind {
  GROUP_MANDATORY,
  GROUP_OPTIONAL,
  GROUP_COUNTED
} GroupKind;

typedef struct Group {
  GroupKind kind;
  size_t least; /* of a counted group */
  size_t most;
  int parent;
  size_t rule;
} Group;

/* The variable of the feature that the file calls by this name. */
int uvl_variable(UvlFile *file, const Token *name);

/* A rule without formula and text. It is valid until the next one is added. */
Rule *uvl_add_rule(const UvlFile *file, ap_rule_kind kind, Place place);

void uvl_add_root_rule(UvlFile *file, Place place);

/* A group's rule takes its place at the keyword, and gets its content after the last child. */
size_t uvl_begin_group_rule(UvlFile *file, Place place);
void uvl_end_group_rule(UvlFile *file, const Group *group, const int *children, size_t count);

/* uvl_constraints.c */

/* Reads a formula as a rule. If it is left out, so is the text from `extent.start` on. */
void uvl_read_constraint(UvlFile *file, UvlConstraint extent);

/* Fails with "WHAT are not supported". */
_Noreturn void uvl_refuse(const UvlFile *file, Place place, const char *what);

#endif
