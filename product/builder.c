/* The public builder: each call checks its arguments and hands them to a draft. */
#include "base/encoding.h"
#include "formula/handle.h"
#include "formula/print.h"
#include "formula/syntax.h"
#include "product/assemble.h"
#include "product/draft.h"
#include "product/rules_read.h"

#include <autoprove/builder.h>

struct ap_builder {
  Region *region; /* the product's */
  Draft *draft;
  ap_status status;
  size_t scope;
  Output scope_text; /* as a `family` line spells the scope */
  Output text;
};

/* The arguments of any one call. */
typedef struct Addition {
  ap_builder *builder;
  const char *name;
  const char *line;
  const char *series;
  const char *category;
  const char *default_option;
  const char *text;
  const char *const *names;
  size_t count;
  ap_role role;
  bool required;
  const ap_formula_store *store;
  ap_formula formula;
} Addition;

static ap_status run(RegionWork work, Addition addition) {
  ap_builder *builder = addition.builder;
  if (!builder)
    return AP_ERROR_MEMORY;
  if (builder->status == AP_OK)
    builder->status = region_try(builder->region, work, &addition);
  return builder->status;
}

static Place place_of(const ap_builder *builder) {
  return (Place){.file = builder->draft->product->path};
}

static _Noreturn void refuse(const ap_builder *builder, const char *complaint) {
  region_fail(builder->region, AP_ERROR_USAGE, place_of(builder), "%s", complaint);
}

static Token token_of(const ap_builder *builder, const char *name) {
  if (!name || !*name || strpbrk(name, "\r\n") || !utf8_is_valid(name, strlen(name)))
    refuse(builder, "a name must be UTF-8 text that is not empty and has no line end");
  return (Token){
      .kind = TOKEN_NAME, .text = name, .length = strlen(name), .place = place_of(builder)};
}

static const char *keep_name(const ap_builder *builder, const char *name) {
  return region_string(builder->region, name, token_of(builder, name).length);
}

static const char *keep_unless_null(const ap_builder *builder, const char *name) {
  return name ? keep_name(builder, name) : NULL;
}

static void begin(Region *region, void *data) {
  Addition *addition = data;
  ap_product *product = product_new(region, addition->name ? addition->name : "product");
  PUSH(region, &product->types, (Type){.name = product->path});
  Draft *draft = draft_new(product);
  Output empty = {.region = draft->scratch};
  addition->builder = NEW(draft->scratch, ap_builder);
  *addition->builder =
      (ap_builder){.region = region, .draft = draft, .scope_text = empty, .text = empty};
}

ap_builder *ap_builder_new(ap_context *context, const char *name) {
  /* The context's limits begin with the next call, which has a status to tell of them. */
  Addition addition = {.name = name};
  if (region_make_handle(NULL, begin, &addition) != AP_OK)
    return NULL;
  region_set_context(addition.builder->region, context);
  return addition.builder;
}

void ap_builder_free(ap_builder *builder) {
  if (builder)
    region_free(builder->region);
}

static void finish(Region *region, void *draft) {
  (void)region;
  draft_finish(draft);
}

ap_status ap_builder_finish(ap_builder *builder, ap_product **product) {
  if (product)
    *product = NULL;
  if (!builder)
    return AP_ERROR_MEMORY;
  /* The builder lies in the draft's memory, which finishing frees. */
  Region *region = builder->region;
  ap_product *made = builder->draft->product;
  ap_status status = builder->status;
  if (!product)
    status = context_error(region_context(region), AP_ERROR_USAGE, "the product's place is NULL");
  if (status == AP_OK)
    status = region_try(region, finish, builder->draft);
  if (!product || status != AP_OK) {
    region_free(region);
    return status;
  }
  region_set_context(region, NULL);
  *product = made;
  return AP_OK;
}

static void add_type(Region *region, void *data) {
  (void)region;
  const Addition *type = data;
  ap_builder *builder = type->builder;
  if (type->line && !type->series)
    refuse(builder, "a type in a line needs a series too");
  Token name = token_of(builder, type->name);
  draft_add_type(builder->draft, &name, keep_unless_null(builder, type->line),
                 keep_unless_null(builder, type->series));
}

ap_status ap_builder_add_type(ap_builder *builder, const char *name, const char *line,
                              const char *series) {
  return run(add_type, (Addition){builder, .name = name, .line = line, .series = series});
}

static void add_type_value(Region *region, void *data) {
  (void)region;
  const Addition *value = data;
  ap_builder *builder = value->builder;
  if (!builder->draft->product->declares_types)
    refuse(builder, "add a type before its values");
  Token name = token_of(builder, value->name);
  draft_add_type_value(builder->draft, keep_name(builder, value->category), &name);
}

ap_status ap_builder_add_type_value(ap_builder *builder, const char *category, const char *value) {
  return run(add_type_value, (Addition){builder, .name = value, .category = category});
}

static Token token_in_list(const Addition *addition, size_t index) {
  return token_of(addition->builder, addition->names ? addition->names[index] : NULL);
}

static void set_scope(Region *region, void *data) {
  (void)region;
  const Addition *scope = data;
  ap_builder *builder = scope->builder;
  builder->scope_text.buffer.count = 0;
  for (size_t i = 0; i < scope->count; i++) {
    Token word = token_in_list(scope, i);
    draft_add_scope_word(builder->draft, &word);
    output_text(&builder->scope_text, i > 0 ? ", " : " for ");
    name_print(&builder->scope_text, word.text);
  }
  builder->scope = draft_close_scope(builder->draft);
}

ap_status ap_builder_set_scope(ap_builder *builder, const char *const *names, size_t count) {
  return run(set_scope, (Addition){builder, .names = names, .count = count});
}

static void add_option(Region *region, void *data) {
  (void)region;
  const Addition *option = data;
  ap_builder *builder = option->builder;
  if (!role_is_option(option->role))
    refuse(builder, "an option's role is AP_ROLE_OPTION or AP_ROLE_INTERNAL");
  Token name = token_of(builder, option->name);
  draft_add_option(builder->draft, &name, option->role, builder->scope);
}

ap_status ap_builder_add_option(ap_builder *builder, const char *name, ap_role role) {
  return run(add_option, (Addition){builder, .name = name, .role = role});
}

static void spell_family(Output *text, const Addition *family) {
  text->buffer.count = 0;
  output_text(text, "family ");
  name_print(text, family->name);
  output_text(text, family->required ? " required" : "");
  if (family->default_option) {
    output_text(text, " default ");
    name_print(text, family->default_option);
  }
  output_text(text, output_string(&family->builder->scope_text));
  for (size_t i = 0; i < family->count; i++) {
    output_text(text, i > 0 ? ", " : ": ");
    name_print(text, family->names[i]);
  }
}

static void add_family(Region *region, void *data) {
  const Addition *family = data;
  ap_builder *builder = family->builder;
  if (family->count == 0)
    refuse(builder, "a family needs at least one option");
  Token name = token_of(builder, family->name);
  draft_open_family(builder->draft, &name, family->required, builder->scope);
  for (size_t i = 0; i < family->count; i++) {
    Token member = token_in_list(family, i);
    draft_add_member(builder->draft, &member, builder->scope);
  }
  Token chosen = family->default_option ? token_of(builder, family->default_option) : (Token){0};
  spell_family(&builder->text, family);
  Rule rule = {.scope = builder->scope, .text_length = builder->text.buffer.count};
  rule.text = region_string(region, output_string(&builder->text), rule.text_length);
  draft_close_family(builder->draft, rule, chosen.text ? &chosen : NULL);
}

ap_status ap_builder_add_family(ap_builder *builder, const char *name, const char *const *options,
                                size_t count, bool required, const char *default_option) {
  return run(add_family, (Addition){builder, .name = name, .names = options, .count = count,
                                    .required = required, .default_option = default_option});
}

static void add_rule(Region *region, void *data) {
  const Addition *addition = data;
  ap_builder *builder = addition->builder;
  const char *text = addition->text;
  if (!text || !utf8_is_valid(text, strlen(text)))
    refuse(builder, "a rule must be UTF-8 text");
  Draft *draft = builder->draft;
  Rule rule = {.scope = builder->scope, .name = keep_unless_null(builder, addition->name)};
  Place place = {rule.name ? rule.name : "rule", 1, 1};
  rule.formula = formula_parse(draft->product->store, text, strlen(text), place, &draft->resolver);
  rule_set_text(region, &rule, text, text + strlen(text));
  draft_add_rule(draft, rule, place);
}

ap_status ap_builder_add_rule(ap_builder *builder, const char *name, const char *text) {
  return run(add_rule, (Addition){builder, .name = name, .text = text});
}

/* Explanations need the rule's text anyway, so the formula travels as text. */
static void add_formula(Region *region, void *data) {
  Addition *addition = data;
  ap_builder *builder = addition->builder;
  if (!addition->store || !handle_has_formula(addition->store, addition->formula))
    refuse(builder, "the formula is not one of this store");
  builder->text.buffer.count = 0;
  formula_print(&builder->text, addition->store->formulas, addition->formula, handle_name_of,
                addition->store);
  addition->text = output_string(&builder->text);
  add_rule(region, addition);
}

ap_status ap_builder_add_formula(ap_builder *builder, const char *name,
                                 const ap_formula_store *store, ap_formula formula) {
  return run(add_formula, (Addition){builder, .name = name, .store = store, .formula = formula});
}
