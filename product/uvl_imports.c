/* Imports. A file is read where the tree places its root, once for each alias, so that two aliases
 * of one file are two independent copies. */
#include "formula/advice.h"
#include "product/assemble.h"
#include "product/uvl_reader.h"

#include <sys/stat.h>

enum {
  DEEPEST_IMPORT = 32,
  MOST_IMPORTS = 10000,
  MOST_IMPORTED_MIB = 64
};

void uvl_charge_import(const UvlFile *file, Place place, size_t bytes) {
  if (bytes > ((size_t)MOST_IMPORTED_MIB << 20) - file->cost->bytes)
    UVL_FAIL(file, place, "the imports and their features' names exceed the limit of %d MiB",
             MOST_IMPORTED_MIB);
  file->cost->bytes += bytes;
}

/* `a.b` is the file a/b.uvl beside the importing one. */
static const char *path_of_import(const UvlFile *file, const Token *name) {
  if (name->text[0] == '.' || memchr(name->text, '/', name->length))
    UVL_FAIL(file, name->place,
             "an import lies in this file's folder or below; write `a.b` for a/b.uvl");
  const char *slash = strrchr(file->path, '/');
  Output path = {.region = file->model->product->region};
  output_bytes(&path, file->path, slash ? (size_t)(slash + 1 - file->path) : 0);
  for (size_t i = 0; i < name->length; i++)
    output_char(&path, (char)(name->text[i] == '.' ? '/' : name->text[i]));
  output_text(&path, ".uvl");
  const char *kept = region_string(path.region, path.buffer.items, path.buffer.count);
  region_release(path.region, path.buffer.items);
  return kept;
}

/* In the outermost product, since an import that the tree does not use is read into one apart. */
static void record_import(const UvlFile *file, const char *path) {
  while (file->importer)
    file = file->importer;
  ap_product *product = file->model->product;
  const char *kept = region_string(product->region, path, strlen(path));
  PUSH(product->region, &product->imports, kept);
}

void uvl_read_import(UvlFile *file) {
  Region *scratch = file->model->scratch;
  Lexer *lexer = &file->lexer;
  const Token *token = &lexer->token;
  if (token->kind != TOKEN_NAME)
    lexer_fail_expecting(lexer, "the name of a model to import", NULL);
  if (++file->cost->files > MOST_IMPORTS)
    UVL_FAIL(file, token->place, "more imports than the limit of %d, with those of imported files",
             MOST_IMPORTS);
  Import import = {.path = path_of_import(file, token), .place = token->place};
  const char *alias = region_string(scratch, token->text, token->length);
  lexer_advance(lexer);
  if (token_is(token, "as")) {
    lexer_advance(lexer);
    if (token->kind != TOKEN_NAME)
      lexer_fail_expecting(lexer, "an alias", NULL);
    alias = region_string(scratch, token->text, token->length);
    lexer_advance(lexer);
  }
  if (names_add(scratch, &file->aliases, alias, strlen(alias)) < file->imports.count)
    UVL_FAIL(file, import.place, "two imports are called `%s`; rename one with `as`", alias);
  PUSH(scratch, &file->imports, import);
  record_import(file, import.path);
}

static void admit_import(const UvlFile *file, const Import *import) {
  size_t depth = 0;
  for (const UvlFile *outer = file; outer; outer = outer->importer, depth++)
    if (strcmp(outer->path, import->path) == 0)
      UVL_FAIL(file, import->place, "the imports form a cycle: %s imports itself", import->path);
  if (depth > DEEPEST_IMPORT)
    UVL_FAIL(file, import->place, "imports are nested deeper than the limit of %d", DEEPEST_IMPORT);
  struct stat status;
  if (stat(import->path, &status) != 0 || !S_ISREG(status.st_mode))
    UVL_FAIL(file, import->place, "cannot find the imported file %s", import->path);
}

/* Reads an import into `model`, and returns its root. */
static int read_imported_file(const UvlFile *file, size_t index, UvlModel *model) {
  const Import *import = &file->imports.items[index];
  admit_import(file, import);
  Region *region = region_child(model->scratch);
  region_poll(region);
  Text text = text_whole(text_open(source_open(region, import->path)));
  text.name = import->path;
  Output prefix = {.region = region};
  output_format(&prefix, "%s%s.", file->prefix, names_at(&file->aliases, index));
  uvl_charge_import(file, import->place, (size_t)(text.end - text.start) + prefix.buffer.count);

  UvlFile imported = {.model = model,
                      .cost = file->cost,
                      .importer = file,
                      .path = import->path,
                      .prefix = output_string(&prefix),
                      .prefix_length = prefix.buffer.count};
  uvl_read_file(&imported, text);
  region_free(region);
  return imported.root;
}

int uvl_place_import(UvlFile *file) {
  const Token *name = &file->lexer.token;
  /* The lexer joins `a.b` in its buffer, so only a name without such dots lies in the text. */
  bool is_one_piece = name->text == name->start + name->is_quoted;
  if (is_one_piece && !name->is_quoted)
    return 0;
  size_t after_dot = name->length;
  while (after_dot > 0 && name->text[after_dot - 1] != '.')
    after_dot--;
  size_t index = after_dot ? names_find(&file->aliases, name->text, after_dot - 1) : AP_NONE;
  if (index == AP_NONE && is_one_piece)
    return 0;
  if (index == AP_NONE)
    UVL_FAIL(file, name->place,
             "no import above is called `%.*s`; a name with a dot stands in double quotes",
             (int)after_dot - 1, name->text);

  Import *import = &file->imports.items[index];
  if (import->is_placed)
    UVL_FAIL(file, name->place,
             "`%s` is in the tree already; for a second copy, import it under another alias",
             names_at(&file->aliases, index));
  import->is_placed = true;
  int root = read_imported_file(file, index, file->model);
  if (uvl_variable(file, name) != root)
    UVL_FAIL(file, name->place, "only the root of an import can stand in the tree, which is `%s`",
             names_at(&file->model->names, (size_t)root - 1) + file->prefix_length);
  return root;
}

void uvl_check_unplaced_imports(UvlFile *file) {
  for (size_t index = 0; index < file->imports.count; index++) {
    const Import *import = &file->imports.items[index];
    if (import->is_placed)
      continue;
    Region *region = region_child(file->model->scratch);
    ap_product unused = {.region = region, .path = import->path};
    product_begin(&unused, AP_FORMAT_UVL);
    UvlModel model = {.scratch = region, .product = &unused, .words.region = region};
    read_imported_file(file, index, &model);
    region_free(region);
    region_warn(file->model->scratch, import->place,
                "the tree does not use the import `%s`, so its features and constraints are "
                "left out",
                names_at(&file->aliases, index));
  }
}
