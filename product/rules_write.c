/* A rule file is either composed from the product, or copied from its source without some rules. */
#include "product/rules_write.h"

#include "cnf/as_formula.h"
#include "formula/parse.h"
#include "formula/print.h"
#include "formula/syntax.h"
#include "product/declarations.h"
#include "product/spelling.h"

typedef struct Writer {
  Output *output;
  const ap_product *product;
  FormulaStore *store;
  const char **names;
  bool *is_dropped; /* by rule */
  bool *is_used;    /* by variable: a plain rule that stays names it */
  Chars name;
} Writer;

static Writer writer_for(Output *output, const ap_product *product) {
  Region *region = output->region;
  return (Writer){.output = output,
                  .product = product,
                  .store = formula_store_new(region, product->store),
                  .names = product_distinct_names(region, product),
                  .is_dropped = NEW_ARRAY(region, bool, product->rule_count),
                  .is_used = NEW_ARRAY(region, bool, (size_t)product->variable_count + 1)};
}

static const char *name_of(const void *data, int variable) {
  return ((const Writer *)data)->names[variable];
}

static void write_formula(const Writer *writer, Formula formula) {
  formula_print(writer->output, writer->store, formula, name_of, writer);
}

static void write_head(const Writer *writer, const Rule *rule) {
  Output *output = writer->output;
  if (!rule->name && !rule->scope)
    return;
  output_text(output, rule->name ? "rule " : "rule");
  /* Without quotes, this name would start a scope. */
  if (rule->name && strcmp(rule->name, "for") == 0)
    output_text(output, "\"for\"");
  else if (rule->name)
    name_print(output, rule->name);
  if (rule->scope)
    declarations_write_scope(output, writer->product,
                             &writer->product->scopes.items[rule->scope - 1]);
  output_text(output, ": ");
}

static void write_rule(const Writer *writer, size_t index) {
  const ap_product *product = writer->product;
  if (product->format == AP_FORMAT_RULES) {
    const Rule *rule = &product->rules.items[index];
    if (rule->kind == AP_RULE_PLAIN)
      write_head(writer, rule);
    output_bytes(writer->output, rule->text, rule->text_length);
  } else {
    write_formula(writer, product_rule_formula(product, writer->store, index));
  }
  output_char(writer->output, '\n');
}

/* A file without any statement would be refused as a mistake. */
static void write_truth_if_bare(const Writer *writer) {
  const ap_product *product = writer->product;
  bool has_rule = memchr(writer->is_dropped, false, product->rule_count);
  if (!has_rule && product->variable_count == 0 && !product->declares_types)
    output_text(writer->output, "$true\n");
}

static void compose(const Writer *writer) {
  const ap_product *product = writer->product;
  declarations_write_types(writer->output, product);
  declarations_write_options(writer->output, product, writer->names, NULL);
  for (size_t i = 0; i < product_first_clause(product, 0); i++) {
    write_formula(writer, clauses_formula(writer->store, &product->cnf, i, i + 1));
    output_char(writer->output, '\n');
  }
  for (size_t rule = 0; rule < product->rule_count; rule++) {
    if (!writer->is_dropped[rule])
      write_rule(writer, rule);
    region_poll_step(writer->output->region, rule);
  }
  write_truth_if_bare(writer);
}

void product_write_as_rules(Output *output, const ap_product *product) {
  Writer writer = writer_for(output, product);
  compose(&writer);
}

static Formula note_use(void *data, const Token *token) {
  Writer *writer = data;
  writer->name.count = 0;
  APPEND(writer->store->region, &writer->name, token->text, token->length);
  PUSH(writer->store->region, &writer->name, '\0');
  writer->is_used[ap_product_find(writer->product, writer->name.items)] = true;
  return AP_FALSE;
}

static Formula pass_wildcard(void *data, const Token *token) {
  (void)data;
  (void)token;
  return AP_FALSE;
}

/* It takes the text to tell which names a rule uses: its formula is simplified and expanded. */
static void choose_rules(Writer *writer, const size_t *rules, size_t count) {
  const ap_product *product = writer->product;
  memset(writer->is_dropped, true, product->rule_count);
  Resolver resolver = {.name = note_use, .wildcard = pass_wildcard, .data = writer};
  for (size_t i = 0; i < count; i++) {
    const Rule *rule = &product->rules.items[rules[i]];
    writer->is_dropped[rules[i]] = false;
    region_poll_step(writer->output->region, i);
    if (rule->kind == AP_RULE_PLAIN)
      formula_parse(writer->store, rule->text, rule->text_length, NOWHERE, &resolver);
  }
  for (size_t i = 0; i < product->families.count; i++)
    if (writer->is_used[product->families.items[i].variable])
      writer->is_dropped[product->families.items[i].rule] = false;
}

/* Leaves out the whole lines of each dropped rule. It takes the lexer to tell where they end. */
static void copy_source(const Writer *writer) {
  const ap_product *product = writer->product;
  const char *copied = product->source;
  const char *end = copied + strlen(copied);
  Lexer lexer = {.region = writer->output->region, .has_lines = true};
  size_t line = 1;
  for (size_t rule = 0; rule < product->rule_count; rule++) {
    if (!writer->is_dropped[rule])
      continue;
    const char *start = copied;
    for (; line < product->rules.items[rule].place.line; line++)
      start += strcspn(start, "\n") + 1;
    output_bytes(writer->output, copied, (size_t)(start - copied));
    lexer_start(&lexer, start, (size_t)(end - start), (Place){.line = line});
    while (!lexer_is_at_end(&lexer))
      lexer_advance(&lexer);
    copied = lexer.next;
    line = lexer.line;
  }
  output_bytes(writer->output, copied, (size_t)(end - copied));
}

static bool has_unused_option(const Writer *writer) {
  for (int variable = 1; variable <= writer->product->variable_count; variable++)
    if (product_role(writer->product, variable) == AP_ROLE_OPTION && !writer->is_used[variable])
      return true;
  return false;
}

/* The options that only dropped lines declared. In a file without declarations, one would make all
 * other names false, so it is all or none there. */
static bool *lost_options(const Writer *writer) {
  const ap_product *product = writer->product;
  size_t size = (size_t)product->variable_count + 1;
  bool *is_lost = NEW_ARRAY(writer->output->region, bool, size);
  if (!product->declares_options)
    memset(is_lost, has_unused_option(writer), size);
  for (size_t i = 0; i < product->families.count; i++) {
    const ap_family *family = &product->families.items[i];
    if (!writer->is_dropped[family->rule])
      continue;
    for (size_t j = 0; j < family->option_count; j++)
      is_lost[family->options[j]] = !product->is_listed[family->options[j]];
  }
  return is_lost;
}

void rules_product_write(Output *output, const ap_product *product, const size_t *rules,
                         size_t count) {
  Writer writer = writer_for(output, product);
  choose_rules(&writer, rules, count);
  if (!product->source) {
    compose(&writer);
    return;
  }
  copy_source(&writer);
  declarations_write_options(output, product, writer.names, lost_options(&writer));
  write_truth_if_bare(&writer);
}
