/* Users' text stays text: whatever the names are, a file that we write reads back as the same
 * product. Orders are compared as formulas over the names, in one store. */
#include "base/names.h"
#include "base/random.h"
#include "formula/syntax.h"
#include "tests/product/reading.h"

enum {
  TYPES = 3,
  OPTIONS = 5,
  RULES = 4
};

/* Keywords, operators, quotes, comment marks, control characters and invisible ones. */
static const char *const pieces[] = {
    "a",      "1",      "2",       "007",       "for",        "in",       "type",  "rule",
    "option", "family", "default", "required",  "any",        "forall",   "or",    "features",
    "c",      "p cnf",  "helper",  "variables", "constraint", "requires", "$true", "$",
    "#",      "#2",     "@",       "%",         "//",         "/*",       "/",     "*",
    ":",      ",",      ".",       "=>",        "(",          "{",        "'",     "\"",
    "\\",     " ",      "\t",      "\f",        "\x01",       "\x1a",     "\x1b",  "\x7f",
    "ä",      "∧",      "\u00a0",  "\u2028",    "\ufeff"};

typedef struct Namer {
  Region *region;
  Random *random;
  Names used;
} Namer;

static const char *any_name(Namer *namer) {
  Output name = {.region = namer->region};
  for (uint32_t i = 1 + random_below(namer->random, 2); i > 0; i--)
    output_text(&name, pieces[random_below(namer->random, LENGTH(pieces))]);
  return output_string(&name);
}

/* One that was not given before, and has none of the forbidden characters. */
static const char *new_name_without(Namer *namer, const char *forbidden) {
  for (;;) {
    const char *name = any_name(namer);
    size_t count = names_count(&namer->used);
    if (!strpbrk(name, forbidden) &&
        names_add(namer->region, &namer->used, name, strlen(name)) == count)
      return name;
  }
}

static const char *new_name(Namer *namer) {
  return new_name_without(namer, "");
}

static void for_random_names(Region *region, void (*check)(Namer *namer)) {
  Random random = {17};
  for (int round = 0; round < test_rounds(400); round++) {
    Namer namer = {.region = region_child(region), .random = &random};
    check(&namer);
    region_free(namer.region);
  }
}

static bool are_equal(const char *left, const char *right) {
  return left && right ? strcmp(left, right) == 0 : left == right;
}

static void expect_same_orders(const ap_product *product, size_t type, const ap_product *again,
                               size_t type_again, const char *text) {
  ap_formula_store *store = ap_formula_store_new();
  ap_formula before = ap_product_type_formula(product, type, store);
  int name_count = ap_formula_store_variable_count(store);
  ap_formula after = ap_product_type_formula(again, type_again, store);
  bool is_same = false;
  ap_formula_equivalent(store, before, after, &is_same);
  EXPECT(is_same && ap_formula_store_variable_count(store) == name_count &&
             again->variable_count == product->variable_count,
         "other orders in\n%s", text);
  ap_formula_store_free(store);
}

/* Between two products of rules. */
static void expect_same_product(const ap_product *product, const ap_product *again,
                                const char *text) {
  EXPECT(again->types.count == TYPES && again->rule_count == product->rule_count, "%s", text);
  for (size_t i = 0; i < TYPES; i++) {
    const Type *type = &product->types.items[i];
    const Type *read = &again->types.items[i];
    EXPECT(are_equal(type->name, read->name) && are_equal(type->series, read->series) &&
               are_equal(type->line, read->line) &&
               are_equal(type->values.items[0].category, read->values.items[0].category),
           "type %zu of\n%s", i, text);
    expect_same_orders(product, i, again, i, text);
  }
  for (int variable = 1; variable <= product->variable_count; variable++) {
    int found = ap_product_find(again, ap_product_name(product, variable));
    EXPECT(product_role(again, found) == product_role(product, variable), "a role in\n%s", text);
  }
  for (size_t i = 0; i < product->rule_count; i++)
    EXPECT(are_equal(ap_product_rule_name(product, i), ap_product_rule_name(again, i)), "%s", text);
}

/* Two types share a series, which is sometimes called like the first of them. Then only their line
 * can stand for them. */
static ap_product *build_with_odd_names(Namer *namer) {
  ap_builder *builder = ap_builder_new(region_context(namer->region), "built");
  const char *types[TYPES] = {new_name(namer), new_name(namer), new_name(namer)};
  const char *series = random_below(namer->random, 2) ? types[0] : new_name(namer);
  const char *line = new_name(namer);
  for (size_t i = 0; i < TYPES; i++) {
    ap_builder_add_type(builder, types[i], i < 2 ? line : NULL, i < 2 ? series : NULL);
    ap_builder_add_type_value(builder, any_name(namer), new_name(namer));
  }
  const char *scopes[] = {NULL, line, types[1], types[2]};
  const char *options[OPTIONS];
  for (size_t i = 0; i < OPTIONS; i++) {
    const char *scope = scopes[random_below(namer->random, LENGTH(scopes))];
    ap_builder_set_scope(builder, &scope, scope && i > 0);
    options[i] = new_name(namer);
    ap_builder_add_option(builder, options[i], i % 3 ? AP_ROLE_OPTION : AP_ROLE_INTERNAL);
  }
  ap_builder_add_family(builder, new_name(namer), options, 2, false,
                        random_below(namer->random, 2) ? options[1] : NULL);
  for (size_t i = 1; i < RULES; i++) {
    const char *scope = scopes[random_below(namer->random, LENGTH(scopes))];
    ap_builder_set_scope(builder, &scope, scope != NULL);
    Output rule = {.region = namer->region};
    name_print(&rule, options[random_below(namer->random, OPTIONS)]);
    output_text(&rule, i == 1 ? " // why\n | ~" : " => ");
    name_print(&rule, options[random_below(namer->random, OPTIONS)]);
    ap_builder_add_rule(builder, i % 2 ? new_name(namer) : NULL, output_string(&rule));
  }
  return built_product(namer->region, builder);
}

static void check_rule_files(Namer *namer) {
  Region *region = namer->region;
  const ap_product *built = build_with_odd_names(namer);
  const char *text = written_as_rules(region, built);
  const ap_product *again = clean_product(region, "no ending", text);
  expect_same_product(built, again, text);

  /* One is composed from the product, and the other copied from its text. */
  Sizes kept = {0};
  for (size_t rule = 0; rule < RULES; rule++)
    if (random_below(namer->random, 2))
      PUSH(region, &kept, rule);
  const char *composed = written_with(region, built, kept.items, kept.count);
  const char *copied = written_with(region, again, kept.items, kept.count);
  const ap_product *shorter = clean_product(region, "a.rules", composed);
  EXPECT(shorter->rule_count == kept.count, "%s", composed);
  expect_same_product(shorter, clean_product(region, "a.rules", copied), copied);
}

TEST(rule_files_keep_any_name) {
  for_random_names(region, check_rule_files);
}

static void check_conversion_to_dimacs(Namer *namer) {
  const ap_product *built = build_with_odd_names(namer);
  size_t type = random_below(namer->random, TYPES);
  const char *text = written_as_dimacs(namer->region, built, type);
  if (text)
    expect_same_orders(built, type, clean_product(namer->region, "no ending", text), 0, text);
  else
    EXPECT_IN(ap_context_error(region_context(namer->region))->text, "cannot hold the name");
}

TEST(converting_to_dimacs_keeps_a_name_or_refuses_it) {
  for_random_names(region, check_conversion_to_dimacs);
}

/* Its names may repeat, be numbers, or be missing. */
static const char *dimacs_with_odd_names(Namer *namer) {
  Output text = {.region = namer->region};
  for (int variable = 1; variable <= OPTIONS; variable++)
    if (random_below(namer->random, 4))
      output_format(&text, "c %d%s %s\n", variable, random_below(namer->random, 5) ? "" : "$",
                    random_below(namer->random, 4) ? any_name(namer) : "2");
  output_format(&text, "p cnf %d 3\n1 -2 0\n2 3 -4 0\n-5 -1 0\n", OPTIONS);
  return output_string(&text);
}

static void check_dimacs_files(Namer *namer) {
  Region *region = namer->region;
  const ap_product *product = clean_product(region, "a.cnf", dimacs_with_odd_names(namer));
  const char *text = written_with(region, product, (size_t[]){0, 1, 2}, 3);
  const ap_product *again = clean_product(region, "a.cnf", text);
  for (int variable = 1; variable <= OPTIONS; variable++)
    EXPECT(are_equal(ap_product_name(again, variable), ap_product_name(product, variable)) &&
               product_role(again, variable) == product_role(product, variable),
           "variable %d of\n%s", variable, text);
  expect_same_orders(product, 0, again, 0, text);
  text = written_as_rules(region, product);
  expect_same_orders(product, 0, clean_product(region, "a.rules", text), 0, text);
}

TEST(dimacs_files_keep_any_name_also_as_rules) {
  for_random_names(region, check_dimacs_files);
}

static void check_feature_models(Namer *namer) {
  Region *region = namer->region;
  const char *names[3];
  for (size_t i = 0; i < LENGTH(names); i++)
    names[i] = new_name_without(namer, "\"");
  Output tree = {.region = region};
  output_format(&tree, "features\n \"%s\"\n  or\n   \"%s\"\n   \"%s\"", names[0], names[1],
                names[2]);
  Output kept = {.region = region};
  output_format(&kept, " !\"%s\" | // %s\n  !\"%s\"\n", names[1], names[0], names[2]);
  Output model = {.region = region};
  output_format(&model, "%s {constraint \"%s\"}\nconstraints\n \"%s\"\n%s", output_string(&tree),
                names[1], names[2], output_string(&kept));
  Output wanted = {.region = region};
  output_format(&wanted, "%s\nconstraints\n%s", output_string(&tree), output_string(&kept));

  const ap_product *product = clean_product(region, "a.uvl", output_string(&model));
  const char *text = written_with(region, product, (size_t[]){0, 1, 4}, 3);
  const ap_product *again = clean_product(region, "no ending", text);
  expect_same_orders(clean_product(region, "a.uvl", output_string(&wanted)), 0, again, 0, text);
  text = written_as_rules(region, again);
  expect_same_orders(again, 0, clean_product(region, "a.rules", text), 0, text);
}

TEST(feature_models_keep_any_name_also_as_rules) {
  for_random_names(region, check_feature_models);
}

static void check_names_of_forms(Namer *namer) {
  Region *region = namer->region;
  Dnnf dnnf = {.variable_count = OPTIONS};
  NnfNames names = {0};
  for (int variable = 0; variable <= OPTIONS; variable++) {
    const char *name = any_name(namer);
    uint32_t entry = legend_store(region, &names.legend, name, strlen(name));
    PUSH(region, &names.legend.names, entry);
    PUSH(region, &names.legend.helpers, (char)(variable == 2));
    PUSH(region, &names.internal, (char)(variable == 3));
  }
  Output file = {.region = region};
  nnf_write_names(&file, &dnnf, &names);
  const char *text = output_string(&file);
  Source *source = source_of_memory(region, "a.names", text, strlen(text));
  NnfNames again = nnf_read_names(region, text_whole(text_open(source)), &dnnf);
  for (int variable = 1; variable <= OPTIONS; variable++)
    EXPECT(are_equal(legend_name(&again.legend, variable), legend_name(&names.legend, variable)) &&
               legend_is_helper(&again.legend, variable) == (variable == 2) &&
               again.internal.items[variable] == (variable == 3),
           "variable %d of\n%s", variable, text);
}

TEST(the_file_beside_a_compiled_form_keeps_any_name) {
  for_random_names(region, check_names_of_forms);
}
