/* From features and groups to a product's variables and rules, each rule with a text in words. */
#include "base/encoding.h"
#include "formula/build.h"
#include "product/assemble.h"
#include "product/uvl_reader.h"

enum {
  MOST_NAMED_CHILDREN = 6,
  LONGEST_SHOWN_NAME = 120
};

static Output *fresh_words(const UvlFile *file) {
  file->model->words.buffer.count = 0;
  return &file->model->words;
}

int uvl_variable(UvlFile *file, const Token *name) {
  UvlModel *model = file->model;
  const char *text = name->text;
  size_t length = file->prefix_length + name->length;
  if (file->importer) {
    uvl_charge_import(file, name->place, file->prefix_length);
    Output *words = fresh_words(file);
    output_bytes(words, file->prefix, file->prefix_length);
    output_bytes(words, name->text, name->length);
    text = words->buffer.items;
  }
  size_t index = names_add(model->scratch, &model->names, text, length);
  if (index == model->mentions.count) {
    PUSH(model->scratch, &model->mentions, (Mention){.place = name->place});
    product_add_variable(model->product, text, length, AP_ROLE_OPTION);
    EXTEND(model->product->region, &model->product->features, index + 2);
  }
  return (int)index + 1;
}

Rule *uvl_add_rule(const UvlFile *file, ap_rule_kind kind, Place place) {
  ap_product *product = file->model->product;
  place.file = file->importer ? file->path : NULL;
  product_add_rule(product, (Rule){.kind = kind, .place = place});
  return &LAST(&product->rules);
}

static void take_words_as_text(const UvlFile *file, Rule *rule) {
  const Chars *words = &file->model->words.buffer;
  rule->text = region_string(file->model->product->region, words->items, words->count);
  rule->text_length = words->count;
}

static void write_name(Output *words, const UvlModel *model, int variable) {
  const char *name = names_at(&model->names, (size_t)variable - 1);
  size_t length = strnlen(name, LONGEST_SHOWN_NAME);
  while (utf8_is_continuation(name[length]))
    length--;
  const char *quote = memchr(name, ' ', length) ? "\"" : "";
  output_text(words, quote);
  output_bytes(words, name, length);
  output_text(words, name[length] ? "..." : "");
  output_text(words, quote);
}

void uvl_add_root_rule(UvlFile *file, Place place) {
  Rule *rule = uvl_add_rule(file, AP_RULE_ROOT, place);
  rule->formula = formula_of_literal(file->root);
  Output *words = fresh_words(file);
  write_name(words, file->model, file->root);
  output_text(words, " is the root, so it is always chosen");
  take_words_as_text(file, rule);
}

static void write_demand(Output *words, const Group *group, size_t count) {
  if (group->kind == GROUP_MANDATORY)
    output_text(words, count > 1 ? " needs all of " : " needs ");
  else if (group->kind == GROUP_OPTIONAL || (group->least == 0 && group->most >= count))
    output_text(words, count > 1 ? " may have any of " : " may have ");
  else if (group->least == group->most)
    output_format(words, " needs exactly %zu of ", group->least);
  else if (group->most >= count)
    output_format(words, " needs at least %zu of ", group->least);
  else if (group->least == 0)
    output_format(words, " may have at most %zu of ", group->most);
  else
    output_format(words, " needs %zu to %zu of ", group->least, group->most);
}

static void describe_group(const UvlFile *file, const Group *group, const int *children,
                           size_t count) {
  Output *words = fresh_words(file);
  write_name(words, file->model, group->parent);
  write_demand(words, group, count);
  size_t named = count > MOST_NAMED_CHILDREN ? MOST_NAMED_CHILDREN - 2 : count;
  for (size_t i = 0; i < named; i++) {
    output_text(words, i > 0 ? ", " : "");
    write_name(words, file->model, children[i]);
  }
  if (named < count)
    output_format(words, " and %zu more", count - named);
  output_text(words, count > 1 ? " (each needs " : " (which needs ");
  write_name(words, file->model, group->parent);
  output_char(words, ')');
}

static Formula count_of(FormulaStore *store, const int *children, size_t count,
                        ap_comparison comparison, size_t bound) {
  size_t start = store->term_stack.count;
  for (size_t i = 0; i < count; i++)
    formula_push_term(store, formula_of_literal(children[i]), 1);
  return formula_pop_sum(store, start, comparison, (int64_t)bound);
}

/* Without the parent no child is chosen, so an upper bound holds anyway and needs no guard. */
static Formula formula_of_group(FormulaStore *store, const Group *group, const int *children,
                                size_t count) {
  Formula parent = formula_of_literal(group->parent);
  size_t start = store->stack.count;
  for (size_t i = 0; i < count; i++) {
    Formula child = formula_of_literal(children[i]);
    Formula tie = group->kind == GROUP_MANDATORY ? formula_iff(store, child, parent)
                                                 : formula_implies(store, child, parent);
    formula_push(store, tie);
  }
  if (group->kind == GROUP_COUNTED && group->least > 0) {
    Formula enough = count_of(store, children, count, AP_AT_LEAST, group->least);
    Formula guarded = formula_implies(store, parent, enough);
    formula_push(store, guarded);
  }
  if (group->kind == GROUP_COUNTED && group->most < count) {
    Formula few_enough = count_of(store, children, count, AP_AT_MOST, group->most);
    formula_push(store, few_enough);
  }
  return formula_pop_junction(store, NODE_AND, start);
}

size_t uvl_begin_group_rule(UvlFile *file, Place place) {
  uvl_add_rule(file, AP_RULE_GROUP, place);
  return file->model->product->rule_count - 1;
}

void uvl_end_group_rule(UvlFile *file, const Group *group, const int *children, size_t count) {
  ap_product *product = file->model->product;
  for (size_t i = 0; i < count; i++)
    product->features.items[children[i]] =
        (Feature){.parent = group->parent, .is_mandatory = group->kind == GROUP_MANDATORY};
  Rule *rule = &product->rules.items[group->rule];
  rule->formula = formula_of_group(product->store, group, children, count);
  describe_group(file, group, children, count);
  take_words_as_text(file, rule);
}
